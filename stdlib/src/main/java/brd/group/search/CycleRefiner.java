package brd.group.search;

import brd.job.Seeds;
import brd.number.IntList;

/**
 * For conjugating one permutation to another. A point is hashed by the colours in its cycle, by its
 * successor's, and by its distance from a lone point, so that one lone point settles its cycle.
 */
final class CycleRefiner implements Refiner {
  // The points cycle by cycle, and where each cycle ends in that list.
  private final int[] points;
  private final int[] ends;

  CycleRefiner(int[] perm) {
    points = new int[perm.length];
    IntList cycleEnds = new IntList();
    boolean[] seen = new boolean[perm.length];
    int count = 0;
    for (int start = 0; start < perm.length; start++) {
      if (!seen[start] && perm[start] != start) {
        for (int point = start; !seen[point]; point = perm[point]) {
          seen[point] = true;
          points[count++] = point;
        }
        cycleEnds.add(count);
      }
    }
    ends = cycleEnds.toArray();
  }

  @Override
  public void hash(Colouring colouring, long[] hash) {
    int[] colour = colouring.colour;
    int start = 0;
    for (int end : ends) {
      long sum = 0;
      int anchor = -1;
      for (int i = start; i < end; i++) {
        sum += Seeds.mix(colour[points[i]]);
        if (colouring.isAlone(points[i])
            && (anchor < 0 || colour[points[i]] < colour[points[anchor]])) {
          anchor = i;
        }
      }
      for (int i = start; i < end; i++) {
        long local =
            anchor < 0
                ? colour[points[i + 1 == end ? start : i + 1]]
                : i < anchor ? i - anchor + end - start : i - anchor;
        hash[points[i]] = Seeds.mix(hash[points[i]] + sum) + local;
      }
      start = end;
    }
  }
}
