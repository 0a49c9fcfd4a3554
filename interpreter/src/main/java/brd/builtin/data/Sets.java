package brd.builtin.data;

import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.perm.Images;
import brd.perm.Perm;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.Copies;
import brd.value.Domain;
import brd.value.FunctionValue;
import brd.value.Key;
import brd.value.Kinds;
import brd.value.ListSearch;
import brd.value.ListValue;
import brd.value.Order;
import brd.value.Sorting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Sorting, and sets as strictly sorted lists. Every sort is stable. */
@Topic("Sets and sorting")
public final class Sets {
  private Sets() {}

  private static int[] order(Context context, Object[] keys, FunctionValue less) {
    return Sorting.order(keys, (a, b) -> less.truth(less.apply(context, a, b)));
  }

  private static void rearrange(ListValue list, Object[] entries, int[] order) {
    list.become(Sorting.arranged(list, entries, order));
  }

  @Builtin(
      name = "Sort StableSort",
      callsBack = true,
      doc = "Sorts a list in place, by < or by the function `less`.",
      example = "brd> l := [2, 3, 1];; Sort(l, {a, b} -> a > b); l;\n[ 3, 2, 1 ]")
  public static void sort(ListValue list) {
    if (!(list.isRange() && ListSearch.isSet(list) && list.isMutable())) {
      Object[] entries = list.toArray();
      rearrange(list, entries, Sorting.order(entries));
    }
  }

  @Form("Sort")
  public static void sort(Context context, ListValue list, FunctionValue less) {
    Object[] entries = list.toArray();
    rearrange(list, entries, order(context, entries, less));
  }

  @Builtin(
      name = "SortBy StableSortBy",
      callsBack = true,
      doc = "Sorts a list in place by the values of f.",
      example = "brd> l := [-3, 1, 2];; SortBy(l, AbsInt); l;\n[ 1, 2, -3 ]")
  public static void sortBy(Context context, ListValue list, FunctionValue f) {
    Object[] entries = list.toArray();
    rearrange(list, entries, Sorting.order(entries.length, i -> f.apply(context, entries[i])));
  }

  @Builtin(
      name = "SortParallel StableSortParallel",
      callsBack = true,
      doc = "Sorts a list in place, and moves the entries of another in the same way.",
      example = "brd> l := [2, 1];; m := \"ab\";; SortParallel(l, m); m;\n\"ba\"")
  public static void sortParallel(ListValue list, ListValue other) {
    rearrangeBoth(list, other, Sorting.order(list.toArray()));
  }

  @Form("SortParallel")
  public static void sortParallel(
      Context context, ListValue list, ListValue other, FunctionValue less) {
    rearrangeBoth(list, other, order(context, list.toArray(), less));
  }

  private static void rearrangeBoth(ListValue list, ListValue other, int[] order) {
    if (list.length() != order.length || other.length() != order.length) {
      throw new BrdError(
          "the lists must have one length, not " + list.length() + " and " + other.length(), "");
    }
    Object[] others = other.toArray();
    other.prepareChange();
    rearrange(list, list.toArray(), order);
    rearrange(other, others, order);
  }

  @Builtin(
      name = "SortingPerm",
      doc = "The permutation with which Permuted sorts the list.",
      example = "brd> SortingPerm([30, 10, 20]);\n(1,3,2)")
  public static Perm sortingPerm(ListValue list) {
    return Perm.wrap(Images.inverse(Sorting.order(list.toArray())));
  }

  @Builtin(
      name = "Sortex",
      callsBack = true,
      doc = "Sorts a list in place, and returns the permutation that did it.",
      example = "brd> l := [30, 10, 20];; Sortex(l);\n(1,3,2)")
  public static Perm sortex(ListValue list) {
    Perm perm = sortingPerm(list);
    sort(list);
    return perm;
  }

  @Form("Sortex")
  public static Perm sortex(Context context, ListValue list, FunctionValue less) {
    Object[] entries = list.toArray();
    int[] order = order(context, entries, less);
    rearrange(list, entries, order);
    return Perm.wrap(Images.inverse(order));
  }

  @Builtin(
      name = "SortedList",
      doc = "A new list of the elements, sorted, with repeats.",
      example = "brd> SortedList([2, 1, 2]);\n[ 1, 2, 2 ]")
  public static ListValue sortedList(Iterable<Object> list) {
    ListValue sorted =
        list instanceof ListValue entries && entries.isDense()
            ? entries.copy()
            : ListValue.wrap(Sorting.array(list));
    sort(sorted);
    return sorted;
  }

  @Builtin(
      name = "Set SSortedList",
      callsBack = true,
      doc = "The distinct elements, or the distinct values of f on them, sorted.",
      example = "brd> Set([-2 .. 2], x -> x^2);\n[ 0, 1, 4 ]")
  public static ListValue set(Iterable<Object> list) {
    return Sorting.set(list);
  }

  @Form("Set")
  public static ListValue set(Context context, Iterable<Object> list, FunctionValue f) {
    return Sorting.set(Traversals.list(context, list, f));
  }

  @Builtin(
      name = "Elements AsSet AsSSortedList",
      doc =
          "The distinct elements, sorted and immutable. A braid orbit's come in the order that its permutations use.",
      example = "brd> Elements(Group((1,2,3)));\n[ (), (1,2,3), (1,3,2) ]")
  public static Object elements(Iterable<Object> collection) {
    return Copies.immutable(Sorting.set(collection));
  }

  @Builtin(
      name = "Collected",
      doc = "Each distinct element with the number of times it occurs, sorted.",
      example = "brd> Collected([3, 1, 3]);\n[ [ 1, 1 ], [ 3, 2 ] ]")
  public static ListValue collected(ListValue list) {
    Object[] sorted = sortedList(list).toArray();
    ListValue counts = new ListValue();
    for (int from = 0, to = 0; from < sorted.length; from = to) {
      do {
        to++;
      } while (to < sorted.length && Order.equal(sorted[from], sorted[to]));
      counts.add(ListValue.wrap(sorted[from], (long) to - from));
    }
    return counts;
  }

  @Builtin(
      name = "PositionSorted",
      doc = "Where a value is, or would go, in a sorted list.",
      example = "brd> PositionSorted([1, 3, 5], 4);\n3")
  public static long positionSorted(ListValue list, Object value) {
    return ListSearch.lowerBound(list, value) + 1;
  }

  private static ListValue requireSet(ListValue set) {
    return Kinds.require(
        ListSearch.isSet(set) ? set : null, "`set`", "a strictly sorted list, as Set makes", set);
  }

  @Builtin(
      name = "AddSet",
      doc = "Puts a value into a set, in place.",
      example = "brd> s := [1, 5];; AddSet(s, 3); s;\n[ 1, 3, 5 ]")
  public static void addSet(ListValue set, Object value) {
    ListSearch.setMembership(requireSet(set), value, true);
  }

  @Builtin(
      name = "RemoveSet",
      doc = "Takes a value out of a set, in place, if it is there.",
      example = "brd> s := [1, 5];; RemoveSet(s, 5); s;\n[ 1 ]")
  public static void removeSet(ListValue set, Object value) {
    ListSearch.setMembership(requireSet(set), value, false);
  }

  @Builtin(
      name = "UniteSet",
      doc = "Puts the entries of a list into a set, in place.",
      example = "brd> s := [1];; UniteSet(s, [7, 0]); s;\n[ 0, 1, 7 ]")
  public static void uniteSet(ListValue set, ListValue list) {
    set.become(Sorting.set(Lists.concatenation(requireSet(set), list)));
  }

  @Builtin(
      name = "IntersectSet",
      doc = "Keeps only those entries of a set that are in a list.",
      example = "brd> s := [1, 5];; IntersectSet(s, [5, 0]); s;\n[ 5 ]")
  public static void intersectSet(ListValue set, ListValue list) {
    ListValue common = selected(requireSet(set), list, true);
    set.become(set.isRange() && list.isRange() ? asRangeIfPossible(common) : common);
  }

  @Builtin(
      name = "SubtractSet",
      doc = "Takes the entries of a list out of a set, in place.",
      example = "brd> s := [1, 5];; SubtractSet(s, [5, 0]); s;\n[ 1 ]")
  public static void subtractSet(ListValue set, ListValue list) {
    set.become(selected(requireSet(set), list, false));
  }

  private static Predicate<Object> membership(Iterable<Object> collection) {
    if (collection instanceof Domain
        || (collection instanceof ListValue list && (list.isRange() || list.length() < 8))) {
      return value -> Order.contains(collection, value);
    }
    Set<Key> keys = new HashSet<>();
    collection.forEach(entry -> keys.add(new Key(entry)));
    return value -> keys.contains(new Key(value));
  }

  private static ListValue selected(ListValue set, Iterable<Object> other, boolean inside) {
    Predicate<Object> isMember = membership(other);
    ListValue kept = new ListValue();
    for (Object entry : set) {
      if (isMember.test(entry) == inside) {
        kept.add(entry);
      }
    }
    return kept;
  }

  private static List<Iterable<Object>> collections(Object[] arguments) {
    ListValue given = Lists.oneOrMany(arguments);
    return Kinds.require(
        Kinds.listOf(given, Kinds::collection), "the arguments", "lists or collections", given);
  }

  /** As a range if the set is an arithmetic progression of small integers. */
  public static ListValue asRangeIfPossible(ListValue set) {
    if (set.length() >= 2
        && set.get(0) instanceof Long first
        && set.get(1) instanceof Long second
        && first >= -(1L << 60)
        && Order.compare(set.get(set.length() - 1), 1L << 60) < 0) {
      ListValue range = ListValue.range(first, second - first, set.length());
      return range.equals(set) ? range : set;
    }
    return set;
  }

  @Builtin(
      name = "Union",
      doc = "The set of all elements of the collections, or of those in one list.",
      example = "brd> Union([9, 1], [4, 1]);\n[ 1, 4, 9 ]")
  public static ListValue union(Object... collections) {
    List<Iterable<Object>> parts =
        collections(collections).stream().filter(each -> !Lists.isEmpty(each)).toList();
    if (parts.size() == 1) {
      return Sorting.set(parts.get(0));
    }
    ListValue all = new ListValue();
    parts.forEach(each -> all.addAll(ListValue.wrap(Sorting.array(each))));
    return asRangeIfPossible(Sorting.set(all));
  }

  @Builtin(
      name = "Intersection",
      doc =
          "The elements common to the collections, or to those in one list: a set, or for groups a group.",
      example = "brd> Intersection([9, 1, 4], [4, 1]);\n[ 1, 4 ]")
  public static Object intersection(Object... collections) {
    List<Iterable<Object>> all = new ArrayList<>(collections(collections));
    // Lists first, since a collection may be too large to list.
    all.sort(Comparator.comparing(each -> each instanceof Domain));
    Iterable<Object> common = all.isEmpty() ? new ListValue() : all.get(0);
    for (Iterable<Object> other : all) {
      Domain special =
          common instanceof Domain first && other instanceof Domain second
              ? first.intersection(second)
              : null;
      common = special != null ? special : selected(Sorting.set(common), other, true);
    }
    return all.stream().allMatch(each -> each instanceof ListValue list && list.isRange())
        ? asRangeIfPossible((ListValue) common)
        : common;
  }

  @Builtin(
      name = "Difference",
      doc = "The set of the elements of the first that are not in the second.",
      example = "brd> Difference([9, 1, 4], [9]);\n[ 1, 4 ]")
  public static ListValue difference(Iterable<Object> first, Iterable<Object> second) {
    return Lists.isEmpty(second) ? Sorting.set(first) : selected(Sorting.set(first), second, false);
  }

  @Builtin(
      name = "IsSubset",
      doc = "Whether every element of the second is in the first.",
      example = "brd> IsSubset([1, 2, 3], [3, 1]);\ntrue")
  public static boolean isSubset(Iterable<Object> first, Iterable<Object> second) {
    Predicate<Object> isMember = membership(first);
    for (Object entry : second) {
      if (!isMember.test(entry)) {
        return false;
      }
    }
    return true;
  }
}
