package brd.number;

import brd.job.Internal;
import java.math.BigInteger;

/**
 * A complex number (re + im i) 2^exponent with integer parts, of any size. Sums and products are
 * exact. An operation that is given a number of bits errs by less than 2^(3 - bits) of its largest
 * operand or result.
 */
@Internal
public final class Dyadic {
  public static final Dyadic ZERO = of(BigInteger.ZERO);
  public static final Dyadic ONE = of(BigInteger.ONE);

  /** The magnitude of zero: less than any other, and safe to add to. */
  public static final int NO_MAGNITUDE = -(1 << 29);

  private final BigInteger re;
  private final BigInteger im;
  private final int exponent;
  private final int length;

  private Dyadic(BigInteger re, BigInteger im, int exponent) {
    this.re = re;
    this.im = im;
    length = isZero() ? 0 : Math.max(1, Math.max(re.bitLength(), im.bitLength()));
    this.exponent = length == 0 ? 0 : exponent;
  }

  public static Dyadic of(BigInteger re, BigInteger im, int exponent) {
    return new Dyadic(re, im, exponent);
  }

  public static Dyadic of(BigInteger integer) {
    return new Dyadic(integer, BigInteger.ZERO, 0);
  }

  /** Exactly these finite doubles. */
  public static Dyadic of(double re, double im) {
    int a = lowestBit(re);
    int b = lowestBit(im);
    int least = Math.min(a, b);
    return new Dyadic(integerOver(re, a, least), integerOver(im, b, least), least);
  }

  public static Dyadic of(Rational x, int bits) {
    return x.isInteger()
        ? of(x.numerator()).round(bits)
        : of(x.numerator()).divide(of(x.denominator()), bits);
  }

  private static int lowestBit(double x) {
    int last = Math.getExponent(x) - 52;
    return x == 0 ? 1 << 20 : last + Long.numberOfTrailingZeros((long) Math.scalb(x, -last));
  }

  private static BigInteger integerOver(double x, int lowestBit, int exponent) {
    return x == 0
        ? BigInteger.ZERO
        : BigInteger.valueOf((long) Math.scalb(x, -lowestBit)).shiftLeft(lowestBit - exponent);
  }

  public BigInteger realMantissa() {
    return re;
  }

  public BigInteger imaginaryMantissa() {
    return im;
  }

  public int exponent() {
    return exponent;
  }

  public boolean isZero() {
    return re.signum() == 0 && im.signum() == 0;
  }

  /** An m for which the larger part lies between 2^(m - 1) and 2^m in size. */
  public int magnitude() {
    return length == 0 ? NO_MAGNITUDE : exponent + length;
  }

  /** The binary logarithm of the absolute value. */
  public double log2() {
    int m = magnitude();
    double x = real(-m);
    double y = imaginary(-m);
    return m + Math.log(x * x + y * y) / Math.log(4);
  }

  /** The angle from the positive real axis, from -pi to pi. */
  public double argument() {
    return Math.atan2(imaginary(-magnitude()), real(-magnitude()));
  }

  public double real() {
    return real(0);
  }

  public double imaginary() {
    return imaginary(0);
  }

  /** The real part times 2^shift. */
  public double real(int shift) {
    return toDouble(re, exponent + shift);
  }

  public double imaginary(int shift) {
    return toDouble(im, exponent + shift);
  }

  private static double toDouble(BigInteger mantissa, int exponent) {
    int excess = Math.max(0, mantissa.bitLength() - 63);
    return Math.scalb((double) mantissa.shiftRight(excess).longValue(), exponent + excess);
  }

  public Dyadic plus(Dyadic other) {
    if (length == 0 || other.length == 0) {
      return length == 0 ? other : this;
    }
    int gap = exponent - other.exponent;
    return gap < 0
        ? other.plus(this)
        : new Dyadic(
            re.shiftLeft(gap).add(other.re), im.shiftLeft(gap).add(other.im), other.exponent);
  }

  public Dyadic plus(Dyadic other, int bits) {
    int gap = magnitude() - other.magnitude();
    return (gap > bits ? this : gap < -bits ? other : plus(other)).round(bits);
  }

  public Dyadic minus(Dyadic other) {
    return plus(other.negate());
  }

  public Dyadic negate() {
    return new Dyadic(re.negate(), im.negate(), exponent);
  }

  public Dyadic conjugate() {
    return new Dyadic(re, im.negate(), exponent);
  }

  public Dyadic times(Dyadic other) {
    return new Dyadic(
        re.multiply(other.re).subtract(im.multiply(other.im)),
        re.multiply(other.im).add(im.multiply(other.re)),
        exponent + other.exponent);
  }

  /** For an exponent that is not negative. The error grows in proportion to it. */
  public Dyadic power(int n, int bits) {
    Dyadic power = ONE;
    for (int bit = Integer.highestOneBit(n); bit > 0; bit >>= 1) {
      power = power.times(power).round(bits);
      power = (n & bit) == 0 ? power : power.times(this).round(bits);
    }
    return power;
  }

  /** For a divisor other than zero. */
  public Dyadic divide(Dyadic other, int bits) {
    Dyadic divisor = other.round(bits + 8);
    BigInteger norm = divisor.re.multiply(divisor.re).add(divisor.im.multiply(divisor.im));
    Dyadic top = round(bits + 8).times(divisor.conjugate());
    int shift = bits + norm.bitLength() - top.length;
    return new Dyadic(
        top.re.shiftLeft(shift).divide(norm),
        top.im.shiftLeft(shift).divide(norm),
        top.exponent - 2 * divisor.exponent - shift);
  }

  /** This times 2^shift. */
  public Dyadic scale(int shift) {
    return new Dyadic(re, im, exponent + shift);
  }

  /** The leading bits, rounded down. */
  public Dyadic round(int bits) {
    int excess = length - bits;
    return excess <= 0
        ? this
        : new Dyadic(re.shiftRight(excess), im.shiftRight(excess), exponent + excess);
  }

  /** The nearest multiple of 2^unit. Opposite and conjugate numbers stay so. */
  public Dyadic roundToUnit(int unit) {
    return unit <= exponent
        ? this
        : new Dyadic(nearest(re, unit - exponent), nearest(im, unit - exponent), unit);
  }

  private static BigInteger nearest(BigInteger n, int shift) {
    BigInteger size = n.abs().shiftRight(shift - 1).add(BigInteger.ONE).shiftRight(1);
    return n.signum() < 0 ? size.negate() : size;
  }

  /** Orders by the real parts, and then by the imaginary. */
  public static int compare(Dyadic a, Dyadic b) {
    Dyadic difference = a.minus(b);
    return difference.re.signum() != 0 ? difference.re.signum() : difference.im.signum();
  }

  @Override
  public String toString() {
    return "(" + real() + ", " + imaginary() + ")";
  }
}
