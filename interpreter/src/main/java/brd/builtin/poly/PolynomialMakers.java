package brd.builtin.poly;

import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.job.Memory;
import brd.number.Scalar;
import brd.poly.Indeterminate;
import brd.poly.Monomial;
import brd.poly.Polynomial;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.Kinds;
import brd.value.ListValue;
import java.util.List;
import java.util.stream.IntStream;

/** Making indeterminates, polynomials and their rings. */
@Topic("Polynomials")
public final class PolynomialMakers {
  private PolynomialMakers() {}

  private static Indeterminates known(Context context, FieldValue field) {
    return Indeterminates.of(context, field.generator().characteristic());
  }

  static Polynomial polynomial(FieldValue field, Indeterminate x) {
    return Polynomial.of(field.generator().valueOf(1), Monomial.of(x, 1));
  }

  @Builtin(
      name = "Indeterminate X",
      doc =
          "The indeterminate with this name, or number, in the characteristic of the field. Without either it is the first.",
      example = "brd> x := Indeterminate(Rationals, \"x\");; (x + 1)^2;\nx^2+2*x+1")
  public static Polynomial indeterminate(Context context, FieldValue field, String name) {
    if (name.isEmpty()) {
      throw new BrdError("`name` must not be empty", "");
    }
    return polynomial(field, known(context, field).named(name));
  }

  @Form("Indeterminate")
  public static Polynomial indeterminate(Context context, FieldValue field, int number) {
    return polynomial(field, known(context, field).numbered(number));
  }

  @Form("Indeterminate")
  public static Polynomial indeterminate(Context context, FieldValue field) {
    return indeterminate(context, field, 1);
  }

  @Builtin(
      name = "UnivariatePolynomial",
      doc =
          "The polynomial with these coefficients, the constant first, in the first indeterminate or in the one given.",
      example = "brd> UnivariatePolynomial(Rationals, [1, 0, 3], X(Rationals, \"t\"));\n3*t^2+1")
  public static Polynomial univariate(FieldValue field, ListValue coefficients, Indeterminate x) {
    List<Scalar> scalars =
        Kinds.require(
            Kinds.listOf(coefficients, FiniteFieldValue::scalar),
            "`coefficients`",
            "a list of exact numbers",
            coefficients);
    return Polynomial.sum(
        field.generator().valueOf(1),
        IntStream.range(0, scalars.size())
            .mapToObj(i -> new Polynomial.Term(scalars.get(i), Monomial.of(x, i)))
            .toList());
  }

  @Form("UnivariatePolynomial")
  public static Polynomial univariate(
      Context context, FieldValue field, ListValue coefficients, int number) {
    return univariate(field, coefficients, known(context, field).numbered(number));
  }

  @Form("UnivariatePolynomial")
  public static Polynomial univariate(Context context, FieldValue field, ListValue coefficients) {
    return univariate(context, field, coefficients, 1);
  }

  @Builtin(
      name = "PolynomialRing",
      doc =
          "The polynomials over a field in indeterminates given by their names, as themselves, or by how many they are.",
      example = "brd> R := PolynomialRing(GF(3), [\"u\", \"v\"]);; (R.1 + R.2)^3;\nu^3+v^3")
  public static RingValue ring(Context context, FieldValue field, ListValue indeterminates) {
    List<Indeterminate> variables =
        Kinds.listOf(
            indeterminates,
            entry -> {
              String name = Kinds.string(entry);
              return name == null
                  ? PolynomialValue.indeterminate(entry)
                  : indeterminate(context, field, name).asIndeterminate();
            });
    return new RingValue(
        field,
        Kinds.require(
            variables, "`indeterminates`", "a list of names or indeterminates", indeterminates));
  }

  @Form("PolynomialRing")
  public static RingValue ring(Context context, FieldValue field, int count) {
    Memory.require(Kinds.atLeast(1, "count", count), 400, "indeterminates");
    return new RingValue(
        field, IntStream.rangeClosed(1, count).mapToObj(known(context, field)::numbered).toList());
  }

  @Form("PolynomialRing")
  public static RingValue ring(Context context, FieldValue field) {
    return ring(context, field, 1);
  }

  @Builtin(
      name = "IndeterminatesOfPolynomialRing",
      doc = "The indeterminates of a ring.",
      example =
          "brd> IndeterminatesOfPolynomialRing(PolynomialRing(Rationals, [\"u\", \"v\"]));\n[ u, v ]")
  public static List<Polynomial> indeterminates(RingValue ring) {
    return ring.generators();
  }
}
