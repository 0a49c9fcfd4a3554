package brd.draw;

import brd.job.Job;
import brd.number.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Places a graph so that distances in the plane match those along its edges. It lowers the stress,
 * the sum of (|p - q| - d)^2 / d^2, a vertex at a time (Gansner, Koren and North). Cost: n^2 a
 * round.
 */
final class StressLayout {
  private static final int ROUNDS = 150;

  private StressLayout() {}

  /** For each vertex, from the lists of neighbours, its x and y. An edge is about 1 long. */
  static double[][] of(int[][] graph) {
    int[][] distances = distances(graph);
    SplittableRandom random = new SplittableRandom(1);
    double[][] best = new double[0][];
    double least = Double.POSITIVE_INFINITY;
    for (int attempt = 0; attempt < (graph.length < 300 ? 8 : 1); attempt++) {
      double[][] places = new double[graph.length][];
      Arrays.setAll(places, v -> new double[] {random.nextDouble(), random.nextDouble()});
      for (int round = 0; round < ROUNDS; round++) {
        Job.poll();
        for (int v = 0; v < graph.length; v++) {
          // Equal weights first untangle the whole; then near vertices count for more.
          places[v] = target(v, places, distances[v], round > ROUNDS / 3);
        }
      }
      double stress = stress(places, distances);
      if (stress < least) {
        least = stress;
        best = places;
      }
    }
    return best;
  }

  /** Where a vertex would have the least stress, to first order, with the others fixed. */
  private static double[] target(int v, double[][] places, int[] distances, boolean local) {
    double x = 0;
    double y = 0;
    double total = 0;
    for (int w = 0; w < places.length; w++) {
      if (w != v) {
        double dx = places[v][0] - places[w][0];
        double dy = places[v][1] - places[w][1];
        double stretch = distances[w] / (Math.sqrt(dx * dx + dy * dy) + 1e-300);
        double weight = local ? 1.0 / (distances[w] * distances[w]) : 1;
        x += weight * (places[w][0] + stretch * dx);
        y += weight * (places[w][1] + stretch * dy);
        total += weight;
      }
    }
    return total == 0 ? places[v] : new double[] {x / total, y / total};
  }

  private static double stress(double[][] places, int[][] distances) {
    double sum = 0;
    for (int v = 0; v < places.length; v++) {
      for (int w = 0; w < v; w++) {
        double apart = Math.hypot(places[v][0] - places[w][0], places[v][1] - places[w][1]);
        sum += Math.pow(apart / distances[v][w] - 1, 2);
      }
    }
    return sum;
  }

  /** Vertices with no path between them count as a little farther apart than any others. */
  private static int[][] distances(int[][] graph) {
    int[][] all = new int[graph.length][graph.length];
    int longest = 0;
    for (int source = 0; source < graph.length; source++) {
      IntList queue = new IntList();
      queue.add(source);
      for (int i = 0; i < queue.size(); i++) {
        for (int next : graph[queue.get(i)]) {
          if (next != source && all[source][next] == 0) {
            all[source][next] = all[source][queue.get(i)] + 1;
            longest = Math.max(longest, all[source][next]);
            queue.add(next);
          }
        }
      }
    }
    for (int v = 0; v < graph.length; v++) {
      for (int w = 0; w < graph.length; w++) {
        all[v][w] = all[v][w] == 0 && v != w ? longest + 1 : all[v][w];
      }
    }
    return all;
  }
}
