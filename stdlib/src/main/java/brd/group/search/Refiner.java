package brd.group.search;

import brd.job.Seeds;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a wanted permutation must respect, as seen from one side of a search. If a wanted g takes
 * the left colouring to the right one, it must take each point to one with the same hash.
 */
interface Refiner {
  /** Adds to each point's hash. */
  void hash(Colouring colouring, long[] hash);

  /**
   * This refiner once it has seen the lone points from number {@code from} on; null at a dead end.
   */
  default @Nullable Refiner absorb(Colouring colouring, int from, Trace trace) {
    return this;
  }

  /** A point that is not alone and would be good to branch on, or -1. */
  default int suggest(Colouring colouring) {
    return -1;
  }

  /** Points must keep these marks. */
  static Refiner ofMarks(int[] marks) {
    return (colouring, hash) -> {
      for (int point = 0; point < hash.length; point++) {
        hash[point] = Seeds.mix(hash[point] + marks[point]);
      }
    };
  }

  /** Lists of points must go to such lists, in any order; as sets unless {@code ordered}. */
  static Refiner ofFamily(List<int[]> family, boolean ordered) {
    return (colouring, hash) -> {
      for (int[] member : family) {
        long sum = 0;
        for (int i = 0; i < member.length; i++) {
          sum += Seeds.mix(colouring.colour[member[i]] + (ordered ? (long) i << 32 : 0));
        }
        for (int i = 0; i < member.length; i++) {
          hash[member[i]] += Seeds.mix(sum + (ordered ? i : 0));
        }
      }
    };
  }
}
