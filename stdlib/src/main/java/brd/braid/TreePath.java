package brd.braid;

import brd.perm.Images;
import java.util.Arrays;

/**
 * One thread's place in a {@link TupleTree}. A move to a node nearby redoes only the end of the
 * path.
 */
final class TreePath {
  final int[] nodes;
  final int[] entries;
  private final TupleTree tree;
  // products[d] is the product of the first d entries, and is up to date for d up to multiplied.
  private final int[][] products;
  private int multiplied;

  TreePath(TupleTree tree) {
    this.tree = tree;
    nodes = new int[tree.depth + 1];
    entries = new int[tree.depth];
    Arrays.fill(nodes, 1, nodes.length, -1);
    products = new int[tree.depth][];
    for (int d = 0; d < products.length; d++) {
      products[d] = Images.identity(tree.classes[0].elements[0].length);
    }
  }

  /** Goes to a node at this depth, and returns the first position whose entry may have changed. */
  int moveTo(int depth, int node) {
    int d = depth;
    while (nodes[d] != node) {
      nodes[d--] = node;
      entries[d] = tree.entry[d][node];
      node = parent(tree.first[d], Math.max(0, nodes[d]), node);
    }
    multiplied = Math.min(multiplied, d);
    return d;
  }

  private static int parent(int[] first, int guess, int child) {
    if (first[guess] <= child) {
      for (int node = guess; node < guess + 4; node++) {
        if (child < first[node + 1]) {
          return node;
        }
      }
    }
    int low = 0;
    for (int high = first.length - 1; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (first[middle] <= child) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The product of all the entries but the last two. The array is reused. */
  int[] prefixProduct() {
    for (; multiplied < products.length - 1; multiplied++) {
      Images.multiply(
          products[multiplied],
          tree.classes[multiplied].elements[entries[multiplied]],
          products[multiplied + 1]);
    }
    return products[multiplied];
  }
}
