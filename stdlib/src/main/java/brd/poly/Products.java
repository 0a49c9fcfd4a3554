package brd.poly;

import brd.job.Job;
import brd.job.MathException;
import brd.number.Cyclotomic;
import brd.number.Rational;
import brd.number.Scalar;
import brd.poly.Polynomial.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Multiplication, powers and division, term by term. */
final class Products {
  private Products() {}

  static Polynomial multiply(Polynomial a, Polynomial b) {
    if (a.terms().size() > b.terms().size()) {
      return multiply(b, a);
    }
    if (a.terms().size() <= 1) {
      return a.isZero() ? a : multiply(a.terms().get(0), b);
    }
    if (a.hasRationalCoefficients() && b.hasRationalCoefficients()) {
      return IntegerProduct.multiply(a, b);
    }
    TermSum sum = new TermSum(a.one());
    for (Term s : a.terms()) {
      for (Term t : b.terms()) {
        sum.add(s.coefficient().multiply(t.coefficient()), s.monomial().multiply(t.monomial()));
      }
    }
    return sum.toPolynomial();
  }

  /** Multiplying by one term keeps the order. */
  private static Polynomial multiply(Term s, Polynomial b) {
    List<Term> product = new ArrayList<>(b.terms().size());
    for (Term t : b.terms()) {
      Job.poll();
      product.add(
          new Term(s.coefficient().multiply(t.coefficient()), s.monomial().multiply(t.monomial())));
    }
    return new Polynomial(b.one(), product);
  }

  /** For f not constant. */
  static Polynomial power(Polynomial f, BigInteger exponent) {
    Monomial.requireDegree(exponent.doubleValue() * f.degree());
    int n = exponent.intValueExact();
    if (n <= 2) {
      return n == 0 ? f.constant(1) : n == 1 ? f : multiply(f, f);
    }
    if (f.terms().size() == 1) {
      return new Polynomial(f.one(), List.of(power(f.terms().get(0), n)));
    }
    BigInteger p = f.characteristic();
    if (p.signum() > 0 && exponent.compareTo(p) >= 0) {
      // The p-th power of a sum is the sum of the p-th powers.
      List<Term> powers = f.terms().stream().map(term -> power(term, p.intValue())).toList();
      return multiply(
          power(f, exponent.mod(p)), power(new Polynomial(f.one(), powers), exponent.divide(p)));
    }
    TermSum.requireRoom(termsOfPower(f, n), p.signum() > 0 ? 0 : n * bitsOfHeight(f));
    return binomialExpansion(f, n);
  }

  private static Term power(Term term, int n) {
    return new Term(term.coefficient().pow(BigInteger.valueOf(n)), term.monomial().pow(n));
  }

  /** The leading term and the rest, by the binomial theorem; n is below the characteristic. */
  private static Polynomial binomialExpansion(Polynomial f, int n) {
    Term lead = f.terms().get(0);
    Polynomial rest = new Polynomial(f.one(), f.terms().subList(1, f.terms().size()));
    Scalar inverse = lead.coefficient().inverse();
    Scalar factor = lead.coefficient().pow(BigInteger.valueOf(n));
    Polynomial power = f.constant(1);
    TermSum sum = new TermSum(f.one());
    try (Job job = Job.begin("expanding a power", n + 1L)) {
      for (int k = 0; k <= n; k++) {
        job.advance(1);
        Monomial monomial = lead.monomial().pow(n - k);
        for (Term term : power.terms()) {
          sum.add(factor.multiply(term.coefficient()), monomial.multiply(term.monomial()));
        }
        if (k < n) {
          power = multiply(power, rest);
          factor = factor.multiply(inverse.multiply(Cyclotomic.of(Rational.of(n - k, k + 1L))));
        }
      }
    }
    return sum.toPolynomial();
  }

  /** At most the choices of n terms, the monomials of that degree, and those in a box. */
  private static double termsOfPower(Polynomial f, int n) {
    List<Indeterminate> variables = f.indeterminates();
    double box = 1;
    for (Indeterminate variable : variables) {
      box *= (double) n * f.degree(variable) + 1;
    }
    boolean homogeneous = f.terms().get(f.terms().size() - 1).monomial().degree() == f.degree();
    double ofDegree = multisets((double) n * f.degree(), variables.size() + (homogeneous ? 0 : 1));
    return Math.min(Math.min(box, ofDegree), multisets(n, f.terms().size()));
  }

  private static double multisets(double size, int kinds) {
    double count = 1;
    for (int i = 1; i < kinds; i++) {
      count *= (size + i) / i;
    }
    return count;
  }

  /** About the bits that one more factor f adds to a coefficient. */
  private static double bitsOfHeight(Polynomial f) {
    double most = 0;
    for (Term term : f.terms()) {
      most = Math.max(most, ((Cyclotomic) term.coefficient()).bitLength() - 2);
    }
    return most + Math.log(f.terms().size()) / Math.log(2);
  }

  /** The quotient and remainder. If {@code exactOnly}, it stops at the remainder's first term. */
  static List<Polynomial> divide(Polynomial a, Polynomial b, boolean exactOnly) {
    a.requireCharacteristicOf(b);
    if (b.isZero()) {
      throw new MathException("division by zero");
    }
    Scalar inverse = b.leadingCoefficient().inverse();
    if (b.isConstant()) {
      return List.of(a.multiply(inverse), a.constant(0));
    }
    List<Term> tail = b.negate().terms().subList(1, b.terms().size());
    Monomial lead = b.terms().get(0).monomial();
    NavigableMap<Monomial, Scalar> left = new TreeMap<>();
    a.terms().forEach(term -> left.put(term.monomial(), term.coefficient()));
    List<Term> quotient = new ArrayList<>();
    List<Term> remainder = new ArrayList<>();
    while (!left.isEmpty() && (remainder.isEmpty() || !exactOnly)) {
      Job.poll();
      Map.Entry<Monomial, Scalar> top = left.pollLastEntry();
      if (top.getValue().isZero()) {
        continue;
      }
      Monomial monomial = top.getKey().divide(lead);
      if (monomial == null) {
        remainder.add(new Term(top.getValue(), top.getKey()));
        continue;
      }
      Scalar coefficient = top.getValue().multiply(inverse);
      quotient.add(new Term(coefficient, monomial));
      TermSum.requireRoom(quotient.size(), coefficient instanceof Cyclotomic z ? z.bitLength() : 0);
      for (Term term : tail) {
        left.merge(
            monomial.multiply(term.monomial()),
            coefficient.multiply(term.coefficient()),
            Scalar::add);
      }
    }
    return List.of(new Polynomial(a.one(), quotient), new Polynomial(a.one(), remainder));
  }
}
