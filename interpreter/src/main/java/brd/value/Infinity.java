package brd.value;

import org.jspecify.annotations.Nullable;

/** The bounds above and below all cyclotomics. */
public enum Infinity implements Value {
  NEGATIVE,
  POSITIVE;

  @Override
  public void print(Printer printer) {
    printer.text(this == POSITIVE ? "infinity" : "-infinity");
  }

  Infinity negate() {
    return this == POSITIVE ? NEGATIVE : POSITIVE;
  }

  @Override
  public @Nullable Object operate(char operator, Object left, Object right) {
    Object other = equals(left) ? right : left;
    if (operator == '-') {
      return Arithmetic.add(left, Arithmetic.negate(right));
    }
    return operator == '+' && (equals(other) || Numbers.cyclotomic(other) != null) ? this : null;
  }
}
