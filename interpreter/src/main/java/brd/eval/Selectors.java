package brd.eval;

import brd.syntax.Span;
import brd.value.BrdError;
import brd.value.Domain;
import brd.value.FunctionValue;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Printer;
import brd.value.RecordValue;
import brd.value.Spelling;
import brd.value.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The nodes for positions, sublists and components. */
final class Selectors {
  private Selectors() {}

  private static ListValue list(Object value) {
    ListValue list = Kinds.list(value);
    if (list == null) {
      String hint =
          value instanceof FunctionValue
              ? "call a function with round brackets"
              : value instanceof RecordValue
                  ? "write r.name or r.(name)"
                  : value instanceof Domain ? "Elements gives a list" : "";
      throw new BrdError(Printer.brief(value) + " is not a list", hint);
    }
    return list;
  }

  private static long position(Object value) {
    if (value instanceof Long position && position > 0) {
      return position - 1;
    }
    throw new BrdError(
        "a position must be a positive small integer, not " + Printer.brief(value),
        value instanceof ListValue
            ? "select several with braces: list{positions}"
            : "positions count from 1");
  }

  static String name(Node key, @Nullable Object[] frame) {
    if (key instanceof Constructors.Text text) {
      return text.bytes;
    }
    Object value = key.eval(frame);
    if (value instanceof Long || (value instanceof ListValue list && list.isString())) {
      return value instanceof ListValue list ? list.bytes() : value.toString();
    }
    throw new BrdError(
            "a component's name must be a string or an integer, not " + Printer.brief(value), "")
        .at(key.span);
  }

  /** {@code list[position]}. */
  static final class Index extends Place {
    private final Node list;
    private final Node position;

    Index(Span span, Node list, Node position) {
      super(span);
      this.list = list;
      this.position = position;
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      try {
        return list(list.value(frame)).get(position(position.value(frame)));
      } catch (RuntimeException e) {
        throw located(e);
      }
    }

    @Override
    Object assign(@Nullable Object[] frame, Node source) {
      try {
        ListValue target = list(list.value(frame));
        long at = position(position.value(frame));
        Object value = source.value(frame);
        target.set(at, value);
        return value;
      } catch (RuntimeException e) {
        throw located(e);
      }
    }

    @Override
    void unbind(@Nullable Object[] frame) {
      list(list.eval(frame)).unbind(position(position.eval(frame)));
    }

    @Override
    boolean isBound(@Nullable Object[] frame) {
      return list(list.eval(frame)).peek(position(position.eval(frame))) != null;
    }
  }

  /**
   * A selection in braces, or any selector that acts {@code depth} levels down because it follows
   * one.
   */
  static final class Selection extends Place {
    private final Node list;
    private final Node positions;
    private final boolean many;
    private final int depth;

    Selection(Span span, Node list, Node positions, boolean many, int depth) {
      super(span);
      this.list = list;
      this.positions = positions;
      this.many = many;
      this.depth = depth;
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      try {
        return select(list(list.eval(frame)), positions.eval(frame), depth);
      } catch (RuntimeException e) {
        throw located(e);
      }
    }

    private Object select(ListValue from, Object where, int levels) {
      if (levels > 0) {
        return ListValue.of(
            Arrays.asList(from.toArray()), row -> select(list(row), where, levels - 1));
      }
      if (!many) {
        return from.get(position(where));
      }
      ListValue chosen = list(where);
      if (from.isRange() && chosen.isRange()) {
        from.get(position(chosen.get(chosen.length() - 1)));
        return ListValue.range(
            (Long) from.get(position(chosen.get(0))), from.step() * chosen.step(), chosen.length());
      }
      ListValue part = from.emptyLike((int) Math.min(chosen.length(), 1 << 20));
      for (int i = 0; i < chosen.size(); i++) {
        part.add(from.get(position(chosen.get(i))));
      }
      return part;
    }

    @Override
    Object assign(@Nullable Object[] frame, Node source) {
      try {
        ListValue target = list(list.eval(frame));
        Object where = positions.eval(frame);
        Object value = source.eval(frame);
        store(target, where, value, depth);
        return value;
      } catch (RuntimeException e) {
        throw located(e);
      }
    }

    private void store(ListValue target, Object where, Object value, int levels) {
      if (levels == 0 && !many) {
        target.set(position(where), value);
        return;
      }
      Object[] places = (levels > 0 ? target : list(where)).toArray();
      Object[] values = list(value).toArray();
      if (places.length != values.length) {
        throw new BrdError(
            "there are " + places.length + " positions and " + values.length + " values", "");
      }
      for (int i = 0; i < places.length; i++) {
        if (levels > 0) {
          store(list(places[i]), where, values[i], levels - 1);
        } else {
          target.set(position(places[i]), values[i]);
        }
      }
    }

    @Override
    void unbind(@Nullable Object[] frame) {
      throw new IllegalStateException("the parser refuses this");
    }

    @Override
    boolean isBound(@Nullable Object[] frame) {
      throw new IllegalStateException("the parser refuses this");
    }
  }

  /** {@code owner.name}. */
  static final class Component extends Place {
    private final Node owner;
    private final Node key;

    Component(Span span, Node owner, Node key) {
      super(span);
      this.owner = owner;
      this.key = key;
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      Object value = owner.eval(frame);
      String name = name(key, frame);
      Object found =
          value instanceof RecordValue record
              ? record.component(name)
              : value instanceof Value other ? other.component(name) : null;
      if (found == null) {
        throw missing(value, name).at(span);
      }
      return found;
    }

    private static BrdError missing(Object value, String name) {
      if (!(value instanceof RecordValue record)) {
        return new BrdError(
            Printer.brief(value) + " has no component `" + Printer.decode(name) + "`", "");
      }
      Set<String> names = record.sorted().keySet();
      String near = Spelling.suggest(name, names);
      return new BrdError(
          "the record has no component `" + Printer.decode(name) + "`",
          near.isEmpty()
              ? "it has " + Printer.brief(ListValue.of(List.copyOf(names), ListValue::ofBytes))
              : near);
    }

    private RecordValue record(@Nullable Object[] frame) {
      Object value = owner.eval(frame);
      if (value instanceof RecordValue record) {
        return record;
      }
      throw new BrdError(Printer.brief(value) + " is not a record", "");
    }

    @Override
    Object assign(@Nullable Object[] frame, Node source) {
      try {
        RecordValue record = record(frame);
        String name = name(key, frame);
        Object value = source.eval(frame);
        record.put(name, value);
        return value;
      } catch (RuntimeException e) {
        throw located(e);
      }
    }

    @Override
    void unbind(@Nullable Object[] frame) {
      record(frame).put(name(key, frame), null);
    }

    @Override
    boolean isBound(@Nullable Object[] frame) {
      return record(frame).component(name(key, frame)) != null;
    }
  }
}
