package brd.braid;

import brd.job.Memory;
import java.util.Arrays;

/**
 * Picks out the elements of a class that agree with a permutation at exactly so many points. For
 * each point and image there is a list of the elements that have them, so the work is the total
 * number of agreements: about one for each element, whatever the degree.
 */
final class FixedPointSieve {
  private final int degree;
  private final int size;
  // The elements that take j to v are members[starts[j * degree + v]] and on.
  private final int[] starts;
  private final int[] members;

  FixedPointSieve(ClassTable table) {
    degree = table.elements[0].length;
    size = table.size();
    starts = new int[degree * degree + 2];
    members = new int[size * degree];
    for (int[] element : table.elements) {
      tally(element);
    }
    for (int i = 2; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    for (int x = 0; x < size; x++) {
      enter(x, table.elements[x]);
    }
  }

  private void tally(int[] element) {
    for (int j = 0; j < degree; j++) {
      starts[j * degree + element[j] + 2]++;
    }
  }

  private void enter(int x, int[] element) {
    for (int j = 0; j < degree; j++) {
      members[starts[j * degree + element[j] + 1]++] = x;
    }
  }

  /** Whether this many scans are worth the lists. */
  static boolean repays(ClassTable table, int scans) {
    long degree = table.elements[0].length;
    return degree < 5000 && degree * table.size() < Memory.MAX_ARRAY && 4L * scans > degree;
  }

  /** One thread's counts. */
  final class Counter {
    private final char[] agreements = new char[size];

    /** Writes the elements with this many agreements, in increasing order, and returns how many. */
    int select(int[] perm, int wanted, int[] out) {
      Arrays.fill(agreements, (char) 0);
      for (int j = 0; j < degree; j++) {
        count(starts[j * degree + perm[j]], starts[j * degree + perm[j] + 1]);
      }
      return gather(wanted, out);
    }

    private void count(int from, int to) {
      for (int i = from; i < to; i++) {
        agreements[members[i]]++;
      }
    }

    private int gather(int wanted, int[] out) {
      int count = 0;
      for (int x = 0; x < agreements.length; x++) {
        out[count] = x;
        count += ((agreements[x] ^ wanted) - 1) >>> 31;
      }
      return count;
    }
  }
}
