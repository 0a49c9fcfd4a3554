package brd.number;

import brd.job.Internal;
import brd.job.Job;
import brd.job.MathException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A complex floating-point number, of any exponent and of 53 bits or more. Its two parts share the
 * exponent, and a result has the precision of its more precise operand.
 */
public final class ComplexFloat implements Comparable<ComplexFloat> {
  private static final int LEAST_BITS = 53;
  private static final int MAX_MAGNITUDE = 1 << 20;

  private final Dyadic value;
  private final int bits;

  private ComplexFloat(Dyadic value, int bits) {
    if (!value.isZero() && Math.abs(value.magnitude()) > MAX_MAGNITUDE) {
      throw new MathException(
          "a complex float must be between 2^-"
              + MAX_MAGNITUDE
              + " and 2^"
              + MAX_MAGNITUDE
              + " in size");
    }
    this.value = value;
    this.bits = bits;
  }

  public static ComplexFloat of(double re, double im) {
    if (!Double.isFinite(re) || !Double.isFinite(im)) {
      throw new MathException("the parts of a complex float must be finite");
    }
    return new ComplexFloat(Dyadic.of(re, im), LEAST_BITS);
  }

  /** The nearest to a rational, with this many bits. */
  public static ComplexFloat of(Rational x, int bits) {
    return of(Dyadic.of(x, bits + 64), bits);
  }

  /** A cyclotomic number to this many bits, with E(n) = exp(2 pi i / n). */
  public static ComplexFloat of(Cyclotomic z, int bits) {
    int n = z.conductor();
    Rational[] coefficients = z.coefficients(n);
    double size =
        Arrays.stream(coefficients).mapToInt(c -> Dyadic.of(c, 8).magnitude()).max().orElse(0);
    // The terms may cancel, so the working precision rises until the sum stands clear of its error.
    for (int working = bits + 128; ; working *= 2) {
      Dyadic root = rootOfUnity(n, working);
      Dyadic sum = Dyadic.ZERO;
      for (int k = coefficients.length - 1; k >= 0; k--) {
        Job.poll();
        sum = sum.times(root).plus(Dyadic.of(coefficients[k], working), working);
      }
      if (z.isZero() || sum.magnitude() > size + 64 + bits - working) {
        return of(sum, bits);
      }
    }
  }

  /** By Newton's method on z^n = 1, from the nearest doubles. */
  private static Dyadic rootOfUnity(int n, int bits) {
    Dyadic root = Dyadic.of(Math.cos(2 * Math.PI / n), Math.sin(2 * Math.PI / n));
    for (int known = 24; known < bits; known *= 2) {
      Dyadic error = root.power(n, bits + 32).minus(Dyadic.ONE);
      root = root.minus(root.times(error).divide(Dyadic.of(n, 0), bits)).round(bits);
    }
    return root;
  }

  /** The nearest with this many bits. With fewer than 53, only its printing is shorter. */
  @Internal
  public static ComplexFloat of(Dyadic z, int bits) {
    return new ComplexFloat(
        z.roundToUnit(z.magnitude() - Math.max(LEAST_BITS, bits)), Math.max(10, bits));
  }

  /** The exact value. With {@link #shownBits}, it gives this number back. */
  @Internal
  public Dyadic exact() {
    return value;
  }

  @Internal
  public int shownBits() {
    return bits;
  }

  /** The bits of precision. */
  public int precision() {
    return Math.max(LEAST_BITS, bits);
  }

  public double real() {
    return value.real();
  }

  public double imaginary() {
    return value.imaginary();
  }

  public double abs() {
    return Math.hypot(real(), imaginary());
  }

  /** From -pi to pi. */
  public double argument() {
    return value.argument();
  }

  public ComplexFloat conjugate() {
    return new ComplexFloat(value.conjugate(), bits);
  }

  public ComplexFloat add(ComplexFloat other) {
    return result(value.plus(other.value), other);
  }

  public ComplexFloat subtract(ComplexFloat other) {
    return result(value.minus(other.value), other);
  }

  public ComplexFloat multiply(ComplexFloat other) {
    return result(value.times(other.value), other);
  }

  public ComplexFloat divide(ComplexFloat other) {
    if (other.value.isZero()) {
      throw new MathException("division by zero");
    }
    return result(value.divide(other.value, precision() + other.precision()), other);
  }

  public ComplexFloat pow(BigInteger exponent) {
    ComplexFloat power = of(Dyadic.ONE, precision() + 64);
    BigInteger size = exponent.abs();
    for (int bit = size.bitLength() - 1; bit >= 0; bit--) {
      Job.poll();
      power = power.multiply(power);
      power = size.testBit(bit) ? power.multiply(this) : power;
    }
    return of((exponent.signum() < 0 ? of(1, 0).divide(power) : power).value, precision());
  }

  private ComplexFloat result(Dyadic exact, ComplexFloat other) {
    return of(exact, Math.max(precision(), other.precision()));
  }

  /** By the real parts, and then by the imaginary. */
  @Override
  public int compareTo(ComplexFloat other) {
    return Dyadic.compare(value, other.value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComplexFloat that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(real()) + 31 * Double.hashCode(imaginary());
  }

  /** As 1.5-2.i, with at most this many digits in each part. */
  public String toString(int digits) {
    String im = format(value.imaginaryMantissa(), digits);
    return format(value.realMantissa(), digits) + (im.startsWith("-") ? "" : "+") + im + "i";
  }

  /** With the digits that its precision warrants. */
  @Override
  public String toString() {
    return toString((int) (bits * Math.log10(2)));
  }

  private String format(BigInteger mantissa, int digits) {
    if (mantissa.signum() == 0) {
      return "0.";
    }
    BigDecimal scale = BigDecimal.valueOf(2).pow(value.exponent(), new MathContext(digits + 20));
    BigDecimal x =
        new BigDecimal(mantissa).multiply(scale, new MathContext(digits)).stripTrailingZeros();
    int exponent = x.precision() - x.scale() - 1;
    boolean isPlain = exponent >= -4 && exponent < digits;
    BigDecimal shown = isPlain ? x : x.scaleByPowerOfTen(-exponent);
    return shown.toPlainString()
        + (shown.scale() > 0 ? "" : ".")
        + (isPlain ? "" : String.format(Locale.ROOT, "e%+03d", exponent));
  }
}
