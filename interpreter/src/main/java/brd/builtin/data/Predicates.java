package brd.builtin.data;

import brd.codegen.Builtin;
import brd.codegen.Topic;
import brd.number.Cyclotomic;
import brd.number.Rational;
import brd.perm.Perm;
import brd.value.Copies;
import brd.value.Fail;
import brd.value.FunctionValue;
import brd.value.Kinds;
import brd.value.ListSearch;
import brd.value.ListValue;
import brd.value.Matrices;
import brd.value.Order;
import brd.value.RecordValue;
import java.math.BigInteger;

/** Tests of what kind a value is. */
@Topic("Kinds of value")
public final class Predicates {
  private Predicates() {}

  @Builtin(
      name = "IsInt",
      doc = "Whether the value is an integer.",
      example = "brd> IsInt(8/2);\ntrue")
  public static boolean isInt(Object value) {
    return value instanceof Long || value instanceof BigInteger;
  }

  @Builtin(
      name = "IsPosInt",
      doc = "Whether the value is a positive integer.",
      example = "brd> IsPosInt(0);\nfalse")
  public static boolean isPosInt(Object value) {
    return isInt(value) && Order.compare(value, 0L) > 0;
  }

  @Builtin(
      name = "IsRat",
      doc = "Whether the value is a rational number.",
      example = "brd> IsRat(3/4);\ntrue")
  public static boolean isRat(Object value) {
    return isInt(value) || value instanceof Rational;
  }

  @Builtin(
      name = "IsCyc IsCyclotomic",
      doc = "Whether the value is a cyclotomic number, as every rational is.",
      example = "brd> IsCyc(E(5));\ntrue")
  public static boolean isCyc(Object value) {
    return isRat(value) || value instanceof Cyclotomic;
  }

  @Builtin(
      name = "IsFloat",
      doc = "Whether the value is a float.",
      example = "brd> IsFloat(1.5);\ntrue")
  public static boolean isFloat(Object value) {
    return value instanceof Double;
  }

  @Builtin(
      name = "IsBool",
      doc = "Whether the value is true, false or fail.",
      example = "brd> IsBool(fail);\ntrue")
  public static boolean isBool(Object value) {
    return value instanceof Boolean || value instanceof Fail;
  }

  @Builtin(
      name = "IsChar",
      doc = "Whether the value is a character.",
      example = "brd> IsChar('a');\ntrue")
  public static boolean isChar(Object value) {
    return value instanceof Character;
  }

  @Builtin(
      name = "IsPerm",
      doc = "Whether the value is a permutation.",
      example = "brd> IsPerm((1,2));\ntrue")
  public static boolean isPerm(Object value) {
    return value instanceof Perm;
  }

  @Builtin(
      name = "IsFunction",
      doc = "Whether the value is a function.",
      example = "brd> IsFunction(Size);\ntrue")
  public static boolean isFunction(Object value) {
    return value instanceof FunctionValue;
  }

  @Builtin(
      name = "IsRecord",
      doc = "Whether the value is a record.",
      example = "brd> IsRecord(rec());\ntrue")
  public static boolean isRecord(Object value) {
    return value instanceof RecordValue;
  }

  @Builtin(
      name = "IsList",
      doc = "Whether the value is a list, as strings and ranges are.",
      example = "brd> IsList(\"ab\");\ntrue")
  public static boolean isList(Object value) {
    return Kinds.list(value) != null;
  }

  @Builtin(
      name = "IsDenseList",
      doc = "Whether the value is a list without holes.",
      example = "brd> IsDenseList([1,,3]);\nfalse")
  public static boolean isDenseList(Object value) {
    ListValue list = Kinds.list(value);
    return list != null && list.isDense();
  }

  @Builtin(
      name = "IsString",
      doc = "Whether the value is a list of characters, which may be empty.",
      example = "brd> IsString(['a']);\ntrue")
  public static boolean isString(Object value) {
    return value instanceof ListValue list && list.isString();
  }

  @Builtin(
      name = "IsSet IsSSortedList",
      doc = "Whether the value is a strictly increasing list.",
      example = "brd> IsSet([1, 1]);\nfalse")
  public static boolean isSet(Object value) {
    ListValue list = Kinds.list(value);
    return list != null && ListSearch.isSet(list);
  }

  @Builtin(
      name = "IsMatrix",
      doc = "Whether the value is a list of rows of numbers.",
      example = "brd> IsMatrix([[1, 2], [3, 4]]);\ntrue")
  public static boolean isMatrix(Object value) {
    return value instanceof ListValue list && Matrices.isMatrix(list);
  }

  @Builtin(
      name = "IsMutable",
      doc = "Whether the value is a list or record that may be changed.",
      example = "brd> IsMutable(Immutable([1]));\nfalse")
  public static boolean isMutable(Object value) {
    return Copies.isMutable(value);
  }

  @Builtin(
      name = "IsIdenticalObj",
      doc = "Whether the two are one object, so that changing one changes the other.",
      example = "brd> IsIdenticalObj([1], [1]);\nfalse")
  @SuppressWarnings("ReferenceEquality")
  public static boolean isIdenticalObj(Object a, Object b) {
    return a == b || ((a instanceof Long || a instanceof Character) && a.equals(b));
  }
}
