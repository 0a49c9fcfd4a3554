package brd.belyi;

import brd.job.Job;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Independence of integer vectors, modulo a large prime. A vector that it calls new is new. */
final class RationalSpan {
  private static final long PRIME = Integer.MAX_VALUE;

  private final Map<Integer, long[]> rows = new HashMap<>();

  /** Whether the vector is new; if so, it is kept. */
  boolean add(int[] vector) {
    long[] rest = Arrays.stream(vector).mapToLong(n -> Math.floorMod(n, PRIME)).toArray();
    for (int column = 0; column < rest.length; column++) {
      long lead = rest[column];
      if (lead == 0) {
        continue;
      }
      Job.poll();
      long[] row = rows.putIfAbsent(column, rest);
      if (row == null) {
        return true;
      }
      for (int j = column; j < rest.length; j++) {
        rest[j] = Math.floorMod(rest[j] * row[column] - lead * row[j], PRIME);
      }
    }
    return false;
  }
}
