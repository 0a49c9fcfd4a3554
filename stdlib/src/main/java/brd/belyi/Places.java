package brd.belyi;

import static java.util.Objects.requireNonNull;

import brd.belyi.TowerElement.Base;
import brd.belyi.TowerElement.Sum;
import brd.job.Job;
import brd.number.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The places of a tower over one point of the line, in odd characteristic, by Puiseux series on
 * every branch. Where a radicand has odd valuation the index doubles; otherwise the place splits,
 * perhaps into two that are conjugate. The precision doubles until each valuation shows, as it must
 * if no radicand vanishes on a component.
 */
final class Places {
  /** A place: each polynomial in x, and each root so far, as a series in its parameter. */
  private record Branch(Function<Dense, Series> chart, List<Series> roots, int index, int copies) {
    Branch map(UnaryOperator<Series> change, int newIndex, int newCopies) {
      return new Branch(
          cached(chart.andThen(change)), roots.stream().map(change).toList(), newIndex, newCopies);
    }

    Branch with(Series root) {
      return new Branch(
          chart, Stream.concat(roots.stream(), Stream.of(root)).toList(), index, copies);
    }

    Series valueOf(TowerElement u) {
      if (!(u instanceof Sum sum)) {
        return chart.apply(((Base) u).polynomial());
      }
      Series product = valueOf(sum.b()).multiply(roots.get(sum.level() - 1));
      return sum.a().isZero() ? product : valueOf(sum.a()).add(product);
    }
  }

  private final Radicals tower;
  private final IntList indices = new IntList();
  private final BitSet ramifiedLevels = new BitSet();

  private Places(Radicals tower) {
    this.tower = tower;
  }

  /** Over a constant, or over infinity if that is null. */
  static Places over(Radicals tower, @Nullable Dense point) {
    for (int length = 1; ; length *= 2) {
      int terms = length;
      Places places = new Places(tower);
      if (places.climb(new Branch(cached(f -> expand(f, point, terms)), List.of(), 1, 1))) {
        return places;
      }
    }
  }

  private static Function<Dense, Series> cached(Function<Dense, Series> chart) {
    Map<Dense, Series> known = new HashMap<>();
    return f -> known.computeIfAbsent(f, chart);
  }

  private static Series expand(Dense f, @Nullable Dense point, int terms) {
    if (point == null) {
      return Series.of(-f.degree(), f.rearrange(i -> f.degree() - i), terms - f.degree());
    }
    Dense local = point.isZero() ? f : f.compose(f.ring.variable().add(point), Integer.MAX_VALUE);
    return Series.of(0, local, local.valuation() + terms);
  }

  /** False if the precision is too low. */
  private boolean climb(Branch branch) {
    Job.poll();
    int level = branch.roots.size() + 1;
    if (level > tower.height()) {
      record(branch.index, branch.copies);
      return true;
    }
    Series f = branch.valueOf(tower.radicand(level));
    if (f.body().isZero()) {
      return false;
    }
    boolean odd = f.valuation() % 2 != 0;
    if (odd) {
      ramifiedLevels.set(level);
    }
    if (level == tower.height()) {
      record(odd ? 2 * branch.index : branch.index, odd ? branch.copies : 2 * branch.copies);
      return true;
    }
    Dense lead = f.body().coefficient(0);
    if (odd) {
      // With t = c s^2, the leading coefficient c t^v becomes a square.
      Dense c = lead.ring.sqrt(lead) == null ? lead : lead.ring.integer(1);
      Branch above = branch.map(series -> series.ramify(c), 2 * branch.index, branch.copies);
      return climb(above.with(requireNonNull(f.ramify(c).sqrt())));
    }
    Series root = f.sqrt();
    if (root != null) {
      return climb(branch.with(root)) && climb(branch.with(root.negate()));
    }
    FieldExtension extension = ((FiniteConstants) lead.ring).quadratic();
    Branch above = branch.map(series -> series.embed(extension), branch.index, 2 * branch.copies);
    return climb(above.with(requireNonNull(f.embed(extension).sqrt())));
  }

  private void record(int index, int copies) {
    for (int i = 0; i < copies; i++) {
      indices.add(index);
    }
  }

  /** The ramification index of each point of the fibre, decreasing. */
  int[] partition() {
    return Arrays.stream(indices.toArray()).map(e -> -e).sorted().map(e -> -e).toArray();
  }

  /** Whether that storey ramifies over the one below, at some place. */
  boolean ramifies(int level) {
    return ramifiedLevels.get(level);
  }

  boolean isRamified() {
    return !ramifiedLevels.isEmpty();
  }
}
