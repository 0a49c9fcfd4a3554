package brd.belyi;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A subcover of genus 0, with a coordinate t = P/Q in the tower that has a cusp at infinity. Each
 * cusp c gives the unit P - cQ, and infinity gives Q. Their windings come from following t in
 * floating point. Sheet 0 lies under sheet 0 of the tower.
 */
final class Subcover {
  static final Point BASE = new Point(0.5, 0.03);
  private static final int STEPS = 96;

  /** A value of t, which is null for infinity, and the unit that vanishes there. */
  record Cusp(@Nullable Dense value, Unit unit) {}

  final Sheets sheets;
  final List<Cusp> cusps = new ArrayList<>();
  // The values of t along each edge, at 2 sheet + loop.
  private final Point[][] paths;

  private Subcover(Sheets sheets, Point[][] paths) {
    this.sheets = sheets;
    this.paths = paths;
  }

  /** The line itself, with t = x. */
  static Subcover line(Radicals tower) {
    Point[][] paths = new Point[2][STEPS];
    for (int step = 0; step < STEPS; step++) {
      double angle = 2 * Math.PI * step / STEPS;
      Point turn = new Point(StrictMath.cos(angle), StrictMath.sin(angle));
      paths[0][step] = BASE.times(turn);
      paths[1][step] = step == 0 ? BASE : BASE.minus(Point.ONE).times(turn).plus(Point.ONE);
    }
    Subcover line = new Subcover(Sheets.LINE, paths);
    line.addCusps(
        new TowerElement.Base(tower.constants.variable()),
        new Unit(tower.integer(1), Winding.CONSTANT),
        List.of(tower.constants.integer(0), tower.constants.integer(1)),
        new int[1]);
    return line;
  }

  private void addCusps(TowerElement p, Unit q, List<Dense> values, int[] fromTower) {
    cusps.add(new Cusp(null, q));
    for (Dense c : values) {
      Winding winding = q.winding().plus(1, winding(c).pulledBack(fromTower));
      cusps.add(new Cusp(c, new Unit(p.subtract(q.element().times(c)), winding)));
    }
  }

  /** That of t - c, or of 1 for infinity, by counting the crossings of the positive axis. */
  private Winding winding(@Nullable Dense c) {
    if (c == null) {
      return Winding.CONSTANT;
    }
    Point centre = Point.of(c, BASE);
    int[] turns = new int[paths.length];
    for (int edge = 0; edge < turns.length; edge++) {
      int from = paths[edge][0].minus(centre).quadrant();
      for (int step = 1; step <= STEPS; step++) {
        Point t = step < STEPS ? paths[edge][step] : paths[2 * sheets.next(edge % 2, edge / 2)][0];
        int to = t.minus(centre).quadrant();
        turns[edge] += from == 3 && to == 0 ? 1 : from == 0 && to == 3 ? -1 : 0;
        from = to;
      }
    }
    return new Winding(turns);
  }

  /** The double cover that is branched at two cusps. */
  Sheets branchedAt(Cusp a, Cusp b) {
    return sheets.doubled(winding(a.value).plus(1, winding(b.value)).periods(sheets));
  }

  /** The values of (t - a)/(t - b) at the other cusps, where a is finite. */
  private List<Dense> ratios(Cusp a, Cusp b) {
    Dense first = requireNonNull(a.value);
    List<Dense> ratios = new ArrayList<>();
    for (Cusp other : cusps) {
      Dense e = other.value;
      if (!other.equals(a) && !other.equals(b)) {
        ratios.add(
            e == null
                ? first.ring.integer(1)
                : b.value == null
                    ? e.subtract(first)
                    : e.subtract(first).multiply(first.ring.inverse(e.subtract(b.value))));
      }
    }
    return ratios;
  }

  /**
   * That double cover, which must lie in the tower, with the coordinate sqrt((t - a)/(t - b)) up to
   * a constant. Null if its cusps need more constants.
   */
  @Nullable Subcover above(Cusp a, Cusp b, Storeys storeys) {
    Radicals tower = storeys.tower;
    List<Dense> ratios = ratios(a, b);
    if (ratios.stream().anyMatch(w -> tower.constants.sqrt(w.multiply(ratios.get(0))) == null)) {
      return null;
    }
    SquareRoots.Root root = storeys.sqrt(a.unit.times(b.unit, tower));
    if (root == null) {
      return null;
    }
    List<Dense> values = new ArrayList<>(List.of(tower.constants.integer(0)));
    for (Dense ratio : ratios) {
      Dense value = tower.constants.sqrt(ratio.multiply(tower.constants.inverse(root.constant())));
      if (value == null) {
        return null;
      }
      values.addAll(List.of(value, value.negate()));
    }
    Dense.Stripped poles = root.denominator().strip();
    Unit q =
        new Unit(
            b.unit.element().times(root.denominator()),
            b.unit.winding().timesCusps(poles.atZero(), poles.atOne()));
    Point start = storeys.atBase(root.numerator()).over(storeys.atBase(q.element()));
    Subcover above = follow(a, b, Point.of(root.constant(), BASE), start);
    int[] map = storeys.top().onto(above.sheets, 0);
    if (map == null) {
      return null;
    }
    above.addCusps(root.numerator(), q, values, map);
    return above;
  }

  /** The paths of the new coordinate, whose value on sheet 0 is {@code start}. */
  private Subcover follow(Cusp a, Cusp b, Point constant, Point start) {
    Point zero = Point.of(requireNonNull(a.value), BASE);
    Point pole = b.value == null ? null : Point.of(b.value, BASE);
    Point[][] lifted = new Point[2 * paths.length][STEPS];
    for (int edge = 0; edge < paths.length; edge++) {
      Point value = start;
      for (int step = 0; step < STEPS; step++) {
        Point t = paths[edge][step];
        value =
            t.minus(zero).over(pole == null ? constant : t.minus(pole).times(constant)).sqrt(value);
        lifted[edge][step] = value;
        lifted[edge + paths.length][step] = value.negate();
      }
    }
    int[] twists = new int[paths.length];
    for (int edge = 0; edge < twists.length; edge++) {
      Point arrival = lifted[2 * sheets.next(edge % 2, edge / 2)][0];
      twists[edge] = lifted[edge][STEPS - 1].pointsAlong(arrival) ? 0 : 1;
    }
    return new Subcover(sheets.doubled(twists), lifted);
  }
}
