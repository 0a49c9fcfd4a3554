package brd.monodromy;

import brd.group.PermGroup;
import brd.group.chain.PointStabilizer;
import brd.job.Job;
import brd.job.Memory;
import brd.number.Integers;
import brd.number.UnionFind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** The orbits of a group on tuples of distinct points, and Higman's test of primitivity. */
final class TupleOrbits {
  private TupleOrbits() {}

  /** The lengths of the orbits on s-tuples of distinct points from 0 to n - 1, sorted. */
  static List<BigInteger> lengths(PermGroup group, int n, int s) {
    BigInteger tuples = Integers.factorial(n).divide(Integers.factorial(n - s));
    Memory.require(tuples.divide(group.order()).doubleValue(), 100, "components or more");
    List<BigInteger> lengths = new ArrayList<>();
    extend(PointStabilizer.of(group.chain(n)), new BitSet(), n, s, BigInteger.ONE, lengths);
    Collections.sort(lengths);
    return lengths;
  }

  private static void extend(
      PointStabilizer stabilizer,
      BitSet used,
      int n,
      int s,
      BigInteger length,
      List<BigInteger> out) {
    Job.poll();
    if (s == 0) {
      Memory.require(out.size() + 1L, 100, "components or more");
      out.add(length);
      return;
    }
    int[] names = stabilizer.orbitNames();
    int[] sizes = new int[n];
    Arrays.stream(names).forEach(name -> sizes[name]++);
    for (int point = used.nextClearBit(0); point < n; point = used.nextClearBit(point + 1)) {
      int size = sizes[names[point]];
      if (size > 0) {
        sizes[names[point]] = 0;
        used.set(point);
        BigInteger longer = length.multiply(BigInteger.valueOf(size));
        extend(s == 1 ? stabilizer : stabilizer.fix(point), used, n, s - 1, longer, out);
        used.clear(point);
      }
    }
  }

  /**
   * Higman: a transitive group is primitive exactly when each orbit on pairs is a connected graph.
   */
  static boolean areConnected(List<List<int[]>> orbitsOnPairs, int n) {
    for (List<int[]> orbit : orbitsOnPairs) {
      UnionFind graph = new UnionFind(n);
      // A group is transitive if each point begins a pair of every orbit.
      if (orbit.stream().filter(pair -> graph.union(pair[0], pair[1])).count() < n - 1
          || orbit.stream().mapToInt(pair -> pair[0]).distinct().count() < n) {
        return false;
      }
    }
    return true;
  }
}
