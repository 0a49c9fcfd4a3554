package brd.cover;

import brd.job.Internal;
import brd.perm.CycleType;
import java.math.BigInteger;
import java.util.Arrays;

/** Tests whether a product has a given cycle type, and mostly says no after a few points. */
@Internal
public final class ProductTest {
  private static final int SIEVE_ROUNDS = 3;
  private static final int MAX_SIEVE_ORDER = 12;

  private final int order;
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
    order = type.order().min(BigInteger.valueOf(MAX_SIEVE_ORDER + 1)).intValue();
    left = cyclesByLength.clone();
    seenAt = new int[degree];
  }

  public int fixedPoints() {
    return cyclesByLength[1];
  }

  /**
   * Keeps, of the first {@code count} numbers of elements b, those for which a * b to the type's
   * order fixes a few points; returns how many. It does not branch on the data, so it is the
   * cheaper first test.
   */
  public int sieve(int[] a, int[][] elements, int[] numbers, int count) {
    for (int round = 1;
        round <= SIEVE_ROUNDS && order <= MAX_SIEVE_ORDER && a.length > 0;
        round++) {
      count = keepReturning(round * a.length / (SIEVE_ROUNDS + 1), a, elements, numbers, count);
    }
    return count;
  }

  private int keepReturning(int start, int[] a, int[][] elements, int[] numbers, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int[] b = elements[numbers[i]];
      int point = start;
      for (int step = 0; step < order; step++) {
        point = b[a[point]];
      }
      numbers[kept] = numbers[i];
      kept += ((point ^ start) - 1) >>> 31;
    }
    return kept;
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
