package brd.poly;

import static java.util.Objects.requireNonNull;

import brd.job.MathException;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A quotient of coprime polynomials. A denominator that is a single term is monic; any other keeps
 * the scale that it was given, as in GAP, and equality does not depend on that.
 */
public final class RationalFunction implements Comparable<RationalFunction> {
  private final Polynomial numerator;
  private final Polynomial denominator;

  private RationalFunction(Polynomial numerator, Polynomial denominator) {
    boolean scale = denominator.terms().size() == 1 && !denominator.leadingCoefficient().isOne();
    this.numerator =
        scale ? numerator.multiply(denominator.leadingCoefficient().inverse()) : numerator;
    this.denominator = scale ? denominator.monic() : denominator;
  }

  public static RationalFunction of(Polynomial polynomial) {
    return new RationalFunction(polynomial, Polynomial.of(polynomial.one()));
  }

  public static RationalFunction of(Polynomial numerator, Polynomial denominator) {
    if (denominator.isZero()) {
      throw new MathException("division by zero");
    }
    Polynomial common = numerator.gcd(denominator);
    return new RationalFunction(exact(numerator, common), exact(denominator, common));
  }

  private static Polynomial exact(Polynomial a, Polynomial b) {
    return requireNonNull(a.divide(b));
  }

  public Polynomial numerator() {
    return numerator;
  }

  public Polynomial denominator() {
    return denominator;
  }

  /** This as a polynomial, or null if it is not one. */
  public @Nullable Polynomial asPolynomial() {
    return denominator.isConstant() ? numerator : null;
  }

  /** The indeterminates that occur, in increasing order. */
  public List<Indeterminate> indeterminates() {
    Set<Indeterminate> both = new TreeSet<>(numerator.indeterminates());
    both.addAll(denominator.indeterminates());
    return List.copyOf(both);
  }

  /** Only the common part of the denominators can cancel. */
  public RationalFunction add(RationalFunction other) {
    if (denominator.isConstant() && other.denominator.isConstant()) {
      return new RationalFunction(numerator.add(other.numerator), denominator);
    }
    if (denominator.equals(other.denominator)) {
      return of(numerator.add(other.numerator), denominator);
    }
    Polynomial common = denominator.gcd(other.denominator);
    Polynomial mine = exact(denominator, common);
    Polynomial sum =
        numerator.multiply(exact(other.denominator, common)).add(other.numerator.multiply(mine));
    if (sum.isZero()) {
      return of(sum);
    }
    Polynomial cancel = sum.gcd(common);
    return new RationalFunction(
        exact(sum, cancel), mine.multiply(exact(other.denominator, cancel)));
  }

  public RationalFunction subtract(RationalFunction other) {
    return add(other.negate());
  }

  public RationalFunction negate() {
    return new RationalFunction(numerator.negate(), denominator);
  }

  public RationalFunction multiply(RationalFunction other) {
    if (denominator.isConstant() && other.denominator.isConstant()) {
      return new RationalFunction(numerator.multiply(other.numerator), denominator);
    }
    Polynomial first = numerator.gcd(other.denominator);
    Polynomial second = other.numerator.gcd(denominator);
    return new RationalFunction(
        exact(numerator, first).multiply(exact(other.numerator, second)),
        exact(denominator, second).multiply(exact(other.denominator, first)));
  }

  public RationalFunction divide(RationalFunction other) {
    return multiply(other.inverse());
  }

  public RationalFunction inverse() {
    if (numerator.isZero()) {
      throw new MathException("division by zero");
    }
    return new RationalFunction(denominator, numerator);
  }

  public RationalFunction pow(BigInteger exponent) {
    return exponent.signum() < 0
        ? inverse().pow(exponent.negate())
        : new RationalFunction(numerator.pow(exponent), denominator.pow(exponent));
  }

  public RationalFunction derivative(Indeterminate variable) {
    return of(
        numerator
            .derivative(variable)
            .multiply(denominator)
            .subtract(numerator.multiply(denominator.derivative(variable))),
        denominator.multiply(denominator));
  }

  private Polynomial numeratorOverMonic() {
    return numerator.multiply(denominator.leadingCoefficient().inverse());
  }

  /** By denominator, so polynomials come first, and then by numerator. */
  @Override
  public int compareTo(RationalFunction other) {
    int order = denominator.monic().compareTo(other.denominator.monic());
    return order != 0 ? order : numeratorOverMonic().compareTo(other.numeratorOverMonic());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RationalFunction that
        && denominator.monic().equals(that.denominator.monic())
        && numeratorOverMonic().equals(that.numeratorOverMonic());
  }

  @Override
  public int hashCode() {
    return 31 * numeratorOverMonic().hashCode() + denominator.monic().hashCode();
  }

  @Override
  public String toString() {
    return Notation.of(this);
  }
}
