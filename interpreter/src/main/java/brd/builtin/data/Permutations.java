package brd.builtin.data;

import brd.builtin.group.GroupValue;
import brd.codegen.Accepts;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.group.PermGroup;
import brd.perm.CycleType;
import brd.perm.Images;
import brd.perm.Perm;
import brd.value.Arithmetic;
import brd.value.BrdError;
import brd.value.Copies;
import brd.value.Infinity;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Numbers;
import brd.value.Printer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Permutations. */
@Topic("Permutations")
public final class Permutations {
  private Permutations() {}

  /** The generators of a group, the entries of a list of permutations, or one permutation. */
  public record Movers(List<Perm> perms) {}

  @Accepts("a permutation, a list of them or a group")
  public static @Nullable Movers movers(Object value) {
    PermGroup group = GroupValue.group(value);
    List<Perm> perms =
        value instanceof Perm g
            ? List.of(g)
            : group != null ? group.generators() : Kinds.perms(value);
    return perms == null ? null : new Movers(perms);
  }

  @Builtin(
      name = "Order",
      doc = "The order of a permutation, a root of unity or a group.",
      example = "brd> Order((1,2)(3,4,5));\n6")
  public static Object order(Perm x) {
    long small = x.smallOrder();
    return small > 0 ? (Object) small : Numbers.of(x.order());
  }

  @Builtin(
      name = "SignPerm",
      doc = "1 for an even permutation, and -1 for an odd one.",
      example = "brd> SignPerm((1,2));\n-1")
  public static long sign(Perm perm) {
    return perm.isEven() ? 1 : -1;
  }

  @Builtin(
      name = "MovedPoints",
      doc = "The points that are moved, increasing.",
      example = "brd> MovedPoints((2,5)(7,9));\n[ 2, 5, 7, 9 ]")
  public static ListValue movedPoints(Movers perms) {
    return ListValue.ofInts(Perm.movedPoints(perms.perms), 1);
  }

  @Builtin(
      name = "NrMovedPoints",
      doc = "How many points are moved.",
      example = "brd> NrMovedPoints((2,5)(7,9));\n4")
  public static long nrMovedPoints(Movers perms) {
    return Perm.movedPoints(perms.perms).length;
  }

  @Builtin(
      name = "LargestMovedPoint",
      doc = "The largest point that is moved, or 0.",
      example = "brd> LargestMovedPoint((2,5));\n5")
  public static long largestMovedPoint(Movers perms) {
    return Perm.degree(perms.perms);
  }

  @Builtin(
      name = "SmallestMovedPoint",
      doc = "The least point that is moved, or infinity.",
      example = "brd> SmallestMovedPoint((2,5));\n2")
  public static Object smallestMovedPoint(Movers perms) {
    int[] moved = Perm.movedPoints(perms.perms);
    return moved.length == 0 ? Infinity.POSITIVE : (Object) (moved[0] + 1L);
  }

  @Builtin(
      name = "PermList",
      doc = "The permutation with these images, or fail.",
      example = "brd> PermList([2, 3, 1]);\n(1,2,3)")
  public static @Nullable Perm permList(ListValue images) {
    int[] points = new int[Perm.requireDegree(images.length())];
    for (int i = 0; i < points.length; i++) {
      points[i] =
          images.peek(i) instanceof Long image && image > 0 && image <= points.length
              ? image.intValue() - 1
              : -1;
    }
    return Images.isPermutation(points) ? Perm.wrap(points) : null;
  }

  @Builtin(
      name = "ListPerm",
      doc = "The images of the points up to the largest moved one, or up to n.",
      example = "brd> ListPerm((1,2), 3);\n[ 2, 1, 3 ]")
  public static ListValue listPerm(Perm perm) {
    return listPerm(perm, perm.degree());
  }

  @Form("ListPerm")
  public static ListValue listPerm(Perm perm, int n) {
    return perm.isIdentity()
        ? ListValue.range(1, 1, n)
        : ListValue.ofInts(Images.of(perm, Perm.requireDegree(Math.max(0, n))), 1);
  }

  @Builtin(
      name = "CycleFromList",
      doc = "The cycle through these points, or fail if one is repeated.",
      example = "brd> CycleFromList([4, 2, 7]);\n(2,7,4)")
  public static @Nullable Perm cycleFromList(Kinds.Points points) {
    int[] sorted = points.array();
    Arrays.sort(sorted);
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        return null;
      }
    }
    return Perm.cycle(points.array());
  }

  @Builtin(
      name = "MappingPermListList",
      doc = "A permutation that takes one list of points to the other, or fail.",
      example = "brd> MappingPermListList([1, 2], [2, 3]);\n(1,2,3)")
  public static @Nullable Perm mapping(Kinds.Points from, Kinds.Points to) {
    int[] sources = from.array();
    int[] targets = to.array();
    if (sources.length != targets.length) {
      throw new BrdError(
          "the lists must have one length, not " + sources.length + " and " + targets.length, "");
    }
    int[] images =
        new int
            [IntStream.concat(Arrays.stream(sources), Arrays.stream(targets)).max().orElse(-1) + 1];
    Arrays.fill(images, -1);
    BitSet taken = new BitSet();
    for (int i = 0; i < sources.length; i++) {
      if (images[sources[i]] != targets[i] && (images[sources[i]] >= 0 || taken.get(targets[i]))) {
        return null;
      }
      images[sources[i]] = targets[i];
      taken.set(targets[i]);
    }
    // Points in neither list stay. The other free points go to the free images in increasing order,
    // as in GAP.
    for (int point = 0; point < images.length; point++) {
      if (images[point] < 0 && !taken.get(point)) {
        images[point] = point;
        taken.set(point);
      }
    }
    for (int point = 0, free = -1; point < images.length; point++) {
      if (images[point] < 0) {
        free = taken.nextClearBit(free + 1);
        images[point] = free;
      }
    }
    return Perm.wrap(images);
  }

  @Builtin(
      name = "RestrictedPerm",
      doc = "The permutation on these points alone, which it must keep.",
      example = "brd> RestrictedPerm((1,2)(3,4), [3, 4]);\n(3,4)")
  public static Perm restricted(Perm perm, Kinds.Points points) {
    int[] images = Images.identity(perm.degree());
    for (int point : points.array()) {
      if (point < images.length) {
        images[point] = perm.image(point);
      }
    }
    if (!Images.isPermutation(images)) {
      throw new BrdError(
          Printer.brief(perm)
              + " does not keep the points "
              + Printer.brief(ListValue.ofInts(points.array(), 1)),
          "");
    }
    return Perm.wrap(images);
  }

  @Builtin(
      name = "CycleStructurePerm",
      doc = "A list whose entry i, where bound, counts the cycles of length i + 1.",
      example = "brd> CycleStructurePerm((1,2)(3,4,5,6));\n[ 1,, 1 ]")
  public static ListValue cycleStructure(Perm perm) {
    ListValue counts = new ListValue();
    for (int length : CycleType.of(perm).lengths()) {
      counts.set(length - 2L, counts.peek(length - 2L) instanceof Long count ? count + 1 : 1L);
    }
    return Copies.freeze(counts);
  }

  @Builtin(
      name = "Permuted",
      doc = "The list with the entry at each position i moved to i^perm.",
      example = "brd> Permuted([\"a\", \"b\", \"c\"], (1,2,3));\n[ \"c\", \"a\", \"b\" ]")
  public static ListValue permuted(ListValue list, Perm perm) {
    ListValue moved = list.emptyLike(list.size());
    for (int i = list.size(); i < perm.degree(); i++) {
      if (perm.image(i) < list.size()) {
        throw new BrdError(
            Printer.brief(perm) + " does not keep the positions of a list of length " + list.size(),
            "");
      }
    }
    for (int i = 0; i < list.size(); i++) {
      Object entry = list.peek(i);
      if (entry != null) {
        moved.set(perm.image(i), entry);
      }
    }
    return moved;
  }

  @Builtin(
      name = "Comm",
      doc = "The commutator a^-1 * b^-1 * a * b.",
      example = "brd> Comm((1,2), (2,3));\n(1,2,3)")
  public static Object comm(Object a, Object b) {
    return Arithmetic.multiply(
        Arithmetic.power(Arithmetic.multiply(b, a), -1L), Arithmetic.multiply(a, b));
  }
}
