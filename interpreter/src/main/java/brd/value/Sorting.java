package brd.value;

import brd.job.Job;
import brd.perm.Images;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Stable sorts of values. */
public final class Sorting {
  private static final int DIGIT_BITS = 11;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  private Sorting() {}

  /** The positions of the keys in increasing order. */
  public static int[] order(Object[] keys) {
    return order(keys.length, i -> keys[i]);
  }

  /** The same for keys that are asked for once each, in turn. While they are ints, none is kept. */
  public static int[] order(int count, IntFunction<Object> keyAt) {
    long[] packed = new long[count];
    for (int i = 0; i < count; i++) {
      Object key = keyAt.apply(i);
      if (!(key instanceof Long n) || n != n.intValue()) {
        Object[] keys = new Object[count];
        for (int j = 0; j < count; j++) {
          keys[j] = j < i ? (Object) (packed[j] >> 32) : j == i ? key : keyAt.apply(j);
        }
        return orderByComparing(keys);
      }
      packed[i] = n << 32 | i;
    }
    packed = sortedByHighHalves(packed);
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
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
    return sortedByHighHalves(packed);
  }

  /**
   * A radix sort, which uses up its argument. It is stable, so increasing low halves need no pass.
   */
  private static long[] sortedByHighHalves(long[] values) {
    if (values.length < 2000) {
      Arrays.sort(values);
      return values;
    }
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (long value : values) {
      least = Math.min(least, value >> 32);
      most = Math.max(most, value >> 32);
    }
    long[] from = values;
    long[] to = new long[values.length];
    for (int shift = 0; (most - least) >> shift != 0; shift += DIGIT_BITS) {
      scatter(from, to, least, shift);
      long[] done = to;
      to = from;
      from = done;
    }
    return from;
  }

  private static void scatter(long[] from, long[] to, long least, int shift) {
    int[] starts = new int[DIGIT_MASK + 2];
    for (long value : from) {
      starts[digit(value, least, shift) + 1]++;
    }
    for (int digit = 1; digit < starts.length; digit++) {
      starts[digit] += starts[digit - 1];
    }
    for (long value : from) {
      to[starts[digit(value, least, shift)]++] = value;
    }
  }

  private static int digit(long value, long least, int shift) {
    return (int) (((value >> 32) - least) >> shift) & DIGIT_MASK;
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
          set.add(all[(int) packed[i]]);
        }
      }
      set.sorted = true;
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
