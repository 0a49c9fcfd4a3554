package brd.perm;

import brd.job.Internal;
import brd.job.MathException;
import brd.number.IntList;
import brd.number.Integers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable permutation of 0, 1, 2, ... that moves finitely many points. Products run left to
 * right. Permutations are ordered by their lists of images.
 */
public final class Perm implements Comparable<Perm> {
  public static final Perm IDENTITY = new Perm(new int[0]);

  /** The most points that a permutation may reach. */
  public static final int MAX_DEGREE = 1 << 26;

  // Invariant: the last entry is a moved point.
  final int[] images;

  private Perm(int[] images) {
    this.images = images;
  }

  /** The permutation that takes i to images[i]. */
  public static Perm ofImages(int... images) {
    if (!Images.isPermutation(images)) {
      throw new MathException("these images are not a permutation");
    }
    return wrap(images.clone());
  }

  /** Reads disjoint cycles as they print, such as "(1,2)(3,4,5)". */
  public static Perm parse(String text) {
    String bare = text.replaceAll("\\s", "");
    if (bare.equals("()")) {
      return IDENTITY;
    }
    if (!bare.startsWith("(") || !bare.endsWith(")")) {
      throw new MathException("\"" + text + "\" is not a permutation");
    }
    List<int[]> cycles = new ArrayList<>();
    for (String cycle : bare.substring(1, bare.length() - 1).split("\\)\\(", -1)) {
      IntList points = new IntList();
      for (String point : cycle.split(",", -1)) {
        if (!point.matches("[1-9][0-9]{0,8}")) {
          throw new MathException("\"" + text + "\" is not a permutation");
        }
        points.add(Integer.parseInt(point) - 1);
      }
      cycles.add(points.toArray());
    }
    return ofCycles(cycles);
  }

  /** The product of disjoint cycles. */
  public static Perm ofCycles(List<int[]> cycles) {
    int degree = 0;
    for (int[] cycle : cycles) {
      for (int point : cycle) {
        degree = Math.max(degree, requireDegree(point + 1L));
      }
    }
    int[] images = new int[degree];
    Arrays.fill(images, -1);
    for (int[] cycle : cycles) {
      for (int i = 0; i < cycle.length; i++) {
        if (images[cycle[i]] >= 0) {
          throw new MathException(
              "the point " + (cycle[i] + 1) + " appears twice in a permutation",
              "cycles side by side must be disjoint; put `*` between those that are not");
        }
        images[cycle[i]] = cycle[i + 1 == cycle.length ? 0 : i + 1];
      }
    }
    for (int i = 0; i < degree; i++) {
      images[i] = images[i] < 0 ? i : images[i];
    }
    return wrap(images);
  }

  public static Perm cycle(int... points) {
    return ofCycles(List.of(points));
  }

  /** Returns the number of points, if permutations may have that many. */
  @Internal
  public static int requireDegree(long degree) {
    if (degree > MAX_DEGREE) {
      throw new MathException(
          "the point " + degree + " is too large for a permutation",
          "points may be up to " + MAX_DEGREE);
    }
    return (int) degree;
  }

  /** Takes over an array that is a permutation and that nobody will change. */
  @Internal
  public static Perm wrap(int[] images) {
    int degree = images.length;
    while (degree > 0 && images[degree - 1] == degree - 1) {
      degree--;
    }
    return new Perm(degree == images.length ? images : Arrays.copyOf(images, degree));
  }

  /** One more than the largest moved point. */
  public int degree() {
    return images.length;
  }

  public boolean isIdentity() {
    return images.length == 0;
  }

  public int image(int point) {
    return point < images.length ? images[point] : point;
  }

  public int preimage(int point) {
    int before = point;
    while (image(before) != point) {
      before = image(before);
    }
    return before;
  }

  public Perm times(Perm other) {
    int[] second = other.images;
    if (images.length <= second.length) {
      int[] product = new int[second.length];
      for (int i = 0; i < images.length; i++) {
        product[i] = second[images[i]];
      }
      System.arraycopy(
          second, images.length, product, images.length, second.length - images.length);
      return wrap(product);
    }
    return wrap(Images.product(images, Images.of(other, images.length)));
  }

  public Perm inverse() {
    return new Perm(Images.inverse(images));
  }

  /** g^-1 * this * g. */
  public Perm conjugate(Perm g) {
    int degree = Math.max(degree(), g.degree());
    return wrap(Images.conjugate(Images.of(this, degree), Images.of(g, degree)));
  }

  /** this^-1 * other^-1 * this * other. */
  public Perm commutator(Perm other) {
    return inverse().times(conjugate(other));
  }

  public Perm power(long exponent) {
    if (exponent == -1 || exponent == 2) {
      return exponent == 2 ? times(this) : inverse();
    }
    return shift(length -> Math.floorMod(exponent, length));
  }

  public Perm power(BigInteger exponent) {
    return exponent.bitLength() < 64
        ? power(exponent.longValue())
        : shift(length -> exponent.mod(BigInteger.valueOf(length)).intValue());
  }

  private Perm shift(IntUnaryOperator stepsByLength) {
    int[] power = Images.identity(images.length);
    for (int[] cycle : cycles()) {
      int to = stepsByLength.applyAsInt(cycle.length);
      for (int point : cycle) {
        power[point] = cycle[to];
        to = to + 1 == cycle.length ? 0 : to + 1;
      }
    }
    return wrap(power);
  }

  /** The cycles of length 2 or more, each from its least point, in order of those. */
  public List<int[]> cycles() {
    List<int[]> cycles = new ArrayList<>();
    boolean[] seen = new boolean[images.length];
    IntList cycle = new IntList();
    for (int start = 0; start < images.length; start++) {
      if (!seen[start] && images[start] != start) {
        cycle.clear();
        for (int point = start; !seen[point]; point = images[point]) {
          seen[point] = true;
          cycle.add(point);
        }
        cycles.add(cycle.toArray());
      }
    }
    return cycles;
  }

  public BigInteger order() {
    long small = smallOrder();
    return small > 0 ? BigInteger.valueOf(small) : CycleType.of(this).order();
  }

  /** The order, or -1 if it may not fit in a long. */
  @Internal
  public long smallOrder() {
    if (images.length <= SmallOrders.MAX_DEGREE) {
      return SmallOrders.of(images);
    }
    boolean[] seen = new boolean[images.length];
    long order = 1;
    int left = images.length;
    for (int start = 0; left > 0; start++) {
      if (seen[start]) {
        continue;
      }
      int length = 1;
      for (int point = images[start]; point != start; point = images[point]) {
        seen[point] = true;
        length++;
      }
      left -= length;
      if (order == 1) {
        order = length;
      } else if (length > 1) {
        if (order >= 1L << 36) {
          return -1;
        }
        order *= length / Integers.gcd(order, length);
      }
    }
    return order;
  }

  /** The number of moved points less the number of their cycles. */
  public int index() {
    return CycleType.of(this).index();
  }

  public boolean isEven() {
    return index() % 2 == 0;
  }

  public static Perm product(List<Perm> factors) {
    Perm product = IDENTITY;
    for (Perm factor : factors) {
      product = product.times(factor);
    }
    return product;
  }

  /** Each of {@code perms}, conjugated by g. */
  public static List<Perm> conjugates(List<Perm> perms, Perm g) {
    List<Perm> conjugates = new ArrayList<>(perms.size());
    for (Perm perm : perms) {
      conjugates.add(perm.conjugate(g));
    }
    return conjugates;
  }

  public static int degree(List<Perm> perms) {
    int degree = 0;
    for (Perm perm : perms) {
      degree = Math.max(degree, perm.degree());
    }
    return degree;
  }

  /** The points that any of {@code perms} moves, in increasing order. */
  public static int[] movedPoints(List<Perm> perms) {
    IntList moved = new IntList();
    int degree = degree(perms);
    for (int point = 0; point < degree; point++) {
      for (Perm perm : perms) {
        if (perm.image(point) != point) {
          moved.add(point);
          break;
        }
      }
    }
    return moved.toArray();
  }

  /** A prefix is the lesser: it goes on by fixing points, which no other ending can undercut. */
  @Override
  public int compareTo(Perm other) {
    int[] theirs = other.images;
    int shared = Math.min(images.length, theirs.length);
    for (int i = 0; i < shared; i++) {
      if (images[i] != theirs[i]) {
        return images[i] - theirs[i];
      }
    }
    return images.length - theirs.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Perm that && Arrays.equals(images, that.images);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int image : images) {
      hash = hash * 0x01000193 + image;
    }
    return hash;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int[] cycle : cycles()) {
      for (int i = 0; i < cycle.length; i++) {
        text.append(i == 0 ? '(' : ',').append(cycle[i] + 1);
      }
      text.append(')');
    }
    return isIdentity() ? "()" : text.toString();
  }
}
