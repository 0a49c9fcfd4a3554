package brd.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import brd.job.Interruptible;
import brd.job.Job;
import brd.number.Cyclotomic;
import brd.number.FiniteField;
import brd.number.FiniteFieldElement;
import brd.number.GaloisField;
import brd.number.Rational;
import brd.number.Scalar;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PolynomialTest {
  private static final List<Indeterminate> VARIABLES =
      IntStream.rangeClosed(1, 40).mapToObj(i -> new Indeterminate(i, "x" + i)).toList();
  private static final Indeterminate X = VARIABLES.get(0);

  /** Random polynomials over a field that the seed chooses. */
  private static final class Source {
    final SplittableRandom random;
    final Scalar generator;

    Source(long seed) {
      random = new SplittableRandom(seed);
      int kind = random.nextInt(10);
      generator =
          kind < 4
              ? Cyclotomic.of(Rational.of(kind < 2 ? 2 : 1L << 40, 3))
              : kind < 6
                  ? Cyclotomic.rootOfUnity(kind - 1)
                  : GaloisField.ofSize(BigInteger.valueOf(List.of(2, 3, 9, 65537).get(kind - 6)))
                      .generator();
    }

    Scalar scalar() {
      return generator
          .pow(BigInteger.valueOf(random.nextInt(3)))
          .add(generator.valueOf(random.nextInt(-3, 4)));
    }

    Polynomial next(int variables, int degree) {
      Polynomial sum = Polynomial.of(generator.valueOf(1), Monomial.of(X, degree + 1));
      for (int terms = random.nextInt(1, 5); terms > 0; terms--) {
        Monomial monomial = Monomial.ONE;
        for (Indeterminate variable : VARIABLES.subList(0, variables)) {
          monomial = monomial.multiply(Monomial.of(variable, random.nextInt(degree + 1)));
        }
        sum = sum.add(Polynomial.of(scalar(), monomial));
      }
      return sum;
    }
  }

  @Property(tries = 100, seed = "1")
  void productsAndPowersAgreeWithTermByTerm(@ForAll long seed) {
    Source source = new Source(seed);
    int variables = source.random.nextBoolean() ? 2 : 40;
    Polynomial f = source.next(variables, 3);
    Polynomial g = source.next(variables, 3).add(f);
    List<Polynomial.Term> plain = new ArrayList<>();
    for (Polynomial.Term s : f.terms()) {
      for (Polynomial.Term t : g.terms()) {
        plain.add(
            new Polynomial.Term(
                s.coefficient().multiply(t.coefficient()), s.monomial().multiply(t.monomial())));
      }
    }
    assertEquals(Polynomial.sum(f.one(), plain), f.multiply(g));
    assertEquals(g, f.multiply(g).divide(f));
    int n = source.random.nextInt(8);
    assertEquals(
        Collections.nCopies(n, f).stream().reduce(f.constant(1), Polynomial::multiply), f.pow(n));
  }

  @Property(tries = 80, seed = "2")
  void resultantsAreSylvestersDeterminants(@ForAll long seed) {
    Source source = new Source(seed);
    int variables = source.random.nextInt(1, 4);
    Polynomial f = source.next(variables, source.random.nextInt(3));
    Polynomial g = source.next(variables, source.random.nextInt(3)).multiply(source.next(2, 1));
    int size = f.degree(X) + g.degree(X);
    List<List<Polynomial>> matrix = new ArrayList<>();
    for (Polynomial h : List.of(f, g)) {
      for (int shift = 0; shift + h.degree(X) < size; shift++) {
        List<Polynomial> row = new ArrayList<>(Collections.nCopies(size, f.constant(0)));
        for (Map.Entry<Integer, Polynomial> part : h.byPowers(X).entrySet()) {
          row.set(shift + h.degree(X) - part.getKey(), part.getValue());
        }
        matrix.add(row);
      }
    }
    assertEquals(Determinants.byMinors(matrix), f.resultant(g, X));
    assertEquals(Determinants.byElimination(matrix), f.resultant(g, X));
  }

  @Property(tries = 40, seed = "3")
  void commonFactorsAreFound(@ForAll long seed) {
    Source source = new Source(seed);
    int variables = source.random.nextInt(1, 3);
    Polynomial f = source.next(variables, 1);
    Polynomial g = source.next(variables, 1);
    Polynomial coprime = g.add(g.constant(1));
    assertEquals(f.monic(), f.multiply(g).gcd(f.multiply(coprime)));
    assertEquals(
        f.factors(source.generator).size() + g.factors(source.generator).size(),
        f.multiply(g).factors(source.generator).size());
    RationalFunction quotient = RationalFunction.of(g, f);
    RationalFunction other = RationalFunction.of(f, coprime);
    assertEquals(quotient, quotient.add(other).multiply(other).divide(other).subtract(other));
  }

  /** The factors of a form, and of one with weights, are those of its part at y = 1. */
  @Property(tries = 60, seed = "4")
  void polynomialsWithAFlatNewtonPolygonSplit(@ForAll long seed) {
    Source source = new Source(seed);
    Polynomial f = source.next(1, 2).multiply(source.next(1, source.random.nextInt(3)));
    int weight = source.random.nextInt(1, 4);
    List<Polynomial.Term> terms = new ArrayList<>();
    for (Polynomial.Term term : f.terms()) {
      Monomial power =
          Monomial.of(VARIABLES.get(1), weight * (f.degree() - term.monomial().degree()));
      terms.add(new Polynomial.Term(term.coefficient(), term.monomial().multiply(power)));
    }
    assertEquals(
        f.factors(source.generator).size(),
        Polynomial.sum(f.one(), terms).factors(source.generator).size());
  }

  /** FiniteField finds its Conway polynomials in another way. */
  @Test
  void finiteFieldsAgreeWithTheTabulatedOnes() {
    for (int q : List.of(2, 7, 16, 27, 64, 81, 121, 729)) {
      FiniteField table = new FiniteField(q);
      FiniteFieldElement z = GaloisField.ofSize(BigInteger.valueOf(q)).generator();
      for (int k = 0; k < q - 1; k++) {
        int sum = table.add(table.power(k), 1);
        assertEquals(
            sum == 0 ? z.valueOf(0) : z.pow(BigInteger.valueOf(sum - 1)),
            z.pow(BigInteger.valueOf(k)).add(z.valueOf(1)));
      }
    }
  }

  @Test
  void rootsOfUnitySatisfyTheirMinimalPolynomials() {
    for (int n = 1; n <= 105; n++) {
      Rational[] lower =
          Arrays.stream(Cyclotomic.minimalPolynomial(n)).map(Rational::of).toArray(Rational[]::new);
      assertEquals(
          Cyclotomic.rootOfUnity(n).pow(BigInteger.valueOf(lower.length)).negate(),
          Cyclotomic.of(n, lower));
    }
  }

  @Test
  void aCallThatNeverPollsCanBeLeft() {
    CountDownLatch released = new CountDownLatch(1);
    try {
      assertThrows(
          CancellationException.class,
          () ->
              Interruptible.call(
                  () -> {
                    Job.cancel();
                    while (released.getCount() > 0) {
                      Thread.onSpinWait();
                    }
                    return 0;
                  }));
    } finally {
      released.countDown();
      Job.resume();
    }
  }
}
