package brd.group.chain;

import brd.number.IntList;
import brd.number.Integers;
import brd.number.Primes;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The group S2 wr S_m of all permutations that keep each points[2k] paired with points[2k + 1]. */
final class PairChain extends TablelessChain {
  private static final int LEAST_POINTS = 64;

  private volatile @Nullable Chain next;

  private PairChain(int[] points, int[] place, int from) {
    super(points, place, from);
  }

  private static Chain of(int degree, int[] points) {
    return new PairChain(points, places(degree, points), 0);
  }

  /**
   * The chain of a group that is transitive on so many points, if the element g helps to prove that
   * it is S2 wr S_m; and else null.
   *
   * <p>A cycle of length 2p, for a prime p between m/2 and m - 2, suggests pairs. If the group
   * keeps them, it induces A_m or S_m on them (Jordan). The elements that fix each pair form a
   * submodule of F_2^m, which holds all even ones if it holds one that is not constant. What is
   * left is a subgroup of C2 x C2, told by the signs on points and on pairs.
   */
  static @Nullable Chain recognize(
      List<int[]> generators, int count, int[] g, Supplier<int[]> source) {
    if (count < LEAST_POINTS || count % 2 != 0) {
      return null;
    }
    for (int[] cycle : Perm.wrap(g).cycles()) {
      int p = cycle.length / 2;
      if (cycle.length == 2 * p && 4 * p > count && p < count / 2 - 2 && Primes.isPrime(p)) {
        int[] partner = pairing(generators, cycle[0], cycle[p]);
        if (partner == null || !hasAllSigns(generators, partner) || !flipsSome(source, partner)) {
          return null;
        }
        return of(
            g.length,
            IntStream.range(0, g.length)
                .filter(a -> partner[a] > a)
                .flatMap(a -> IntStream.of(a, partner[a]))
                .toArray());
      }
    }
    return null;
  }

  /** The pairs that are the images of this one, with -1 for a fixed point; null if two overlap. */
  private static int @Nullable [] pairing(List<int[]> generators, int first, int second) {
    int[] partner = new int[generators.get(0).length];
    Arrays.fill(partner, -1);
    partner[first] = second;
    partner[second] = first;
    IntList found = new IntList();
    found.add(first);
    for (int i = 0; i < found.size(); i++) {
      for (int[] g : generators) {
        int a = g[found.get(i)];
        int b = g[partner[found.get(i)]];
        if (partner[a] < 0 && partner[b] < 0) {
          partner[a] = b;
          partner[b] = a;
          found.add(a);
        } else if (partner[a] != b) {
          return null;
        }
      }
    }
    return partner;
  }

  /** The action on pairs, each named by its lesser point. */
  private static Perm onPairs(int[] g, int[] partner) {
    int[] images = new int[g.length];
    Arrays.setAll(images, a -> partner[a] > a ? Math.min(g[a], g[partner[a]]) : a);
    return Perm.wrap(images);
  }

  private static boolean hasAllSigns(List<int[]> generators, int[] partner) {
    return generators.stream()
            .mapToInt(g -> (Perm.wrap(g).isEven() ? 0 : 1) + (onPairs(g, partner).isEven() ? 0 : 2))
            .filter(signs -> signs != 0)
            .distinct()
            .count()
        >= 2;
  }

  /** Whether a power of some random element fixes each pair, and swaps some of them but not all. */
  private static boolean flipsSome(Supplier<int[]> source, int[] partner) {
    long count = Arrays.stream(partner).filter(a -> a >= 0).count();
    for (int i = 0; i < 20; i++) {
      int[] g = source.get();
      int flipped = Perm.wrap(g).power(onPairs(g, partner).order()).index();
      if (flipped > 0 && 2L * flipped < count) {
        return true;
      }
    }
    return false;
  }

  /** An involution: it exchanges the point with the base point, and their partners. */
  @Override
  public int[] toBase(int point) {
    int[] g = Images.identity(degree);
    for (int side = 0; side < 2; side++) {
      g[points[place[point] ^ side]] = points[from ^ side];
      g[points[from ^ side]] = points[place[point] ^ side];
    }
    return g;
  }

  @Override
  public int[] fromBase(int point) {
    return toBase(point);
  }

  @Override
  public Chain next() {
    Chain known = next;
    if (known == null) {
      known = orbitSize() == 2 ? new TreeChain(degree) : new PairChain(points, place, from + 2);
      next = known;
    }
    return known;
  }

  @Override
  public List<int[]> generators() {
    int[] flip = toBase(points[from + 1]);
    if (orbitSize() == 2) {
      return List.of(flip);
    }
    int[] rotation = Images.identity(degree);
    for (int i = 0; i < orbitSize(); i++) {
      rotation[orbitPoint(i)] = orbitPoint((i + 2) % orbitSize());
    }
    return List.of(flip, toBase(points[from + 2]), rotation);
  }

  @Override
  BigInteger countElements() {
    return Integers.factorial(orbitSize() / 2).shiftLeft(orbitSize() / 2);
  }

  @Override
  public boolean contains(int[] g) {
    for (int a = 0; a < degree; a++) {
      if (inOrbit(a) ? place[g[points[place[a] ^ 1]]] != (place[g[a]] ^ 1) : g[a] != a) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int[] random(SplittableRandom random) {
    int[] images = points.clone();
    for (int i = from; i < points.length; i += 2) {
      int j = random.nextInt(i, points.length);
      int first = images[j];
      int second = images[j ^ 1];
      images[j] = images[i];
      images[j ^ 1] = images[i + 1];
      images[i] = first;
      images[i + 1] = second;
    }
    int[] g = Images.identity(degree);
    for (int i = from; i < points.length; i++) {
      g[points[i]] = images[i];
    }
    return g;
  }

  @Override
  public Chain withBase(int... prefix) {
    return of(
        degree,
        IntStream.concat(Arrays.stream(prefix), Arrays.stream(points))
            .filter(this::inOrbit)
            .flatMap(a -> IntStream.of(a, points[place[a] ^ 1]))
            .distinct()
            .toArray());
  }

  @Override
  public Chain withDegree(int newDegree) {
    return of(newDegree, Arrays.copyOfRange(points, from, points.length));
  }
}
