package brd.builtin.poly;

import brd.codegen.Accepts;
import brd.codegen.Wraps;
import brd.number.Scalar;
import brd.poly.Indeterminate;
import brd.poly.Polynomial;
import brd.poly.RationalFunction;
import brd.value.Kinds;
import brd.value.Numbers;
import brd.value.Printer;
import brd.value.Value;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A polynomial or rational function. As in GAP, a constant one is not equal to a number. */
public record PolynomialValue(RationalFunction function) implements Value {
  @Wraps
  public static Object of(RationalFunction function) {
    return new PolynomialValue(function);
  }

  @Wraps
  public static Object of(Polynomial polynomial) {
    return of(RationalFunction.of(polynomial));
  }

  /** A constant as a number, and any other as a polynomial. */
  static Object simplest(Polynomial f) {
    return f.isConstant() ? FiniteFieldValue.of(f.leadingCoefficient()) : of(f);
  }

  @Accepts(value = "an indeterminate", generality = 5)
  public static @Nullable Indeterminate indeterminate(Object value) {
    Polynomial f = polynomial(value);
    return f == null ? null : f.asIndeterminate();
  }

  @Accepts(value = "a polynomial", generality = 6)
  public static @Nullable Polynomial polynomial(Object value) {
    return value instanceof PolynomialValue f ? f.function.asPolynomial() : null;
  }

  @Accepts(value = "a polynomial or rational function", generality = 7)
  public static @Nullable RationalFunction function(Object value) {
    return value instanceof PolynomialValue f ? f.function : null;
  }

  @Accepts(value = "a list of indeterminates", generality = 5)
  public static @Nullable List<Indeterminate> indeterminates(Object value) {
    return Kinds.listOf(value, PolynomialValue::indeterminate);
  }

  @Accepts(value = "a list of polynomials", generality = 6)
  public static @Nullable List<Polynomial> polynomials(Object value) {
    return Kinds.listOf(value, PolynomialValue::polynomial);
  }

  /** A rational function as it is, or a number as a constant of the characteristic of `one`. */
  public static @Nullable RationalFunction promote(Object value, Scalar one) {
    Scalar scalar = value instanceof PolynomialValue ? null : FiniteFieldValue.scalar(value);
    return scalar == null
        ? function(value)
        : RationalFunction.of(Polynomial.of(one.coerce(scalar)));
  }

  @Override
  public void print(Printer printer) {
    printer.text(function.toString());
  }

  @Override
  public @Nullable Object operate(char operator, Object left, Object right) {
    if (operator == '^') {
      BigInteger exponent = Numbers.integer(right);
      return exponent == null ? null : of(function.pow(exponent));
    }
    RationalFunction a = promote(left, function.numerator().one());
    RationalFunction b = promote(right, function.numerator().one());
    if (a == null || b == null) {
      return null;
    }
    return of(
        switch (operator) {
          case '+' -> a.add(b);
          case '-' -> a.subtract(b);
          case '*' -> a.multiply(b);
          default -> a.divide(b);
        });
  }

  @Override
  public @Nullable Object mod(Object divisor) {
    Polynomial a = function.asPolynomial();
    Polynomial b = polynomial(divisor);
    return a == null || b == null ? null : of(PolynomialFunctions.quotientRemainder(a, b).get(1));
  }

  @Override
  public Object one() {
    return of(function.numerator().constant(1));
  }

  @Override
  public boolean isZero() {
    return function.numerator().isZero();
  }

  @Override
  public int order(Value other) {
    return function.compareTo(((PolynomialValue) other).function);
  }
}
