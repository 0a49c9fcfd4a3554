package brd.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** The entries of a dense list that are not in one array. */
sealed interface Packed {
  long length();

  /** For a position from 0 up to the length. */
  Object get(long position);

  /** One that does not change with this one. */
  Packed copy();

  /** An arithmetic progression of two or more small integers. */
  record Range(long first, long step, long length) implements Packed {
    @Override
    public Object get(long position) {
      return first + position * step;
    }

    @Override
    public Range copy() {
      return this;
    }

    /** The position of a value, or -1. */
    long indexOf(Object value) {
      long at = value instanceof Long n && Math.abs(n / 2) < 1L << 61 ? (n - first) / step : -1;
      return at >= 0 && at < length && value.equals(get(at)) ? at : -1;
    }
  }

  /** Entries that are worked out each time they are asked for. */
  record Computed(long length, LongFunction<Object> entry) implements Packed {
    @Override
    public Object get(long position) {
      return Copies.freeze(entry.apply(position));
    }

    @Override
    public Computed copy() {
      return this;
    }
  }

  /** True and false, a bit each, so that a sieve stays in the cache. */
  final class Bits implements Packed {
    private final long[] words;
    private final int length;

    Bits(int length, boolean value) {
      this(new long[length / 64 + 1], length);
      Arrays.fill(words, value ? -1 : 0);
    }

    private Bits(long[] words, int length) {
      this.words = words;
      this.length = length;
    }

    @Override
    public long length() {
      return length;
    }

    @Override
    public Object get(long position) {
      return (words[(int) (position >>> 6)] & 1L << position) != 0;
    }

    void set(long position, boolean value) {
      int word = (int) (position >>> 6);
      words[word] = value ? words[word] | 1L << position : words[word] & ~(1L << position);
    }

    @Override
    public Bits copy() {
      return new Bits(words.clone(), length);
    }
  }

  /** A large set in short runs, so that adding an element moves only the rest of its run. */
  final class Runs implements Packed {
    private static final int RUN = 512;

    private final List<List<Object>> runs = new ArrayList<>();
    // The position at which each run starts, and then the length.
    private int[] starts;

    Runs(List<Object> entries) {
      starts = new int[entries.size() / RUN + 2];
      for (int from = 0; from < entries.size(); from += RUN) {
        runs.add(new ArrayList<>(entries.subList(from, Math.min(entries.size(), from + RUN))));
        starts[runs.size()] = Math.min(entries.size(), from + RUN);
      }
    }

    /** The last run that starts at or before the position. */
    private int runOf(long position) {
      int run = 0;
      for (int count = runs.size(); count > 1; count -= count / 2) {
        run += starts[run + count / 2] <= position ? count / 2 : 0;
      }
      return run;
    }

    @Override
    public long length() {
      return starts[runs.size()];
    }

    @Override
    public Object get(long position) {
      int run = runOf(position);
      return runs.get(run).get((int) position - starts[run]);
    }

    /** Inserts a value, or with null removes the entry. */
    void change(long position, @Nullable Object value) {
      int number = runOf(position);
      List<Object> run = runs.get(number);
      if (value == null) {
        run.remove((int) position - starts[number]);
      } else {
        run.add((int) position - starts[number], value);
      }
      for (int later = number + 1; later <= runs.size(); later++) {
        starts[later] += value == null ? -1 : 1;
      }
      if (run.size() == 2 * RUN) {
        starts = Arrays.copyOf(starts, runs.size() + 2);
        System.arraycopy(starts, number + 1, starts, number + 2, runs.size() - number);
        starts[number + 1] = starts[number] + RUN;
        runs.add(number + 1, new ArrayList<>(run.subList(RUN, 2 * RUN)));
        run.subList(RUN, 2 * RUN).clear();
      }
    }

    @Override
    public Runs copy() {
      return new Runs(runs.stream().flatMap(List::stream).toList());
    }
  }
}
