package brd.monodromy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import brd.cover.Tuples;
import brd.group.PermGroup;
import brd.job.MathException;
import brd.monodromy.BranchedCover.Method;
import brd.monodromy.BranchedCover.Solver;
import brd.number.ComplexFloat;
import brd.number.Cyclotomic;
import brd.number.Rational;
import brd.perm.Perm;
import brd.poly.Indeterminate;
import brd.poly.Polynomial;
import brd.poly.RationalFunction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BranchedCoverTest {
  private static final Indeterminate X = new Indeterminate(1, "x");
  private static final Indeterminate Y = new Indeterminate(2, "y");
  private static final Indeterminate T = new Indeterminate(3, "t");

  /** Monic of this degree in the first variable, and of this total degree. */
  private static Polynomial dense(
      SplittableRandom random, int degree, int size, Indeterminate... variables) {
    Polynomial sum = Polynomial.of(variables[0]).pow(degree);
    for (int k = 0; k < degree; k++) {
      Polynomial coefficient =
          constant(random.nextInt(1, size + 1) * (random.nextBoolean() ? 1 : -1));
      if (variables.length > 1) {
        Indeterminate[] rest =
            List.of(variables).subList(1, variables.length).toArray(new Indeterminate[0]);
        coefficient = coefficient.multiply(dense(random, degree - k, size, rest));
      }
      sum = sum.add(Polynomial.of(variables[0]).pow(k).multiply(coefficient));
    }
    return sum;
  }

  private static Polynomial constant(long n) {
    return Polynomial.of(Rational.of(n));
  }

  /** A composite, whose group is smaller than the symmetric one. */
  private static Polynomial composite(SplittableRandom random) {
    return dense(random, random.nextInt(2, 4), 3, X).substitute(Map.of(X, dense(random, 2, 3, X)));
  }

  private static BranchedCover cover(Solver solver, Polynomial... equations) {
    return BranchedCover.of(
        new BranchedCover.Definition(
            List.of(equations),
            List.of(X, Y).subList(0, equations.length),
            List.of(T),
            List.of(),
            solver));
  }

  @Property(tries = 30, seed = "1")
  void aRationalFunctionHasGenusZero(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Polynomial above =
        dense(random, random.nextInt(1, 4), 5, X)
            .pow(random.nextInt(2, 5))
            .multiply(dense(random, 2, 1000, X));
    Polynomial below =
        dense(random, random.nextInt(3), 5, X)
            .pow(random.nextInt(1, 4))
            .multiply(constant(10).pow(random.nextInt(40)));
    BranchedCover cover = BranchedCover.of(RationalFunction.of(above, below));
    assertEquals(0, cover.genus());
    assertEquals(Certainty.PROVED, cover.branching().certainty());
  }

  @Property(tries = 30, seed = "2")
  void theModularResultantIsThePlainOne(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Polynomial f =
        dense(random, random.nextInt(2, 5), 1 << random.nextInt(30), X, T)
            .multiply(dense(random, random.nextInt(2), 3, X, T))
            .add(Polynomial.of(T).multiply(Polynomial.of(X).pow(6)));
    List<BigInteger> coefficients = CriticalValues.resultant(Bivariate.of(f, X, T));
    Polynomial modular = constant(0);
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      modular =
          modular
              .multiply(Polynomial.of(T))
              .add(Polynomial.of(Cyclotomic.of(Rational.of(coefficients.get(k)))));
    }
    assertEquals(f.resultant(f.derivative(X), X), modular);
  }

  /** Every root by Newton's method from where it was, in steps far shorter than any gap. */
  private static int[] followPlainly(
      Polynomial f, List<ComplexFloat> roots, ComplexFloat centre, double radius) {
    List<ComplexFloat> moved = new ArrayList<>(roots);
    for (int step = 1; step <= 100; step++) {
      ComplexFloat t = centre.add(polar(radius, step * Math.PI / 50));
      for (int round = 0; round < 3; round++) {
        moved.replaceAll(
            z -> z.subtract(value(f, z).subtract(t).divide(value(f.derivative(X), z))));
      }
    }
    return moved.stream().mapToInt(z -> nearest(roots, z)).toArray();
  }

  private static ComplexFloat polar(double radius, double angle) {
    return ComplexFloat.of(radius * Math.cos(angle), radius * Math.sin(angle));
  }

  private static ComplexFloat value(Polynomial f, ComplexFloat z) {
    ComplexFloat sum = ComplexFloat.of(0, 0);
    for (Polynomial.Term term : f.terms()) {
      sum =
          sum.add(
              z.pow(BigInteger.valueOf(term.monomial().degree()))
                  .multiply(ComplexFloat.of(term.rational(), 53)));
    }
    return sum;
  }

  private static int nearest(List<ComplexFloat> points, ComplexFloat z) {
    return IntStream.range(0, points.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> points.get(i).subtract(z).abs()))
        .orElseThrow();
  }

  /** The solutions of a monic f(x) = t, by the iteration of Durand and Kerner. */
  private static List<ComplexFloat> solve(Polynomial f, ComplexFloat t) {
    List<ComplexFloat> roots = new ArrayList<>();
    IntStream.range(0, f.degree()).forEach(i -> roots.add(polar(3, i + 0.3)));
    for (int round = 0; round < 100 * roots.size(); round++) {
      int i = round % roots.size();
      ComplexFloat step = value(f, roots.get(i)).subtract(t);
      for (int j = 0; j < roots.size(); j++) {
        step = j == i ? step : step.divide(roots.get(i).subtract(roots.get(j)));
      }
      roots.set(i, roots.get(i).subtract(step));
    }
    return roots;
  }

  private static boolean areConjugate(Perm a, Perm b) {
    return Tuples.areIsomorphic(List.of(a), List.of(b));
  }

  @Property(tries = 5, seed = "3")
  void eachLoopHasTheCyclesOfASmallCircle(@ForAll long seed) {
    Polynomial f = composite(new SplittableRandom(seed));
    Branching branching = BranchedCover.of(RationalFunction.of(f)).branching();
    List<ComplexFloat> points = branching.points();
    for (int i = 0; i < points.size(); i++) {
      ComplexFloat centre = points.get(i);
      double radius =
          points.stream()
              .mapToDouble(z -> z.subtract(centre).abs() / 2)
              .filter(d -> d > 0)
              .min()
              .orElse(1);
      List<ComplexFloat> roots = solve(f, centre.add(polar(radius, 0)));
      assertTrue(
          areConjugate(
              Perm.ofImages(followPlainly(f, roots, centre, radius)), branching.tuple().get(i)));
    }
  }

  @Property(tries = 6, seed = "4")
  void theTrackerFindsWhatEliminationProves(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Polynomial[] equations = {
      dense(random, 2, 4, X, T),
      dense(random, random.nextInt(2, 4), 4, Y)
          .subtract(Polynomial.of(X).multiply(Polynomial.of(T)))
          .subtract(Polynomial.of(X).pow(2))
    };
    BranchedCover exact = cover(Solver.AUTOMATIC, equations);
    assertEquals(Certainty.PROVED, exact.degreeCertainty());
    for (Solver solver : List.of(Solver.TOTAL_DEGREE, Solver.MONODROMY)) {
      BranchedCover tracked = cover(solver, equations);
      List<ComplexFloat> points = tracked.branching().points();
      assertEquals(exact.degree(), tracked.degree());
      assertEquals(exact.branching().points().size(), points.size());
      for (int i = 0; i < points.size(); i++) {
        int same = nearest(exact.branching().points(), points.get(i));
        assertEquals(
            0,
            exact.branching().points().get(same).subtract(points.get(i)).abs(),
            1e-8 * (1 + points.get(i).abs()));
        assertTrue(
            areConjugate(exact.branching().tuple().get(same), tracked.branching().tuple().get(i)));
      }
      assertEquals(
          exact.monodromy(Method.BRANCH_POINTS).group().order(),
          tracked.monodromy(Method.BRANCH_POINTS).group().order());
    }
  }

  /** A few terms of low degree, so that singular solutions, poles and symmetries are common. */
  private static Polynomial sparse(SplittableRandom random) {
    Polynomial sum = Polynomial.of(random.nextBoolean() ? X : Y).pow(2);
    for (int term = random.nextInt(1, 4); term > 0; term--) {
      sum =
          sum.add(
              constant(random.nextInt(2, 9))
                  .multiply(Polynomial.of(X).pow(random.nextInt(3)))
                  .multiply(Polynomial.of(Y).pow(random.nextInt(3)))
                  .multiply(Polynomial.of(T).pow(random.nextInt(2))));
    }
    return sum;
  }

  /** The degree and the order of the group, or why there are none. */
  private static String outcome(Solver solver, Polynomial... equations) {
    try {
      BranchedCover cover = cover(solver, equations);
      return cover.degree() + " " + cover.monodromy(Method.BRANCH_POINTS).group().order();
    } catch (MathException e) {
      assertTrue(e.getMessage().contains("no isolated solutions"), e.getMessage());
      return "none";
    }
  }

  @Property(tries = 80, seed = "7")
  void bothRoutesAgreeOnSparseSystems(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Polynomial[] equations = {sparse(random), sparse(random)};
    assertEquals(outcome(Solver.TOTAL_DEGREE, equations), outcome(Solver.AUTOMATIC, equations));
  }

  @Property(tries = 8, seed = "5")
  void tracesAndLoopsAgreeWithTheGroup(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Polynomial f = random.nextInt(3) == 0 ? dense(random, 4, 3, X) : composite(random);
    BranchedCover cover = BranchedCover.of(RationalFunction.of(f));
    assertEquals(
        cover.fibreProductDegrees(2, Method.BRANCH_POINTS), cover.fibreProductDegreesByTrace(2));
    assertEquals(cover.isPrimitive(Method.BRANCH_POINTS), cover.isPrimitiveByTrace());
    PermGroup group = cover.monodromy(Method.BRANCH_POINTS).group();
    assertTrue(
        cover.monodromy(Method.LOOPS).group().generators().stream().allMatch(group::contains));
  }

  @Property(tries = 8, seed = "6")
  void aDenseSystemHasBezoutsNumberOfSheets(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int m = random.nextInt(1, 6);
    int n = random.nextInt(2, 6);
    Polynomial[] equations = {dense(random, m, 1000, X, Y, T), dense(random, n, 1000, Y, X, T)};
    assertEquals(m * n, cover(Solver.TOTAL_DEGREE, equations).degree());
    // The solutions lie at very different scales. Seeds must reach them all.
    BranchedCover seeded = cover(Solver.MONODROMY, equations);
    assertEquals(m * n, seeded.degree());
    assertEquals(Certainty.CHECKED, seeded.degreeCertainty());
  }
}
