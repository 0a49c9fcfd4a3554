package brd.builtin.data;

import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.number.Cyclotomic;
import brd.number.Integers;
import brd.number.Primes;
import brd.number.Rational;
import brd.value.Arithmetic;
import brd.value.BrdError;
import brd.value.Infinity;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Numbers;
import brd.value.Order;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Rationals, cyclotomics and floats. */
@Topic("Numbers")
public final class NumberFunctions {
  private NumberFunctions() {}

  @Builtin(
      name = "Int",
      doc = "A number rounded towards zero; or the integer that a string spells, or fail.",
      example = "brd> [Int(-7/2), Int(\"12\"), Int(\"x\")];\n[ -3, 12, fail ]")
  public static BigInteger toInt(Rational x) {
    return x.numerator().divide(x.denominator());
  }

  @Form("Int")
  public static @Nullable BigInteger toInt(double x) {
    return Double.isFinite(x) ? new BigDecimal(x).toBigInteger() : null;
  }

  @Form("Int")
  public static @Nullable BigInteger toInt(String string) {
    return !string.matches("-?[0-9]*")
        ? null
        : string.isEmpty() || string.equals("-") ? BigInteger.ZERO : new BigInteger(string);
  }

  @Builtin(
      name = "NumeratorRat",
      doc = "The numerator in lowest terms, with the sign.",
      example = "brd> NumeratorRat(-10/4);\n-5")
  public static BigInteger numerator(Rational x) {
    return x.numerator();
  }

  @Builtin(
      name = "DenominatorRat",
      doc = "The positive denominator in lowest terms.",
      example = "brd> DenominatorRat(-10/4);\n2")
  public static BigInteger denominator(Rational x) {
    return x.denominator();
  }

  @Builtin(
      name = "AbsoluteValue AbsInt",
      doc =
          "The absolute value of a float, or of a cyclotomic whose norm to the reals is rational.",
      example = "brd> AbsoluteValue(3 + 4*E(4));\n5")
  public static Rational absoluteValue(Rational x) {
    return x.signum() < 0 ? x.negate() : x;
  }

  @Form("AbsoluteValue")
  public static double absoluteValue(double x) {
    return Math.abs(x);
  }

  @Form("AbsoluteValue")
  public static Cyclotomic absoluteValue(Cyclotomic x) {
    return Cyclotomic.sqrt(
        Kinds.require(
            x.multiply(x.galois(-1)).asRational(),
            "`x`",
            "a number whose absolute value has a rational square",
            x));
  }

  @Builtin(name = "E", doc = "The root of unity exp(2 pi i / n).", example = "brd> E(6);\n-E(3)^2")
  public static Cyclotomic rootOfUnity(int n) {
    return Cyclotomic.rootOfUnity(Kinds.atLeast(1, "n", n));
  }

  @Builtin(
      name = "Sqrt",
      doc = "The square root: of a rational, exactly, as a cyclotomic.",
      example = "brd> Sqrt(-3);\nE(3)-E(3)^2")
  public static Cyclotomic sqrt(Rational x) {
    return Cyclotomic.sqrt(x);
  }

  @Form("Sqrt")
  public static double sqrt(double x) {
    return Math.sqrt(x);
  }

  @Builtin(
      name = "GaloisCyc",
      doc = "The image when each root of unity goes to its k-th power; on a list, of each entry.",
      example = "brd> GaloisCyc(E(5), 2);\nE(5)^2")
  public static Cyclotomic galois(Cyclotomic z, long k) {
    return z.galois(k);
  }

  @Form("GaloisCyc")
  public static Object galois(ListValue list, long k) {
    return ListValue.of(
        Arrays.asList(list.toArray()),
        entry ->
            entry instanceof ListValue inner
                ? galois(inner, k)
                : Numbers.of(
                    Kinds.require(Numbers.cyclotomic(entry), "each entry", "a cyclotomic", entry)
                        .galois(k)));
  }

  @Builtin(
      name = "ComplexConjugate",
      doc = "The complex conjugate of a number, or of each entry of a list.",
      example = "brd> ComplexConjugate(E(3));\nE(3)^2")
  public static Cyclotomic conjugate(Cyclotomic z) {
    return z.galois(-1);
  }

  @Form("ComplexConjugate")
  public static double conjugate(double z) {
    return z;
  }

  @Form("ComplexConjugate")
  public static Object conjugate(ListValue list) {
    return galois(list, -1);
  }

  @Builtin(
      name = "Conductor",
      doc = "The least n such that the n-th cyclotomic field holds the number, or all in the list.",
      example = "brd> Conductor(Sqrt(3));\n12")
  public static long conductor(Cyclotomic z) {
    return z.conductor();
  }

  @Form("Conductor")
  public static BigInteger conductor(ListValue list) {
    return Kinds.require(
            Kinds.listOf(list, Numbers::cyclotomic), "`list`", "a list of cyclotomics", list)
        .stream()
        .map(z -> BigInteger.valueOf(z.conductor()))
        .reduce(BigInteger.ONE, Integers::lcm);
  }

  @Builtin(
      name = "Float",
      doc = "The nearest float to a rational, or the float that a string spells, or fail.",
      example = "brd> Float(1/4);\n0.25")
  public static double toFloat(Rational x) {
    return x.doubleValue();
  }

  @Form("Float")
  public static double toFloat(double x) {
    return x;
  }

  @Form("Float")
  public static @Nullable Double toFloat(String string) {
    return string.matches("\\s*[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?")
        ? Double.valueOf(string)
        : null;
  }

  @Builtin(
      name = "Round",
      doc = "The nearest whole float; a half goes to the even one.",
      example = "brd> Round(2.5);\n2.")
  public static double round(double x) {
    return Math.rint(x);
  }

  @Builtin(
      name = "Floor",
      doc = "The largest whole float that is at most x.",
      example = "brd> Floor(-2.5);\n-3.")
  public static double floor(double x) {
    return Math.floor(x);
  }

  @Builtin(
      name = "Ceil",
      doc = "The least whole float that is at least x.",
      example = "brd> Ceil(2.5);\n3.")
  public static double ceil(double x) {
    return Math.ceil(x);
  }

  @Builtin(name = "Log", doc = "The natural logarithm of a float.", example = "brd> Log(1.);\n0.")
  public static double log(double x) {
    return StrictMath.log(x);
  }

  @Builtin(name = "Exp", doc = "e to the power of a float.", example = "brd> Exp(1.);\n2.71828")
  public static double exp(double x) {
    return StrictMath.exp(x);
  }

  @Builtin(
      name = "One Identity",
      doc = "The identity of a number, permutation, square matrix or group.",
      example = "brd> One((1,2));\n()")
  public static Object one(Object value) {
    return Arithmetic.one(value);
  }

  @Builtin(
      name = "Zero",
      doc = "The zero of a number, vector or matrix.",
      example = "brd> Zero([1, 2]);\n[ 0, 0 ]")
  public static Object zero(Object value) {
    return value instanceof Double ? (Object) 0.0 : Arithmetic.multiply(0L, value);
  }

  @Builtin(
      name = "IsOne",
      doc = "Whether the value is its own identity.",
      example = "brd> IsOne((1,2)^2);\ntrue")
  public static boolean isOne(Object value) {
    return Order.equal(value, Arithmetic.one(value));
  }

  @Builtin(
      name = "IsZero",
      doc = "Whether the value is zero, or a list of zeros.",
      example = "brd> IsZero([0, 0]);\ntrue")
  public static boolean isZero(Object value) {
    return Arithmetic.isZero(value);
  }

  @Builtin(
      name = "Inverse",
      doc = "The inverse, or fail for zero or a singular matrix.",
      example = "brd> Inverse((1,2,3));\n(1,3,2)")
  public static @Nullable Object inverse(Object value) {
    return Arithmetic.inverse(value);
  }

  /** The roots of unity in a cyclotomic field have orders that divide twice its conductor. */
  @Form("Order")
  public static Object order(Cyclotomic z) {
    if (z.equals(Cyclotomic.ZERO)) {
      throw new BrdError("zero has no order", "");
    }
    long order = 2L * z.conductor();
    if (!z.multiply(z.galois(-1)).equals(Cyclotomic.ONE)
        || !isOne(Arithmetic.power(Numbers.of(z), order))) {
      return Infinity.POSITIVE;
    }
    for (int p : Primes.smallPrimeDivisors(BigInteger.valueOf(order))) {
      while (order % p == 0 && isOne(Arithmetic.power(Numbers.of(z), order / p))) {
        order /= p;
      }
    }
    return order;
  }
}
