package brd.belyi;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** A polynomial in x and the roots y_1, y_2, ... of a tower, of degree at most 1 in each root. */
sealed interface TowerElement {
  /** A polynomial in x alone. */
  record Base(Dense polynomial) implements TowerElement {
    @Override
    public int level() {
      return 0;
    }
  }

  /** a + b y_level, where a and b are of lower levels and b is not zero. */
  record Sum(int level, TowerElement a, TowerElement b) implements TowerElement {}

  /** An element that is {@code rest} x^atZero (x - 1)^atOne, with both exponents greatest. */
  record Stripped(TowerElement rest, int atZero, int atOne) {}

  /** The last root that occurs, or 0. */
  int level();

  static TowerElement sum(int level, TowerElement a, TowerElement b) {
    return b.isZero() ? a : new Sum(level, a, b);
  }

  default boolean isZero() {
    return this instanceof Base base && base.polynomial.isZero();
  }

  /** Applies a linear map to each coefficient. */
  default TowerElement map(UnaryOperator<Dense> function) {
    return this instanceof Sum sum
        ? sum(sum.level, sum.a.map(function), sum.b.map(function))
        : new Base(function.apply(((Base) this).polynomial));
  }

  default TowerElement times(Dense factor) {
    return factor.isOne() ? this : map(factor::multiply);
  }

  default TowerElement negate() {
    return map(Dense::negate);
  }

  default TowerElement add(TowerElement other) {
    if (level() < other.level()) {
      return other.add(this);
    }
    if (!(this instanceof Sum sum)) {
      return new Base(((Base) this).polynomial.add(((Base) other).polynomial));
    }
    return other instanceof Sum that && that.level == sum.level
        ? sum(sum.level, sum.a.add(that.a), sum.b.add(that.b))
        : new Sum(sum.level, sum.a.add(other), sum.b);
  }

  default TowerElement subtract(TowerElement other) {
    return add(other.negate());
  }

  /** The coefficients that are not zero, by the set of roots that they multiply, as bits. */
  default SortedMap<Integer, Dense> coefficients() {
    SortedMap<Integer, Dense> all = new TreeMap<>();
    collect(this, 0, all);
    return all;
  }

  private static void collect(TowerElement element, int roots, Map<Integer, Dense> all) {
    if (element instanceof Sum sum) {
      collect(sum.a, roots, all);
      collect(sum.b, roots | 1 << (sum.level - 1), all);
    } else if (!element.isZero()) {
      all.put(roots, ((Base) element).polynomial);
    }
  }

  /** About how long it is in print. */
  default int printedSize() {
    int size = 0;
    for (Map.Entry<Integer, Dense> part : coefficients().entrySet()) {
      size += part.getValue().printedSize() + 3 * Integer.bitCount(part.getKey());
    }
    return size;
  }

  /** For an element that is not zero. */
  default Stripped strip() {
    int atZero = Integer.MAX_VALUE;
    int atOne = Integer.MAX_VALUE;
    for (Dense coefficient : coefficients().values()) {
      atZero = Math.min(atZero, coefficient.valuation());
      atOne = atOne == 0 ? 0 : Math.min(atOne, coefficient.strip().atOne());
    }
    return new Stripped(timesCusps(-atZero, -atOne), atZero, atOne);
  }

  default TowerElement timesCusps(int atZero, int atOne) {
    return atZero == 0 && atOne == 0 ? this : map(f -> f.timesCusps(atZero, atOne));
  }
}
