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

  Node(Span span) {
    this.span = span;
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
   * The slot if this is a local variable, and otherwise 0. Parents read such a child without a
   * call.
   */
  int slot() {
    return 0;
  }

  /** The value if it is always the same and immutable. */
  @Nullable Object constant() {
    return null;
  }

  static Object fetch(@Nullable Object[] frame, int slot, Node node) {
    Object value = slot > 0 ? frame[slot] : null;
    return value != null ? value : node.eval(frame);
  }

  static Context context(@Nullable Object[] frame) {
    return (Context) requireNonNull(frame[CONTEXT]);
  }

  final BrdError located(RuntimeException thrown) {
    return BrdError.from(thrown).at(span);
  }
}
