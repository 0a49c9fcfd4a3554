package brd.belyi;

import brd.job.Job;
import brd.number.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** The conjugacy classes of a 2-group, and the refined passports that they make. */
final class TwoGroupClasses {
  private final TwoGroup group;
  // Each class is a run of `members`; an element's class is named by where that run starts.
  private final int[] members;
  private final int[] start;
  private final int[] size;
  private final int[] order;
  private int centre;

  TwoGroupClasses(TwoGroup group) {
    this.group = group;
    int d = group.order();
    members = new int[d];
    start = new int[d];
    size = new int[d];
    order = new int[d];
    Arrays.fill(start, -1);
    int[] generators = {group.generator(0), group.generator(1)};
    int[][] left = {
      group.leftMultiples(group.under(generators[0], 0)),
      group.leftMultiples(group.under(generators[1], 0))
    };
    for (int v = 0, end = 0; v < d; v++) {
      if (start[v] >= 0) {
        continue;
      }
      int first = end;
      start[v] = first;
      members[end++] = v;
      for (int i = first; i < end; i++) {
        for (int g = 0; g < 2; g++) {
          int w = group.times(left[g][members[i]], generators[g]);
          if (start[w] < 0) {
            start[w] = first;
            members[end++] = w;
          }
        }
      }
      size[first] = end - first;
      centre += size[first] == 1 ? 1 : 0;
    }
  }

  int order(int v) {
    if (order[start[v]] == 0) {
      order[start[v]] = group.order(v);
    }
    return order[start[v]];
  }

  /** The triples with the same refined passport: the x, w with w like y, and x w like x y. */
  Set<Relations> refinedPassport(Pair pair) {
    int x = pair.x();
    int product = start[group.times(x, pair.y())];
    int from = start[pair.y()];
    IntList fitting = new IntList();
    for (int i = from; i < from + size[from]; i++) {
      if (start[group.times(x, members[i])] == product) {
        fitting.add(members[i]);
      }
    }
    // The centraliser of x, modulo the centre, acts freely on them.
    int orbitLength = group.order() / size[start[x]] / centre;
    if (fitting.size() == orbitLength) {
      return Set.of(pair.relations());
    }
    int[] centralizer = group.centralizer(x);
    Set<Relations> found = new HashSet<>();
    BitSet done = new BitSet(group.order());
    int[] orbit = new int[orbitLength];
    for (int w : fitting.toArray()) {
      if (done.get(w)) {
        continue;
      }
      Job.poll();
      found.add(new Relations(group, x, w));
      orbit[0] = w;
      done.set(w);
      int length = 1;
      for (int g : centralizer) {
        if (length < orbitLength && !done.get(group.conjugate(w, g))) {
          for (int i = 0; i < length; i++) {
            orbit[length + i] = group.conjugate(orbit[i], g);
            done.set(orbit[length + i]);
          }
          length *= 2;
        }
      }
    }
    return found;
  }
}
