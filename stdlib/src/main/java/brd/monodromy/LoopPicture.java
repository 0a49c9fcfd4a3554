package brd.monodromy;

import brd.draw.Svg;
import brd.job.Internal;
import brd.job.Job;
import brd.number.ComplexFloat;
import brd.number.Dyadic;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;

/** The branch points of a cover and the loops round them, as SVG. */
@Internal
public final class LoopPicture {
  private static final double SIZE = 760;
  private static final double LEAST_RADIUS = 5;
  private static final double MOST_RADIUS = 26;
  private static final int MAX_LABELS = 150;
  private static final int MAX_LISTED = 16;

  private final Dyadic origin;
  private final Wide scale;

  private LoopPicture(Dyadic origin, List<LoopTree.Vertex> shown) {
    this.origin = origin;
    double reach = shown.stream().mapToDouble(v -> v.centre.minus(origin).log2()).max().orElse(0);
    scale = Wide.polar(Double.isFinite(reach) ? -reach : 0, 0).times(SIZE * 0.6);
  }

  public static String svg(BranchedCover cover) {
    Branching branching = cover.branching();
    Set<LoopTree.Vertex> used = new HashSet<>(branching.vertices);
    List<LoopTree.Vertex> shown = new ArrayList<>();
    for (LoopTree.Vertex vertex : branching.tree.postorder()) {
      if (used.contains(vertex) || vertex.children.stream().anyMatch(used::contains)) {
        used.add(vertex);
        shown.add(vertex);
      }
    }
    Svg svg =
        new Svg(
            "A cover of degree "
                + cover.degree()
                + " with "
                + branching.vertices.size()
                + " finite branch points ("
                + branching.certainty()
                + ").\nLoop i runs from the base along the tree, passes each point anticlockwise,"
                + "\ngoes round point i and returns.");
    LoopPicture picture = new LoopPicture(branching.tree.root.centre, shown);
    for (LoopTree.Vertex vertex : shown) {
      vertex.children.stream()
          .filter(used::contains)
          .forEach(child -> picture.edge(svg, vertex, child));
      if (vertex.monodromy.isIdentity() && !vertex.radius.isZero()) {
        picture.mark(svg, vertex, Svg.FAINT, "");
      }
    }
    Map<String, String> colours = new LinkedHashMap<>();
    for (int i = 0; i < branching.vertices.size(); i++) {
      Job.poll();
      LoopTree.Vertex vertex = branching.vertices.get(i);
      String type = cycleType(vertex.monodromy);
      String colour = colours.computeIfAbsent(type, key -> Svg.colour(colours.size()));
      picture.mark(
          svg, vertex, colour, branching.vertices.size() <= MAX_LABELS ? "" + (i + 1) : "");
      if (branching.vertices.size() <= MAX_LISTED) {
        ComplexFloat point = branching.points().get(i);
        String place = point.precision() > 53 ? point.toString() : point.toString(7);
        svg.key(colour, (i + 1) + ": t = " + place + ", cycles " + type);
      }
    }
    if (branching.vertices.size() > MAX_LISTED) {
      colours.forEach((type, colour) -> svg.key(colour, "cycles " + type));
    }
    return svg.circle(0, 0, 4, Svg.INK, Svg.INK).text(0, 14, "base", 12, Svg.INK).toString();
  }

  private static String cycleType(Perm g) {
    Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    g.cycles().forEach(cycle -> counts.merge(cycle.length, 1, Integer::sum));
    StringJoiner text = new StringJoiner(" ");
    counts.forEach((length, count) -> text.add(length + (count > 1 ? "^" + count : "")));
    return text.toString();
  }

  /** The point at a distance, in pixels, and an angle from a vertex. */
  private double[] at(LoopTree.Vertex vertex, double distance, double angle) {
    Wide z = Wide.of(vertex.centre.minus(origin)).times(scale);
    return new double[] {
      z.real() + distance * Math.cos(angle), -z.imaginary() - distance * Math.sin(angle)
    };
  }

  private double radius(LoopTree.Vertex vertex) {
    double pixels = vertex.radius.times(scale).real();
    return vertex.radius.isZero() ? 0 : Math.max(LEAST_RADIUS, Math.min(MOST_RADIUS, pixels));
  }

  private void edge(Svg svg, LoopTree.Vertex from, LoopTree.Vertex to) {
    double[] a = at(from, radius(from), to.angle);
    double[] b = at(to, radius(to), to.angle + Math.PI);
    svg.line(a[0], a[1], b[0], b[1], Svg.FAINT);
  }

  private void mark(Svg svg, LoopTree.Vertex vertex, String colour, String label) {
    double radius = radius(vertex);
    double[] centre = at(vertex, 0, 0);
    svg.circle(centre[0], centre[1], radius, "none", colour);
    svg.circle(centre[0], centre[1], 2, colour, colour);
    if (!label.isEmpty()) {
      double side = vertex.angle + Math.PI / 2;
      double[] text = at(vertex, radius + 10, side + Math.PI);
      svg.text(text[0], text[1], label, 12, Svg.INK);
      if (radius > 2 * LEAST_RADIUS) {
        double[] tip = at(vertex, radius, side + 4 / radius);
        svg.arrowhead(tip[0], tip[1], -Math.sin(side), -Math.cos(side), colour);
      }
    }
  }
}
