package brd.belyi;

import static java.util.Objects.requireNonNull;

import brd.belyi.TowerElement.Base;
import brd.belyi.TowerElement.Sum;
import brd.job.Job;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Square roots, up to a constant, in a tower that is a field.
 *
 * <p>If A + By = c (a + by)^2 and y^2 = f, then the norm A^2 - B^2 f is the square of r = c (a^2 -
 * b^2 f), so (A + r)/2 = c a^2 for one sign of r, and b = B / 2ca. If B = 0, then a or b is zero.
 */
final class SquareRoots {
  /** The fact that an element is {@code constant} times the square of the quotient. */
  record Root(TowerElement numerator, Dense denominator, Dense constant) {}

  private final Radicals tower;
  private final Constants constants;

  private SquareRoots(Radicals tower) {
    this.tower = tower;
    constants = tower.constants;
  }

  /** The root of u, which is not zero, in the first {@code level} storeys; or null. */
  static @Nullable Root of(Radicals tower, TowerElement u, int level) {
    return new SquareRoots(tower).root(u, level, tower.constants.squareClasses());
  }

  private @Nullable Root root(TowerElement u, int level, List<Dense> classes) {
    Job.poll();
    if (level == 0) {
      return ofPolynomial(((Base) u).polynomial(), classes);
    }
    if (u instanceof Sum sum && sum.level() == level) {
      return ofSum(sum, classes);
    }
    Root even = root(u, level - 1, classes);
    TowerElement f = tower.radicand(level);
    Root odd = even != null ? null : root(tower.multiply(u, f), level - 1, classes);
    if (odd == null) {
      return even;
    }
    Root b = quotient(odd.numerator, f, odd.constant);
    return cancelled(
        new Sum(level, tower.integer(0), b.numerator),
        b.denominator.multiply(odd.denominator),
        odd.constant);
  }

  private @Nullable Root ofSum(Sum u, List<Dense> classes) {
    int below = u.level() - 1;
    Root norm = root(tower.norm(u), below, classes.subList(0, 1));
    if (norm == null) {
      return null;
    }
    Dense scale = norm.denominator;
    for (TowerElement r : List.of(norm.numerator, norm.numerator.negate())) {
      Root a = root(u.a().times(scale).add(r).times(scale.half()), below, classes);
      if (a != null) {
        a = cancelled(a.numerator, a.denominator.multiply(scale), a.constant);
        Dense twice = a.constant.add(a.constant);
        Root b = quotient(u.b().times(a.denominator), a.numerator.times(twice), a.constant);
        return cancelled(
            new Sum(u.level(), a.numerator.times(b.denominator), b.numerator.times(a.denominator)),
            a.denominator.multiply(b.denominator),
            a.constant);
      }
    }
    return null;
  }

  private @Nullable Root ofPolynomial(Dense u, List<Dense> classes) {
    Dense.Stripped stripped = u.strip();
    if (stripped.atZero() % 2 != 0 || stripped.atOne() % 2 != 0 || u.degree() % 2 != 0) {
      return null;
    }
    for (Dense constant : classes) {
      Dense first = constants.sqrt(stripped.rest().coefficient(0).multiply(constant));
      if (first != null) {
        Dense square = stripped.rest().multiply(constant);
        Dense root = square.seriesRoot(first, square.degree() / 2 + 1);
        return root.multiply(root).equals(square)
            ? cancelled(
                new Base(root.timesCusps(stripped.atZero() / 2, stripped.atOne() / 2)),
                constant,
                constant)
            : null;
      }
    }
    return null;
  }

  private Root quotient(TowerElement top, TowerElement bottom, Dense constant) {
    Radicals.Inverse inverse = tower.inverse(bottom);
    return cancelled(tower.multiply(top, inverse.cofactor()), inverse.product(), constant);
  }

  /**
   * Where the radicands are units, the ring is integrally closed away from 0 and 1, so the rest of
   * a denominator divides the numerator. Otherwise it may stay, which costs only time.
   */
  private Root cancelled(TowerElement numerator, Dense denominator, Dense constant) {
    TowerElement.Stripped top = numerator.strip();
    Dense.Stripped bottom = denominator.strip();
    Dense monic = constants.inverse(bottom.rest().coefficient(bottom.rest().degree()));
    Dense rest = bottom.rest().multiply(monic);
    TowerElement scaled = top.rest().times(monic);
    Map<Dense, List<Dense>> divisions = new HashMap<>();
    scaled.coefficients().values().forEach(f -> divisions.put(f, f.divide(rest)));
    boolean divides = divisions.values().stream().allMatch(division -> division.get(1).isZero());
    int atZero = top.atZero() - bottom.atZero();
    int atOne = top.atOne() - bottom.atOne();
    return new Root(
        (divides
                ? scaled.map(f -> f.isZero() ? f : requireNonNull(divisions.get(f)).get(0))
                : scaled)
            .timesCusps(Math.max(atZero, 0), Math.max(atOne, 0)),
        (divides ? constants.integer(1) : rest)
            .timesCusps(Math.max(-atZero, 0), Math.max(-atOne, 0)),
        constant);
  }
}
