package brd.eval;

import static java.util.Objects.requireNonNull;

import brd.syntax.Span;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.Fail;
import brd.value.Printer;
import org.jspecify.annotations.Nullable;

/**
 * An expression that evaluates itself. A frame is an array: the {@link Context}, the frame in which
 * the function was made, and then its parameters and locals, with null for one that has no value.
 */
abstract class Node {
  static final int CONTEXT = 0;
  static final int OUTER = 1;
  static final int FIRST_SLOT = 2;

  final Span span;

  /** The slot if this is a variable of the current frame, and otherwise 0. */
  final int slot;

  /** The value if it is always the same and immutable. */
  final @Nullable Object constant;

  private final Scope.@Nullable Cell cell;

  Node(Span span) {
    this(span, 0, null, null);
  }

  Node(Span span, int slot, Scope.@Nullable Cell cell, @Nullable Object constant) {
    this.span = span;
    this.slot = slot;
    this.cell = cell;
    this.constant = constant;
  }

  abstract Object eval(@Nullable Object[] frame);

  /** As {@link #eval}, where a call need not have a value. */
  @Nullable Object run(@Nullable Object[] frame) {
    return eval(frame);
  }

  /** As a condition. */
  boolean test(@Nullable Object[] frame) {
    Object value = eval(frame);
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw new BrdError(
            "a condition must be true or false, not " + Printer.brief(value),
            value == Fail.FAIL ? "compare with `<> fail`" : "compare it with something")
        .at(span);
  }

  /**
   * The value of a constant or of a bound variable, without a virtual call; otherwise null. A hot
   * parent tries this and then calls {@link #eval} itself, so that the JIT profiles each such call
   * apart.
   */
  final @Nullable Object peek(@Nullable Object[] frame) {
    return slot > 0 ? frame[slot] : cell != null ? cell.value : constant;
  }

  /** The same in one step, for parents that are less hot. */
  final Object value(@Nullable Object[] frame) {
    Object value = peek(frame);
    return value != null ? value : eval(frame);
  }

  static Context context(@Nullable Object[] frame) {
    return (Context) requireNonNull(frame[CONTEXT]);
  }

  final BrdError located(RuntimeException thrown) {
    return BrdError.from(thrown).at(span);
  }
}
