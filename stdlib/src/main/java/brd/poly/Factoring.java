package brd.poly;

import static java.util.Objects.requireNonNull;

import brd.job.Interruptible;
import brd.job.Memory;
import brd.number.Cyclotomic;
import brd.number.FiniteFieldElement;
import brd.number.GaloisField;
import brd.number.Integers;
import brd.number.Rational;
import brd.number.Scalar;
import brd.poly.Polynomial.Term;
import cc.redberry.rings.Ring;
import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Greatest common divisors and factors, from Rings, over the field that the coefficients need. */
final class Factoring<E> {
  private final Ring<E> ring;
  private final Function<Scalar, E> into;
  private final Function<E, Scalar> back;

  private Factoring(Ring<E> ring, Function<Scalar, E> into, Function<E, Scalar> back) {
    this.ring = ring;
    this.into = into;
    this.back = back;
  }

  static Polynomial gcd(Polynomial a, Polynomial b) {
    return Interruptible.call(() -> over(a.one(), List.of(a, b)).gcdOf(a, b));
  }

  /** The monic irreducible factors, with repeats. Their product is checked. */
  static List<Polynomial> factors(Polynomial f, Scalar adjoined) {
    int conductor = adjoined instanceof Cyclotomic ? conductor(scalars(adjoined, List.of(f))) : 1;
    List<Polynomial> factors =
        conductor > 1 ? CyclotomicFactors.of(f, conductor) : overPrimeOrFinite(f, adjoined);
    if (!factors.stream().reduce(f.constant(1), Polynomial::multiply).equals(f.monic())) {
      throw new IllegalStateException("the factors have the wrong product");
    }
    return factors;
  }

  private static List<Polynomial> overPrimeOrFinite(Polynomial f, Scalar adjoined) {
    Scalar generator =
        adjoined instanceof Cyclotomic
            ? Cyclotomic.ONE
            : field(scalars(adjoined, List.of(f))).generator();
    return new Irreducibles(
            generator, g -> Interruptible.call(() -> over(generator, List.of(g)).factorsOf(g)))
        .of(f);
  }

  private static GaloisField field(List<Scalar> scalars) {
    return scalars.stream()
        .map(c -> ((FiniteFieldElement) c).field())
        .reduce(GaloisField::join)
        .orElseThrow();
  }

  private static List<Scalar> scalars(Scalar adjoined, List<Polynomial> polynomials) {
    List<Scalar> scalars = new ArrayList<>(List.of(adjoined));
    for (Polynomial f : polynomials) {
      f.indeterminates().forEach(x -> Memory.require(f.degree(x) + 1L, 400, "coefficients"));
      f.terms().forEach(term -> scalars.add(term.coefficient()));
    }
    return scalars;
  }

  private static int conductor(List<Scalar> scalars) {
    BigInteger conductor =
        scalars.stream()
            .map(c -> BigInteger.valueOf(((Cyclotomic) c).conductor()))
            .reduce(BigInteger.ONE, Integers::lcm);
    return conductor.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  private static Factoring<?> over(Scalar adjoined, List<Polynomial> polynomials) {
    List<Scalar> scalars = scalars(adjoined, polynomials);
    if (adjoined instanceof FiniteFieldElement) {
      return finite(field(scalars));
    }
    int conductor = conductor(scalars);
    return conductor == 1
        ? new Factoring<>(
            Rings.Q,
            c -> rational(requireNonNull(((Cyclotomic) c).asRational())),
            q -> Cyclotomic.of(rational(q)))
        : cyclotomic(conductor);
  }

  private static Factoring<?> finite(GaloisField field) {
    var prime = Rings.Zp(integer(field.characteristic()));
    if (field.degree() == 1) {
      return new Factoring<>(
          prime,
          c -> integer(field.coordinates((FiniteFieldElement) c)[0]),
          n -> field.element(integer(n)));
    }
    var modulus = univariate(prime, field.modulus(), Factoring::integer);
    modulus.set(field.degree(), prime.getOne());
    return new Factoring<>(
        Rings.GF(modulus),
        c -> univariate(prime, field.coordinates((FiniteFieldElement) c), Factoring::integer),
        u -> field.element(u.stream().map(Factoring::integer).toArray(BigInteger[]::new)));
  }

  private static Factoring<?> cyclotomic(int n) {
    BigInteger[] lower = Cyclotomic.minimalPolynomial(n);
    var minimal = univariate(Rings.Q, lower, c -> rational(Rational.of(c)));
    minimal.set(lower.length, Rings.Q.getOne());
    var field = Rings.AlgebraicNumberField(minimal);
    return new Factoring<>(
        field,
        c ->
            field.valueOf(
                univariate(Rings.Q, ((Cyclotomic) c).coefficients(n), Factoring::rational)),
        u -> Cyclotomic.of(n, u.stream().map(Factoring::rational).toArray(Rational[]::new)));
  }

  private Polynomial gcdOf(Polynomial a, Polynomial b) {
    List<Indeterminate> variables =
        Stream.of(a, b).flatMap(f -> f.indeterminates().stream()).distinct().sorted().toList();
    var gcd = PolynomialMethods.PolynomialGCD(convert(a, variables), convert(b, variables));
    return convert(gcd, variables, a.one());
  }

  private List<Polynomial> factorsOf(Polynomial f) {
    // Rings does not split a monomial.
    Monomial content = f.content();
    List<Polynomial> factors = new ArrayList<>();
    Memory.require(content.degree(), 40, "factors");
    for (int i = 0; i < content.size(); i++) {
      Polynomial variable = Polynomial.of(f.one(), Monomial.of(content.indeterminateAt(i), 1));
      factors.addAll(Collections.nCopies(content.exponentAt(i), variable));
    }
    Polynomial rest = requireNonNull(f.divide(Polynomial.of(f.one(), content)));
    if (rest.isConstant()) {
      return factors;
    }
    List<Indeterminate> variables = rest.indeterminates();
    PolynomialFactorDecomposition<MultivariatePolynomial<E>> found =
        PolynomialMethods.Factor(convert(rest, variables));
    for (int i = 0; i < found.size(); i++) {
      Polynomial factor = convert(found.get(i), variables, f.one()).monic();
      if (!factor.isConstant()) {
        factors.addAll(Collections.nCopies(found.getExponent(i), factor));
      }
    }
    return factors;
  }

  private MultivariatePolynomial<E> convert(Polynomial f, List<Indeterminate> variables) {
    var sum = MultivariatePolynomial.zero(variables.size(), ring, MonomialOrder.DEFAULT);
    for (Term term : f.terms()) {
      int[] exponents = variables.stream().mapToInt(term.monomial()::exponent).toArray();
      sum.add(
          new cc.redberry.rings.poly.multivar.Monomial<>(
              exponents, into.apply(term.coefficient())));
    }
    return sum;
  }

  private Polynomial convert(
      MultivariatePolynomial<E> f, List<Indeterminate> variables, Scalar one) {
    TermSum sum = new TermSum(one.valueOf(1));
    for (var term : f) {
      Monomial monomial = Monomial.ONE;
      for (int i = 0; i < variables.size(); i++) {
        monomial = monomial.multiply(Monomial.of(variables.get(i), term.exponents[i]));
      }
      sum.add(back.apply(term.coefficient), monomial);
    }
    return sum.toPolynomial();
  }

  private static <T, C> UnivariatePolynomial<C> univariate(
      Ring<C> ring, T[] coefficients, Function<T, C> convert) {
    C[] converted = ring.createArray(coefficients.length);
    Arrays.setAll(converted, i -> convert.apply(coefficients[i]));
    return UnivariatePolynomial.create(ring, converted);
  }

  private static cc.redberry.rings.bigint.BigInteger integer(BigInteger n) {
    return new cc.redberry.rings.bigint.BigInteger(n.toByteArray());
  }

  private static BigInteger integer(cc.redberry.rings.bigint.BigInteger n) {
    return new BigInteger(n.toByteArray());
  }

  private static cc.redberry.rings.Rational<cc.redberry.rings.bigint.BigInteger> rational(
      Rational x) {
    return Rings.Q.mk(integer(x.numerator()), integer(x.denominator()));
  }

  private static Rational rational(
      cc.redberry.rings.Rational<cc.redberry.rings.bigint.BigInteger> x) {
    return Rational.of(integer(x.numerator()), integer(x.denominator()));
  }
}
