package brd.builtin.poly;

import static java.util.Objects.requireNonNull;

import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.poly.Indeterminate;
import brd.poly.Polynomial;
import brd.poly.RationalFunction;
import brd.value.Arithmetic;
import brd.value.BrdError;
import brd.value.ListValue;
import brd.value.Value;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The value of a polynomial at anything that the operators handle, by Horner's rule. */
@Topic("Polynomials")
public final class Evaluation {
  private final List<Indeterminate> variables;
  private final Object[] values;
  private final Object one;

  private Evaluation(List<Indeterminate> variables, Object[] values, Object one) {
    this.variables = variables;
    this.values = values;
    this.one = one;
  }

  @Builtin(
      name = "Value",
      doc =
          "The value of f when its one indeterminate, or each of those listed, is replaced: by a number, a float, a square matrix or another polynomial.",
      example =
          "brd> x := X(Rationals, \"x\");; y := X(Rationals, \"y\");;\nbrd> [Value(x^2 + 1, 3), Value(x*y + 1, [x], [y - 1])];\n[ 10, y^2-y+1 ]")
  public static Object value(RationalFunction f, Object value) {
    PolynomialFunctions.onlyIndeterminate(f, "use Value(f, indeterminates, values)");
    Object one = value instanceof Value || value instanceof Double ? oneOf(value) : 1L;
    return new Evaluation(f.indeterminates(), new Object[] {value}, one).of(f);
  }

  @Form("Value")
  public static Object value(
      RationalFunction f, List<Indeterminate> indeterminates, ListValue values) {
    if (indeterminates.size() != values.length() || !values.isDense()) {
      throw new BrdError("there must be one value for each indeterminate", "");
    }
    if (Set.copyOf(indeterminates).size() < indeterminates.size()) {
      throw new BrdError("an indeterminate is listed twice", "");
    }
    Object one = 1L;
    for (Object value : values) {
      one = value instanceof ListValue ? Arithmetic.one(value) : one;
    }
    return new Evaluation(indeterminates, values.toArray(), one).of(f);
  }

  private static Object oneOf(Object value) {
    return value instanceof Value other && !(value instanceof ListValue)
        ? Objects.requireNonNullElse(other.one(), 1L)
        : Arithmetic.one(value);
  }

  private Object of(RationalFunction f) {
    Object numerator = of(f.numerator(), 0);
    if (f.asPolynomial() != null) {
      return numerator;
    }
    Object denominator = of(f.denominator(), 0);
    if (Arithmetic.isZero(denominator)) {
      throw new BrdError("the denominator is zero there", "");
    }
    return Arithmetic.divide(numerator, denominator);
  }

  private Object of(Polynomial f, int from) {
    while (from < variables.size() && f.degree(variables.get(from)) <= 0) {
      from++;
    }
    if (from == variables.size()) {
      return Arithmetic.multiply(PolynomialValue.simplest(f), one);
    }
    Object sum = null;
    long last = 0;
    for (var part : f.byPowers(variables.get(from)).descendingMap().entrySet()) {
      Object coefficient = of(part.getValue(), from + 1);
      sum =
          sum == null
              ? coefficient
              : Arithmetic.add(times(from, last - part.getKey(), sum), coefficient);
      last = part.getKey();
    }
    return times(from, last, requireNonNull(sum));
  }

  private Object times(int variable, long exponent, Object factor) {
    Object value = values[variable];
    return exponent == 0
        ? factor
        : Arithmetic.multiply(exponent == 1 ? value : Arithmetic.power(value, exponent), factor);
  }
}
