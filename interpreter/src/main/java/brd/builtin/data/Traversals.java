package brd.builtin.data;

import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.job.Memory;
import brd.value.Arithmetic;
import brd.value.Context;
import brd.value.Domain;
import brd.value.FunctionValue;
import brd.value.ListValue;
import brd.value.Sorting;
import java.util.Iterator;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The functions that run over a list or collection with a function of the user's. Holes are
 * skipped.
 */
@Topic("Lists")
public final class Traversals {
  private Traversals() {}

  @Builtin(
      name = "List",
      callsBack = true,
      doc = "The values of f on a list or collection; without f, a new list of its elements.",
      example = "brd> List([1 .. 3], x -> x^2);\n[ 1, 4, 9 ]")
  public static ListValue list(Context context, Iterable<Object> list, FunctionValue f) {
    ListValue entries = list instanceof Domain domain ? domain.elements() : (ListValue) list;
    @Nullable Object[] values =
        new Object[Memory.require(entries.length(), entries.isRange() ? 12 : 4, "entries")];
    for (int i = 0; i < values.length; i++) {
      Object entry = entries.peek(i);
      values[i] = entry == null ? null : f.apply(context, entry);
    }
    return ListValue.wrap(values);
  }

  @Form("List")
  public static ListValue list(Iterable<Object> list) {
    return list instanceof Domain domain ? domain.elements() : ((ListValue) list).copy();
  }

  @Builtin(
      name = "Filtered",
      callsBack = true,
      doc = "The elements for which f is true.",
      example = "brd> Filtered([1 .. 6], IsEvenInt);\n[ 2, 4, 6 ]")
  public static ListValue filtered(Context context, Iterable<Object> list, FunctionValue f) {
    ListValue kept = list instanceof ListValue entries ? entries.emptyLike(0) : new ListValue();
    for (Object entry : list) {
      if (f.test(context, entry)) {
        kept.add(entry);
      }
    }
    return kept;
  }

  @Builtin(
      name = "Number",
      callsBack = true,
      doc = "How many elements there are, or for how many f is true.",
      example = "brd> Number([1 .. 6], IsPrime);\n3")
  public static long number(Context context, Iterable<Object> list, FunctionValue f) {
    long count = 0;
    for (Object entry : list) {
      count += f.test(context, entry) ? 1 : 0;
    }
    return count;
  }

  @Form("Number")
  public static long number(ListValue list) {
    return list.isDense() ? list.length() : Sorting.array(list).length;
  }

  private static @Nullable Object firstWhere(
      Context context, Iterable<Object> list, FunctionValue f, boolean wanted) {
    for (Object entry : list) {
      if (f.test(context, entry) == wanted) {
        return entry;
      }
    }
    return null;
  }

  @Builtin(
      name = "ForAll",
      callsBack = true,
      doc = "Whether f is true for every element. It stops at the first that fails.",
      example = "brd> ForAll([2, 4], IsEvenInt);\ntrue")
  public static boolean forAll(Context context, Iterable<Object> list, FunctionValue f) {
    return firstWhere(context, list, f, false) == null;
  }

  @Builtin(
      name = "ForAny",
      callsBack = true,
      doc = "Whether f is true for some element. It stops at the first.",
      example = "brd> ForAny([1, 3], IsEvenInt);\nfalse")
  public static boolean forAny(Context context, Iterable<Object> list, FunctionValue f) {
    return firstWhere(context, list, f, true) != null;
  }

  @Builtin(
      name = "First",
      callsBack = true,
      doc = "The first element, or the first for which f is true; or fail.",
      example = "brd> First([10 .. 20], IsPrime);\n11")
  public static @Nullable Object first(Context context, Iterable<Object> list, FunctionValue f) {
    return firstWhere(context, list, f, true);
  }

  @Form("First")
  public static @Nullable Object first(Iterable<Object> list) {
    Iterator<Object> entries = list.iterator();
    return entries.hasNext() ? entries.next() : null;
  }

  @Builtin(
      name = "Last",
      callsBack = true,
      doc = "The last entry, or the last for which f is true; or fail.",
      example = "brd> Last([10 .. 20], IsPrime);\n19")
  public static @Nullable Object last(Context context, ListValue list, FunctionValue f) {
    for (long i = list.length() - 1; i >= 0; i--) {
      Object entry = list.peek(i);
      if (entry != null && f.test(context, entry)) {
        return entry;
      }
    }
    return null;
  }

  @Form("Last")
  public static @Nullable Object last(ListValue list) {
    return list.peek(list.length() - 1);
  }

  @Builtin(
      name = "PositionProperty",
      callsBack = true,
      doc = "The first position at which f is true, after `from` if that is given; or fail.",
      example = "brd> PositionProperty([9, 8, 7], IsPrime);\n3")
  public static @Nullable Long positionProperty(Context context, ListValue list, FunctionValue f) {
    return positionProperty(context, list, f, 0);
  }

  @Form("PositionProperty")
  public static @Nullable Long positionProperty(
      Context context, ListValue list, FunctionValue f, int from) {
    for (long i = Math.max(0, from); i < list.length(); i++) {
      Object entry = list.peek(i);
      if (entry != null && f.test(context, entry)) {
        return i + 1;
      }
    }
    return null;
  }

  /** Without a start, the first value begins it; {@code empty} is for when there is none. */
  private static Object fold(
      Iterable<Object> list,
      UnaryOperator<Object> f,
      @Nullable Object start,
      BinaryOperator<Object> combine,
      long empty) {
    Object total = start;
    for (Object entry : list) {
      total = total == null ? f.apply(entry) : combine.apply(total, f.apply(entry));
    }
    return total == null ? (Object) empty : total;
  }

  @Builtin(
      name = "Sum",
      callsBack = true,
      doc =
          "The sum of the elements, or of the values of f on them, added to `start` if that is given.",
      example = "brd> Sum([1 .. 3], k -> 1/k);\n11/6")
  public static Object sum(Iterable<Object> list) {
    if (list instanceof ListValue range && range.isRange()) {
      return Arithmetic.divide(
          Arithmetic.multiply(
              Arithmetic.add(range.get(0), range.get(range.length() - 1)), range.length()),
          2L);
    }
    return fold(list, x -> x, null, Arithmetic::add, 0);
  }

  @Form("Sum")
  public static Object sum(Context context, Iterable<Object> list, FunctionValue f) {
    return fold(list, x -> f.apply(context, x), null, Arithmetic::add, 0);
  }

  @Form("Sum")
  public static Object sum(Iterable<Object> list, Object start) {
    return fold(list, x -> x, start, Arithmetic::add, 0);
  }

  @Form("Sum")
  public static Object sum(Context context, Iterable<Object> list, FunctionValue f, Object start) {
    return fold(list, x -> f.apply(context, x), start, Arithmetic::add, 0);
  }

  @Builtin(
      name = "Product",
      callsBack = true,
      doc =
          "The product, left to right, of the elements or of the values of f on them, after `start` if that is given.",
      example = "brd> Product([(1,2), (2,3)]);\n(1,3,2)")
  public static Object product(Iterable<Object> list) {
    return fold(list, x -> x, null, Arithmetic::multiply, 1);
  }

  @Form("Product")
  public static Object product(Context context, Iterable<Object> list, FunctionValue f) {
    return fold(list, x -> f.apply(context, x), null, Arithmetic::multiply, 1);
  }

  @Form("Product")
  public static Object product(Iterable<Object> list, Object start) {
    return fold(list, x -> x, start, Arithmetic::multiply, 1);
  }

  @Form("Product")
  public static Object product(
      Context context, Iterable<Object> list, FunctionValue f, Object start) {
    return fold(list, x -> f.apply(context, x), start, Arithmetic::multiply, 1);
  }
}
