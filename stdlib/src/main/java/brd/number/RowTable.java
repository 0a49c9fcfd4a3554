package brd.number;

import brd.job.Internal;
import brd.job.MathException;
import brd.job.Memory;
import brd.job.Seeds;
import java.util.Arrays;

/** A set of int rows of one width, numbered in order of arrival and stored flat. */
@Internal
public final class RowTable {
  private final int width;
  private final String things;
  private int[] cells;
  private int[] slots = new int[32];
  private int size;

  /** {@code things} says what the rows stand for, should they outgrow the memory. */
  public RowTable(int width, String things) {
    this.width = width;
    this.things = things;
    this.cells = new int[16 * width];
  }

  public int size() {
    return size;
  }

  public int[] get(int index) {
    return Arrays.copyOfRange(cells, index * width, (index + 1) * width);
  }

  /** The number of the row, or -1. */
  public int indexOf(int[] row) {
    return slots[slot(row)] - 1;
  }

  /** The number of the row, which is {@code size() - 1} if it is new. */
  public int add(int[] row) {
    int slot = slot(row);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    System.arraycopy(row, 0, cells, size * width, width);
    slots[slot] = ++size;
    if (2 * size == slots.length) {
      grow();
    }
    return size - 1;
  }

  private int slot(int[] row) {
    int slot = hash(row, 0);
    while (slots[slot] != 0 && !matches(row, (slots[slot] - 1) * width)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean matches(int[] row, int offset) {
    for (int i = 0; i < width; i++) {
      if (row[i] != cells[offset + i]) {
        return false;
      }
    }
    return true;
  }

  private int hash(int[] array, int offset) {
    long hash = 0;
    for (int i = 0; i < width; i++) {
      hash = (hash + array[offset + i]) * 0x9E3779B97F4A7C15L;
    }
    return (int) Seeds.mix(hash) & (slots.length - 1);
  }

  private void grow() {
    if (2.0 * size * Math.max(width, 2) > Memory.MAX_ARRAY
        || size * (12.0 * width + 24) > Memory.budget()) {
      throw new MathException("there are more than " + size + " " + things + ", too many to list");
    }
    cells = Arrays.copyOf(cells, 2 * size * width);
    slots = new int[4 * size];
    for (int index = 0; index < size; index++) {
      int slot = hash(cells, index * width);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = index + 1;
    }
  }
}
