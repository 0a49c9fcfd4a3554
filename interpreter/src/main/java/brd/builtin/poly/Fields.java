package brd.builtin.poly;

import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.number.Cyclotomic;
import brd.number.FiniteFieldElement;
import brd.number.GaloisField;
import brd.number.Scalar;
import brd.poly.RationalFunction;
import brd.value.Infinity;
import brd.value.Kinds;
import brd.value.Numbers;
import java.math.BigInteger;

/** Fields of coefficients, and the elements of finite fields. */
@Topic("Fields")
public final class Fields {
  private Fields() {}

  @Builtin(
      name = "Rationals",
      constant = true,
      doc = "The field of rational numbers.",
      example = "brd> 1/2 in Rationals;\ntrue")
  public static FieldValue rationals() {
    return FieldValue.cyclotomic(1);
  }

  @Builtin(
      name = "GaussianRationals",
      constant = true,
      doc = "The field CF(4).",
      example = "brd> E(4) in GaussianRationals;\ntrue")
  public static FieldValue gaussianRationals() {
    return FieldValue.cyclotomic(4);
  }

  @Builtin(
      name = "CF CyclotomicField",
      doc = "The field that E(n) generates.",
      example = "brd> Sqrt(2) in CF(8);\ntrue")
  public static FieldValue cyclotomicField(int n) {
    return FieldValue.cyclotomic(Kinds.atLeast(1, "n", n));
  }

  @Builtin(
      name = "GF GaloisField",
      doc = "The finite field with q, or p^k, elements.",
      example = "brd> Elements(GF(4));\n[ 0*Z(2), Z(2)^0, Z(2^2), Z(2^2)^2 ]")
  public static FieldValue galoisField(BigInteger q) {
    return new FieldValue(GaloisField.ofSize(q).generator());
  }

  @Form("GF")
  public static FieldValue galoisField(BigInteger p, int k) {
    return new FieldValue(GaloisField.of(p, k).generator());
  }

  @Builtin(
      name = "Z",
      doc =
          "The root of the Conway polynomial that generates the units of the field with q, or p^k, elements.",
      example = "brd> Z(9)^4;\nZ(3)")
  public static Scalar root(BigInteger q) {
    return galoisField(q).generator();
  }

  @Form("Z")
  public static Scalar root(BigInteger p, int k) {
    return galoisField(p, k).generator();
  }

  @Builtin(
      name = "ZmodpZObj",
      doc = "The residue of n modulo the prime p. Residues print so when p is above 2^16.",
      example = "brd> ZmodpZObj(-1, 65537);\nZmodpZObj( 65536, 65537 )")
  public static Scalar residue(BigInteger n, BigInteger p) {
    return GaloisField.of(p, 1).element(n);
  }

  @Builtin(
      name = "Characteristic",
      doc = "The characteristic of a field, a number, a polynomial or a Belyi map.",
      example = "brd> Characteristic(Z(9));\n3")
  public static BigInteger characteristic(Scalar value) {
    return value.characteristic();
  }

  @Form("Characteristic")
  public static BigInteger characteristic(FieldValue value) {
    return value.generator().characteristic();
  }

  @Form("Characteristic")
  public static BigInteger characteristic(RationalFunction value) {
    return value.numerator().characteristic();
  }

  @Builtin(
      name = "IsFFE",
      doc = "Whether the value is an element of a finite field.",
      example = "brd> IsFFE(Z(5) + 1);\ntrue")
  public static boolean isElement(Object value) {
    return value instanceof FiniteFieldValue;
  }

  @Builtin(
      name = "IntFFE",
      doc = "The integer from 0 to p - 1 that an element of a prime field stands for.",
      example = "brd> IntFFE(Z(7));\n3")
  public static BigInteger toInt(FiniteFieldElement z) {
    return GaloisField.of(z.characteristic(), 1).coordinates(z)[0];
  }

  @Form("Int")
  public static BigInteger asInt(FiniteFieldElement x) {
    return toInt(x);
  }

  @Builtin(
      name = "DegreeFFE",
      doc = "The degree, over the prime field, of the least field that holds z.",
      example = "brd> DegreeFFE(Z(81)^10);\n2")
  public static long degree(FiniteFieldElement z) {
    return z.field().degree();
  }

  @Form("Order")
  public static BigInteger order(FiniteFieldElement x) {
    return x.multiplicativeOrder();
  }

  @Form("Size")
  public static Object size(FieldValue collection) {
    return collection.generator() instanceof Cyclotomic
        ? Infinity.POSITIVE
        : Numbers.of(collection.size());
  }

  @Form("Zero")
  public static Scalar zero(FieldValue value) {
    return value.generator().valueOf(0);
  }
}
