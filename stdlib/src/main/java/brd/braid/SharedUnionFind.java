package brd.braid;

import brd.job.Parallel;
import brd.number.IntList;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * A union-find that threads share without locks. A root is always the least of its set, so the
 * result does not depend on their timing. An entry holds one more than its parent, and 0 for a
 * root.
 */
final class SharedUnionFind {
  private static final int ROOTS_PER_TASK = 1 << 16;

  private final AtomicIntegerArray links;

  SharedUnionFind(int size) {
    links = new AtomicIntegerArray(size);
  }

  boolean isRoot(int x) {
    return links.get(x) == 0;
  }

  /** In increasing order. */
  int[] roots() {
    int[][] found = new int[links.length() / ROOTS_PER_TASK + 1][];
    Parallel.run(
        found.length,
        task -> {
          IntList roots = new IntList();
          int end = (int) Math.min(links.length(), (task + 1L) * ROOTS_PER_TASK);
          for (int x = task * ROOTS_PER_TASK; x < end; x++) {
            if (isRoot(x)) {
              roots.add(x);
            }
          }
          found[task] = roots.toArray();
        });
    return IntList.concat(found);
  }

  /** A stale link still points into the same set, so halving paths needs no care. */
  int find(int x) {
    for (int link = links.get(x); link != 0; ) {
      int above = links.get(link - 1);
      if (above == 0) {
        return link - 1;
      }
      links.lazySet(x, above);
      x = above - 1;
      link = links.get(x);
    }
    return x;
  }

  void union(int a, int b) {
    do {
      a = find(a);
      b = find(b);
    } while (a != b && !links.compareAndSet(Math.max(a, b), 0, Math.min(a, b) + 1));
  }
}
