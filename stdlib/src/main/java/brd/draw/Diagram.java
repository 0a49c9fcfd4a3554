package brd.draw;

import brd.job.Internal;
import brd.job.MathException;
import brd.number.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A graph to be drawn. Loops and parallel edges are kept apart. */
@Internal
public final class Diagram {
  /** The most vertices that a reader can still make out, and that are placed in a few seconds. */
  public static final int MAX_VERTICES = 1500;

  private static final double LABEL_SIZE = 11;
  private static final int CURVE_STEPS = 16;

  private record Vertex(String label, String fill, String outline, double radius) {}

  private record Edge(int from, int to, String colour, boolean directed) {}

  private final List<Vertex> vertices = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();

  /** Adds a disc that is large enough for its label, and returns its number. */
  public int vertex(String label, String fill, String outline) {
    requireSize(vertices.size() + 1.0);
    double radius = label.isEmpty() ? 6 : Math.max(7, 2 + Svg.width(label, LABEL_SIZE) / 2);
    vertices.add(new Vertex(label, fill, outline, radius));
    return vertices.size() - 1;
  }

  public static void requireSize(double vertices) {
    if (vertices > MAX_VERTICES) {
      throw new MathException(
          "the picture would have more than " + MAX_VERTICES + " vertices",
          "draw a smaller example");
    }
  }

  public void edge(int from, int to, String colour) {
    edges.add(new Edge(from, to, colour, false));
  }

  public void arrow(int from, int to, String colour) {
    edges.add(new Edge(from, to, colour, true));
  }

  /** Draws it with the vertices placed by their distances in the graph. */
  public Svg drawOn(Svg svg) {
    List<IntList> neighbours = new ArrayList<>();
    vertices.forEach(vertex -> neighbours.add(new IntList()));
    for (Edge edge : edges) {
      neighbours.get(edge.from).add(edge.to);
      neighbours.get(edge.to).add(edge.from);
    }
    int[][] graph = neighbours.stream().map(IntList::toArray).toArray(int[][]::new);
    double density = Math.sqrt(Math.max(1, edges.size() / Math.max(1.0, vertices.size())));
    return drawOn(svg, StressLayout.of(graph), 70 * density);
  }

  /** Draws it at these places, with y upwards, where 1 becomes about {@code unit} pixels. */
  public Svg drawOn(Svg svg, double[][] places, double unit) {
    double widest = vertices.stream().mapToDouble(Vertex::radius).max().orElse(0);
    double scale = unit + 3 * Math.max(0, widest - 9);
    double[][] at =
        Arrays.stream(places)
            .map(place -> new double[] {scale * place[0], -scale * place[1]})
            .toArray(double[][]::new);
    Map<List<Integer>, List<Edge>> bundles = new LinkedHashMap<>();
    for (Edge edge : edges) {
      bundles
          .computeIfAbsent(
              List.of(Math.min(edge.from, edge.to), Math.max(edge.from, edge.to)),
              ends -> new ArrayList<>())
          .add(edge);
    }
    bundles.values().forEach(bundle -> drawBundle(svg, bundle, at));
    for (int i = 0; i < at.length; i++) {
      Vertex vertex = vertices.get(i);
      svg.circle(at[i][0], at[i][1], vertex.radius, vertex.fill, vertex.outline);
      if (!vertex.label.isEmpty()) {
        svg.text(at[i][0], at[i][1], vertex.label, LABEL_SIZE, Svg.INK);
      }
    }
    return svg;
  }

  private void drawBundle(Svg svg, List<Edge> bundle, double[][] at) {
    for (int i = 0; i < bundle.size(); i++) {
      Edge edge = bundle.get(i);
      double[] from = at[edge.from];
      if (edge.from == edge.to) {
        double angle = freeDirection(edge.from, at) + 0.9 * (i - (bundle.size() - 1) / 2.0);
        double reach = vertices.get(edge.from).radius + 4;
        svg.circle(
            from[0] + reach * Math.cos(angle),
            from[1] + reach * Math.sin(angle),
            8,
            "none",
            edge.colour);
      } else {
        double bend = 9 * (i - (bundle.size() - 1) / 2.0);
        drawCurve(svg, edge, from, at[edge.to], edge.from < edge.to ? bend : -bend);
      }
    }
  }

  /** Away from the vertex's other edges. */
  private double freeDirection(int vertex, double[][] at) {
    double x = 0;
    double y = 0;
    for (Edge edge : edges) {
      if ((edge.from == vertex) != (edge.to == vertex)) {
        x += 2 * at[vertex][0] - at[edge.from][0] - at[edge.to][0];
        y += 2 * at[vertex][1] - at[edge.from][1] - at[edge.to][1];
      }
    }
    return Math.atan2(y, x);
  }

  /** A parabola whose middle is {@code bend} to one side of the chord. */
  private static void drawCurve(Svg svg, Edge edge, double[] from, double[] to, double bend) {
    double dx = to[0] - from[0];
    double dy = to[1] - from[1];
    double side = bend / Math.max(1, Math.hypot(dx, dy));
    int steps = bend == 0 ? 1 : CURVE_STEPS;
    double[] points = new double[2 * steps + 2];
    for (int i = 0; i <= steps; i++) {
      double t = (double) i / steps;
      points[2 * i] = from[0] + t * dx - 4 * t * (1 - t) * side * dy;
      points[2 * i + 1] = from[1] + t * dy + 4 * t * (1 - t) * side * dx;
    }
    svg.polyline(points, edge.colour);
    if (edge.directed) {
      svg.arrowhead(
          from[0] + 0.56 * dx - side * dy, from[1] + 0.56 * dy + side * dx, dx, dy, edge.colour);
    }
  }
}
