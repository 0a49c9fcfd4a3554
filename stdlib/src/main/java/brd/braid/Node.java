package brd.braid;

import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.job.MathException;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A node of level k: an orbit of the group, the braids of the first k entries and the braids of the
 * rest, on generating tuples (Magaard, Shpectorov and Wang).
 */
public final class Node {
  final NodeGraph graph;
  final int number;
  private final List<Perm> representative;
  private final int level;
  private final BigInteger size;
  private final ConjugacyClass nodalType;

  Node(
      NodeGraph graph,
      int number,
      List<Perm> representative,
      int level,
      BigInteger size,
      ConjugacyClass nodalType) {
    this.graph = graph;
    this.number = number;
    this.representative = List.copyOf(representative);
    this.level = level;
    this.size = size;
    this.nodalType = nodalType;
  }

  /** All the nodes, longest first, for a level from 1 to one less than the number of classes. */
  public static List<Node> all(PermGroup group, List<ConjugacyClass> classes, int level) {
    if (level < 1 || level >= classes.size()) {
      throw new MathException(
          "the level must be from 1 to " + (classes.size() - 1) + ", not " + level);
    }
    Layout layout = new Layout(group, classes, BraidOptions.DEFAULT);
    List<Node> nodes = new ArrayList<>(new NodeGraph(layout, layout.userColours(), level).nodes());
    nodes.sort(Comparator.comparing(Node::size).reversed());
    return nodes;
  }

  /** The number of its tuples, up to conjugation. */
  public BigInteger size() {
    return size;
  }

  public int level() {
    return level;
  }

  public List<Perm> representative() {
    return representative;
  }

  /** The representative's first k entries, and the product of the rest. */
  public List<Perm> head() {
    return Stream.concat(
            representative.stream().limit(level),
            Stream.of(Perm.product(representative.subList(level, representative.size()))))
        .toList();
  }

  /** The product of the representative's first k entries, and the rest. */
  public List<Perm> tail() {
    return Stream.concat(
            Stream.of(Perm.product(representative.subList(0, level))),
            representative.stream().skip(level))
        .toList();
  }

  /** The class of the head's last entry. */
  public ConjugacyClass nodalType() {
    return nodalType;
  }
}
