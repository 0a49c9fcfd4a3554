package brd.monodromy;

import brd.number.ComplexFloat;
import brd.perm.Perm;
import java.util.List;
import java.util.stream.Stream;

/** The branch points of a cover of the line, with a loop's monodromy for each. */
public final class Branching {
  final LoopTree tree;
  final List<LoopTree.Vertex> vertices;

  /** How sure the tuple is on this line, be the line general or not. */
  final Certainty loopCertainty;

  private final List<ComplexFloat> points;
  private final Certainty lineCertainty;

  Branching(
      LoopTree tree,
      List<LoopTree.Vertex> vertices,
      List<ComplexFloat> points,
      Certainty loopCertainty,
      Certainty lineCertainty) {
    this.tree = tree;
    this.vertices = vertices;
    this.points = points;
    this.loopCertainty = loopCertainty;
    this.lineCertainty = lineCertainty;
  }

  /** The finite points whose monodromy is not trivial, with enough bits to tell them apart. */
  public List<ComplexFloat> points() {
    return points;
  }

  /** An anticlockwise loop for each point. From left to right they multiply to a large circle. */
  public List<Perm> tuple() {
    return vertices.stream().map(vertex -> vertex.monodromy).toList();
  }

  /** The tuple, and then the monodromy at infinity unless that is trivial. The product is (). */
  public List<Perm> cycles() {
    Perm atInfinity = Perm.product(tuple()).inverse();
    return atInfinity.isIdentity()
        ? tuple()
        : Stream.concat(tuple().stream(), Stream.of(atInfinity)).toList();
  }

  public Certainty certainty() {
    return loopCertainty.and(lineCertainty);
  }

  /** A point with 53 bits, and more if it is that near to another. */
  static ComplexFloat display(LoopTree.Vertex vertex, int leastUnit, int shift) {
    int size = vertex.centre.magnitude();
    int unit = Math.max(leastUnit, Math.min(size - 53, vertex.radius.exponent() - 20));
    return ComplexFloat.of(vertex.centre.roundToUnit(unit).scale(shift), size - unit);
  }
}
