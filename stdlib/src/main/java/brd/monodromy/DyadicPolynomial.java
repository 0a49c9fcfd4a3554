package brd.monodromy;

import brd.job.Job;
import brd.number.Dyadic;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A polynomial in one variable with exact coefficients, and its values with bounded errors. */
final class DyadicPolynomial {
  static final int DOUBLE_BITS = 53;

  /** A value in doubles, and the sum of the absolute values of its terms. */
  record Estimate(Wide value, Wide size) {}

  private final List<Dyadic> coefficients;
  private final Wide[] rounded;
  private final boolean isZero;

  /** From the constant term up. */
  DyadicPolynomial(List<Dyadic> coefficients) {
    this.coefficients = coefficients;
    rounded = coefficients.stream().map(Wide::of).toArray(Wide[]::new);
    isZero = coefficients.stream().allMatch(Dyadic::isZero);
  }

  static DyadicPolynomial of(List<BigInteger> coefficients) {
    return new DyadicPolynomial(coefficients.stream().map(Dyadic::of).toList());
  }

  int degree() {
    return rounded.length - 1;
  }

  Dyadic coefficient(int k) {
    return coefficients.get(k);
  }

  /** The derivative of this order over its factorial: the Taylor coefficient as a polynomial. */
  DyadicPolynomial taylor(int order) {
    List<Dyadic> result = new ArrayList<>();
    BigInteger binomial = BigInteger.ONE;
    for (int k = order; k <= degree(); k++) {
      result.add(coefficient(k).times(Dyadic.of(binomial)));
      binomial =
          binomial.multiply(BigInteger.valueOf(k + 1L)).divide(BigInteger.valueOf(k + 1L - order));
    }
    return new DyadicPolynomial(result);
  }

  /** A value at some precision errs by less than this times 2^-bits times the size of its terms. */
  double errorFactor() {
    return 32.0 * rounded.length;
  }

  /** Horner's rule in doubles, with an exponent of its own. */
  Estimate estimate(Wide z) {
    if (z.isZero() || isZero) {
      return new Estimate(rounded[0], rounded[0].abs());
    }
    double modulus = Math.sqrt(z.re() * z.re() + z.im() * z.im());
    double re = 0;
    double im = 0;
    double size = 0;
    int exponent = 0;
    for (int k = degree(); k >= 0; k--) {
      Wide c = rounded[k];
      double nextRe = re * z.re() - im * z.im();
      im = re * z.im() + im * z.re();
      re = nextRe;
      size *= modulus;
      exponent = size == 0 ? c.exponent() : exponent + z.exponent();
      int shift = Math.max(c.exponent() - exponent, size > 0x1p100 ? 100 : 0);
      if (shift > 0) {
        double factor = Wide.power(-shift);
        re *= factor;
        im *= factor;
        size *= factor;
        exponent += shift;
      }
      double factor = Wide.power(c.exponent() - exponent);
      re += c.re() * factor;
      im += c.im() * factor;
      size += (Math.abs(c.re()) + Math.abs(c.im())) * factor;
    }
    return new Estimate(Wide.of(re, im, exponent), Wide.of(size, 0, exponent));
  }

  Dyadic value(Dyadic z, int bits) {
    Job.poll();
    Dyadic sum = Dyadic.ZERO;
    for (int k = degree(); k >= 0; k--) {
      sum = sum.times(z).plus(coefficient(k).round(bits), bits);
    }
    return sum;
  }

  /** The value, with a relative error below 2^-16. */
  Wide accurateValue(Dyadic z, int @Nullable [] lastBits) {
    Estimate estimate = estimate(Wide.of(z));
    double needed = estimate.size.times(errorFactor()).log2() + 17;
    Wide value = estimate.value;
    int bits = DOUBLE_BITS;
    while (value.log2() < needed - bits) {
      int hint = lastBits == null ? 0 : lastBits[0];
      bits = Math.max(hint, bits + Math.max(70, bits));
      value = Wide.of(value(z, bits));
      if (value.isZero() && value(z, 1 << 28).isZero()) {
        return value;
      }
    }
    if (lastBits != null) {
      lastBits[0] = bits == DOUBLE_BITS ? 0 : (int) (needed - value.log2()) + 48;
    }
    return value;
  }
}
