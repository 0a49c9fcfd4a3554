package brd.value;

import brd.job.Job;
import brd.perm.Images;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Stable sorts of values. */
public final class Sorting {
  private Sorting() {}

  /** The positions of the keys in increasing order. */
  public static int[] order(Object[] keys) {
    long[] packed = sortedIntegers(keys);
    if (packed == null) {
      return orderByComparing(keys);
    }
    int[] order = new int[keys.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = (int) packed[i];
    }
    return order;
  }

  private static int[] orderByComparing(Object[] keys) {
    return order(keys, (a, b) -> Order.compare(a, b) < 0);
  }

  /** If every key is an int: each with its position in the low half, sorted. */
  private static long @Nullable [] sortedIntegers(Object[] keys) {
    long[] packed = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      if (!(keys[i] instanceof Long n) || n != n.intValue()) {
        return null;
      }
      packed[i] = n << 32 | i;
    }
    radixSortHighHalves(packed);
    return packed;
  }

  /** Stable, so the low halves, which increase, need no passes. */
  private static void radixSortHighHalves(long[] values) {
    if (values.length < 2000) {
      Arrays.sort(values);
      return;
    }
    long[] from = values;
    long[] to = new long[values.length];
    for (int shift = 32; shift < 64; shift += 8) {
      scatter(from, to, shift);
      long[] done = to;
      to = from;
      from = done;
    }
  }

  private static void scatter(long[] from, long[] to, int shift) {
    int[] starts = new int[257];
    for (long value : from) {
      starts[((int) ((value ^ Long.MIN_VALUE) >>> shift) & 255) + 1]++;
    }
    for (int digit = 1; digit < starts.length; digit++) {
      starts[digit] += starts[digit - 1];
    }
    for (long value : from) {
      to[starts[(int) ((value ^ Long.MIN_VALUE) >>> shift) & 255]++] = value;
    }
  }

  /** A merge sort, which ends whatever {@code less} answers. */
  public static int[] order(Object[] keys, BiPredicate<Object, Object> less) {
    int[] order = Images.identity(keys.length);
    mergeSort(order.clone(), order, 0, keys.length, keys, less);
    return order;
  }

  private static void mergeSort(
      int[] spare, int[] out, int from, int to, Object[] keys, BiPredicate<Object, Object> less) {
    if (to - from < 2) {
      return;
    }
    Job.poll();
    int middle = (from + to) >>> 1;
    mergeSort(out, spare, from, middle, keys, less);
    mergeSort(out, spare, middle, to, keys, less);
    if (to - from > 4 && !less.test(keys[spare[middle]], keys[spare[middle - 1]])) {
      System.arraycopy(spare, from, out, from, to - from);
      return;
    }
    for (int i = from, left = from, right = middle; i < to; i++) {
      boolean takeRight =
          left == middle || (right < to && less.test(keys[spare[right]], keys[spare[left]]));
      out[i] = takeRight ? spare[right++] : spare[left++];
    }
  }

  /** The values at these positions, as a list like {@code model}. */
  public static ListValue arranged(ListValue model, Object[] values, int[] order) {
    ListValue list = model.emptyLike(order.length);
    for (int position : order) {
      list.add(values[position]);
    }
    return list;
  }

  /** The distinct values, sorted. */
  public static ListValue set(Iterable<Object> values) {
    if (values instanceof ListValue list && list.isRange() && ListSearch.isSet(list)) {
      return list.copy();
    }
    Object[] all = array(values);
    ListValue set = new ListValue(all.length);
    long[] packed = sortedIntegers(all);
    if (packed != null) {
      for (int i = 0; i < packed.length; i++) {
        if (i == 0 || packed[i] >> 32 != packed[i - 1] >> 32) {
          set.add(packed[i] >> 32);
        }
      }
    } else {
      Object last = null;
      for (int position : orderByComparing(all)) {
        if (last == null || !Order.equal(last, all[position])) {
          last = all[position];
          set.add(last);
        }
      }
    }
    // Lets the list learn that it is sorted, so that searches in it are binary.
    ListSearch.isSet(set);
    return set;
  }

  /** The bound entries of a list, or the elements of a collection. */
  public static Object[] array(Iterable<Object> values) {
    if (values instanceof Domain domain) {
      return domain.elements().toArray();
    }
    if (values instanceof ListValue list && list.isDense()) {
      return list.toArray();
    }
    List<Object> all = new ArrayList<>();
    values.forEach(all::add);
    return all.toArray();
  }
}
