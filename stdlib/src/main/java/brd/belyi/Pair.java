package brd.belyi;

import brd.job.Job;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Two generators of a 2-group, which stand for the triple x, y, (xy)^-1. */
record Pair(int x, int y, Relations relations) {
  static Pair of(TwoGroup group, int x, int y) {
    return new Pair(x, y, new Relations(group, x, y));
  }

  /**
   * One generating pair from each orbit of the automorphism group: all the triples of the group.
   *
   * <p>An automorphism that is trivial on the first layer is trivial on each. So as the bits of x
   * and y below that layer are freed one by one, from the lowest, each either doubles the orbits
   * found or adds none. Permuting the three branch points then gives the rest.
   */
  static List<Pair> all(TwoGroup group) {
    int[] floors = group.presentation.floors();
    List<Pair> pairs = new ArrayList<>(List.of(of(group, group.generator(0), group.generator(1))));
    Set<Relations> seen = new HashSet<>(List.of(pairs.get(0).relations));
    for (int b = 0; floors.length > 1 && b < floors[1]; b++) {
      int bit = 1 << b;
      List<Pair> firsts = List.copyOf(pairs);
      addAllOrNone(pairs, seen, firsts, p -> of(group, group.step(p.x, bit), p.y));
      addAllOrNone(pairs, seen, List.copyOf(pairs), p -> of(group, p.x, group.step(p.y, bit)));
    }
    List<Pair> base = List.copyOf(pairs);
    for (int turn = 1; turn < 6; turn++) {
      int first = turn / 2;
      int second = (first + 1 + turn % 2) % 3;
      addAllOrNone(
          pairs, seen, base, p -> of(group, p.entry(group, first), p.entry(group, second)));
    }
    return pairs;
  }

  private static void addAllOrNone(
      List<Pair> pairs, Set<Relations> seen, List<Pair> sources, UnaryOperator<Pair> move) {
    for (Pair source : sources) {
      Job.poll();
      Pair moved = move.apply(source);
      if (!seen.add(moved.relations)) {
        return;
      }
      pairs.add(moved);
    }
  }

  /** Entry 0, 1 or 2 of the triple. */
  int entry(TwoGroup group, int index) {
    return index == 0 ? x : index == 1 ? y : group.under(group.times(x, y), 0);
  }
}
