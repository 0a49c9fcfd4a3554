package brd.monodromy;

import brd.number.Dyadic;
import java.math.BigInteger;

/** A complex number (re + im i) 2^exponent: the precision of doubles, without their range. */
record Wide(double re, double im, int exponent) {
  static final Wide ZERO = new Wide(0, 0, Dyadic.NO_MAGNITUDE);
  static final Wide ONE = of(1, 0, 0);

  /** With the larger part between 1 and 2. */
  static Wide of(double re, double im, int exponent) {
    double size = Math.max(Math.abs(re), Math.abs(im));
    int shift = Math.getExponent(size);
    double factor = power(-shift);
    return size == 0 ? ZERO : new Wide(re * factor, im * factor, exponent + shift);
  }

  static Wide of(Dyadic z) {
    int shift = z.magnitude();
    return of(z.real(-shift), z.imaginary(-shift), shift);
  }

  /** The number of this binary logarithm and argument. */
  static Wide polar(double log2, double angle) {
    int whole = (int) Math.floor(Math.max(log2, Dyadic.NO_MAGNITUDE));
    double size = Math.pow(2, log2 - whole);
    return of(size * Math.cos(angle), size * Math.sin(angle), whole);
  }

  /** 2^k; zero below the normal doubles, and the largest power above them. */
  static double power(int k) {
    return Double.longBitsToDouble((long) Math.max(0, Math.min(2046, k + 1023)) << 52);
  }

  boolean isZero() {
    return re == 0 && im == 0;
  }

  Wide plus(Wide other) {
    int top = Math.max(exponent, other.exponent);
    double a = power(exponent - top);
    double b = power(other.exponent - top);
    return of(re * a + other.re * b, im * a + other.im * b, top);
  }

  Wide times(Wide other) {
    return of(
        re * other.re - im * other.im, re * other.im + im * other.re, exponent + other.exponent);
  }

  Wide times(double factor) {
    return of(re * factor, im * factor, exponent);
  }

  /** For a number other than zero. */
  Wide inverse() {
    double norm = re * re + im * im;
    return of(re / norm, -im / norm, -exponent);
  }

  Wide abs() {
    return of(Math.sqrt(re * re + im * im), 0, exponent);
  }

  double log2() {
    return exponent + Math.log(re * re + im * im) / Math.log(4);
  }

  /** Clipped at about 2^400, so that sums and products of a few stay finite. */
  double real() {
    return re * power(Math.min(400, exponent));
  }

  double imaginary() {
    return im * power(Math.min(400, exponent));
  }

  /** The leading 30 bits. */
  Dyadic toDyadic() {
    return Dyadic.of(
        BigInteger.valueOf(Math.round(re * 0x1p30)),
        BigInteger.valueOf(Math.round(im * 0x1p30)),
        exponent - 30);
  }
}
