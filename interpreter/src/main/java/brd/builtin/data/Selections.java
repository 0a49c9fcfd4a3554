package brd.builtin.data;

import brd.job.Job;
import brd.job.Memory;
import brd.value.ListValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The selections from a multiset, in lexicographic order: with or without order, and with or
 * without repetition.
 */
final class Selections {
  private final ListValue model;
  private final List<Object> values = new ArrayList<>();
  private final int[] supply;
  private final boolean ordered;
  private final int length;
  private final List<Object> chosen = new ArrayList<>();
  private final ListValue all = new ListValue();

  /** A {@code length} of -1 means every length. */
  private Selections(ListValue list, boolean ordered, boolean repeating, int length) {
    this.model = list;
    this.ordered = ordered;
    this.length = length;
    ListValue counts = Sets.collected(list);
    supply = new int[counts.size()];
    for (Object pair : counts) {
      supply[values.size()] = repeating ? length : ((Long) ((ListValue) pair).get(1)).intValue();
      values.add(((ListValue) pair).get(0));
    }
  }

  static ListValue of(ListValue list, boolean ordered, boolean repeating, int length) {
    Selections selections = new Selections(list, ordered, repeating, length);
    int longest = length < 0 ? list.size() : length;
    if (repeating || length <= list.size()) {
      Memory.require(selections.count(longest), 70 + 4.0 * longest, "selections");
      selections.extend(0, Arrays.stream(selections.supply).asLongStream().sum());
    }
    return selections.all;
  }

  /** By adding the values one at a time; an ordered selection interleaves each one's copies. */
  private double count(int longest) {
    double[] ways = new double[Memory.require(longest + 1.0, 16, "entries in a selection")];
    ways[0] = 1;
    long left = Arrays.stream(supply).asLongStream().sum();
    int reach = 0;
    for (int available : supply) {
      left -= available;
      int before = reach;
      reach = (int) Math.min(longest, (long) reach + available);
      for (int total = reach; total > 0 && total + left >= length; total--) {
        Job.poll();
        double places = 1;
        for (int copies = 1;
            copies <= Math.min(available, total)
                && (ordered || total - copies <= before || before > 0);
            copies++) {
          places *= ordered ? (total - copies + 1.0) / copies : 1;
          ways[total] += ways[total - copies] == 0 ? 0 : places * ways[total - copies];
        }
        if (ways[total] == Double.POSITIVE_INFINITY) {
          return ways[total];
        }
      }
    }
    return length < 0 ? Arrays.stream(ways).sum() : ways[length];
  }

  /** {@code available} is the supply of the values from {@code from} on. */
  private void extend(int from, long available) {
    Job.poll();
    if (length < 0 || chosen.size() == length) {
      ListValue selection = model.emptyLike(chosen.size());
      chosen.forEach(selection::add);
      all.add(selection);
    }
    for (int i = from;
        i < supply.length && chosen.size() != length && chosen.size() + available >= length;
        i++) {
      if (supply[i] > 0) {
        supply[i]--;
        chosen.add(values.get(i));
        extend(ordered ? 0 : i, available - 1);
        chosen.remove(chosen.size() - 1);
        supply[i]++;
      }
      available -= ordered ? 0 : supply[i];
    }
  }
}
