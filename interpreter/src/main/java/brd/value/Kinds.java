package brd.value;

import brd.codegen.Accepts;
import brd.codegen.Wraps;
import brd.job.Job;
import brd.job.Memory;
import brd.number.IntList;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The plain kinds of value as built-ins take and return them. Each gives null for a value of
 * another kind.
 */
public final class Kinds {
  /** Positive integers, held as points from 0. */
  public record Points(IntList list) {
    public int[] array() {
      return list.toArray();
    }
  }

  /** What a built-in returns if it may have no value. */
  public record Outcome(@Nullable Object value) {}

  private Kinds() {}

  @Wraps
  public static @Nullable Object of(Outcome outcome) {
    return outcome.value;
  }

  @Wraps
  public static Object of(String text) {
    return ListValue.ofText(text);
  }

  @Wraps
  public static Object of(int[] numbers) {
    return ListValue.ofInts(numbers, 0);
  }

  @Accepts("an integer below 2^31 in size")
  public static @Nullable Integer smallInt(Object value) {
    return value instanceof Long n && Math.abs(n) <= Integer.MAX_VALUE && n != Long.MIN_VALUE
        ? n.intValue()
        : null;
  }

  @Accepts("a small integer")
  public static @Nullable Long longInt(Object value) {
    return value instanceof Long n ? n : null;
  }

  @Accepts("a float")
  public static @Nullable Double real(Object value) {
    return value instanceof Double x ? x : null;
  }

  @Accepts("true or false")
  public static @Nullable Boolean truth(Object value) {
    return value instanceof Boolean truth ? truth : null;
  }

  @Accepts("a character")
  public static @Nullable Character character(Object value) {
    return value instanceof Character c ? c : null;
  }

  @Accepts("a permutation")
  public static @Nullable Perm perm(Object value) {
    return value instanceof Perm g ? g : null;
  }

  @Accepts("a function")
  public static @Nullable FunctionValue function(Object value) {
    return value instanceof FunctionValue f ? f : null;
  }

  @Accepts("a record")
  public static @Nullable RecordValue record(Object value) {
    return value instanceof RecordValue record ? record : null;
  }

  @Accepts("a random source")
  public static @Nullable RandomSource randomSource(Object value) {
    return value instanceof RandomSource source ? source : null;
  }

  @Accepts(value = "a string", generality = 3)
  public static @Nullable String string(Object value) {
    return value instanceof ListValue list && list.isString() ? Printer.decode(list.bytes()) : null;
  }

  @Accepts(value = "a list", generality = 10)
  public static @Nullable ListValue list(Object value) {
    return value instanceof ListValue list
        ? list
        : value instanceof Value other ? other.asList() : null;
  }

  @Accepts(value = "a collection", generality = 15)
  public static @Nullable Domain domain(Object value) {
    return value instanceof Domain domain ? domain : null;
  }

  @Accepts(value = "a list or collection", generality = 20)
  public static @Nullable Iterable<Object> collection(Object value) {
    ListValue list = list(value);
    return list != null ? list : domain(value);
  }

  @Accepts(value = "a list of permutations", generality = 2)
  public static @Nullable List<Perm> perms(Object value) {
    return listOf(value, Kinds::perm);
  }

  @Accepts(value = "a list of small integers", generality = 2)
  public static int @Nullable [] ints(Object value) {
    List<Integer> numbers = listOf(value, Kinds::smallInt);
    return numbers == null ? null : numbers.stream().mapToInt(Integer::intValue).toArray();
  }

  @Accepts(value = "a list of positive integers", generality = 2)
  public static @Nullable Points points(Object value) {
    ListValue list = list(value);
    IntList points = new IntList();
    for (int i = 0; list != null && i < list.size(); i++) {
      if (!(list.peek(i) instanceof Long point) || point < 1) {
        return null;
      }
      points.add(Perm.requireDegree(point) - 1);
    }
    return list == null ? null : new Points(points);
  }

  /** A dense list all of whose entries {@code convert} accepts. */
  public static <T> @Nullable List<T> listOf(Object value, Function<Object, @Nullable T> convert) {
    ListValue list = list(value);
    List<T> items = new ArrayList<>();
    for (int i = 0; list != null && i < list.length(); i++) {
      Object entry = list.peek(i);
      T item = entry == null ? null : convert.apply(entry);
      if (item == null) {
        return null;
      }
      if (i == 0) {
        Memory.require(list.length(), 28, "entries");
      }
      Job.poll();
      items.add(item);
    }
    return list == null ? null : items;
  }

  /** The converted value; or else an error about what {@code name} must be. */
  public static <T> T require(@Nullable T converted, String name, String kind, Object value) {
    if (converted == null) {
      throw new BrdError(name + " must be " + kind + ", not " + Printer.brief(value), "");
    }
    return converted;
  }

  /** Returns n if it is at least {@code least}. */
  public static int atLeast(int least, String name, int n) {
    if (n < least) {
      throw new BrdError("`" + name + "` must be at least " + least + ", not " + n, "");
    }
    return n;
  }
}
