package brd.builtin.poly;

import static java.util.Objects.requireNonNull;

import brd.codegen.Accepts;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.number.Scalar;
import brd.poly.Determinants;
import brd.poly.Indeterminate;
import brd.poly.Polynomial;
import brd.poly.RationalFunction;
import brd.value.Arithmetic;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.Infinity;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Printer;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of a polynomial, and its algebra. */
@Topic("Polynomials")
public final class PolynomialFunctions {
  private static final String X = "brd> x := X(Rationals, \"x\");;\nbrd> ";
  private static final String XY =
      "brd> x := X(Rationals, \"x\");; y := X(Rationals, \"y\");;\nbrd> ";
  private static final String NAME_ONE = "give the indeterminate as one more argument";

  /** A square matrix of polynomials and numbers, with a polynomial in it. */
  public record PolynomialMatrix(List<List<Polynomial>> rows) {}

  private PolynomialFunctions() {}

  /** The one indeterminate of f; for a constant, any will do. */
  static Indeterminate onlyIndeterminate(RationalFunction f, String hint) {
    List<Indeterminate> variables = f.indeterminates();
    if (variables.size() > 1) {
      throw new BrdError(
          Printer.brief(PolynomialValue.of(f)) + " has more than one indeterminate", hint);
    }
    return variables.isEmpty() ? new Indeterminate(1, "its indeterminate") : variables.get(0);
  }

  private static Indeterminate onlyIndeterminate(Polynomial f, String hint) {
    return onlyIndeterminate(RationalFunction.of(f), hint);
  }

  private static Indeterminate numbered(Context context, Polynomial f, int number) {
    return Indeterminates.of(context, f.characteristic()).numbered(number);
  }

  @Builtin(
      name = "Degree",
      doc =
          "The degree of a polynomial in one indeterminate, which is -infinity for zero; or the number of sheets of a cover.",
      example = X + "Degree(x^3 + x);\n3")
  public static Object degree(RationalFunction f) {
    Indeterminate x = onlyIndeterminate(f, "use DegreeIndeterminate(f, x)");
    if (f.denominator().terms().size() > 1) {
      throw new BrdError(
          Printer.brief(PolynomialValue.of(f)) + " is not a polynomial",
          "take the degrees of its numerator and denominator");
    }
    return Arithmetic.subtract(degree(f.numerator(), x), (long) f.denominator().degree());
  }

  @Builtin(
      name = "DegreeIndeterminate",
      doc = "The degree of f in the indeterminate x.",
      example = XY + "DegreeIndeterminate(x^3*y + y^2, y);\n2")
  public static Object degree(Polynomial f, Indeterminate x) {
    return f.isZero() ? Infinity.NEGATIVE : (Object) (long) f.degree(x);
  }

  @Builtin(
      name = "Derivative",
      doc = "The derivative in the only indeterminate, or in x.",
      example = XY + "Derivative(x^2*y, x);\n2*x*y")
  public static RationalFunction derivative(RationalFunction f, Indeterminate x) {
    return f.derivative(x);
  }

  @Form("Derivative")
  public static RationalFunction derivative(RationalFunction f) {
    return f.derivative(onlyIndeterminate(f, NAME_ONE));
  }

  @Form("Derivative")
  public static RationalFunction derivative(Context context, RationalFunction f, int number) {
    return f.derivative(numbered(context, f.numerator(), number));
  }

  @Builtin(
      name = "CoefficientsOfUnivariatePolynomial",
      doc = "The coefficients, from the constant term up.",
      example = X + "CoefficientsOfUnivariatePolynomial(x^2 - 3);\n[ -3, 0, 1 ]")
  public static List<Scalar> coefficients(Polynomial f) {
    Indeterminate x = onlyIndeterminate(f, "use PolynomialCoefficientsOfPolynomial(f, x)");
    return f.coefficients(x).stream().map(Polynomial::leadingCoefficient).toList();
  }

  @Builtin(
      name = "PolynomialCoefficientsOfPolynomial",
      doc = "The coefficients of the powers of x, from the constant term up, as polynomials.",
      example = XY + "PolynomialCoefficientsOfPolynomial(x*y^2 + 1, y);\n[ 1, 0, x ]")
  public static List<Polynomial> coefficients(Polynomial f, Indeterminate x) {
    return f.coefficients(x);
  }

  @Builtin(
      name = "LeadingCoefficient",
      doc = "The coefficient of the term that prints first.",
      example = X + "LeadingCoefficient(1 - 2*x);\n-2")
  public static Scalar leadingCoefficient(Polynomial f) {
    return f.leadingCoefficient();
  }

  @Builtin(
      name = "NumeratorOfRationalFunction",
      doc = "The numerator, in lowest terms.",
      example = X + "NumeratorOfRationalFunction((x^2 - 1) / (x^2 + x));\nx-1")
  public static Polynomial numerator(RationalFunction f) {
    return f.numerator();
  }

  @Builtin(
      name = "DenominatorOfRationalFunction",
      doc = "The denominator, in lowest terms.",
      example = X + "DenominatorOfRationalFunction((x^2 - 1) / (x^2 + x));\nx")
  public static Polynomial denominator(RationalFunction f) {
    return f.denominator();
  }

  @Builtin(
      name = "IsPolynomial",
      doc = "Whether the value is a polynomial.",
      example = X + "[IsPolynomial(x^2 / x), IsPolynomial(1 / x)];\n[ true, false ]")
  public static boolean isPolynomial(Object value) {
    return PolynomialValue.polynomial(value) != null;
  }

  @Builtin(
      name = "IsUnivariatePolynomial",
      doc = "Whether the value is a polynomial in at most one indeterminate.",
      example = XY + "IsUnivariatePolynomial(x + y);\nfalse")
  public static boolean isUnivariate(Object value) {
    Polynomial f = PolynomialValue.polynomial(value);
    return f != null && f.indeterminates().size() <= 1;
  }

  @Builtin(
      name = "IsRationalFunction",
      doc = "Whether the value is a rational function, as every polynomial is.",
      example = X + "IsRationalFunction(1 / x);\ntrue")
  public static boolean isRationalFunction(Object value) {
    return value instanceof PolynomialValue;
  }

  @Builtin(
      name = "QuotientRemainder",
      doc =
          "The quotient and remainder of polynomials in one indeterminate; `f mod g` is the remainder.",
      example = X + "QuotientRemainder(x^3 + 1, x^2 + 1);\n[ x, -x+1 ]")
  public static List<Polynomial> quotientRemainder(Polynomial f, Polynomial g) {
    if (Stream.of(f, g).flatMap(h -> h.indeterminates().stream()).distinct().count() > 1) {
      throw new BrdError("a remainder needs polynomials in one and the same indeterminate", "");
    }
    return f.divideWithRemainder(g);
  }

  @Form("Factors")
  public static List<Polynomial> factors(Polynomial f) {
    return f.factors(f.one());
  }

  @Form("Factors")
  public static List<Polynomial> factors(RingValue ring, Polynomial f) {
    if (!ring.variables().containsAll(f.indeterminates())
        || !f.terms().stream()
            .allMatch(term -> ring.field().contains(FiniteFieldValue.of(term.coefficient())))) {
      throw new BrdError(
          Printer.brief(PolynomialValue.of(f)) + " is not in " + Printer.brief(ring), "");
    }
    return f.factors(ring.field().generator());
  }

  /** The monic Gcd of a list that starts with a polynomial. */
  public static Object gcd(ListValue list) {
    return PolynomialValue.of(all(list).stream().reduce(Polynomial::gcd).orElseThrow().monic());
  }

  /** The monic Lcm of a list that starts with a polynomial. */
  public static Object lcm(ListValue list) {
    List<Polynomial> all = all(list);
    Polynomial lcm = all.get(0).constant(1);
    for (Polynomial f : all) {
      lcm = f.isZero() ? f : lcm.multiply(requireNonNull(f.divide(f.gcd(lcm))));
    }
    return PolynomialValue.of(lcm.monic());
  }

  private static List<Polynomial> all(ListValue list) {
    Scalar one = ((PolynomialValue) list.get(0)).function().numerator().one();
    return Kinds.require(
        Kinds.listOf(list, entry -> promote(entry, one)), "the arguments", "polynomials", list);
  }

  private static @Nullable Polynomial promote(Object value, Scalar one) {
    RationalFunction f = PolynomialValue.promote(value, one);
    return f == null ? null : f.asPolynomial();
  }

  @Builtin(
      name = "Discriminant",
      doc = "The discriminant in the only indeterminate, or in x.",
      example = XY + "Discriminant(x^3 + y*x + 1, x);\n-4*y^3-27")
  public static Object discriminant(Polynomial f, Indeterminate x) {
    return PolynomialValue.simplest(f.discriminant(x));
  }

  @Form("Discriminant")
  public static Object discriminant(Polynomial f) {
    return discriminant(f, onlyIndeterminate(f, NAME_ONE));
  }

  @Form("Discriminant")
  public static Object discriminant(Context context, Polynomial f, int number) {
    return discriminant(f, numbered(context, f, number));
  }

  @Builtin(
      name = "Resultant",
      doc = "The resultant of f and g in x, which vanishes where they have a common root.",
      example = XY + "Resultant(x^2 + y, x - y, x);\ny^2+y")
  public static Object resultant(Polynomial f, Polynomial g, Indeterminate x) {
    return PolynomialValue.simplest(f.resultant(g, x));
  }

  @Form("Resultant")
  public static Object resultant(Context context, Polynomial f, Polynomial g, int number) {
    return resultant(f, g, numbered(context, f, number));
  }

  @Accepts(value = "a square matrix of polynomials", generality = 9)
  public static @Nullable PolynomialMatrix matrix(Object value) {
    List<ListValue> rows = Kinds.listOf(value, Kinds::list);
    if (rows == null || rows.stream().anyMatch(row -> row.length() != rows.size())) {
      return null;
    }
    for (ListValue row : rows) {
      for (Object entry : row) {
        if (entry instanceof PolynomialValue f) {
          Scalar one = f.function().numerator().one();
          List<List<Polynomial>> all =
              Kinds.listOf(value, line -> Kinds.listOf(line, other -> promote(other, one)));
          return all == null ? null : new PolynomialMatrix(all);
        }
      }
    }
    return null;
  }

  @Form("DeterminantMat")
  public static Polynomial determinant(PolynomialMatrix matrix) {
    return Determinants.of(matrix.rows);
  }
}
