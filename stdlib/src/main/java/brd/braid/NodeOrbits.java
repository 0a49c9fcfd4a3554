package brd.braid;

import brd.job.Job;
import brd.job.MathException;
import brd.job.Seeds;
import brd.number.Integers;
import brd.number.UnionFind;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Node matching: the nodes are joined by random edges. One component is a proof that there is one
 * orbit. Several prove nothing, so then a method that uses every edge decides.
 */
final class NodeOrbits implements InnerOrbits {
  private static final int IDLE_ROUNDS = 30;

  private final NodeGraph graph;
  private final List<Node> nodes;
  private final BigInteger size;

  private NodeOrbits(NodeGraph graph) {
    this.graph = graph;
    nodes = graph.nodes();
    size = nodes.stream().map(Node::size).reduce(BigInteger.ZERO, BigInteger::add);
  }

  static InnerOrbits of(Layout layout, Supplier<InnerOrbits> exact) {
    if (!layout.options.generating()) {
      throw new MathException(
          "the method \"nodes\" finds only generating orbits",
          "use method := \"levels\" for all of them");
    }
    int level = (layout.length() + 1) / 2;
    NodeOrbits one = new NodeOrbits(new NodeGraph(layout, layout.colours, level));
    return one.isConnected(Words.crossing(layout.colours, level)) ? one : exact.get();
  }

  private boolean isConnected(List<int[]> crossing) {
    UnionFind components = new UnionFind(nodes.size());
    SplittableRandom random = Seeds.random(6);
    int count = nodes.size();
    for (int idle = 0; count > 1 && idle < IDLE_ROUNDS; idle++) {
      for (int node = 0; node < nodes.size() && count > 1; node++) {
        Job.poll();
        if (components.union(node, graph.randomNeighbour(node, crossing, random))) {
          count--;
          idle = 0;
        }
      }
    }
    return count <= 1;
  }

  @Override
  public int count() {
    return nodes.isEmpty() ? 0 : 1;
  }

  @Override
  public BigInteger size(int orbit) {
    return size;
  }

  @Override
  public List<Perm> representative(int orbit) {
    return nodes.get(0).representative();
  }

  @Override
  public int find(List<Perm> tuple) {
    return graph.find(tuple) < 0 ? -1 : 0;
  }

  @Override
  public List<Perm> random(int orbit, SplittableRandom random) {
    BigInteger left = Integers.random(size, random);
    int node = 0;
    for (; left.compareTo(nodes.get(node).size()) >= 0; node++) {
      left = left.subtract(nodes.get(node).size());
    }
    return graph.random(node, random);
  }
}
