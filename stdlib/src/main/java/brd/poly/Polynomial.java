package brd.poly;

import static java.util.Objects.requireNonNull;

import brd.job.Job;
import brd.job.MathException;
import brd.job.Memory;
import brd.number.Cyclotomic;
import brd.number.Rational;
import brd.number.Scalar;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial in any number of indeterminates, whose coefficients are cyclotomics or lie in finite
 * fields of one characteristic. It is immutable, and prints as in GAP.
 */
public final class Polynomial implements Comparable<Polynomial> {
  /** A coefficient times a monomial. */
  public record Term(Scalar coefficient, Monomial monomial) {
    /** The coefficient, or null if it is not rational. */
    public @Nullable Rational rational() {
      return coefficient instanceof Cyclotomic z ? z.asRational() : null;
    }
  }

  private final Scalar one;
  // Decreasing, and none is zero.
  private final List<Term> terms;

  Polynomial(Scalar one, List<Term> terms) {
    this.one = one;
    this.terms = terms;
  }

  public static Polynomial of(Scalar constant) {
    return of(constant, Monomial.ONE);
  }

  public static Polynomial of(Rational constant) {
    return of(Cyclotomic.of(constant));
  }

  /** An indeterminate in characteristic 0. */
  public static Polynomial of(Indeterminate variable) {
    return of(Cyclotomic.ONE, Monomial.of(variable, 1));
  }

  public static Polynomial of(Scalar coefficient, Monomial monomial) {
    return new Polynomial(
        coefficient.valueOf(1),
        coefficient.isZero() ? List.of() : List.of(new Term(coefficient, monomial)));
  }

  /** The sum of terms in any order, in the characteristic of {@code one}. */
  public static Polynomial sum(Scalar one, Iterable<Term> terms) {
    TermSum sum = new TermSum(one);
    terms.forEach(term -> sum.add(one.coerce(term.coefficient), term.monomial));
    return sum.toPolynomial();
  }

  /** The terms, the leading one first. */
  public List<Term> terms() {
    return Collections.unmodifiableList(terms);
  }

  /** The indeterminates that occur, in increasing order. */
  public List<Indeterminate> indeterminates() {
    Set<Indeterminate> found = new TreeSet<>();
    for (Term term : terms) {
      for (int i = 0; i < term.monomial.size(); i++) {
        found.add(term.monomial.indeterminateAt(i));
      }
    }
    return List.copyOf(found);
  }

  /** The indeterminate that this is, or null. */
  public @Nullable Indeterminate asIndeterminate() {
    return terms.size() == 1 && degree() == 1 && leadingCoefficient().isOne()
        ? terms.get(0).monomial.indeterminateAt(0)
        : null;
  }

  /** The identity of the coefficients. */
  public Scalar one() {
    return one;
  }

  public BigInteger characteristic() {
    return one.characteristic();
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  public boolean isConstant() {
    return degree() <= 0;
  }

  public boolean hasRationalCoefficients() {
    return one instanceof Cyclotomic && terms.stream().allMatch(term -> term.rational() != null);
  }

  /** The total degree; -1 for zero. */
  public int degree() {
    return isZero() ? -1 : terms.get(0).monomial.degree();
  }

  /** The degree in one indeterminate; -1 for zero. */
  public int degree(Indeterminate variable) {
    int degree = -1;
    for (Term term : terms) {
      degree = Math.max(degree, term.monomial.exponent(variable));
    }
    return degree;
  }

  /** Zero for zero; so this is also the value of a constant. */
  public Scalar leadingCoefficient() {
    return isZero() ? one.valueOf(0) : terms.get(0).coefficient;
  }

  /** The coefficients that are not zero, by the exponent of the indeterminate. */
  public NavigableMap<Integer, Polynomial> byPowers(Indeterminate variable) {
    NavigableMap<Integer, Polynomial> parts = new TreeMap<>();
    for (Term term : terms) {
      Job.poll();
      parts
          .computeIfAbsent(
              term.monomial.exponent(variable), unused -> new Polynomial(one, new ArrayList<>()))
          .terms
          .add(new Term(term.coefficient, term.monomial.without(variable)));
    }
    return parts;
  }

  /** The coefficients of the powers of the indeterminate, from the 0-th to the last. */
  public List<Polynomial> coefficients(Indeterminate variable) {
    int count = Memory.require(degree(variable) + 1L, 64, "coefficients");
    List<Polynomial> all = new ArrayList<>(Collections.nCopies(count, constant(0)));
    byPowers(variable).forEach(all::set);
    return all;
  }

  /** An integer, in this characteristic. */
  public Polynomial constant(long n) {
    return of(one.valueOf(n));
  }

  void requireCharacteristicOf(Polynomial other) {
    if (!characteristic().equals(other.characteristic())) {
      throw new MathException(
          "the polynomials have characteristics "
              + characteristic()
              + " and "
              + other.characteristic(),
          "make all the indeterminates over one field");
    }
  }

  public Polynomial add(Polynomial other) {
    requireCharacteristicOf(other);
    Job.poll();
    List<Term> sum = new ArrayList<>(terms.size() + other.terms.size());
    int i = 0;
    int j = 0;
    while (i < terms.size() && j < other.terms.size()) {
      Term mine = terms.get(i);
      Term theirs = other.terms.get(j);
      int order = mine.monomial.compareTo(theirs.monomial);
      Term next =
          order == 0
              ? new Term(mine.coefficient.add(theirs.coefficient), mine.monomial)
              : order > 0 ? mine : theirs;
      if (!next.coefficient.isZero()) {
        sum.add(next);
      }
      i += order >= 0 ? 1 : 0;
      j += order <= 0 ? 1 : 0;
    }
    sum.addAll(terms.subList(i, terms.size()));
    sum.addAll(other.terms.subList(j, other.terms.size()));
    return new Polynomial(one, sum);
  }

  public Polynomial subtract(Polynomial other) {
    return add(other.negate());
  }

  public Polynomial negate() {
    return map(one, Scalar::negate);
  }

  /** Applies to each coefficient a function with values in the characteristic of {@code target}. */
  public Polynomial map(Scalar target, UnaryOperator<Scalar> function) {
    List<Term> mapped = new ArrayList<>(terms.size());
    for (Term term : terms) {
      Job.poll();
      Scalar image = function.apply(term.coefficient);
      if (!image.isZero()) {
        mapped.add(new Term(image, term.monomial));
      }
    }
    return new Polynomial(target.valueOf(1), mapped);
  }

  public Polynomial multiply(Scalar factor) {
    Scalar own = one.coerce(factor);
    return own.isOne() ? this : map(one, own::multiply);
  }

  public Polynomial multiply(Polynomial other) {
    requireCharacteristicOf(other);
    return Products.multiply(this, other);
  }

  /** For an exponent that is not negative. */
  public Polynomial pow(BigInteger exponent) {
    if (exponent.signum() < 0) {
      throw new MathException("a negative power is not a polynomial");
    }
    return isConstant() ? of(leadingCoefficient().pow(exponent)) : Products.power(this, exponent);
  }

  public Polynomial pow(int exponent) {
    return pow(BigInteger.valueOf(exponent));
  }

  /** The multiple whose leading coefficient is 1; zero for zero. */
  public Polynomial monic() {
    return isZero() ? this : multiply(leadingCoefficient().inverse());
  }

  public Polynomial derivative(Indeterminate variable) {
    List<Term> derived = new ArrayList<>();
    for (Term term : terms) {
      Job.poll();
      Monomial lower = term.monomial.divide(Monomial.of(variable, 1));
      if (lower != null) {
        Scalar factor = one.valueOf(term.monomial.exponent(variable));
        if (!factor.isZero()) {
          derived.add(new Term(term.coefficient.multiply(factor), lower));
        }
      }
    }
    return new Polynomial(one, derived);
  }

  /** Puts polynomials in place of indeterminates, all at once. */
  public Polynomial substitute(Map<Indeterminate, Polynomial> values) {
    Indeterminate variable =
        indeterminates().stream().filter(values::containsKey).findFirst().orElse(null);
    if (variable == null) {
      return this;
    }
    Polynomial value = requireNonNull(values.get(variable));
    Polynomial sum = constant(0);
    int last = degree(variable);
    for (Map.Entry<Integer, Polynomial> part : byPowers(variable).descendingMap().entrySet()) {
      sum = sum.multiply(value.pow(last - part.getKey())).add(part.getValue().substitute(values));
      last = part.getKey();
    }
    return sum.multiply(value.pow(last));
  }

  /** The quotient, or null if the divisor does not divide this. */
  public @Nullable Polynomial divide(Polynomial divisor) {
    List<Polynomial> division = Products.divide(this, divisor, true);
    return division.get(1).isZero() ? division.get(0) : null;
  }

  /** The quotient, and the remainder, no term of which the divisor's leading term divides. */
  public List<Polynomial> divideWithRemainder(Polynomial divisor) {
    return Products.divide(this, divisor, false);
  }

  /** The monic greatest common divisor. */
  public Polynomial gcd(Polynomial other) {
    requireCharacteristicOf(other);
    if (isZero() || other.isZero()) {
      return add(other).monic();
    }
    if (terms.size() > 1 && other.terms.size() > 1) {
      return Collections.disjoint(indeterminates(), other.indeterminates())
          ? constant(1)
          : Factoring.gcd(this, other).monic();
    }
    return of(one, content().gcd(other.content()));
  }

  /** The largest monomial that divides this, which is not zero. */
  Monomial content() {
    Monomial common = terms.get(terms.size() - 1).monomial;
    for (Term term : terms) {
      common = common.gcd(term.monomial);
    }
    return common;
  }

  /**
   * The irreducible factors, increasing and with repeats, over the least cyclotomic or finite field
   * that holds the coefficients and {@code adjoined}. All but the first are monic.
   */
  public List<Polynomial> factors(Scalar adjoined) {
    if (degree() <= 1) {
      return List.of(this);
    }
    List<Polynomial> factors = new ArrayList<>(Factoring.factors(this, one.coerce(adjoined)));
    Collections.sort(factors);
    factors.set(0, factors.get(0).multiply(leadingCoefficient()));
    return factors;
  }

  public Polynomial resultant(Polynomial other, Indeterminate variable) {
    requireCharacteristicOf(other);
    return Resultants.resultant(this, other, variable);
  }

  /** The discriminant in an indeterminate that occurs. */
  public Polynomial discriminant(Indeterminate variable) {
    return Resultants.discriminant(this, variable);
  }

  /**
   * By leading term. Then come those in one indeterminate, by their coefficients from the top, and
   * then the others, term by term. Each of the two kinds is in GAP's order.
   */
  @Override
  public int compareTo(Polynomial other) {
    int order = characteristic().compareTo(other.characteristic());
    if (order != 0 || (isConstant() && other.isConstant())) {
      return order != 0 ? order : leadingCoefficient().order(other.leadingCoefficient());
    }
    if (isZero() || other.isZero()) {
      return isZero() ? -1 : 1;
    }
    order = compare(terms.get(0), other.terms.get(0));
    if (order != 0) {
      return order;
    }
    boolean univariate = indeterminates().size() == 1;
    if (univariate != (other.indeterminates().size() == 1)) {
      return univariate ? -1 : 1;
    }
    Term zero = new Term(one.valueOf(0), Monomial.ONE);
    for (int i = 1; order == 0 && i < Math.max(terms.size(), other.terms.size()); i++) {
      Term mine = i < terms.size() ? terms.get(i) : zero;
      Term theirs = i < other.terms.size() ? other.terms.get(i) : zero;
      int higher = mine.monomial.compareTo(theirs.monomial);
      if (univariate) {
        order =
            (higher >= 0 ? mine : zero)
                .coefficient.order((higher <= 0 ? theirs : zero).coefficient);
      } else {
        order = i == terms.size() ? -1 : i == other.terms.size() ? 1 : compare(mine, theirs);
      }
    }
    return order;
  }

  private static int compare(Term a, Term b) {
    int order = a.monomial.compareTo(b.monomial);
    return order != 0 ? order : a.coefficient.order(b.coefficient);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that && one.equals(that.one) && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  @Override
  public String toString() {
    return RationalFunction.of(this).toString();
  }
}
