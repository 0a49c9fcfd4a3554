package brd.builtin.sweep;

import brd.job.Job;
import brd.job.Memory;
import brd.value.BrdError;
import brd.value.ListValue;
import brd.value.Output;
import brd.value.Printer;
import brd.value.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes outcomes in any order, and passes on their output, and the first error, in the order of the
 * list. So a sweep shows what List would show.
 */
final class Results {
  static final Symbol UNFINISHED = new Symbol("Unfinished");
  private static final int MAX_NAMED = 10;

  private final ListValue items;
  private final Output out;
  private final @Nullable Outcome[] waiting;
  private final @Nullable Object[] values;
  private final List<Integer> unfinished = new ArrayList<>();
  // All before this position are shown.
  private int shown;
  private volatile int firstError = Integer.MAX_VALUE;
  private @Nullable BrdError error;

  Results(ListValue items, Output out) {
    this.items = items;
    this.out = out;
    waiting = new Outcome[Memory.require(items.length(), 80, "items")];
    values = new Object[waiting.length];
    showReady();
  }

  /** The positions of the items that have no outcome yet. */
  synchronized int[] missing() {
    return IntStream.range(shown, waiting.length)
        .filter(position -> waiting[position] == null && items.peek(position) != null)
        .toArray();
  }

  /** Whether the item still matters, as it does not after an earlier one's error. */
  boolean needs(int position) {
    return position < firstError;
  }

  synchronized boolean isSettled() {
    return error != null || shown == waiting.length;
  }

  synchronized void add(Outcome outcome) {
    waiting[outcome.position()] = outcome;
    if (outcome.error() != null) {
      firstError = Math.min(firstError, outcome.position());
    }
    showReady();
  }

  private void showReady() {
    for (; !isSettled() && (waiting[shown] != null || items.peek(shown) == null); shown++) {
      Outcome outcome = waiting[shown];
      if (outcome != null) {
        waiting[shown] = null;
        show(outcome);
      }
    }
  }

  private void show(Outcome outcome) {
    out.write(outcome.output());
    outcome.notes().forEach(Job::notice);
    values[shown] = outcome.isUnfinished() ? UNFINISHED : outcome.value();
    if (outcome.isUnfinished()) {
      unfinished.add(shown + 1);
    }
    BrdError own = outcome.error();
    if (own != null) {
      error =
          own.isInterrupt()
              ? own
              : own.during(
                  "in item " + (shown + 1) + ", which is " + Printer.brief(items.get(shown)));
    }
  }

  /** Once it is settled: the values, or the first item's error. */
  synchronized ListValue list() {
    if (error != null) {
      throw error;
    }
    if (!unfinished.isEmpty()) {
      Job.notice(
          "ParList: "
              + unfinished.size()
              + " of "
              + values.length
              + " items ran out of time, and have the result Unfinished: "
              + unfinished.stream()
                  .limit(MAX_NAMED)
                  .map(String::valueOf)
                  .collect(Collectors.joining(", "))
              + (unfinished.size() > MAX_NAMED ? ", ..." : ""));
    }
    return ListValue.wrap(values);
  }
}
