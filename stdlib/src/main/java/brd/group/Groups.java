package brd.group;

import brd.group.chain.GiantChain;
import brd.job.MathException;
import brd.job.Memory;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The symmetric, alternating, abelian, dihedral and Mathieu groups, and products, on GAP's points.
 */
public final class Groups {
  private Groups() {}

  public static PermGroup symmetric(int degree) {
    return symmetric(Images.identity(Perm.requireDegree(degree)));
  }

  /** On these distinct points. */
  public static PermGroup symmetric(int[] points) {
    return giant(points, false);
  }

  public static PermGroup alternating(int degree) {
    return alternating(Images.identity(Perm.requireDegree(degree)));
  }

  /** On these distinct points. */
  public static PermGroup alternating(int[] points) {
    return giant(points, true);
  }

  private static PermGroup giant(int[] points, boolean alternating) {
    int[] sorted = points.clone();
    Arrays.sort(sorted);
    int degree = sorted.length == 0 ? 0 : Perm.requireDegree(sorted[sorted.length - 1] + 1L);
    return PermGroup.ofChain(GiantChain.of(degree, sorted, alternating));
  }

  /** The product of cyclic groups of these orders, each on points of its own. */
  public static PermGroup abelian(int... orders) {
    List<Perm> generators = new ArrayList<>();
    BigInteger order = BigInteger.ONE;
    int from = 0;
    for (int length : orders) {
      int to = Perm.requireDegree((long) from + (length > 1 ? length : 0));
      generators.add(Perm.cycle(IntStream.range(from, to).toArray()));
      order = order.multiply(BigInteger.valueOf(length));
      from = to;
    }
    return PermGroup.ofOrder(generators, order);
  }

  /** The dihedral group of this even order. */
  public static PermGroup dihedral(int order) {
    if (order < 2 || order % 2 != 0) {
      throw new MathException("the order of a dihedral group is even and positive, not " + order);
    }
    if (order <= 4) {
      return order == 2 ? abelian(2) : abelian(2, 2);
    }
    int n = Perm.requireDegree(order / 2);
    Perm reflection = Perm.wrap(IntStream.range(0, n).map(i -> (n - i) % n).toArray());
    return PermGroup.ofOrder(
        List.of(Perm.cycle(Images.identity(n)), reflection), BigInteger.valueOf(order));
  }

  /** For a degree from 9 to 12 or from 21 to 24. */
  public static PermGroup mathieu(int degree) {
    return switch (degree) {
      case 9, 10, 21 -> mathieu(degree + 1).stabilizer(degree);
      case 11 -> generatedBy(7920, "(1,2,3,4,5,6,7,8,9,10,11)", "(3,7,11,8)(4,10,5,6)");
      case 12 -> extend(mathieu(11), 12, "(1,12)(2,11)(3,6)(4,8)(5,9)(7,10)");
      case 22 ->
          generatedBy(
              443520,
              "(1,2,3,4,5,6,7,8,9,10,11)(12,13,14,15,16,17,18,19,20,21,22)",
              "(1,4,5,9,3)(2,8,10,7,6)(12,15,16,20,14)(13,19,21,18,17)",
              "(1,21)(2,10,8,6)(3,13,4,17)(5,19,9,18)(11,22)(12,14,16,20)");
      case 23 ->
          generatedBy(
              10200960,
              "(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23)",
              "(3,17,10,7,9)(4,13,14,19,5)(8,18,11,12,23)(15,20,22,21,16)");
      case 24 ->
          extend(
              mathieu(23),
              24,
              "(1,24)(2,23)(3,12)(4,16)(5,18)(6,10)(7,20)(8,14)(9,21)(11,17)(13,22)(15,19)");
      default ->
          throw new MathException(
              "there is no Mathieu group of degree " + degree,
              "the degrees are 9 to 12 and 21 to 24");
    };
  }

  private static PermGroup generatedBy(long order, String... generators) {
    List<Perm> perms = new ArrayList<>();
    for (String generator : generators) {
      perms.add(Perm.parse(generator));
    }
    return PermGroup.ofOrder(perms, BigInteger.valueOf(order));
  }

  private static PermGroup extend(PermGroup stabilizer, int degree, String generator) {
    List<Perm> generators = new ArrayList<>(stabilizer.generators());
    generators.add(Perm.parse(generator));
    return PermGroup.ofOrder(generators, stabilizer.order().multiply(BigInteger.valueOf(degree)));
  }

  /** g on its group's moved points, which are renumbered from {@code offset}. */
  static Perm shifted(Perm g, int[] moved, int offset) {
    int[] images = Images.identity(Perm.requireDegree((long) offset + moved.length));
    for (int i = 0; i < moved.length; i++) {
      images[offset + i] = offset + Arrays.binarySearch(moved, g.image(moved[i]));
    }
    return Perm.wrap(images);
  }

  /** A copy of {@code base} for each moved point of {@code top}, which permutes the copies. */
  public static PermGroup wreathProduct(PermGroup base, PermGroup top) {
    int[] inner = base.isTrivial() ? new int[1] : base.movedPoints();
    int[] outer = top.isTrivial() ? new int[1] : top.movedPoints();
    int degree = Perm.requireDegree((long) inner.length * outer.length);
    Memory.require((double) outer.length * base.generators().size(), 2.0 * degree, "generators");
    List<Perm> generators = new ArrayList<>();
    for (int copy = 0; copy < outer.length; copy++) {
      for (Perm g : base.generators()) {
        generators.add(shifted(g, inner, copy * inner.length));
      }
    }
    for (Perm g : top.generators()) {
      Perm onCopies = shifted(g, outer, 0);
      generators.add(
          Perm.wrap(
              IntStream.range(0, degree)
                  .map(i -> onCopies.image(i / inner.length) * inner.length + i % inner.length)
                  .toArray()));
    }
    return PermGroup.ofOrder(generators, base.order().pow(outer.length).multiply(top.order()));
  }
}
