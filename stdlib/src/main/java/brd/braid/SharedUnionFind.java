package brd.braid;

import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * A union-find that threads share without locks. A root is always the least of its set, so the
 * result does not depend on their timing. An entry holds one more than its parent, and 0 for a
 * root.
 */
final class SharedUnionFind {
  private final AtomicIntegerArray links;

  SharedUnionFind(int size) {
    links = new AtomicIntegerArray(size);
  }

  boolean isRoot(int x) {
    return links.get(x) == 0;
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
