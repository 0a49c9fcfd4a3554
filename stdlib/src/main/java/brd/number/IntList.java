package brd.number;

import brd.job.Internal;
import brd.job.Memory;
import java.util.Arrays;

/** A list of ints that grows at its end. */
@Internal
public final class IntList {
  private int[] items = new int[8];
  private int size;

  /** The arrays, one after another. */
  public static int[] concat(int[]... parts) {
    int length = 0;
    for (int[] part : parts) {
      length += part.length;
    }
    int[] all = new int[length];
    int at = 0;
    for (int[] part : parts) {
      System.arraycopy(part, 0, all, at, part.length);
      at += part.length;
    }
    return all;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int value) {
    items[index] = value;
  }

  public int last() {
    return items[size - 1];
  }

  public void add(int value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, (int) Math.min(Memory.MAX_ARRAY, 2L * size));
    }
    items[size++] = value;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
