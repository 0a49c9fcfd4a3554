package brd.group.chain;

import brd.number.IntList;
import brd.number.Integers;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The symmetric or alternating group on some points. Transversals are transpositions or 3-cycles.
 */
public final class GiantChain extends TablelessChain {
  private final boolean alternating;
  private volatile @Nullable Chain next;
  private volatile @Nullable List<int[]> generators;

  private GiantChain(int[] points, int[] place, int from, boolean alternating) {
    super(points, place, from);
    this.alternating = alternating;
  }

  public static Chain of(int degree, int[] points, boolean alternating) {
    return level(points, places(degree, points), 0, alternating);
  }

  private static Chain level(int[] points, int[] place, int from, boolean alternating) {
    return points.length - from < (alternating ? 3 : 2)
        ? new TreeChain(place.length)
        : new GiantChain(points, place, from, alternating);
  }

  public boolean isAlternating() {
    return alternating;
  }

  @Override
  public boolean isGiant() {
    return true;
  }

  @Override
  public int[] toBase(int point) {
    int[] g = Images.identity(degree);
    if (point != point()) {
      int last = points[points.length - 1];
      int via = !alternating ? point : point == last ? points[points.length - 2] : last;
      g[via] = point;
      g[point()] = via;
      g[point] = point();
    }
    return g;
  }

  @Override
  public int[] fromBase(int point) {
    return Images.inverse(toBase(point));
  }

  @Override
  public Chain next() {
    Chain known = next;
    if (known == null) {
      known = level(points, place, from + 1, alternating);
      next = known;
    }
    return known;
  }

  /** A long cycle and a short one, the same as GAP's. */
  @Override
  public List<int[]> generators() {
    List<int[]> known = generators;
    if (known == null) {
      int end = points.length;
      int[] longCycle = cycle(from, alternating && orbitSize() % 2 == 0 ? end - 1 : end);
      int[] shortCycle = alternating ? cycle(end - 3, end) : cycle(from, from + 2);
      known =
          Arrays.equals(longCycle, shortCycle)
              ? List.of(longCycle)
              : List.of(longCycle, shortCycle);
      generators = known;
    }
    return known;
  }

  private int[] cycle(int start, int end) {
    return Images.of(Perm.cycle(Arrays.copyOfRange(points, start, end)), degree);
  }

  @Override
  BigInteger countElements() {
    return Integers.factorial(orbitSize()).shiftRight(alternating ? 1 : 0);
  }

  @Override
  public boolean contains(int[] g) {
    for (int point = 0; point < degree; point++) {
      if (g[point] != point && !inOrbit(point)) {
        return false;
      }
    }
    return !alternating || Perm.wrap(g).isEven();
  }

  @Override
  public int[] random(SplittableRandom random) {
    int[] g = Images.identity(degree);
    boolean odd = false;
    for (int i = from; i < points.length - 1; i++) {
      int j =
          alternating && i == points.length - 2
              ? (odd ? i + 1 : i)
              : random.nextInt(i, points.length);
      int image = g[points[i]];
      g[points[i]] = g[points[j]];
      g[points[j]] = image;
      odd ^= i != j;
    }
    return g;
  }

  @Override
  public Chain withBase(int... prefix) {
    IntList reordered = new IntList();
    boolean[] taken = new boolean[degree];
    for (int[] part : List.of(prefix, points)) {
      for (int point : part) {
        if (inOrbit(point) && !taken[point]) {
          taken[point] = true;
          reordered.add(point);
        }
      }
    }
    return of(degree, reordered.toArray(), alternating);
  }

  @Override
  public Chain withDegree(int newDegree) {
    return of(newDegree, Arrays.copyOfRange(points, from, points.length), alternating);
  }
}
