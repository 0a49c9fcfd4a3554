package brd.belyi;

import static java.util.Objects.requireNonNull;

import brd.job.Job;
import brd.job.MathException;
import brd.number.Primes;
import brd.poly.Indeterminate;
import brd.poly.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
  private static final int MAX_FACTORED_DEGREE = 16;

  private final Radicals tower;
  private final Indeterminate x;
  // Those of Radicals.otherZeros for each storey so far.
  private final List<Dense> norms = new ArrayList<>();
  // In characteristic 0, it has each of their zeros once, and also 0 and 1.
  private Polynomial points;

  private OtherZeros(Radicals tower, Indeterminate x) {
    this.tower = tower;
    this.x = x;
    points = Polynomial.of(x).pow(2).subtract(Polynomial.of(x));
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
    return norms.stream().allMatch(norm -> norm.degree() == 0);
  }

  private void check(int level) {
    Dense norm = tower.otherZeros(tower.radicand(level));
    if (norm.isZero()) {
      throw new MathException(
          "equation "
              + level
              + " has a double root on the curve below it, or on a component of that");
    }
    boolean isOverUnits = isEmpty();
    norms.add(norm);
    if (norm.degree() == 0) {
      return;
    }
    Polynomial zeros = tower.polynomial(new TowerElement.Base(norm), List.of(x)).monic();
    Radicals finite = tower.first(level);
    UnaryOperator<Polynomial> reduce = UnaryOperator.identity();
    if (tower.constants instanceof CyclotomicConstants) {
      Polynomial all = points.multiply(zeros);
      points = requireNonNull(all.divide(all.gcd(all.derivative(x))));
      Reduction reduction = goodReduction();
      finite = reduction.of(finite);
      reduce = reduction::of;
    }
    // Such norms split into many factors modulo every prime, so they are slow to factor over Q.
    List<Polynomial> factors = factors(finite.constants, reduce.apply(zeros));
    for (Polynomial point : new TreeSet<>(factors)) {
      // Over units, the order of the norm at a point is a sum of valuations of the radicand.
      if ((isOverUnits && Collections.frequency(factors, point) % 2 == 1)
          || ramifies(finite, point)) {
        throw ramified(zeros, point, reduce);
      }
    }
  }

  /** Conjugate points have the same indices, so one zero of an irreducible polynomial serves. */
  private boolean ramifies(Radicals finite, Polynomial point) {
    FieldExtension residues = FieldExtension.of(TowerReader.dense(finite.constants, point, x));
    return Places.over(finite.map(residues.field, residues::embed), residues.root()).isRamified();
  }

  private static List<Polynomial> factors(Constants constants, Polynomial f) {
    return f.monic().factors(constants.toScalar(constants.power(1)));
  }

  /** The error, which names the factor of {@code zeros} that the reduced point divides. */
  private MathException ramified(
      Polynomial zeros, Polynomial point, UnaryOperator<Polynomial> reduce) {
    List<Polynomial> factors =
        zeros.degree() <= MAX_FACTORED_DEGREE ? factors(tower.constants, zeros) : List.of();
    String place =
        factors.stream()
            .filter(factor -> reduce.apply(factor).divide(point) != null)
            .map(factor -> "where " + factor + " vanishes")
            .filter(text -> text.length() <= LONGEST_SHOWN)
            .findFirst()
            .orElse("at a zero of the norm of radicand " + norms.size());
    return new MathException(
        "this is not a Belyi map: it is ramified " + place,
        "only " + x + " = 0, 1 and infinity may be branch points");
  }

  /** In characteristic 0, one that keeps the components and every index of the storeys so far. */
  Reduction goodReduction() {
    CyclotomicConstants constants = (CyclotomicConstants) tower.constants;
    List<Dense> integral = new ArrayList<>(norms);
    integral.add(TowerReader.dense(constants, points, x));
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
      Polynomial reduced = reduction.of(points);
      if (norms.stream().allMatch(norm -> reduction.of(norm).degree() == norm.degree())
          && reduced.gcd(reduced.derivative(x)).isConstant()) {
        return reduction;
      }
    }
  }
}
