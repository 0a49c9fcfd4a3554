package brd.monodromy;

import brd.job.Job;
import brd.number.Dyadic;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The shortest spanning tree of points of the plane, by Prim's method. From afar, the points of a
 * cluster are all as distant in floating point, and an edge to the wrong one would cross others. So
 * lengths that are nearly equal are compared exactly. Cost: n^2 comparisons.
 */
final class SpanningTree {
  private static final double NEARLY_EQUAL = 1e-6;

  /** An edge from the tree to a point outside, with the binary logarithm of its length. */
  private static final class Edge {
    final int from;
    final int to;
    final double length;
    @Nullable Dyadic squaredLength;

    Edge(int from, int to, double length) {
      this.from = from;
      this.to = to;
      this.length = length;
    }
  }

  private final Cloud cloud;

  private SpanningTree(Cloud cloud) {
    this.cloud = cloud;
  }

  /** For each point, the next on the way to point 0. */
  static int[] parents(Cloud cloud) {
    return new SpanningTree(cloud).grow();
  }

  private int[] grow() {
    Edge[] shortest = new Edge[cloud.size()];
    Arrays.setAll(shortest, j -> new Edge(0, j, Double.POSITIVE_INFINITY));
    boolean[] joined = new boolean[cloud.size()];
    for (int last = 0; last >= 0; ) {
      joined[last] = true;
      cloud.row(last);
      int next = -1;
      for (int j = 0; j < cloud.size(); j++) {
        Job.poll();
        if (!joined[j]) {
          Edge edge = new Edge(last, j, cloud.difference(j).log2());
          shortest[j] = isShorter(edge, shortest[j]) ? edge : shortest[j];
          next = next < 0 || isShorter(shortest[j], shortest[next]) ? j : next;
        }
      }
      last = next;
    }
    return Arrays.stream(shortest).mapToInt(edge -> edge.from).toArray();
  }

  private boolean isShorter(Edge a, Edge b) {
    return Math.abs(a.length - b.length) > NEARLY_EQUAL
        ? a.length < b.length
        : Dyadic.compare(squaredLength(a), squaredLength(b)) < 0;
  }

  private Dyadic squaredLength(Edge edge) {
    if (edge.squaredLength == null) {
      Dyadic difference = cloud.get(edge.to).minus(cloud.get(edge.from));
      edge.squaredLength = difference.times(difference.conjugate());
    }
    return edge.squaredLength;
  }
}
