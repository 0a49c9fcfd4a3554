package brd.belyi;

import static java.util.Objects.requireNonNull;

import brd.job.Job;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Climbs to a given cover by square roots of units. A unit is a square on a cover exactly when its
 * periods there are even, so the triple itself says which roots to take.
 *
 * <p>At each storey it adjoins the shortest product of known units that is a square on the target
 * and not yet here. If there is none it finds more units: roots that are already in the tower, or
 * those of another subcover of genus 0. That may run out; nothing proves that it cannot.
 */
final class UnitRoute {
  private static final int PRODUCTS_TRIED = 4;
  private static final int SHORTER_BY = 2;
  // The units of small subcovers are short, so they are taken before any roots.
  private static final int SMALL_SUBCOVER = 4;

  /** A double cover of a subcover, that may turn out to lie under the target. */
  private record Offer(Subcover parent, Subcover.Cusp a, Subcover.Cusp b) {}

  private final Sheets target;
  private final CyclotomicConstants constants;
  private final int largestSubcover;
  private final Storeys storeys;
  private final List<Unit> units = new ArrayList<>();
  private final Deque<Offer> offers = new ArrayDeque<>();
  private final List<Sheets> subcovers = new ArrayList<>();
  private int[] projection;

  private UnitRoute(Sheets target, CyclotomicConstants constants, int largestSubcover) {
    this.target = target;
    this.constants = constants;
    this.largestSubcover = largestSubcover;
    storeys = new Storeys(constants);
    projection = new int[target.degree()];
  }

  /** The tower, still to be checked; or null if the units run out. */
  static @Nullable Radicals climb(
      Sheets target, CyclotomicConstants constants, int largestSubcover) {
    UnitRoute route = new UnitRoute(target, constants, largestSubcover);
    Subcover line = Subcover.line(route.storeys.tower);
    line.cusps.subList(1, 3).forEach(cusp -> route.units.add(cusp.unit()));
    route.offer(line);
    try (Job job = Job.begin("adjoining roots", Integer.numberOfTrailingZeros(target.degree()))) {
      while (route.storeys.top().degree() < target.degree()) {
        Job.poll();
        if (route.adjoin()) {
          job.advance(1);
        } else if (!route.takeSubcover(SMALL_SUBCOVER)
            && !route.saturate()
            && !route.takeSubcover(largestSubcover)) {
          return null;
        }
      }
    }
    return route.storeys.tower;
  }

  private void keep(Unit unit) {
    Unit simplest = unit.stripped(false).tidied(constants);
    if (simplest.element().level() > 0
        && units.stream().noneMatch(u -> u.element().equals(simplest.element()))) {
      units.add(simplest);
      units.sort(Comparator.comparingInt(u -> u.element().printedSize()));
    }
  }

  private BitSet onTarget(Winding winding) {
    return winding.pulledBack(projection).parities(target);
  }

  private Unit product(BitSet chosen) {
    return chosen.stream()
        .mapToObj(units::get)
        .reduce((u, v) -> u.times(v, storeys.tower).stripped(true))
        .orElseThrow();
  }

  private Winding winding(BitSet chosen) {
    return chosen.stream()
        .mapToObj(i -> units.get(i).winding())
        .reduce(Winding.CONSTANT, (u, v) -> u.plus(1, v));
  }

  private boolean adjoin() {
    ParitySpan span = new ParitySpan();
    List<BitSet> wanted = new ArrayList<>();
    for (int i = 0; i < units.size(); i++) {
      BitSet square = span.add(i, onTarget(units.get(i).winding()));
      if (square != null && !winding(square).parities(storeys.top()).isEmpty()) {
        wanted.add(square);
      }
    }
    Unit radicand =
        wanted.stream()
            .sorted(Comparator.comparingInt(this::length))
            .limit(PRODUCTS_TRIED)
            .map(this::product)
            .min(Comparator.comparingInt(u -> u.element().printedSize()))
            .orElse(null);
    if (radicand == null) {
      return false;
    }
    keep(storeys.adjoin(shortened(radicand, true).tidied(constants)));
    projection = requireNonNull(target.onto(storeys.top(), 0));
    return true;
  }

  /** Multiplies by short units and their inverses, or only by their squares, while that helps. */
  private Unit shortened(Unit unit, boolean bySquares) {
    Radicals tower = storeys.tower;
    List<Unit> factors = new ArrayList<>();
    for (Unit other : units) {
      if (SHORTER_BY * other.element().printedSize() < unit.element().printedSize()) {
        for (Unit factor : List.of(other, other.inverse(tower))) {
          factors.add(bySquares ? factor.times(factor, tower).stripped(true) : factor);
        }
      }
    }
    Unit best = unit.primitive();
    for (int size = Integer.MAX_VALUE; best.element().printedSize() < size; ) {
      size = best.element().printedSize();
      for (Unit factor : factors) {
        Unit other = best.times(factor, tower).stripped(bySquares).primitive();
        best = other.element().printedSize() < best.element().printedSize() ? other : best;
      }
    }
    return best;
  }

  private int length(BitSet chosen) {
    return chosen.stream().map(i -> units.get(i).element().printedSize()).sum();
  }

  /**
   * Finds a unit that is new over the rationals but not modulo 2, and replaces it by roots of its
   * products with the others until it is new modulo 2. Each root halves the index of their lattice.
   */
  private boolean saturate() {
    Sheets top = storeys.top();
    ParitySpan basis = new ParitySpan();
    RationalSpan lattice = new RationalSpan();
    List<Unit> others = new ArrayList<>();
    for (int i = 0; i < units.size(); i++) {
      if (basis.add(i, units.get(i).winding().parities(top)) == null) {
        lattice.add(units.get(i).winding().periods(top));
      } else {
        others.add(units.get(i));
      }
    }
    for (Unit other : others) {
      if (lattice.add(other.winding().periods(top))) {
        Unit root = rootsUntilNew(other, basis);
        if (root != null) {
          keep(shortened(root, false));
          return true;
        }
      }
    }
    return false;
  }

  private @Nullable Unit rootsUntilNew(Unit unit, ParitySpan basis) {
    Sheets top = storeys.top();
    for (BitSet factors = basis.express(unit.winding().parities(top));
        factors != null;
        factors = basis.express(unit.winding().parities(top))) {
      Unit square =
          factors.isEmpty() ? unit : unit.times(product(factors), storeys.tower).stripped(true);
      SquareRoots.Root root = storeys.sqrt(square);
      if (root == null) {
        return null;
      }
      Dense.Stripped poles = root.denominator().strip();
      Winding winding = square.winding().half(top).timesCusps(poles.atZero(), poles.atOne());
      unit = new Unit(root.numerator(), winding).stripped(false);
    }
    return unit;
  }

  private void offer(Subcover parent) {
    for (int i = 1; i < parent.cusps.size() && parent.sheets.degree() < largestSubcover; i++) {
      for (int j = 0; j < i; j++) {
        offers.add(new Offer(parent, parent.cusps.get(i), parent.cusps.get(j)));
      }
    }
  }

  /** Nothing is left to adjoin, so an offer that lies under the target is in the tower. */
  private boolean takeSubcover(int largest) {
    while (!offers.isEmpty() && offers.element().parent.sheets.degree() < largest) {
      Job.poll();
      Offer offer = offers.remove();
      if (!onTarget(offer.a.unit().winding().plus(1, offer.b.unit().winding())).isEmpty()) {
        continue;
      }
      Sheets sheets = offer.parent.branchedAt(offer.a, offer.b);
      if (subcovers.stream().anyMatch(seen -> seen.onto(sheets, 0) != null)) {
        continue;
      }
      Subcover found = offer.parent.above(offer.a, offer.b, storeys);
      if (found != null) {
        subcovers.add(sheets);
        found.cusps.forEach(cusp -> keep(cusp.unit()));
        offer(found);
        return true;
      }
    }
    return false;
  }
}
