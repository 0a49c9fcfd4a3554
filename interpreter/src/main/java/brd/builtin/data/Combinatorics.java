package brd.builtin.data;

import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.job.Job;
import brd.job.Memory;
import brd.number.Partitions;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Sorting;
import java.math.BigInteger;
import java.util.List;

/** Selections and partitions, each in lexicographic order. */
@Topic("Combinatorics")
public final class Combinatorics {
  private Combinatorics() {}

  @Builtin(
      name = "Combinations",
      doc = "The sorted selections from a list, or those of length k.",
      example = "brd> Combinations([1, 2, 3], 2);\n[ [ 1, 2 ], [ 1, 3 ], [ 2, 3 ] ]")
  public static ListValue combinations(ListValue list) {
    return Selections.of(list, false, false, -1);
  }

  @Form("Combinations")
  public static ListValue combinations(ListValue list, int k) {
    return Selections.of(list, false, false, Kinds.atLeast(0, "k", k));
  }

  @Builtin(
      name = "Arrangements",
      doc = "The selections from a list in every order, or those of length k.",
      example = "brd> Arrangements([1, 1, 2], 2);\n[ [ 1, 1 ], [ 1, 2 ], [ 2, 1 ] ]")
  public static ListValue arrangements(ListValue list) {
    return Selections.of(list, true, false, -1);
  }

  @Form("Arrangements")
  public static ListValue arrangements(ListValue list, int k) {
    return Selections.of(list, true, false, Kinds.atLeast(0, "k", k));
  }

  @Builtin(
      name = "PermutationsList",
      doc = "The distinct orders of the entries of a list.",
      example = "brd> PermutationsList([2, 1, 1]);\n[ [ 1, 1, 2 ], [ 1, 2, 1 ], [ 2, 1, 1 ] ]")
  public static ListValue permutationsList(ListValue list) {
    return arrangements(list, list.size());
  }

  @Builtin(
      name = "Tuples",
      doc = "All lists of k elements of a set.",
      example = "brd> Tuples([0, 1], 2);\n[ [ 0, 0 ], [ 0, 1 ], [ 1, 0 ], [ 1, 1 ] ]")
  public static ListValue tuples(Iterable<Object> set, int k) {
    return Selections.of(Sorting.set(set), true, true, Kinds.atLeast(0, "k", k));
  }

  @Builtin(
      name = "UnorderedTuples",
      doc = "All sorted lists of k elements of a set, with repeats.",
      example = "brd> UnorderedTuples([0, 1], 2);\n[ [ 0, 0 ], [ 0, 1 ], [ 1, 1 ] ]")
  public static ListValue unorderedTuples(Iterable<Object> set, int k) {
    return Selections.of(Sorting.set(set), false, true, Kinds.atLeast(0, "k", k));
  }

  @Builtin(
      name = "Cartesian",
      doc = "All ways to take one element from each of the lists, or of those in one list.",
      example = "brd> Cartesian([1, 2], [3]);\n[ [ 1, 3 ], [ 2, 3 ] ]")
  public static ListValue cartesian(Object... lists) {
    ListValue given = Lists.oneOrMany(lists);
    List<Object[]> factors =
        Kinds.require(Kinds.listOf(given, Kinds::collection), "the arguments", "lists", given)
            .stream()
            .map(Sorting::array)
            .toList();
    double count =
        factors.stream().anyMatch(factor -> factor.length == 0)
            ? 0
            : factors.stream().mapToDouble(factor -> factor.length).reduce(1, (a, b) -> a * b);
    Object[] all = new Object[Memory.require(count, 70 + 4.0 * factors.size(), "tuples")];
    for (int number = 0; number < all.length; number++) {
      Job.poll();
      Object[] tuple = new Object[factors.size()];
      for (int i = tuple.length - 1, rest = number; i >= 0; rest /= factors.get(i--).length) {
        tuple[i] = factors.get(i)[rest % factors.get(i).length];
      }
      all[number] = ListValue.wrap(tuple);
    }
    return ListValue.wrap(all);
  }

  @Builtin(
      name = "Partitions",
      doc = "The partitions of n, or those with k parts, each with its largest part first.",
      example = "brd> Partitions(3);\n[ [ 1, 1, 1 ], [ 2, 1 ], [ 3 ] ]")
  public static List<int[]> partitions(int n) {
    return Partitions.of(Kinds.atLeast(0, "n", n));
  }

  @Form("Partitions")
  public static List<int[]> partitions(int n, int k) {
    return Partitions.of(Kinds.atLeast(0, "n", n), Kinds.atLeast(0, "k", k));
  }

  @Builtin(
      name = "NrPartitions",
      doc = "The number of partitions of n, or of those with k parts.",
      example = "brd> NrPartitions(100);\n190569292")
  public static BigInteger nrPartitions(int n) {
    return Partitions.count(Kinds.atLeast(0, "n", n));
  }

  @Form("NrPartitions")
  public static BigInteger nrPartitions(int n, int k) {
    return Partitions.count(Kinds.atLeast(0, "n", n), Kinds.atLeast(0, "k", k));
  }
}
