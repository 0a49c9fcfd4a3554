package brd.group.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How the points' hashes divided the cells on the left side of a search, to be repeated on the
 * right. Points with equal hashes but different colours stay apart, so a collision can only make a
 * refinement weaker.
 */
final class Split {
  private final int[] slots;
  private final long[] hashes;
  private final int[] oldColours;
  final Colouring result;

  Split(Colouring before, long[] hash) {
    int degree = hash.length;
    slots = new int[4 * Integer.highestOneBit(degree + 1)];
    hashes = new long[degree];
    oldColours = new int[degree];
    int[] colour = new int[degree];
    int[] sizes = new int[degree];
    int count = 0;
    for (int point = 0; point < degree; point++) {
      int slot = find(before.colour[point], hash[point]);
      if (slots[slot] == 0) {
        hashes[count] = hash[point];
        oldColours[count] = before.colour[point];
        slots[slot] = ++count;
      }
      colour[point] = slots[slot] - 1;
      sizes[colour[point]]++;
    }
    result = before.refine(colour, Arrays.copyOf(sizes, count));
  }

  private int find(int oldColour, long hash) {
    int slot = (int) (((hash + oldColour) * 0x9E3779B97F4A7C15L) >>> 36) & (slots.length - 1);
    while (slots[slot] != 0
        && (hashes[slots[slot] - 1] != hash || oldColours[slots[slot] - 1] != oldColour)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** The same division of another colouring, or null if its cells come out differently. */
  @Nullable Colouring repeat(Colouring before, long[] hash) {
    int[] colour = new int[hash.length];
    int[] room = result.sizes.clone();
    for (int point = 0; point < hash.length; point++) {
      colour[point] = slots[find(before.colour[point], hash[point])] - 1;
      if (colour[point] < 0 || room[colour[point]]-- == 0) {
        return null;
      }
    }
    return before.refine(colour, result.sizes);
  }
}
