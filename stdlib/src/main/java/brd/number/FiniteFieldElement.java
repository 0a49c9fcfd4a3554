package brd.number;

import brd.job.MathException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An element of a finite field. It is held in the least field that has it, so equal elements are
 * equal arrays, and it prints as in GAP.
 */
public final class FiniteFieldElement implements Scalar {
  private final GaloisField field;
  final BigInteger[] coordinates;

  FiniteFieldElement(GaloisField field, BigInteger[] coordinates) {
    this.field = field;
    this.coordinates = coordinates;
  }

  /** The least field that holds it. */
  public GaloisField field() {
    return field;
  }

  @Override
  public BigInteger characteristic() {
    return field.characteristic();
  }

  @Override
  public boolean isZero() {
    return coordinates.length == 1 && coordinates[0].signum() == 0;
  }

  @Override
  public boolean isOne() {
    return coordinates.length == 1 && coordinates[0].equals(BigInteger.ONE);
  }

  @Override
  public FiniteFieldElement coerce(Scalar other) {
    BigInteger p = characteristic();
    if (other instanceof FiniteFieldElement element && element.characteristic().equals(p)) {
      return element;
    }
    Rational x = other instanceof Cyclotomic z ? z.asRational() : null;
    if (x == null || x.denominator().mod(p).signum() == 0) {
      throw new MathException(other + " has no value in characteristic " + p);
    }
    return field.element(
        x.isInteger() ? x.numerator() : x.numerator().multiply(x.denominator().modInverse(p)));
  }

  @Override
  public FiniteFieldElement add(Scalar other) {
    FiniteFieldElement that = coerce(other);
    GaloisField both = field.join(that.field);
    return both.reduced(
        both.ring.addMultiple(both.coordinates(this), BigInteger.ONE, both.coordinates(that)));
  }

  @Override
  public FiniteFieldElement multiply(Scalar other) {
    FiniteFieldElement that = coerce(other);
    GaloisField both = field.join(that.field);
    return both.reduced(both.ring.multiply(both.coordinates(this), both.coordinates(that)));
  }

  @Override
  public FiniteFieldElement negate() {
    BigInteger[] negated = new BigInteger[coordinates.length];
    Arrays.setAll(negated, i -> coordinates[i].negate().mod(characteristic()));
    return new FiniteFieldElement(field, negated);
  }

  @Override
  public FiniteFieldElement inverse() {
    if (isZero()) {
      throw new MathException("division by zero");
    }
    return coordinates.length == 1
        ? field.element(coordinates[0].modInverse(characteristic()))
        : pow(BigInteger.ONE.negate());
  }

  @Override
  public FiniteFieldElement pow(BigInteger exponent) {
    if (isZero()) {
      return exponent.signum() < 0
          ? inverse()
          : exponent.signum() > 0 ? this : field.element(BigInteger.ONE);
    }
    return field.reduced(field.ring.pow(coordinates, exponent.mod(field.units())));
  }

  /** The order in the multiplicative group. */
  public BigInteger multiplicativeOrder() {
    if (isZero()) {
      throw new MathException("zero has no order");
    }
    BigInteger order = field.units();
    for (BigInteger prime : field.primesOfUnits()) {
      while (order.mod(prime).signum() == 0 && pow(order.divide(prime)).isOne()) {
        order = order.divide(prime);
      }
    }
    return order;
  }

  /** By characteristic, then by field, then by exponent or, in a large field, by coordinates. */
  @Override
  public int order(Scalar other) {
    FiniteFieldElement that = (FiniteFieldElement) other;
    int order = characteristic().compareTo(that.characteristic());
    order = order != 0 ? order : Integer.compare(field.degree(), that.field.degree());
    if (order != 0) {
      return order;
    }
    return field.isTabulated()
        ? Integer.compare(field.logarithm(coordinates), field.logarithm(that.coordinates))
        : Arrays.compare(coordinates, that.coordinates);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FiniteFieldElement that
        && field.equals(that.field)
        && Arrays.equals(coordinates, that.coordinates);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coordinates);
  }

  @Override
  public String toString() {
    if (field.isTabulated()) {
      int k = field.logarithm(coordinates);
      String root = "Z(" + field.sizeAsPower() + ")";
      return k < 0 ? "0*" + root : k == 1 ? root : root + "^" + k;
    }
    if (coordinates.length == 1) {
      return "ZmodpZObj( " + coordinates[0] + ", " + characteristic() + " )";
    }
    StringJoiner sum = new StringJoiner("+");
    if (coordinates[0].signum() != 0) {
      sum.add(field.element(coordinates[0]).toString());
    }
    for (int i = 1; i < coordinates.length; i++) {
      if (coordinates[i].signum() != 0) {
        sum.add(
            (coordinates[i].equals(BigInteger.ONE) ? "" : coordinates[i] + "*")
                + ("Z(" + characteristic() + "," + field.degree() + ")")
                + (i == 1 ? "" : "^" + i));
      }
    }
    return sum.toString();
  }
}
