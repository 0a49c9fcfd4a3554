package brd.belyi;

import brd.draw.Svg;
import brd.job.Job;
import brd.job.MathException;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** The picture of 2-group triples and all their quotients, with a line from each to its lifts. */
public final class LiftGraph {
  private static final int MAX_TRIPLES = 3000;
  private static final double ROW_HEIGHT = 130;
  private static final double SPACING = 44;
  private static final int SWEEPS = 6;

  private static final class Vertex {
    final int[] orders;
    final int genus;
    final List<Vertex> neighbours = new ArrayList<>();
    final int row;
    double across;

    Vertex(Sheets sheets) {
      orders = sheets.triple().stream().mapToInt(g -> g.order().intValue()).toArray();
      genus = TwoGroupTriples.genus(sheets.degree(), orders);
      row = Integer.numberOfTrailingZeros(sheets.degree());
    }
  }

  private final Map<Relations, Vertex> vertices = new HashMap<>();
  private final List<List<Vertex>> rows = new ArrayList<>();

  private LiftGraph() {}

  public static String svg(List<List<Perm>> triples) {
    LiftGraph graph = new LiftGraph();
    triples.forEach(triple -> graph.add(Sheets.ofTwoGroup(triple)));
    graph.arrange();
    return graph.draw();
  }

  private Vertex add(Sheets sheets) {
    Job.poll();
    TwoGroup group = new TwoGroup(Presentation.of(sheets));
    Vertex known = vertices.get(Relations.of(group));
    if (known != null) {
      return known;
    }
    if (vertices.size() == MAX_TRIPLES) {
      throw new MathException(
          "these triples and their quotients are more than " + MAX_TRIPLES + ", too many to draw");
    }
    Vertex vertex = new Vertex(sheets);
    vertices.put(Relations.of(group), vertex);
    while (rows.size() <= vertex.row) {
      rows.add(new ArrayList<>());
    }
    rows.get(vertex.row).add(vertex);
    for (int z = 1; z < group.order(); z++) {
      if (group.times(z, z) == 0
          && group.commutator(z, group.generator(0)) == 0
          && group.commutator(z, group.generator(1)) == 0) {
        Vertex below = add(quotient(group, z));
        vertex.neighbours.add(below);
        below.neighbours.add(vertex);
      }
    }
    return vertex;
  }

  /** By a central involution: of v and v z, one lacks the highest bit of z. */
  private static Sheets quotient(TwoGroup group, int z) {
    int bit = Integer.highestOneBit(z);
    IntUnaryOperator number =
        v -> {
          int kept = (v & bit) == 0 ? v : group.times(v, z);
          return (kept >> 1 & -bit) | (kept & (bit - 1));
        };
    int[][] loops = new int[2][group.order() / 2];
    for (int v = 0; v < group.order(); v++) {
      for (int loop = 0; loop < 2; loop++) {
        loops[loop][number.applyAsInt(v)] =
            number.applyAsInt(group.times(v, group.generator(loop)));
      }
    }
    return new Sheets(loops[0], loops[1]);
  }

  /** Moves each triple towards its neighbours, keeping each row evenly spread. */
  private void arrange() {
    for (int sweep = 0; sweep <= SWEEPS; sweep++) {
      for (List<Vertex> row : rows) {
        for (Vertex vertex : sweep == 0 ? List.<Vertex>of() : row) {
          vertex.across =
              vertex.neighbours.stream()
                  .filter(other -> other.row < vertex.row || vertex.row == 1)
                  .mapToDouble(other -> other.across)
                  .average()
                  .orElse(0);
        }
        row.sort(Comparator.comparingDouble(vertex -> vertex.across));
        for (int i = 0; i < row.size(); i++) {
          row.get(i).across = (i + 0.5) / row.size();
        }
      }
    }
  }

  private String draw() {
    double width = SPACING * rows.stream().mapToInt(List::size).max().orElse(0);
    double height = Math.max(ROW_HEIGHT, width / 12);
    Svg svg =
        new Svg("2-group triples by degree, with their orders; a line joins a triple to a lift");
    for (List<Vertex> row : rows) {
      for (Vertex vertex : row) {
        for (Vertex other : vertex.neighbours) {
          if (other.row < vertex.row) {
            svg.line(
                vertex.across * width,
                -vertex.row * height,
                other.across * width,
                -other.row * height,
                Svg.FAINT);
          }
        }
      }
    }
    for (List<Vertex> row : rows) {
      double y = -row.get(0).row * height;
      svg.text(-30, y, Integer.toString(1 << row.get(0).row), 18, Svg.INK);
      for (Vertex vertex : row) {
        double x = vertex.across * width;
        String label = vertex.orders[0] + "," + vertex.orders[1] + "," + vertex.orders[2];
        svg.circle(x, y, 20, Svg.colour(Math.min(vertex.genus, 2)), Svg.PAPER);
        svg.text(x, y, label, Math.min(12, 66 / label.length()), Svg.PAPER);
      }
    }
    return svg.key(Svg.colour(0), "genus 0")
        .key(Svg.colour(1), "genus 1")
        .key(Svg.colour(2), "genus 2 or more")
        .toString();
  }
}
