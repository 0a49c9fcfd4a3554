package brd.belyi;

import brd.number.Integers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** An element of a tower with zeros and poles only at cusps, the points over 0, 1 and infinity. */
record Unit(TowerElement element, Winding winding) {
  Unit times(Unit other, Radicals tower) {
    return new Unit(tower.multiply(element, other.element), winding.plus(1, other.winding));
  }

  /** The inverse, times a constant and powers of x and x - 1. */
  Unit inverse(Radicals tower) {
    Radicals.Inverse inverse = tower.inverse(element);
    Dense.Stripped product = inverse.product().strip();
    Winding opposite = Winding.CONSTANT.plus(-1, winding);
    return new Unit(inverse.cofactor(), opposite.timesCusps(product.atZero(), product.atOne()))
        .stripped(false);
  }

  /** The rational multiple with coprime integer digits. */
  Unit primitive() {
    return new Unit(primitive(element), winding);
  }

  /** Without its factors x and x - 1; or, if {@code squaresOnly}, without their squares. */
  Unit stripped(boolean squaresOnly) {
    TowerElement.Stripped parts = element.strip();
    int atZero = squaresOnly ? parts.atZero() % 2 : 0;
    int atOne = squaresOnly ? parts.atOne() % 2 : 0;
    return new Unit(
        parts.rest().timesCusps(atZero, atOne),
        winding.timesCusps(atZero - parts.atZero(), atOne - parts.atOne()));
  }

  /** A short multiple with coprime integer digits, by a constant that is a unit away from 2. */
  Unit tidied(CyclotomicConstants constants) {
    List<Dense> factors = new ArrayList<>();
    for (int k = 1; k < Math.max(2, constants.conductor); k++) {
      factors.add(constants.dimension == 1 ? constants.integer(-1) : constants.power(k));
    }
    for (Dense unit : constants.unitsAwayFromTwo()) {
      factors.add(unit);
      factors.add(constants.inverse(unit));
    }
    TowerElement best = primitive(element);
    for (int size = Integer.MAX_VALUE; best.printedSize() < size; ) {
      size = best.printedSize();
      TowerElement from = best;
      for (Dense factor : factors) {
        TowerElement other = primitive(from.times(factor));
        best = other.printedSize() < best.printedSize() ? other : best;
      }
    }
    return new Unit(best, winding);
  }

  private static TowerElement primitive(TowerElement u) {
    BigInteger common = BigInteger.ZERO;
    BigInteger multiple = BigInteger.ONE;
    for (Dense f : u.coefficients().values()) {
      common = f.content(common);
      multiple = Integers.lcm(multiple, f.denominator);
    }
    BigInteger times = multiple;
    BigInteger over = common;
    return times.equals(over) ? u : u.map(f -> f.scale(times, over));
  }
}
