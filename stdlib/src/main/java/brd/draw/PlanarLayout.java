package brd.draw;

import brd.job.Internal;
import brd.job.Job;
import brd.number.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Places a connected planar map with straight edges that do not cross, and with the neighbours of
 * each vertex in their anticlockwise order. Tutte's barycentric placing of a triangulation gives
 * that much. Vertices then move to even out the lengths, in steps too short to pass an edge.
 */
@Internal
public final class PlanarLayout {
  private static final double ROOM = 0.7;

  private final int[][] graph;
  private final double[][] places;

  private PlanarLayout(int[][] graph) {
    this.graph = graph;
    places = tutte();
  }

  /** From each vertex's neighbours, anticlockwise, with no loops or parallel edges. */
  public static double[][] of(int[][] graph) {
    if (graph.length < 3) {
      return StressLayout.of(graph);
    }
    PlanarLayout layout = new PlanarLayout(graph);

    int rounds = (int) Math.max(120, Math.min(4000, 1e8 / graph.length / graph.length));
    for (int round = 0; round < rounds; round++) {
      for (int v = 0; v < graph.length; v++) {
        Job.poll();
        layout.move(v, 1 - (double) round / rounds);
      }
    }
    return layout.places;
  }

  /** The vertices round each face, with the face on the left. */
  public static List<int[]> faces(int[][] graph) {
    List<int[]> faces = new ArrayList<>();
    Set<List<Integer>> seen = new HashSet<>();
    for (int start = 0; start < graph.length; start++) {
      for (int second : graph[start]) {
        IntList face = new IntList();
        for (int v = start, w = second; seen.add(List.of(v, w)); ) {
          face.add(v);
          int back = 0;
          while (graph[w][back] != v) {
            back++;
          }
          v = w;
          w = graph[v][Math.floorMod(back - 1, graph[v].length)];
        }
        if (!face.isEmpty()) {
          faces.add(face.toArray());
        }
      }
    }
    return faces;
  }

  /**
   * Each face gets a ring with a vertex beside each of its edges, and a hub. The ring of the
   * longest face is pinned to a circle, and every other vertex goes to the mean of its neighbours.
   */
  private double[][] tutte() {
    List<int[]> faces = faces(graph);
    faces.sort(Comparator.comparingInt(face -> -face.length));
    List<int[]> links = new ArrayList<>();
    int count = graph.length;
    for (int[] face : faces) {
      for (int i = 0; i < face.length; i++) {
        int next = (i + 1) % face.length;
        links.add(new int[] {count + i, face[i]});
        links.add(new int[] {count + i, face[next]});
        links.add(new int[] {count + i, count + next});
        links.add(new int[] {count + i, count + face.length});
        links.add(new int[] {face[i], face[next]});
      }
      count += face.length + 1;
    }
    int outer = faces.get(0).length;
    double[][] coordinates = new double[2][count];
    for (int i = 0; i < outer; i++) {
      coordinates[0][graph.length + i] =
          Math.sqrt(graph.length) * Math.cos(2 * Math.PI * i / outer);
      coordinates[1][graph.length + i] =
          -Math.sqrt(graph.length) * Math.sin(2 * Math.PI * i / outer);
    }
    for (double[] coordinate : coordinates) {
      harmonise(coordinate, links, graph.length, graph.length + outer);
    }
    double[][] found = new double[graph.length][];
    Arrays.setAll(found, v -> new double[] {coordinates[0][v], coordinates[1][v]});
    return found;
  }

  /** Solves Laplace's equation by conjugate gradients, with the values in [from, to) held. */
  private static void harmonise(double[] values, List<int[]> links, int from, int to) {
    double[] residual = pull(values, links, from, to);
    double[] direction = residual.clone();
    double size = dot(residual, residual);
    for (int step = 0; step < 5 * values.length && size > 1e-40; step++) {
      Job.poll();
      double[] change = pull(direction, links, from, to);
      double length = -size / dot(direction, change);
      for (int i = 0; i < values.length; i++) {
        values[i] += length * direction[i];
        residual[i] += length * change[i];
      }
      double ratio = dot(residual, residual) / size;
      size *= ratio;
      Arrays.setAll(direction, i -> residual[i] + ratio * direction[i]);
    }
  }

  private static double[] pull(double[] values, List<int[]> links, int from, int to) {
    double[] pull = new double[values.length];
    for (int[] link : links) {
      pull[link[0]] += values[link[1]] - values[link[0]];
      pull[link[1]] += values[link[0]] - values[link[1]];
    }
    Arrays.fill(pull, from, to, 0);
    return pull;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /**
   * A step for one vertex, and how far it can go before it or one of its edges touches anything.
   */
  private static final class Step {
    double x;
    double y;
    double clearance = Double.POSITIVE_INFINITY;

    /** Keeps the point off the segment; the sign says whether the vertex is the point. */
    void keepApart(double[] point, double[] a, double[] b, int sign) {
      double dx = b[0] - a[0];
      double dy = b[1] - a[1];
      double along = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy);
      along = along > 0 ? Math.min(1, along) : 0;
      dx = point[0] - a[0] - along * dx;
      dy = point[1] - a[1] - along * dy;
      double gap = Math.sqrt(dx * dx + dy * dy);
      clearance = Math.min(clearance, gap);
      if (gap < ROOM && gap > 0) {
        double push = sign * 0.1 * (ROOM - gap) / (gap * gap * gap);
        x += push * dx;
        y += push * dy;
      }
    }
  }

  private void move(int v, double patience) {
    Step step = new Step();
    for (int w : graph[v]) {
      step.x += 0.3 * (places[w][0] - places[v][0]);
      step.y += 0.3 * (places[w][1] - places[v][1]);
    }
    for (int a = 0; a < graph.length; a++) {
      if (a == v) {
        continue;
      }
      double dx = places[v][0] - places[a][0];
      double dy = places[v][1] - places[a][1];
      double square = dx * dx + dy * dy + 1e-300;
      double push = 0.25 / (square * (1 + square / 4));
      step.x += push * dx;
      step.y += push * dy;
      for (int b : graph[a]) {
        if (a < b && b != v) {
          step.keepApart(places[v], places[a], places[b], 1);
        }
      }
      for (int b : graph[v]) {
        if (b != a) {
          step.keepApart(places[a], places[v], places[b], -1);
        }
      }
    }
    double part =
        Math.min(0.5, 0.3 * patience * step.clearance / (Math.hypot(step.x, step.y) + 1e-300));
    places[v][0] += part * step.x;
    places[v][1] += part * step.y;
  }
}
