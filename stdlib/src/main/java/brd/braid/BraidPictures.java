package brd.braid;

import brd.draw.Diagram;
import brd.draw.Svg;
import brd.job.Internal;
import brd.job.Job;
import brd.job.MathException;
import brd.job.Memory;
import brd.perm.Perm;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/** Braid orbits and nodes as graphs. */
@Internal
public final class BraidPictures {
  private static final int MAX_TUPLES_FOR_ALL_EDGES = 50_000;
  private static final int SAMPLES = 300;

  private BraidPictures() {}

  /** A vertex for each tuple, numbered as in its elements, and a colour for each generator. */
  public static String svg(BraidOrbit orbit) {
    Diagram.requireSize(orbit.size().doubleValue());
    Diagram diagram = new Diagram();
    int size = orbit.size().intValueExact();
    for (int i = 1; i <= size; i++) {
      diagram.vertex(Integer.toString(i), Svg.PAPER, Svg.INK);
    }
    Svg svg = new Svg("braid orbit of length " + size);
    List<int[]> words = orbit.generators();
    for (int k = 0; k < words.size(); k++) {
      svg.key(Svg.colour(k), "braid " + Arrays.toString(words.get(k)));
      for (int[] cycle : orbit.action(words.get(k)).cycles()) {
        if (cycle.length == 2) {
          diagram.edge(cycle[0], cycle[1], Svg.colour(k));
        }
        for (int i = 0; cycle.length > 2 && i < cycle.length; i++) {
          diagram.arrow(cycle[i], cycle[(i + 1) % cycle.length], Svg.colour(k));
        }
      }
    }
    return diagram.drawOn(svg).toString();
  }

  /** Two nodes are joined if a generating braid takes a tuple of one into the other. */
  public static String svg(List<Node> nodes) {
    NodeGraph graph = nodes.get(0).graph;
    Map<Integer, Integer> vertexOf = new HashMap<>();
    Diagram diagram = new Diagram();
    for (Node node : nodes) {
      if (!node.graph.equals(graph)) {
        throw new MathException("the nodes must come from one call of Nodes");
      }
      vertexOf.computeIfAbsent(
          node.number,
          number ->
              diagram.vertex(
                  Memory.figure(node.size().doubleValue()).replace("about ", ""),
                  "#dcebf5",
                  Svg.INK));
    }
    double tuples = graph.nodes().stream().mapToDouble(node -> node.size().doubleValue()).sum();
    boolean exact = tuples <= MAX_TUPLES_FOR_ALL_EDGES;
    for (List<Integer> edge : exact ? allEdges(graph) : sampledEdges(graph, nodes)) {
      Integer from = vertexOf.get(edge.get(0));
      Integer to = vertexOf.get(edge.get(1));
      if (from != null && to != null && !from.equals(to)) {
        diagram.edge(from, to, Svg.FAINT);
      }
    }
    String caption =
        "nodes of level "
            + nodes.get(0).level()
            + ", with their lengths"
            + (exact
                ? ""
                : "\nedges from " + SAMPLES + " random moves at each node; more may exist");
    return diagram.drawOn(new Svg(caption)).toString();
  }

  private static Set<List<Integer>> allEdges(NodeGraph graph) {
    Set<List<Integer>> edges = new LinkedHashSet<>();
    for (BraidOrbit orbit : BraidOrbits.of(graph.layout.group, graph.layout.userClasses)) {
      int[] nodeOf = orbit.elements().stream().mapToInt(graph::find).toArray();
      for (Perm braid : orbit.permutations()) {
        for (int i = 0; i < nodeOf.length; i++) {
          edges.add(edge(nodeOf[i], nodeOf[braid.image(i)]));
        }
      }
    }
    return edges;
  }

  private static Set<List<Integer>> sampledEdges(NodeGraph graph, List<Node> nodes) {
    Set<List<Integer>> edges = new LinkedHashSet<>();
    List<int[]> crossing = Words.crossing(graph.layout.userColours(), nodes.get(0).level());
    SplittableRandom random = new SplittableRandom(1);
    for (Node node : nodes) {
      for (int i = 0; i < SAMPLES; i++) {
        Job.poll();
        edges.add(edge(node.number, graph.randomNeighbour(node.number, crossing, random)));
      }
    }
    return edges;
  }

  private static List<Integer> edge(int a, int b) {
    return List.of(Math.min(a, b), Math.max(a, b));
  }
}
