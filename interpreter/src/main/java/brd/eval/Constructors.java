package brd.eval;

import brd.perm.Perm;
import brd.syntax.Span;
import brd.value.Arithmetic;
import brd.value.BrdError;
import brd.value.ListValue;
import brd.value.Printer;
import brd.value.RecordValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes for literals. */
final class Constructors {
  private static final long MAX_RANGE_BOUND = 1L << 60;

  private Constructors() {}

  static final class Constant extends Node {
    private final Object value;

    Constant(Span span, Object value) {
      super(span, 0, null, value);
      this.value = value;
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      return value;
    }
  }

  /** A string is mutable, so each evaluation makes a new one. */
  static final class Text extends Node {
    final String bytes;

    Text(Span span, String bytes) {
      super(span);
      this.bytes = bytes;
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      return ListValue.ofBytes(bytes);
    }
  }

  static final class ListOf extends Node {
    private final @Nullable Node[] entries;

    ListOf(Span span, @Nullable Node[] entries) {
      super(span);
      this.entries = entries;
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      @Nullable Object[] values = new Object[entries.length];
      for (int i = 0; i < values.length; i++) {
        Node entry = entries[i];
        values[i] = entry == null ? null : entry.value(frame);
      }
      return ListValue.wrap(values);
    }
  }

  static final class Data extends Node {
    private final Object[] entries;

    Data(Span span, Object[] entries) {
      super(span);
      this.entries = entries;
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      return list(entries);
    }

    /** Permutations and fractions are immutable, so each takes the place of its source. */
    private static ListValue list(Object[] entries) {
      Object[] values = entries.clone();
      for (int i = 0; i < values.length; i++) {
        if (values[i] instanceof int[][] cycles) {
          values[i] = entries[i] = Perm.ofCycles(Arrays.asList(cycles));
        } else if (values[i] instanceof long[] fraction) {
          values[i] = entries[i] = Arithmetic.divide(fraction[0], fraction[1]);
        } else if (values[i] instanceof Object[] inner) {
          values[i] = list(inner);
        } else if (values[i] instanceof String bytes) {
          values[i] = ListValue.ofBytes(bytes);
        }
      }
      return ListValue.wrap(values);
    }
  }

  static final class Range extends Node {
    private final Node first;
    private final @Nullable Node second;
    private final Node last;

    Range(Span span, Node first, @Nullable Node second, Node last) {
      super(span);
      this.first = first;
      this.second = second;
      this.last = last;
    }

    private static long bound(Node node, @Nullable Object[] frame) {
      Object value = node.eval(frame);
      if (value instanceof Long n && n < MAX_RANGE_BOUND && n >= -MAX_RANGE_BOUND) {
        return n;
      }
      throw new BrdError(
              "a range needs integers below 2^60 in size, not " + Printer.brief(value), "")
          .at(node.span);
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      long from = bound(first, frame);
      long step = second == null ? 1 : bound(second, frame) - from;
      long to = bound(last, frame);
      if (step == 0) {
        throw new BrdError("the first two entries of a range must differ", "").at(span);
      }
      if (step != 1 && (to - from) % step != 0) {
        throw new BrdError(
                "steps of " + step + " from " + from + " do not reach " + to,
                "the last entry must be one of the range")
            .at(span);
      }
      return ListValue.range(from, step, step == 1 ? to - from + 1 : (to - from) / step + 1);
    }
  }

  /** The components of a record, or the options of a call. */
  static final class RecordOf extends Node {
    private final Node[] keys;
    private final Node[] values;

    RecordOf(Span span, Node[] keys, Node[] values) {
      super(span);
      this.keys = keys;
      this.values = values;
    }

    @Override
    RecordValue eval(@Nullable Object[] frame) {
      RecordValue record = new RecordValue();
      for (int i = 0; i < keys.length; i++) {
        record.put(Selectors.name(keys[i], frame), values[i].eval(frame));
      }
      return record;
    }
  }

  static final class Cycles extends Node {
    private final List<Node[]> cycles;
    private final boolean fixed;
    private @Nullable Perm known;

    Cycles(Span span, List<Node[]> cycles) {
      super(span);
      this.cycles = cycles;
      boolean constant = true;
      for (Node[] cycle : cycles) {
        for (Node point : cycle) {
          constant &= point.constant != null;
        }
      }
      fixed = constant;
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      if (known != null) {
        return known;
      }
      try {
        List<int[]> points = new ArrayList<>();
        for (Node[] cycle : cycles) {
          points.add(points(cycle, frame));
        }
        Perm perm = Perm.ofCycles(points);
        known = fixed ? perm : null;
        return perm;
      } catch (RuntimeException e) {
        throw located(e);
      }
    }

    private static int[] points(Node[] cycle, @Nullable Object[] frame) {
      int[] points = new int[cycle.length];
      for (int i = 0; i < points.length; i++) {
        Object value = cycle[i].eval(frame);
        if (!(value instanceof Long point) || point < 1) {
          throw new BrdError(
                  "a point of a permutation must be a positive integer, not "
                      + Printer.brief(value),
                  "points go from 1 to "
                      + Perm.MAX_DEGREE
                      + "; a list is written in square brackets")
              .at(cycle[i].span);
        }
        points[i] = Perm.requireDegree(point) - 1;
      }
      return points;
    }
  }

  static final class Lambda extends Node {
    private final Closure.Code code;

    Lambda(Closure.Code code) {
      super(code.span());
      this.code = code;
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      return new Closure(code, frame);
    }
  }

  static final class IsBound extends Node {
    private final Place place;

    IsBound(Span span, Place place) {
      super(span);
      this.place = place;
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      try {
        return place.isBound(frame);
      } catch (RuntimeException e) {
        throw located(e);
      }
    }
  }
}
