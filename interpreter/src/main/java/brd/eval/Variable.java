package brd.eval;

import static java.util.Objects.requireNonNull;

import brd.syntax.Span;
import brd.value.BrdError;
import brd.value.Lockable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A variable, resolved to a slot of some frame or to a cell of a scope. */
abstract class Variable extends Place {
  Variable(Span span, int slot, Scope.@Nullable Cell cell) {
    super(span, slot, cell);
  }

  abstract void store(@Nullable Object[] frame, @Nullable Object value);

  @Override
  final Object assign(@Nullable Object[] frame, Node source) {
    Object value = source.eval(frame);
    store(frame, value);
    return value;
  }

  @Override
  final void unbind(@Nullable Object[] frame) {
    store(frame, null);
  }

  /** A parameter or local of this function, or of one {@code depth} levels out. */
  static final class Local extends Variable {
    private final int depth;
    private final int index;

    Local(Span span, int depth, int index) {
      super(span, depth == 0 ? index : 0, null);
      this.depth = depth;
      this.index = index;
    }

    /** Its value, as a closure sees it that was made in the given frame. */
    @Nullable Object seenFrom(@Nullable Object[] frame) {
      return home(frame)[index];
    }

    private @Nullable Object[] home(@Nullable Object[] frame) {
      for (int i = 0; i < depth; i++) {
        frame = (Object[]) requireNonNull(frame[OUTER]);
      }
      return frame;
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      Object value = home(frame)[index];
      if (value == null) {
        throw new BrdError(
                "the local variable `" + span.text() + "` has no value",
                "assign to it before using it")
            .at(span);
      }
      return value;
    }

    @Override
    void store(@Nullable Object[] frame, @Nullable Object value) {
      @Nullable Object[] home = home(frame);
      if (depth > 0 && !context(frame).owns(context(home))) {
        throw Lockable.refusal(
                "the outer variable `" + span.text() + "`",
                "declare it with `local`, or return the value")
            .at(span);
      }
      home[index] = value;
    }

    @Override
    boolean isBound(@Nullable Object[] frame) {
      return home(frame)[index] != null;
    }
  }

  /** Any other name. */
  static final class Global extends Variable {
    private final Scope.Cell cell;
    private final List<String> localsInSight;

    Global(Span span, Scope.Cell cell, List<String> localsInSight) {
      super(span, 0, cell);
      this.cell = cell;
      this.localsInSight = localsInSight;
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      Object value = cell.value;
      return value != null ? value : inherited();
    }

    private Object inherited() {
      Object value = cell.load();
      if (value == null) {
        throw cell.unbound(localsInSight).at(span);
      }
      return value;
    }

    @Override
    void store(@Nullable Object[] frame, @Nullable Object value) {
      try {
        cell.store(value);
      } catch (BrdError e) {
        throw e.at(span);
      }
    }

    @Override
    boolean isBound(@Nullable Object[] frame) {
      return cell.load() != null;
    }
  }
}
