package brd.number;

import brd.job.Internal;
import brd.job.Job;
import brd.job.Memory;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Partitions of an integer, with their parts in decreasing order. */
@Internal
public final class Partitions {
  private Partitions() {}

  /** Their number, by Euler's pentagonal recurrence. */
  public static BigInteger count(int n) {
    BigInteger[] counts =
        new BigInteger[Memory.require(n + 1.0, 50 + Math.sqrt(n), "partition numbers to work out")];
    counts[0] = BigInteger.ONE;
    for (int m = 1; m <= n; m++) {
      Job.poll();
      BigInteger sum = BigInteger.ZERO;
      for (int k = 1; k * (3 * k - 1) / 2 <= m; k++) {
        int rest = m - k * (3 * k - 1) / 2;
        BigInteger term = rest >= k ? counts[rest].add(counts[rest - k]) : counts[rest];
        sum = k % 2 == 1 ? sum.add(term) : sum.subtract(term);
      }
      counts[m] = sum;
    }
    return counts[n];
  }

  /**
   * Those with k parts: less one from each part, they are the partitions of n - k into parts up to
   * k.
   */
  public static BigInteger count(int n, int k) {
    if (k > n) {
      return BigInteger.ZERO;
    }
    BigInteger[] counts =
        new BigInteger
            [Memory.require(n - k + 1.0, 50 + Math.sqrt(n), "partition numbers to work out")];
    Arrays.fill(counts, BigInteger.ZERO);
    counts[0] = BigInteger.ONE;
    for (int part = 1; part <= k; part++) {
      Job.poll();
      for (int m = part; m < counts.length; m++) {
        counts[m] = counts[m].add(counts[m - part]);
      }
    }
    return counts[n - k];
  }

  /** All of them, in lexicographic order. */
  public static List<int[]> of(int n) {
    Memory.require(
        count(Math.min(n, 1000)).doubleValue(),
        60 + 4.0 * n,
        n > 1000 ? "partitions or more" : "partitions");
    List<int[]> all = new ArrayList<>();
    extend(new int[n], 0, n, n, -1, all);
    return all;
  }

  /** Those with exactly this many parts, in lexicographic order. */
  public static List<int[]> of(int n, int parts) {
    List<int[]> all = new ArrayList<>();
    if (parts <= n) {
      extend(new int[parts], 0, n, n, parts, all);
    }
    return all;
  }

  private static void extend(
      int[] chosen, int count, int left, int largest, int parts, List<int[]> all) {
    Job.poll();
    if (left == 0 || count == parts) {
      if (left == 0 && (parts < 0 || count == parts)) {
        Memory.require(all.size(), 60 + 8.0 * count, "partitions or more");
        all.add(Arrays.copyOf(chosen, count));
      }
      return;
    }
    int least = parts < 0 ? 1 : (left - 1) / (parts - count) + 1;
    int most = Math.min(largest, parts < 0 ? left : left - (parts - count - 1));
    for (int part = least; part <= most; part++) {
      chosen[count] = part;
      extend(chosen, count + 1, left - part, part, parts, all);
    }
  }
}
