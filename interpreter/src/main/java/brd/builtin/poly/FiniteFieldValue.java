package brd.builtin.poly;

import brd.codegen.Accepts;
import brd.codegen.Wraps;
import brd.number.Cyclotomic;
import brd.number.FiniteFieldElement;
import brd.number.Scalar;
import brd.value.Numbers;
import brd.value.Printer;
import brd.value.Value;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An element of a finite field. */
public record FiniteFieldValue(FiniteFieldElement element) implements Value {
  @Wraps
  public static Object of(Scalar scalar) {
    return scalar instanceof Cyclotomic z
        ? Numbers.of(z)
        : new FiniteFieldValue((FiniteFieldElement) scalar);
  }

  @Accepts(value = "an element of a finite field", generality = 6)
  public static @Nullable FiniteFieldElement element(Object value) {
    return value instanceof FiniteFieldValue wrapped ? wrapped.element : null;
  }

  @Accepts(value = "a cyclotomic or an element of a finite field", generality = 7)
  public static @Nullable Scalar scalar(Object value) {
    return value instanceof FiniteFieldValue wrapped ? wrapped.element : Numbers.cyclotomic(value);
  }

  @Override
  public void print(Printer printer) {
    printer.text(element.toString());
  }

  @Override
  public @Nullable Object operate(char operator, Object left, Object right) {
    Scalar a = scalar(left);
    Scalar b = scalar(right);
    if (a == null || b == null) {
      return null;
    }
    if (operator == '^') {
      BigInteger exponent = Numbers.integer(right);
      return exponent == null ? null : of(a.pow(exponent));
    }
    a = element.coerce(a);
    return of(
        switch (operator) {
          case '+' -> a.add(b);
          case '-' -> a.subtract(b);
          case '*' -> a.multiply(b);
          default -> a.divide(b);
        });
  }

  @Override
  public Object one() {
    return of(element.valueOf(1));
  }

  @Override
  public boolean isZero() {
    return element.isZero();
  }

  @Override
  public int order(Value other) {
    return element.order(((FiniteFieldValue) other).element);
  }
}
