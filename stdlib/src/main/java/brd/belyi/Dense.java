package brd.belyi;

import static java.util.Objects.requireNonNull;

import brd.job.Job;
import brd.number.Integers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial in x over {@link Constants}, as integers over one denominator: digit i * dimension +
 * k belongs to x^i z^k. The towers multiply millions of short polynomials, which the general sparse
 * ones would do far more slowly.
 */
final class Dense {
  /** A polynomial that is {@code rest} x^atZero (x - 1)^atOne, with both exponents greatest. */
  record Stripped(Dense rest, int atZero, int atOne) {}

  final Constants ring;
  final BigInteger denominator;
  // In lowest terms, or reduced modulo p; the last is not zero.
  private final BigInteger[] digits;

  private Dense(Constants ring, BigInteger[] digits, BigInteger denominator) {
    this.ring = ring;
    this.digits = digits;
    this.denominator = denominator;
  }

  /** Takes over the array. */
  static Dense of(Constants ring, BigInteger[] digits, BigInteger denominator) {
    BigInteger p = ring.characteristic;
    boolean whole = denominator.equals(BigInteger.ONE);
    if (p.signum() > 0) {
      BigInteger scale = whole ? denominator : denominator.modInverse(p);
      for (int i = 0; i < digits.length; i++) {
        digits[i] = mod(whole ? digits[i] : digits[i].multiply(scale), p);
      }
      denominator = BigInteger.ONE;
    } else if (!whole) {
      BigInteger common = content(digits, denominator.abs());
      BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
      for (int i = 0; i < digits.length && !divisor.equals(BigInteger.ONE); i++) {
        digits[i] = digits[i].divide(divisor);
      }
      denominator = denominator.divide(divisor);
    }
    int length = digits.length;
    while (length > 0 && digits[length - 1].signum() == 0) {
      length--;
    }
    return new Dense(
        ring, length == digits.length ? digits : Arrays.copyOf(digits, length), denominator);
  }

  private static BigInteger mod(BigInteger n, BigInteger p) {
    if (n.signum() >= 0 && n.compareTo(p) < 0) {
      return n;
    }
    return n.bitLength() < 64 && p.bitLength() < 64
        ? BigInteger.valueOf(Math.floorMod(n.longValue(), p.longValue()))
        : n.mod(p);
  }

  private static BigInteger content(BigInteger[] digits, BigInteger common) {
    for (int i = 0; i < digits.length && !common.equals(BigInteger.ONE); i++) {
      common = Integers.gcd(common, digits[i]);
    }
    return common;
  }

  /** The constant with these coefficients of any number of powers of z. Takes over the array. */
  static Dense constant(Constants ring, BigInteger[] powers, BigInteger denominator) {
    DenseProduct.reduce(ring, powers, 0, powers.length);
    return of(ring, Arrays.copyOf(powers, Math.min(powers.length, ring.dimension)), denominator);
  }

  static BigInteger[] zeros(int count) {
    BigInteger[] zeros = new BigInteger[count];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  BigInteger digit(int index) {
    return index < digits.length ? digits[index] : BigInteger.ZERO;
  }

  /** The greatest common divisor of the digits and {@code other}. */
  BigInteger content(BigInteger other) {
    return content(digits, other);
  }

  boolean isZero() {
    return digits.length == 0;
  }

  boolean isOne() {
    return digits.length == 1 && digits[0].equals(denominator);
  }

  /** -1 for zero. */
  int degree() {
    return Math.floorDiv(digits.length - 1, ring.dimension);
  }

  /** The exponent of x in this, which is not zero. */
  int valuation() {
    int index = 0;
    while (digits[index].signum() == 0) {
      index++;
    }
    return index / ring.dimension;
  }

  /** About how long it is in print. */
  int printedSize() {
    int size = 0;
    for (int i = 0; i < digits.length; i++) {
      if (digits[i].signum() != 0) {
        size += 8 + digits[i].abs().bitLength() + (i % ring.dimension > 0 ? 8 : 0);
        size +=
            (i >= ring.dimension ? 2 + i / ring.dimension : 0) + (digits[i].signum() < 0 ? 1 : 0);
      }
    }
    return size;
  }

  /** The terms from x^from up to, but without, x^to, divided by x^from. */
  Dense slice(int from, int to) {
    int end = (int) Math.min(digits.length, (long) to * ring.dimension);
    return from == 0 && end == digits.length
        ? this
        : of(
            ring,
            Arrays.copyOfRange(digits, Math.min(end, from * ring.dimension), end),
            denominator);
  }

  Dense coefficient(int i) {
    return slice(i, i + 1);
  }

  /** Times x^k. */
  Dense shift(int k) {
    if (k == 0 || isZero()) {
      return this;
    }
    BigInteger[] shifted = zeros(digits.length + k * ring.dimension);
    System.arraycopy(digits, 0, shifted, k * ring.dimension, digits.length);
    return new Dense(ring, shifted, denominator);
  }

  /** Moves the coefficient of each x^i to x^place(i). */
  Dense rearrange(IntUnaryOperator place) {
    if (isZero()) {
      return this;
    }
    int width = ring.dimension;
    BigInteger[] moved =
        zeros((Math.max(place.applyAsInt(0), place.applyAsInt(degree())) + 1) * width);
    for (int i = 0; i < digits.length; i++) {
      moved[place.applyAsInt(i / width) * width + i % width] = digits[i];
    }
    return of(ring, moved, denominator);
  }

  /** The value at another polynomial, up to but without x^length. */
  Dense compose(Dense inner, int length) {
    Dense value = ring.integer(0);
    for (int i = degree(); i >= 0; i--) {
      value = value.multiply(inner, length).add(coefficient(i));
    }
    return value;
  }

  Dense add(Dense other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    boolean alike = denominator.equals(other.denominator);
    BigInteger[] sum = new BigInteger[Math.max(digits.length, other.digits.length)];
    for (int i = 0; i < sum.length; i++) {
      sum[i] =
          alike
              ? digit(i).add(other.digit(i))
              : digit(i).multiply(other.denominator).add(other.digit(i).multiply(denominator));
    }
    return of(ring, sum, alike ? denominator : denominator.multiply(other.denominator));
  }

  Dense subtract(Dense other) {
    return add(other.negate());
  }

  Dense negate() {
    return scale(BigInteger.ONE.negate(), BigInteger.ONE);
  }

  Dense half() {
    return scale(BigInteger.ONE, BigInteger.TWO);
  }

  Dense scale(BigInteger times, BigInteger over) {
    BigInteger[] scaled = new BigInteger[digits.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = digits[i].multiply(times);
    }
    return of(ring, scaled, denominator.multiply(over));
  }

  Dense multiply(Dense other) {
    return multiply(other, Integer.MAX_VALUE);
  }

  /** The product up to, but without, x^length. */
  Dense multiply(Dense other, int length) {
    if (isZero() || other.isZero()) {
      return isZero() ? this : other;
    }
    if (isOne() || other.isOne()) {
      return (isOne() ? other : this).slice(0, length);
    }
    int terms = Math.min(length, degree() + other.degree() + 1);
    return of(
        ring,
        DenseProduct.multiply(ring, digits, other.digits, terms),
        denominator.multiply(other.denominator));
  }

  /** The quotient and the remainder. */
  List<Dense> divide(Dense divisor) {
    Dense inverse = ring.inverse(divisor.coefficient(divisor.degree()));
    if (divisor.degree() == 0) {
      return List.of(multiply(inverse), ring.integer(0));
    }
    Dense quotient = ring.integer(0);
    Dense rest = this;
    while (rest.degree() >= divisor.degree()) {
      Dense top = rest.coefficient(rest.degree()).multiply(inverse);
      int gap = rest.degree() - divisor.degree();
      quotient = quotient.add(top.shift(gap));
      rest = rest.subtract(divisor.multiply(top).shift(gap));
    }
    return List.of(quotient, rest);
  }

  /** The quotient by x - 1, or null if there is a remainder. */
  @Nullable Dense overXMinusOne() {
    Job.poll();
    BigInteger[] sums = digits.clone();
    for (int i = sums.length - ring.dimension - 1; i >= 0; i--) {
      sums[i] = sums[i].add(sums[i + ring.dimension]);
    }
    Dense both = of(ring, sums, denominator);
    return both.isZero() || both.valuation() > 0 ? both.slice(1, Integer.MAX_VALUE) : null;
  }

  /** For a polynomial that is not zero. */
  Stripped strip() {
    Dense rest = slice(valuation(), Integer.MAX_VALUE);
    int atOne = 0;
    for (Dense next = rest.overXMinusOne(); next != null; next = next.overXMinusOne()) {
      rest = next;
      atOne++;
    }
    return new Stripped(rest, valuation(), atOne);
  }

  /** Times x^atZero (x - 1)^atOne; an exponent is negative only if the result is a polynomial. */
  Dense timesCusps(int atZero, int atOne) {
    Dense product = atZero < 0 ? slice(-atZero, Integer.MAX_VALUE) : shift(atZero);
    for (int i = 0; i < Math.abs(atOne); i++) {
      product =
          atOne < 0 ? requireNonNull(product.overXMinusOne()) : product.shift(1).subtract(product);
    }
    return product;
  }

  /**
   * The square root with the given constant term, up to x^length, by Newton's method for 1/root.
   */
  Dense seriesRoot(Dense constantTerm, int length) {
    Dense inverse = ring.inverse(constantTerm);
    for (int known = 1; known < length; known *= 2) {
      int next = Math.min(2 * known, length);
      Dense error = multiply(inverse.multiply(inverse, next), next).slice(known, next);
      inverse = inverse.subtract(inverse.multiply(error, next - known).half().shift(known));
    }
    return multiply(inverse, length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dense that
        && denominator.equals(that.denominator)
        && Arrays.equals(digits, that.digits);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(digits);
  }
}
