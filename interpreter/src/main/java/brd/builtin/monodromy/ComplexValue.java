package brd.builtin.monodromy;

import brd.codegen.Accepts;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.codegen.Wraps;
import brd.number.ComplexFloat;
import brd.number.Cyclotomic;
import brd.number.Dyadic;
import brd.number.Rational;
import brd.value.Kinds;
import brd.value.Numbers;
import brd.value.Printer;
import brd.value.SavedKind;
import brd.value.Value;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A complex float as a value, and the functions on it. */
@Topic("Complex floats")
public record ComplexValue(ComplexFloat number) implements Value {
  /** As the integers re, im and e of (re + im i) 2^e, and its bits. */
  public static final SavedKind<ComplexValue> SAVED =
      new SavedKind<>(
          "complex float",
          ComplexValue.class,
          value ->
              List.of(
                  Numbers.of(value.number.exact().realMantissa()),
                  Numbers.of(value.number.exact().imaginaryMantissa()),
                  (long) value.number.exact().exponent(),
                  (long) value.number.shownBits()),
          parts ->
              of(
                  ComplexFloat.of(
                      Dyadic.of(
                          parts.next(Numbers::integer),
                          parts.next(Numbers::integer),
                          parts.next(Kinds::smallInt)),
                      parts.next(Kinds::smallInt))));

  @Wraps
  public static Object of(ComplexFloat number) {
    return new ComplexValue(number);
  }

  @Accepts(value = "a complex float", generality = 5)
  public static @Nullable ComplexFloat complex(Object value) {
    return value instanceof ComplexValue own ? own.number : null;
  }

  /** Any number; a rational to this many bits. */
  private static @Nullable ComplexFloat approximate(Object value, int bits) {
    Rational x = Numbers.rational(value);
    if (x != null) {
      return ComplexFloat.of(x, bits);
    }
    if (value instanceof Cyclotomic z) {
      return ComplexFloat.of(z, bits);
    }
    return value instanceof Double real ? ComplexFloat.of(real, 0) : complex(value);
  }

  @Override
  public void print(Printer printer) {
    printer.text(
        printer.isView() && number.precision() == 53 ? number.toString(6) : number.toString());
  }

  @Override
  public @Nullable Object operate(char operator, Object left, Object right) {
    if (operator == '^') {
      BigInteger exponent = Numbers.integer(right);
      return exponent == null ? null : of(number.pow(exponent));
    }
    ComplexFloat a = approximate(left, number.precision());
    ComplexFloat b = approximate(right, number.precision());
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
  public @Nullable Object component(String name) {
    return switch (name) {
      case "re" -> number.real();
      case "im" -> number.imaginary();
      default -> null;
    };
  }

  @Override
  public int order(Value other) {
    return number.compareTo(((ComplexValue) other).number);
  }

  @Builtin(
      name = "ComplexFloat",
      doc =
          "A number, or a real and an imaginary part, as a complex float. Arithmetic with any other number gives a complex float. RealPart and ImaginaryPart, or `z.re` and `z.im`, are floats. Complex floats are sorted by the real part and then the imaginary, and are equal to no other kind of number.",
      example = "brd> ComplexFloat(1, 2)^2 + 1/2;\n-2.5+4.i")
  public static ComplexFloat make(Object number) {
    return Kinds.require(approximate(number, 53), "the argument", "a number", number);
  }

  @Form("ComplexFloat")
  public static ComplexFloat make(Object re, Object im) {
    return make(re).add(make(im).multiply(ComplexFloat.of(0, 1)));
  }

  @Builtin(
      name = "IsComplexFloat",
      doc = "Whether the value is a complex float.",
      example = "brd> IsComplexFloat(1.);\nfalse")
  public static boolean isComplexFloat(Object value) {
    return value instanceof ComplexValue;
  }

  @Builtin(
      name = "Argument",
      doc = "The angle of a complex float, from -pi to pi.",
      example = "brd> Argument(ComplexFloat(0, 2));\n1.5708")
  public static double argument(ComplexFloat z) {
    return z.argument();
  }

  @Form("AbsoluteValue")
  public static double absoluteValue(ComplexFloat z) {
    return z.abs();
  }

  @Form("ComplexConjugate")
  public static ComplexFloat conjugate(ComplexFloat z) {
    return z.conjugate();
  }
}
