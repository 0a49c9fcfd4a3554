package brd.cover;

import brd.job.Internal;
import brd.perm.CycleType;
import java.util.Arrays;

/** Tests whether a product has a given cycle type, and mostly says no after a few points. */
@Internal
public final class ProductTest {
  private final int[] cyclesByLength;
  private final int[] left;
  private final int[] seenAt;
  private int stamp;

  /** For products of this degree. It holds scratch space, so each thread needs its own. */
  public ProductTest(CycleType type, int degree) {
    int[] lengths = type.lengths();
    cyclesByLength = new int[lengths.length == 0 ? 2 : lengths[lengths.length - 1] + 1];
    cyclesByLength[1] = degree - type.movedPoints();
    for (int length : lengths) {
      cyclesByLength[length]++;
    }
    left = cyclesByLength.clone();
    seenAt = new int[degree];
  }

  public int fixedPoints() {
    return cyclesByLength[1];
  }

  public boolean accepts(int[] a, int[] b) {
    begin();
    for (int start = 0; start < seenAt.length; start++) {
      if (seenAt[start] != stamp) {
        int length = 1;
        for (int point = b[a[start]]; point != start; point = b[a[point]]) {
          seenAt[point] = stamp;
          if (++length == left.length) {
            return false;
          }
        }
        if (left[length]-- == 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** For the product of all the factors and then the last. */
  public boolean accepts(int[][] factors, int[] last) {
    begin();
    for (int start = 0; start < seenAt.length; start++) {
      int length = 0;
      for (int point = start; seenAt[point] != stamp; point = last[point]) {
        seenAt[point] = stamp;
        if (++length == left.length) {
          return false;
        }
        for (int[] factor : factors) {
          point = factor[point];
        }
      }
      if (length > 0 && left[length]-- == 0) {
        return false;
      }
    }
    return true;
  }

  private void begin() {
    if (++stamp == Integer.MAX_VALUE) {
      Arrays.fill(seenAt, 0);
      stamp = 1;
    }
    System.arraycopy(cyclesByLength, 0, left, 0, left.length);
  }
}
