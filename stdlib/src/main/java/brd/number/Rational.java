package brd.number;

import brd.job.MathException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** A fraction in lowest terms, with a positive denominator. */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new MathException("division by zero");
    }
    BigInteger common = Integers.gcd(numerator, denominator);
    if (denominator.signum() < 0) {
      common = common.negate();
    }
    return common.equals(BigInteger.ONE)
        ? new Rational(numerator, denominator)
        : new Rational(numerator.divide(common), denominator.divide(common));
  }

  public BigInteger numerator() {
    return numerator;
  }

  public BigInteger denominator() {
    return denominator;
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  public int signum() {
    return numerator.signum();
  }

  /** Only the common part of the denominators can cancel, which keeps the gcds small. */
  public Rational add(Rational other) {
    BigInteger common = Integers.gcd(denominator, other.denominator);
    BigInteger mine = denominator.divide(common);
    BigInteger sum =
        numerator.multiply(other.denominator.divide(common)).add(other.numerator.multiply(mine));
    BigInteger cancel = Integers.gcd(sum, common);
    return new Rational(sum.divide(cancel), mine.multiply(other.denominator.divide(cancel)));
  }

  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  public Rational multiply(Rational other) {
    BigInteger first = Integers.gcd(numerator, other.denominator);
    BigInteger second = Integers.gcd(other.numerator, denominator);
    return new Rational(
        Integers.multiply(numerator.divide(first), other.numerator.divide(second)),
        Integers.multiply(denominator.divide(second), other.denominator.divide(first)));
  }

  public Rational divide(Rational other) {
    return multiply(other.inverse());
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational inverse() {
    if (signum() == 0) {
      throw new MathException("division by zero");
    }
    return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
  }

  public Rational pow(BigInteger exponent) {
    Rational base = exponent.signum() < 0 ? inverse() : this;
    return new Rational(
        Integers.pow(base.numerator, exponent.abs()),
        Integers.pow(base.denominator, exponent.abs()));
  }

  public double doubleValue() {
    if (numerator.bitLength() <= 53 && denominator.bitLength() <= 53) {
      return numerator.doubleValue() / denominator.doubleValue();
    }
    double bits = Math.max(numerator.bitLength(), denominator.bitLength());
    return Integers.stoppably(
        bits * bits / 300,
        () ->
            new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
                .doubleValue());
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return Integers.decimal(numerator) + (isInteger() ? "" : "/" + Integers.decimal(denominator));
  }
}
