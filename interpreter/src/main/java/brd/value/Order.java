package brd.value;

import static java.util.Objects.requireNonNull;

import brd.number.Cyclotomic;
import brd.number.Rational;
import brd.perm.Perm;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Equality, and GAP's order: numbers, permutations, booleans, characters, lists, and then records.
 */
public final class Order {
  private static final int NUMBER = 0;
  private static final int LIST = 4;
  private static final int OTHER = 6;

  private Order() {}

  @SuppressWarnings("ReferenceEquality")
  public static boolean equal(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return x.longValue() == y.longValue();
    }
    if (a instanceof Double || b instanceof Double) {
      Double x = Numbers.approximate(a);
      Double y = Numbers.approximate(b);
      return x != null && y != null && x.doubleValue() == y.doubleValue();
    }
    if (a == b) {
      return true;
    }
    if (a.getClass() == b.getClass() || !(a instanceof Value x && b instanceof Value y)) {
      return a.equals(b);
    }
    ListValue first = listed(x, y);
    return first != null && first.equals(listed(y, x));
  }

  /** The list that a value is equal to, if that can matter against the other. */
  private static @Nullable ListValue listed(Value value, Value other) {
    if (value instanceof Domain domain && other instanceof ListValue list) {
      return domain.size().equals(BigInteger.valueOf(list.length())) ? domain.elements() : null;
    }
    return value.asList();
  }

  /** Equal values hash alike, whatever their types. */
  public static int hash(Object value) {
    if (value instanceof Long n) {
      return Long.hashCode(n);
    }
    Double x =
        value instanceof Double || value instanceof Rational ? Numbers.approximate(value) : null;
    return x == null
        ? value.hashCode()
        : x == Math.rint(x) ? Long.hashCode(x.longValue()) : x.hashCode();
  }

  @SuppressWarnings("ReferenceEquality")
  public static int compare(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return Long.compare(x, y);
    }
    if (a == b) {
      return 0;
    }
    if (a instanceof Perm x && b instanceof Perm y) {
      return x.compareTo(y);
    }
    if (a instanceof ListValue x && b instanceof ListValue y) {
      return x.order(y);
    }
    return compareOthers(a, b);
  }

  private static int compareOthers(Object a, Object b) {
    int kind = kind(a);
    if (kind != kind(b)) {
      return Integer.compare(kind, kind(b));
    }
    if (kind == NUMBER) {
      return compareNumbers(a, b);
    }
    if (a instanceof Character x) {
      return x.compareTo((Character) b);
    }
    if (kind == LIST) {
      return requireNonNull(((Value) a).asList()).order(requireNonNull(((Value) b).asList()));
    }
    if (kind < LIST) {
      return Integer.compare(truthRank(a), truthRank(b));
    }
    if (a.getClass() != b.getClass()) {
      throw incomparable(a, b);
    }
    return ((Value) a).order((Value) b);
  }

  private static int truthRank(Object value) {
    return value instanceof Boolean truth ? (truth ? 0 : 1) : 2;
  }

  private static int compareNumbers(Object a, Object b) {
    if (a instanceof Infinity || b instanceof Infinity) {
      return Integer.compare(reach(a), reach(b));
    }
    if (a instanceof Double || b instanceof Double) {
      Double x = Numbers.approximate(a);
      Double y = Numbers.approximate(b);
      if (x == null || y == null) {
        throw incomparable(a, b);
      }
      return Double.compare(x + 0.0, y + 0.0);
    }
    Rational x = Numbers.rational(a);
    Rational y = Numbers.rational(b);
    return x != null && y != null
        ? x.compareTo(y)
        : requireNonNull(Numbers.cyclotomic(a)).compareTo(requireNonNull(Numbers.cyclotomic(b)));
  }

  private static int reach(Object number) {
    return number == Infinity.POSITIVE ? 1 : number == Infinity.NEGATIVE ? -1 : 0;
  }

  private static int kind(Object value) {
    if (value instanceof Number
        || value instanceof Rational
        || value instanceof Cyclotomic
        || value instanceof Infinity) {
      return NUMBER;
    }
    if (value instanceof Perm) {
      return 1;
    }
    if (value instanceof Boolean || value instanceof Fail) {
      return 2;
    }
    if (value instanceof Character) {
      return 3;
    }
    return value instanceof RecordValue ? 5 : ((Value) value).asList() != null ? LIST : OTHER;
  }

  /** Whether a search by order may stand in for a search by equality. */
  static boolean areComparable(Object a, Object b) {
    return a.getClass() == b.getClass() && (a instanceof ListValue || kind(a) < OTHER);
  }

  static BrdError incomparable(Object a, Object b) {
    return new BrdError(
        Printer.brief(a) + " and " + Printer.brief(b) + " have no order",
        "they can only be tested with = and <>");
  }

  public static boolean contains(Object collection, Object value) {
    if (collection instanceof ListValue list) {
      return ListSearch.contains(list, value);
    }
    if (collection instanceof Domain domain) {
      return domain.contains(value);
    }
    ListValue list = collection instanceof Value other ? other.asList() : null;
    if (list == null) {
      throw new BrdError(
          "`in` needs a list or collection on its right, not " + Printer.brief(collection), "");
    }
    return ListSearch.contains(list, value);
  }
}
