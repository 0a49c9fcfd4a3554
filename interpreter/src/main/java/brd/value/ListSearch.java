package brd.value;

/**
 * Finds values in lists, and keeps sets sorted. It makes use of a list's being known to be a set.
 */
public final class ListSearch {
  private static final int WORTH_AN_INDEX = 1000;
  private static final int WORTH_RUNS = 4000;

  private ListSearch() {}

  /**
   * Whether it is dense and strictly increasing. The answer is kept if the entries cannot change.
   */
  public static boolean isSet(ListValue list) {
    if (list.isRange() || list.sorted) {
      return list.sorted || list.step() > 0;
    }
    boolean lasting = true;
    for (int i = 0; i < list.size(); i++) {
      Object entry = list.peek(i);
      if (entry == null || (i > 0 && Order.compare(list.get(i - 1), entry) >= 0)) {
        return false;
      }
      lasting &= !Copies.isMutable(entry);
    }
    list.sorted = lasting;
    list.index = null;
    return true;
  }

  /** In a sorted list, the first position whose entry is not less than the value. */
  public static long lowerBound(ListValue list, Object value) {
    long low = 0;
    for (long high = list.length(); low < high; ) {
      long middle = (low + high) >>> 1;
      if (Order.compare(list.get(middle), value) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Adds the value to a set, or takes it out. */
  public static void setMembership(ListValue set, Object value, boolean member) {
    long at = lowerBound(set, value);
    boolean lasting = set.sorted || set.packed != null;
    boolean present = at < set.length() && Order.equal(set.get(at), value);
    lasting &= present || !member || !Copies.isMutable(value);
    if (set.writable && lasting && set.length() > WORTH_RUNS) {
      set.changeInRuns(at, member ? value : null, member != present);
    } else if (member == present) {
      set.prepareChange();
    } else if (member) {
      set.insert(at, value);
    } else {
      set.prepareChange();
      set.remove((int) at);
    }
    set.sorted = lasting;
    if (!lasting) {
      set.index = null;
    } else if (set.index != null && member != present) {
      set.index.update(value, member);
    }
  }

  static boolean contains(ListValue list, Object value) {
    if (!list.sorted || list.length() < WORTH_AN_INDEX || !(value instanceof ListValue)) {
      return indexOf(list, value, 0) >= 0;
    }
    SetIndex known = list.index;
    if (known == null) {
      known = new SetIndex();
      list.index = known;
    }
    return known.contains(list, value);
  }

  /** The first position from {@code from} on that holds the value, or -1. */
  public static long indexOf(ListValue list, Object value, long from) {
    if (list.packed instanceof Packed.Range range) {
      return range.indexOf(value) >= from ? range.indexOf(value) : -1;
    }
    long length = list.length();
    if (list.sorted
        && length > 8
        && Order.areComparable(value, list.get(0))
        && Order.areComparable(value, list.get(length - 1))) {
      long at = lowerBound(list, value);
      return at >= from && at < length && Order.equal(list.get(at), value) ? at : -1;
    }
    for (long i = from; i < length; i++) {
      Object entry = list.peek(i);
      if (entry != null && Order.equal(entry, value)) {
        return i;
      }
    }
    return -1;
  }
}
