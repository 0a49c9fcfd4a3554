package brd.value;

import brd.job.Job;
import brd.job.Seeds;

/** Compares lists lexicographically, with a hole before any value. Two entries settle a range. */
final class ListOrder {
  private static final int POLL_MASK = 1023;

  private ListOrder() {}

  static int compare(ListValue a, ListValue b) {
    long shared = a.isRange() && b.isRange() ? 2 : Math.min(a.length(), b.length());
    for (long i = 0; i < shared; i++) {
      Object x = a.peek(i);
      Object y = b.peek(i);
      int order =
          x == null || y == null ? Boolean.compare(x != null, y != null) : Order.compare(x, y);
      if (order != 0) {
        return order;
      }
    }
    return Long.compare(a.length(), b.length());
  }

  static boolean equal(ListValue a, ListValue b) {
    if (a.length() != b.length()) {
      return false;
    }
    for (long i = 0, end = a.isRange() && b.isRange() ? 2 : a.length(); i < end; i++) {
      Object x = a.peek(i);
      Object y = b.peek(i);
      if ((x == null || y == null) ? (x != null || y != null) : !Order.equal(x, y)) {
        return false;
      }
    }
    return true;
  }

  static int hash(ListValue list) {
    long hash = 1;
    for (int i = 0, size = list.size(); i < size; i++) {
      if ((i & POLL_MASK) == POLL_MASK) {
        Job.poll();
      }
      Object entry = list.peek(i);
      hash = Seeds.mix(hash + (entry == null ? 0 : Order.hash(entry)));
    }
    return (int) hash;
  }
}
