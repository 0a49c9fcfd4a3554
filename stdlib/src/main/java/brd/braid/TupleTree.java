package brd.braid;

import brd.group.classes.ConjugacyClass;
import brd.job.Job;
import brd.job.Memory;
import brd.perm.Images;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every product-one tuple of a type, once up to conjugation, by orderly generation.
 *
 * <p>A tuple is canonical when each entry is least under the centraliser of those before it. The
 * canonical prefixes of length d are the nodes at depth d, numbered in order, so a tuple's rank is
 * the number of its leaf. The last entry is implied, and its class is not listed if it is large and
 * stands alone; then the leaves are those with the right cycle type.
 *
 * <p>Cost: 4 bytes for a leaf and 12 for any other node.
 */
final class TupleTree implements TupleIndex {
  private static final int LIST_LAST_CLASS = 3000;

  /** The number of stored entries, which is the depth of the leaves. */
  final int depth;

  final ClassTable[] classes;
  final @Nullable ClassTable lastClass;

  // The children of node v at depth d are first[d][v] up to first[d][v + 1], in order of their
  // entry[d].
  final int[][] first;
  final int[][] entry;

  /** Each node's centraliser, or null where that is the centre. */
  final @Nullable Symmetry[][] symmetry;

  /** For three classes or more. */
  TupleTree(Layout layout) {
    Tables tables = layout.tables();
    depth = layout.length() - 1;
    classes = new ClassTable[depth];
    for (int d = 0; d < depth; d++) {
      classes[d] = tables.table(layout.classAt(d));
    }
    ConjugacyClass last = layout.classAt(depth);
    boolean listLast =
        last.size().doubleValue() <= Math.max(LIST_LAST_CLASS, classes[depth - 1].size());
    lastClass = listLast ? tables.table(last) : null;
    first = new int[depth][];
    entry = new int[depth][];
    symmetry = new Symmetry[depth][];
    symmetry[0] = new Symmetry[] {tables.whole().central ? null : tables.whole()};
    for (int d = 0; d < depth - 1; d++) {
      addLevel(d);
    }
    LeafScanner.addLeaves(this, layout);
  }

  private void addLevel(int d) {
    ClassTable table = classes[d];
    @Nullable Symmetry[] parents = symmetry[d];
    long total = 0;
    for (Symmetry parent : parents) {
      total += parent == null ? table.size() : parent.orbitsOn(table).representatives.length;
    }
    int[] entries = new int[Memory.require(total, 16, "partial tuples")];
    @Nullable Symmetry[] children = new Symmetry[entries.length];
    int[] starts = new int[parents.length + 1];
    int[] all = Images.identity(table.size());
    for (int node = 0; node < parents.length; node++) {
      Job.poll();
      Symmetry parent = parents[node];
      ClassOrbits orbits = parent == null ? null : parent.orbitsOn(table);
      int[] chosen = orbits == null ? all : orbits.representatives;
      System.arraycopy(chosen, 0, entries, starts[node], chosen.length);
      starts[node + 1] = starts[node] + chosen.length;
      for (int i = 0; orbits != null && i < chosen.length; i++) {
        Symmetry child = orbits.stabilizer(i);
        children[starts[node] + i] = child.central ? null : child;
      }
    }
    first[d] = starts;
    entry[d] = entries;
    symmetry[d + 1] = children;
  }

  @Override
  public int size() {
    return entry[depth - 1].length;
  }

  /**
   * The rank of entries x, whose first {@code from} are canonical and lead to {@code node}; or -1.
   * Changes x.
   */
  int rank(int[] x, int from, int node) {
    for (int d = from; d < depth - 1; d++) {
      Symmetry keeping = symmetry[d][node];
      if (keeping == null) {
        node = first[d][node] + x[d];
        continue;
      }
      ClassOrbits orbits = keeping.orbitsOn(classes[d]);
      node = first[d][node] + orbits.orbit[x[d]];
      if (orbits.least[x[d]] != x[d]) {
        Element g = orbits.toLeast(x[d]);
        for (int later = d + 1; later < depth; later++) {
          x[later] = classes[later].conjugate(x[later], g);
        }
      }
    }
    return leaf(node, x[depth - 1]);
  }

  /** The rank of a node's child for any choice x of the last stored entry, or -1. */
  int leaf(int node, int x) {
    Symmetry keeping = symmetry[depth - 1][node];
    int wanted = keeping == null ? x : keeping.least(classes[depth - 1], x);
    int[] entries = entry[depth - 1];
    int at = first[depth - 1][node];
    int count = first[depth - 1][node + 1] - at;
    if (count == 0) {
      return -1;
    }
    // A binary search without branches on the data.
    while (count > 1) {
      int half = count >>> 1;
      at += half & ((entries[at + half] - wanted - 1) >> 31);
      count -= half;
    }
    return entries[at] == wanted ? at : -1;
  }

  @Override
  public int rank(List<Perm> tuple) {
    int[] x = new int[depth];
    for (int d = 0; d < depth; d++) {
      x[d] = classes[d].indexOf(tuple.get(d));
      if (x[d] < 0) {
        return -1;
      }
    }
    return rank(x, 0, 0);
  }

  @Override
  public List<Perm> tuple(int rank) {
    TreePath path = new TreePath(this);
    path.moveTo(depth, rank);
    List<Perm> tuple = new ArrayList<>();
    for (int d = 0; d < depth; d++) {
      tuple.add(classes[d].perm(path.entries[d]));
    }
    tuple.add(Perm.product(tuple).inverse());
    return tuple;
  }
}
