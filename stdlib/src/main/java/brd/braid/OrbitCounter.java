package brd.braid;

import brd.group.PermGroup;
import brd.perm.Images;

/** Tells whether the entries on a path of a {@link TupleTree} have more orbits than the group. */
final class OrbitCounter {
  private final TupleTree tree;
  private final int wanted;
  // For the first d entries: each point's orbit, numbered from 0, and how many orbits there are.
  private final int[][] orbitOf;
  private final int[] counts;
  private final int[] parent;

  OrbitCounter(TupleTree tree, PermGroup group) {
    this.tree = tree;
    int degree = group.chain().degree();
    wanted = Images.orbits(Images.of(group.generators(), degree), degree).parts().size();
    orbitOf = new int[tree.depth][degree];
    orbitOf[0] = Images.identity(degree);
    counts = new int[tree.depth];
    counts[0] = degree;
    parent = new int[degree];
  }

  /** For all the stored entries but the last, of which those from {@code changed} on are new. */
  boolean prefixFallsShort(int[] entries, int changed) {
    for (int d = changed; d < tree.depth - 1; d++) {
      counts[d + 1] = counts[d] == wanted ? wanted : merge(d, entries[d]);
      if (counts[d + 1] > wanted) {
        renumber(d);
      }
    }
    return counts[tree.depth - 1] > wanted;
  }

  /** For that prefix and x. */
  boolean fallsShortWith(int x) {
    return merge(tree.depth - 1, x) > wanted;
  }

  private int merge(int d, int x) {
    int[] element = tree.classes[d].elements[x];
    int[] orbit = orbitOf[d];
    int count = counts[d];
    for (int i = 0; i < count; i++) {
      parent[i] = i;
    }
    for (int point = 0; point < orbit.length && count > wanted; point++) {
      int a = find(orbit[point]);
      int b = find(orbit[element[point]]);
      if (a != b) {
        parent[Math.max(a, b)] = Math.min(a, b);
        count--;
      }
    }
    return count;
  }

  private int find(int orbit) {
    while (parent[orbit] != orbit) {
      parent[orbit] = parent[parent[orbit]];
      orbit = parent[orbit];
    }
    return orbit;
  }

  /** A parent is less than its child, so one pass turns parents into new numbers. */
  private void renumber(int d) {
    for (int i = 0, next = 0; i < counts[d]; i++) {
      parent[i] = parent[i] == i ? next++ : parent[parent[i]];
    }
    Images.multiply(orbitOf[d], parent, orbitOf[d + 1]);
  }
}
