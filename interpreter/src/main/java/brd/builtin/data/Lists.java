package brd.builtin.data;

import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.job.Job;
import brd.value.BrdError;
import brd.value.Copies;
import brd.value.Domain;
import brd.value.Key;
import brd.value.Kinds;
import brd.value.ListSearch;
import brd.value.ListValue;
import brd.value.Order;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Making, changing and searching lists. */
@Topic("Lists")
public final class Lists {
  private Lists() {}

  /** The one list given, or else the arguments as a list. */
  public static ListValue oneOrMany(Object[] arguments) {
    ListValue list = arguments.length == 1 ? Kinds.list(arguments[0]) : null;
    return list != null ? list : ListValue.wrap(arguments);
  }

  static @Nullable Long positionOrFail(long index) {
    return index < 0 ? null : index + 1;
  }

  @Builtin(
      name = "Length",
      doc = "The last bound position of a list.",
      example = "brd> Length([1,, 3]);\n3")
  public static long length(ListValue list) {
    return list.length();
  }

  @Builtin(
      name = "Size",
      doc =
          "The number of elements of a collection, such as a group or an orbit, or the length of a list.",
      example = "brd> Size(SymmetricGroup(4));\n24")
  public static BigInteger size(Domain collection) {
    return collection.size();
  }

  @Form("Size")
  public static long size(ListValue collection) {
    return collection.length();
  }

  @Builtin(
      name = "IsEmpty",
      doc = "Whether a list or collection has no elements.",
      example = "brd> IsEmpty([[]]);\nfalse")
  public static boolean isEmpty(Iterable<Object> list) {
    return list instanceof ListValue entries && entries.isEmpty();
  }

  @Builtin(
      name = "Representative",
      doc = "An element of a collection, the same each time.",
      example = "brd> Representative((1,2)^SymmetricGroup(3));\n(1,2)")
  public static Object representative(Domain collection) {
    return collection.representative();
  }

  @Form("Representative")
  public static Object representative(ListValue collection) {
    return collection.isEmpty() ? collection.get(0) : collection.iterator().next();
  }

  @Builtin(
      name = "AsList",
      doc = "The elements of a list or collection, as an immutable list.",
      example = "brd> AsList(Group((1,2)));\n[ (), (1,2) ]")
  public static Object asList(Iterable<Object> collection) {
    return collection instanceof Domain domain
        ? Copies.freeze(domain.elements())
        : Copies.immutable(collection);
  }

  @Builtin(
      name = "Add",
      doc = "Puts a value at the end of a list, or inserts it at a position.",
      example = "brd> l := [1];; Add(l, 2); Add(l, 0, 1); l;\n[ 0, 1, 2 ]")
  public static void add(ListValue list, Object value) {
    list.add(value);
  }

  @Form("Add")
  public static void add(ListValue list, Object value, int position) {
    list.insert(position - 1L, value);
  }

  @Builtin(
      name = "Append",
      doc = "Puts the entries of `more` at the end of a list.",
      example = "brd> l := [1];; Append(l, [2, 3]); l;\n[ 1, 2, 3 ]")
  public static void append(ListValue list, ListValue more) {
    list.addAll(more);
  }

  @Builtin(
      name = "Remove",
      doc = "Takes out and returns the last entry, or the one at a position.",
      example = "brd> l := [1, 2, 3];; Remove(l, 1); l;\n1\n[ 2, 3 ]")
  public static Kinds.Outcome remove(ListValue list) {
    if (list.isEmpty()) {
      throw new BrdError("`list` must not be empty", "");
    }
    return remove(list, list.size());
  }

  @Form("Remove")
  public static Kinds.Outcome remove(ListValue list, int position) {
    Object entry = list.peek(Kinds.atLeast(1, "position", position) - 1);
    if (position <= list.length()) {
      list.remove(position - 1);
    }
    return new Kinds.Outcome(entry);
  }

  @Builtin(
      name = "Concatenation",
      doc = "The lists, or those in one list, joined.",
      example = "brd> Concatenation([1], [2, 3]);\n[ 1, 2, 3 ]")
  public static ListValue concatenation(Object... lists) {
    ListValue all = null;
    for (Object each : oneOrMany(lists)) {
      ListValue list = Kinds.require(Kinds.list(each), "each of `lists`", "a list", each);
      if (all == null) {
        all = list.copy();
      } else {
        all.addAll(list);
      }
    }
    return all == null ? new ListValue() : all;
  }

  @Builtin(
      name = "Reversed",
      doc = "The entries in the opposite order.",
      example = "brd> Reversed([1 .. 5]);\n[ 5, 4 .. 1 ]")
  public static ListValue reversed(ListValue list) {
    if (list.isRange()) {
      return ListValue.range((Long) list.get(list.length() - 1), -list.step(), list.length());
    }
    ListValue reversed = list.emptyLike(list.size());
    for (int i = list.size() - 1; i >= 0; i--) {
      reversed.add(list.get(i));
    }
    return reversed;
  }

  @Builtin(
      name = "Flat",
      doc = "The values in a list at any depth that are not lists themselves.",
      example = "brd> Flat([1, [2, [3]]]);\n[ 1, 2, 3 ]")
  public static ListValue flat(ListValue list) {
    ListValue flat = new ListValue();
    for (Object entry : list) {
      if (entry instanceof ListValue inner) {
        flat.addAll(flat(inner));
      } else {
        flat.add(entry);
      }
    }
    return flat;
  }

  @Builtin(
      name = "ListWithIdenticalEntries",
      doc = "A list with the same value n times.",
      example = "brd> ListWithIdenticalEntries(3, \"2A\");\n[ \"2A\", \"2A\", \"2A\" ]")
  public static ListValue identicalEntries(long n, Object value) {
    return ListValue.repeated(value, Math.max(0, n));
  }

  @Builtin(
      name = "Position",
      doc = "The first position of a value, after `from` if that is given; or fail.",
      example = "brd> Position([3, 1, 3], 3, 1);\n3")
  public static @Nullable Long position(ListValue list, Object value) {
    return position(list, value, 0);
  }

  @Form("Position")
  public static @Nullable Long position(ListValue list, Object value, int from) {
    return positionOrFail(ListSearch.indexOf(list, value, Kinds.atLeast(0, "from", from)));
  }

  @Builtin(
      name = "Positions",
      doc = "All the positions of a value.",
      example = "brd> Positions([3, 1, 3], 3);\n[ 1, 3 ]")
  public static ListValue positions(ListValue list, Object value) {
    ListValue positions = new ListValue();
    for (long at = ListSearch.indexOf(list, value, 0);
        at >= 0;
        at = ListSearch.indexOf(list, value, at + 1)) {
      positions.add(at + 1);
    }
    return positions;
  }

  @Builtin(
      name = "PositionSublist",
      doc = "The first position at which `part` begins, after `from` if that is given; or fail.",
      example = "brd> PositionSublist(\"braid\", \"ai\");\n3")
  public static @Nullable Long positionSublist(ListValue list, ListValue part) {
    return positionSublist(list, part, 0);
  }

  @Form("PositionSublist")
  public static @Nullable Long positionSublist(ListValue list, ListValue part, int from) {
    for (long start = Kinds.atLeast(0, "from", from);
        start + part.length() <= list.length();
        start++) {
      Job.poll();
      int matched = 0;
      while (matched < part.length()
          && list.peek(start + matched) != null
          && Order.equal(list.get(start + matched), part.get(matched))) {
        matched++;
      }
      if (matched == part.length()) {
        return start + 1;
      }
    }
    return null;
  }

  @Builtin(
      name = "DuplicateFreeList Unique",
      doc = "The first occurrence of each entry.",
      example = "brd> DuplicateFreeList([3, 1, 3]);\n[ 3, 1 ]")
  public static ListValue duplicateFree(ListValue list) {
    Set<Key> seen = new HashSet<>();
    ListValue firsts = new ListValue();
    for (Object entry : list) {
      if (seen.add(new Key(entry))) {
        firsts.add(entry);
      }
    }
    return firsts;
  }

  @Builtin(
      name = "Maximum MaximumList",
      doc = "The largest of the values, or of the entries of one list.",
      example = "brd> Maximum(3, 8, 5);\n8")
  public static Object maximum(Object... values) {
    return extreme(values, 1);
  }

  @Builtin(
      name = "Minimum MinimumList",
      doc = "The least of the values, or of the entries of one list.",
      example = "brd> Minimum([3, 8, 5]);\n3")
  public static Object minimum(Object... values) {
    return extreme(values, -1);
  }

  private static Object extreme(Object[] values, int sign) {
    Iterable<Object> all =
        values.length == 1
            ? Kinds.require(Kinds.collection(values[0]), "a single argument", "a list", values[0])
            : Arrays.asList(values);
    if (all instanceof ListValue list && list.isRange()) {
      all = List.of(list.get(0), list.get(list.length() - 1));
    }
    Object best = null;
    for (Object value : all) {
      best = best == null || sign * Integer.signum(Order.compare(value, best)) > 0 ? value : best;
    }
    if (best == null) {
      throw new BrdError("the list must not be empty", "");
    }
    return best;
  }
}
