package brd.belyi;

import brd.job.Job;
import brd.job.MathException;
import brd.number.Primes;
import brd.poly.Indeterminate;
import brd.poly.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * Decides whether a tower ramifies where a radicand has a zero away from 0, 1 and infinity.
 *
 * <p>In characteristic 0 it reduces at an odd prime where the norms keep their degrees and their
 * zeros stay apart. The cover is tame there, so by Abhyankar's lemma each index stays as it is.
 */
final class OtherZeros {
  private static final int FIRST_PRIME_ABOVE = 1000;
  private static final int LONGEST_SHOWN = 70;

  private final Radicals tower;
  private final Indeterminate x;
  // Those of Radicals.otherZeros for each storey so far, and their monic irreducible factors.
  private final List<Dense> norms = new ArrayList<>();
  private final Set<Polynomial> points = new TreeSet<>();

  private OtherZeros(Radicals tower, Indeterminate x) {
    this.tower = tower;
    this.x = x;
  }

  /** The zeros of a tower that has no other branch point; it is an error if it has one. */
  static OtherZeros unramified(Radicals tower, Indeterminate x) {
    OtherZeros zeros = new OtherZeros(tower, x);
    for (int level = 1; level <= tower.height(); level++) {
      zeros.check(level);
    }
    return zeros;
  }

  /** Whether the norm of each radicand is c x^j (x - 1)^k. */
  boolean isEmpty() {
    return points.isEmpty();
  }

  private void check(int level) {
    Dense norm = tower.otherZeros(tower.radicand(level));
    if (norm.isZero()) {
      throw new MathException(
          "equation "
              + level
              + " has a double root on the curve below it, or on a component of that");
    }
    norms.add(norm);
    if (norm.degree() == 0) {
      return;
    }
    List<Polynomial> factors =
        factors(tower.constants, tower.polynomial(new TowerElement.Base(norm), List.of(x)));
    Set<Polynomial> own = new TreeSet<>(factors);
    // Over units, the order of the norm at a point is a sum of valuations of the radicand.
    for (Polynomial point : own) {
      if (isEmpty() && Collections.frequency(factors, point) % 2 == 1) {
        throw ramified(point);
      }
    }
    points.addAll(own);
    Radicals finite = tower.first(level);
    UnaryOperator<Polynomial> reduce = UnaryOperator.identity();
    if (tower.constants instanceof CyclotomicConstants) {
      Reduction reduction = goodReduction();
      finite = reduction.of(finite);
      reduce = reduction::of;
    }
    for (Polynomial point : own) {
      // Conjugate points have the same indices, so one zero serves.
      Polynomial factor = factors(finite.constants, reduce.apply(point)).get(0);
      FieldExtension residues = FieldExtension.of(TowerReader.dense(finite.constants, factor, x));
      if (Places.over(finite.map(residues.field, residues::embed), residues.root()).isRamified()) {
        throw ramified(point);
      }
    }
  }

  private static List<Polynomial> factors(Constants constants, Polynomial f) {
    return f.monic().factors(constants.toScalar(constants.power(1)));
  }

  private MathException ramified(Polynomial point) {
    String text = point.toString();
    return new MathException(
        "this is not a Belyi map: it is ramified where "
            + (text.length() > LONGEST_SHOWN ? "a polynomial of degree " + point.degree() : text)
            + " vanishes",
        "only " + x + " = 0, 1 and infinity may be branch points");
  }

  /** In characteristic 0, one that keeps the components and every index of the storeys so far. */
  Reduction goodReduction() {
    CyclotomicConstants constants = (CyclotomicConstants) tower.constants;
    Polynomial line = Polynomial.of(x);
    Polynomial all = points.stream().reduce(line.pow(2).subtract(line), Polynomial::multiply);
    List<Dense> integral = new ArrayList<>(norms);
    points.forEach(point -> integral.add(TowerReader.dense(constants, point, x)));
    for (int level = 1; level <= tower.height(); level++) {
      integral.addAll(tower.radicand(level).coefficients().values());
    }
    for (long multiple = FIRST_PRIME_ABOVE; ; multiple++) {
      Job.poll();
      BigInteger p = BigInteger.valueOf(multiple * constants.conductor + 1);
      if (!Primes.isPrime(p)
          || integral.stream().anyMatch(f -> f.denominator.mod(p).signum() == 0)) {
        continue;
      }
      Reduction reduction = new Reduction(constants, p);
      Polynomial reduced = reduction.of(all);
      if (norms.stream().allMatch(norm -> reduction.of(norm).degree() == norm.degree())
          && reduced.gcd(reduced.derivative(x)).isConstant()) {
        return reduction;
      }
    }
  }
}
