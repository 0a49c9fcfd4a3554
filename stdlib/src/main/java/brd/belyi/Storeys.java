package brd.belyi;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tower that is being built: its ring, the sheets of its top, and its place on sheet 0. */
final class Storeys {
  final Radicals tower;
  private Sheets top = Sheets.LINE;
  private final List<Point> base = new ArrayList<>(List.of(Subcover.BASE));

  Storeys(CyclotomicConstants constants) {
    tower = new Radicals(constants);
  }

  Sheets top() {
    return top;
  }

  Point atBase(TowerElement u) {
    return Point.of(u, base);
  }

  /** For a unit that is not yet a square. Returns its root. */
  Unit adjoin(Unit radicand) {
    base.add(atBase(radicand.element()).sqrt(Point.ONE));
    top = top.doubled(radicand.winding().periods(top));
    return new Unit(tower.adjoin(radicand.element()), radicand.winding().half(top()));
  }

  /** For a unit with even periods on the top storey. */
  SquareRoots.@Nullable Root sqrt(Unit unit) {
    return SquareRoots.of(tower, unit.element(), tower.height());
  }
}
