package brd.value;

import brd.job.Job;
import brd.job.Memory;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lists as vectors and matrices, by GAP's rules of nesting depth. A result is mutable if an operand
 * is.
 */
final class ListArithmetic {
  private ListArithmetic() {}

  private static int depth(Object value) {
    if (!(value instanceof ListValue list)) {
      return 0;
    }
    return list.isEmpty() ? 1 : 1 + depth(list.iterator().next());
  }

  static ListValue map(ListValue list, UnaryOperator<Object> function, boolean mutable) {
    @Nullable Object[] entries = new Object[Memory.require(list.length(), 28, "entries")];
    Job.poll();
    for (int i = 0; i < entries.length; i++) {
      Object entry = list.peek(i);
      entries[i] = entry == null ? null : function.apply(entry);
    }
    return finish(ListValue.wrap(entries), mutable);
  }

  private static ListValue finish(ListValue result, boolean mutable) {
    return mutable ? result : Copies.freeze(result);
  }

  /** For +, - or *, where an operand is a list. */
  static Object apply(char operator, Object a, Object b) {
    int left = depth(a);
    int right = depth(b);
    boolean mutable = Copies.isMutable(a) || Copies.isMutable(b);
    if (operator != '*' && left == right) {
      return finish(pointwise(operator, (ListValue) a, (ListValue) b), mutable);
    }
    if (operator == '*' && left % 2 == 1 && (right % 2 == 1 || left < right)) {
      return innerProduct((ListValue) a, (ListValue) b);
    }
    return left >= right
        ? map((ListValue) a, entry -> Arithmetic.apply(operator, entry, b), mutable)
        : map((ListValue) b, entry -> Arithmetic.apply(operator, a, entry), mutable);
  }

  private static ListValue pointwise(char operator, ListValue a, ListValue b) {
    @Nullable Object[] entries =
        new Object[Memory.require(Math.max(a.length(), b.length()), 28, "entries")];
    for (int i = 0; i < entries.length; i++) {
      Object x = a.peek(i);
      Object y = b.peek(i);
      if (y == null) {
        entries[i] = x == null ? null : Copies.structural(x);
      } else if (x == null) {
        entries[i] = operator == '+' ? Copies.structural(y) : Arithmetic.negate(y);
      } else {
        entries[i] = Arithmetic.apply(operator, x, y);
      }
    }
    return ListValue.wrap(entries);
  }

  private static Object innerProduct(ListValue a, ListValue b) {
    Object sum = null;
    for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
      Object x = a.peek(i);
      Object y = b.peek(i);
      if (x != null && y != null) {
        sum =
            sum == null
                ? Arithmetic.multiply(x, y)
                : Arithmetic.add(sum, Arithmetic.multiply(x, y));
      }
    }
    if (sum == null) {
      throw Arithmetic.undefined("*", a, b);
    }
    return sum;
  }
}
