package brd.eval;

import brd.syntax.Span;
import org.jspecify.annotations.Nullable;

/** An expression that can also be assigned, unbound and tested for a value. */
abstract class Place extends Node {
  Place(Span span) {
    super(span);
  }

  Place(Span span, int slot, Scope.@Nullable Cell cell) {
    super(span, slot, cell, null);
  }

  /** Evaluates the parts of the place, then {@code source}, and stores and returns that value. */
  abstract Object assign(@Nullable Object[] frame, Node source);

  abstract void unbind(@Nullable Object[] frame);

  abstract boolean isBound(@Nullable Object[] frame);
}
