package brd.value;

import org.jspecify.annotations.Nullable;

/** A kind of value that says for itself how it prints and takes part in operators. */
public interface Value {
  /** Writes the form for Print, or if {@link Printer#isView} the shorter one for the REPL. */
  void print(Printer printer);

  /** The result of +, -, *, / or ^ where this is one of the operands; null if it has none. */
  default @Nullable Object operate(char operator, Object left, Object right) {
    return null;
  }

  /** The result of {@code this mod divisor}; null if it has none. */
  default @Nullable Object mod(Object divisor) {
    return null;
  }

  /** The identity, if this is a ring or an element of one; otherwise null. */
  default @Nullable Object one() {
    return null;
  }

  /** Whether this is the zero of a ring. */
  default boolean isZero() {
    return false;
  }

  /** The order against another value of the same class. */
  default int order(Value other) {
    if (equals(other)) {
      return 0;
    }
    throw Order.incomparable(this, other);
  }

  /** The value after a dot, or null. */
  default @Nullable Object component(String name) {
    return null;
  }

  /** The list that this value stands for where one is expected, or null. */
  default @Nullable ListValue asList() {
    return null;
  }
}
