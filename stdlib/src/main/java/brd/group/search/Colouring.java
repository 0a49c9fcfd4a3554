package brd.group.search;

import java.util.Arrays;

/** An ordered partition of the points, and the order in which points came to be alone in a cell. */
final class Colouring {
  final int[] colour;
  final int[] sizes;
  // The first fixedCount entries are the points that are alone.
  final int[] fixed;
  final int fixedCount;

  /** All points alike. */
  Colouring(int degree) {
    this(new int[degree], new int[] {degree}, new int[degree], degree == 1 ? 1 : 0);
  }

  private Colouring(int[] colour, int[] sizes, int[] fixed, int fixedCount) {
    this.colour = colour;
    this.sizes = sizes;
    this.fixed = fixed;
    this.fixedCount = fixedCount;
  }

  boolean isAlone(int point) {
    return sizes[colour[point]] == 1;
  }

  /**
   * The finer colouring with these colours and cell sizes. New lone points come in colour order.
   */
  Colouring refine(int[] newColour, int[] newSizes) {
    int[] lone = new int[newSizes.length];
    for (int point = 0; point < colour.length; point++) {
      if (newSizes[newColour[point]] == 1 && !isAlone(point)) {
        lone[newColour[point]] = point + 1;
      }
    }
    int[] newFixed = fixed.clone();
    int count = fixedCount;
    for (int entry : lone) {
      if (entry > 0) {
        newFixed[count++] = entry - 1;
      }
    }
    return new Colouring(newColour, newSizes, newFixed, count);
  }

  /** With a new colour for this point alone. */
  Colouring isolate(int point) {
    int[] newColour = colour.clone();
    int[] newSizes = Arrays.copyOf(sizes, sizes.length + 1);
    newSizes[colour[point]]--;
    newSizes[sizes.length] = 1;
    newColour[point] = sizes.length;
    return refine(newColour, newSizes);
  }

  /** A point of each colour. */
  int[] pointsByColour() {
    int[] points = new int[sizes.length];
    for (int point = colour.length - 1; point >= 0; point--) {
      points[colour[point]] = point;
    }
    return points;
  }
}
