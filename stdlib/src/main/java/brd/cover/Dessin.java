package brd.cover;

import brd.draw.Diagram;
import brd.draw.PlanarLayout;
import brd.draw.Svg;
import brd.job.Internal;
import brd.job.Job;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The picture of a tuple: a vertex for each cycle of each entry, with its sheets round it
 * anticlockwise. Each sheet is joined to its cycles in the order of the entries. A last entry that
 * makes the product one is left out, since its cycles are the faces; so a triple gives a dessin
 * d'enfant. Where the genus is positive, edges are cut until the rest lies in the plane.
 */
@Internal
public final class Dessin {
  private final Diagram diagram = new Diagram();
  // The neighbours of each vertex, anticlockwise.
  private final List<List<Integer>> around = new ArrayList<>();
  private int cuts;

  Dessin(List<Perm> entries, int[] sheets) {
    build(entries, sheets);
    cutOpen();
  }

  public static String svg(List<Perm> tuple) {
    int[] sheets = Tuples.requireConnected(tuple) == 1 ? new int[] {0} : Perm.movedPoints(tuple);
    Perm product = Perm.product(tuple);
    List<Perm> shown =
        product.isIdentity() && tuple.size() > 2 ? tuple.subList(0, tuple.size() - 1) : tuple;
    Dessin dessin = new Dessin(shown, sheets);
    List<Perm> closed = Stream.concat(tuple.stream(), Stream.of(product.inverse())).toList();
    Svg svg =
        new Svg(
            "degree "
                + sheets.length
                + ", genus "
                + Tuples.genus(closed, sheets.length)
                + (dessin.cuts > 0 ? "\nends with the same letter are joined" : ""));
    for (int i = 0; i < shown.size(); i++) {
      svg.key(colour(i, shown.size()), "cycles of entry " + (i + 1));
    }
    return dessin.draw(svg).toString();
  }

  private static String colour(int entry, int entries) {
    return entries > 2 ? Svg.colour(entry) : entry == 0 ? Svg.INK : Svg.PAPER;
  }

  private int vertex(String label, String fill, String outline) {
    around.add(new ArrayList<>());
    return diagram.vertex(label, fill, outline);
  }

  /** With more than two entries, fixed points would only crowd the picture. */
  private void build(List<Perm> entries, int[] sheets) {
    for (int sheet : sheets) {
      vertex(Integer.toString(sheet + 1), Svg.PAPER, "none");
    }
    for (int i = 0; i < entries.size(); i++) {
      Perm entry = entries.get(i);
      List<int[]> cycles = new ArrayList<>(entry.cycles());
      for (int sheet : sheets) {
        if (entry.image(sheet) == sheet && entries.size() <= 2) {
          cycles.add(new int[] {sheet});
        }
      }
      for (int[] cycle : cycles) {
        int centre = vertex("", colour(i, entries.size()), Svg.INK);
        for (int sheet : cycle) {
          around.get(centre).add(Arrays.binarySearch(sheets, sheet));
          around.get(Arrays.binarySearch(sheets, sheet)).add(centre);
        }
      }
    }
  }

  /** Keeps a spanning tree, and then each edge whose ends lie in one face of what is kept. */
  private void cutOpen() {
    Set<List<Integer>> kept = new HashSet<>();
    List<int[]> others = new ArrayList<>();
    List<Integer> queue = new ArrayList<>(List.of(0));
    for (int i = 0; i < queue.size(); i++) {
      int v = queue.get(i);
      for (int w : around.get(v)) {
        if (!queue.contains(w)) {
          queue.add(w);
          kept.addAll(List.of(List.of(v, w), List.of(w, v)));
        } else if (queue.indexOf(w) > i && !kept.contains(List.of(v, w))) {
          others.add(new int[] {v, w});
        }
      }
    }
    List<int[]> cut = new ArrayList<>();
    for (int[] edge : others) {
      if (shareAFace(edge[0], edge[1], kept)) {
        kept.addAll(List.of(List.of(edge[0], edge[1]), List.of(edge[1], edge[0])));
      } else {
        cut.add(edge);
      }
    }
    for (int[] edge : cut) {
      String name = letters(cuts++);
      endAt(edge[0], edge[1], name);
      endAt(edge[1], edge[0], name);
    }
  }

  /** Walks round the face that holds v's end of the edge, looking for w's end. */
  private boolean shareAFace(int v, int w, Set<List<Integer>> kept) {
    int at = v;
    int end = w;
    do {
      Job.poll();
      List<Integer> ends = around.get(at);
      end = ends.get(Math.floorMod(ends.indexOf(end) - 1, ends.size()));
      if (at == w && end == v) {
        return true;
      }
      if (kept.contains(List.of(at, end))) {
        int from = at;
        at = end;
        end = from;
      }
    } while (at != v || end != w);
    return false;
  }

  private void endAt(int v, int w, String name) {
    int end = vertex(name, "#f6e3b4", "none");
    around.get(end).add(v);
    around.get(v).set(around.get(v).indexOf(w), end);
  }

  private static String letters(int n) {
    return (n < 26 ? "" : letters(n / 26 - 1)) + (char) ('a' + n % 26);
  }

  /** The neighbours of each vertex, anticlockwise. */
  int[][] graph() {
    return around.stream()
        .map(ends -> ends.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }

  private Svg draw(Svg svg) {
    int[][] graph = graph();
    for (int v = 0; v < graph.length; v++) {
      for (int w : graph[v]) {
        if (v < w) {
          diagram.edge(v, w, Svg.INK);
        }
      }
    }
    return diagram.drawOn(svg, PlanarLayout.of(graph), 36);
  }
}
