package brd.homotopy;

import brd.job.Internal;
import brd.number.Rational;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A polynomial over Q, as the non-zero coefficient of each list of exponents, in a fixed order. */
@Internal
public record Terms(Map<List<Integer>, Rational> coefficients) {
  /** The total degree in the first {@code count} variables. */
  public int degreeInFirst(int count) {
    long degree = 0;
    for (List<Integer> exponents : coefficients.keySet()) {
      long sum = 0;
      for (int exponent : exponents.subList(0, count)) {
        sum += exponent;
      }
      degree = Math.max(degree, sum);
    }
    return (int) Math.min(degree, Integer.MAX_VALUE);
  }

  /** The most bits in a numerator or a denominator. */
  int height() {
    return coefficients.values().stream()
        .mapToInt(c -> Math.max(c.numerator().bitLength(), c.denominator().bitLength()))
        .max()
        .orElse(0);
  }

  /** The polynomial in which variable i is replaced by itself times 2^shifts[i], times 2^shift. */
  Terms scaled(int[] shifts, int shift) {
    Map<List<Integer>, Rational> scaled = new LinkedHashMap<>();
    coefficients.forEach(
        (exponents, coefficient) -> {
          long total = shift;
          for (int i = 0; i < shifts.length; i++) {
            total += (long) shifts[i] * exponents.get(i);
          }
          scaled.put(
              exponents, coefficient.multiply(Rational.of(2).pow(BigInteger.valueOf(total))));
        });
    return new Terms(scaled);
  }

  /** The binary logarithm of the size of a coefficient, within 1. */
  static int magnitude(Rational coefficient) {
    return coefficient.numerator().abs().bitLength() - coefficient.denominator().bitLength();
  }
}
