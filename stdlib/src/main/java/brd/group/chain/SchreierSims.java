package brd.group.chain;

import brd.job.Job;
import brd.job.Parallel;
import brd.job.Seeds;
import brd.number.Integers;
import brd.number.Primes;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds stabiliser chains by sifting random elements, and then proves them complete.
 *
 * <p>The product of the orbit lengths is always a lower bound for the order, so reaching a known
 * order or upper bound is a proof. Without one, each level from the bottom up is checked by
 * Schreier's lemma. That costs one sift for each orbit point and generator, so a level first swaps
 * its strong generators for two or three random ones, once these are shown to reach its order.
 */
public final class SchreierSims {
  private static final int QUIET_SIFTS = 6;
  private static final double WORTH_THREADS = 2e6;

  private final TreeChain top;
  private final int @Nullable [] knownBase;
  private BigInteger order = BigInteger.ONE;

  private SchreierSims(int degree, int[] prefix, int @Nullable [] knownBase) {
    this.knownBase = knownBase;
    top = new TreeChain(degree);
    TreeChain level = top;
    for (int point : prefix) {
      level.open(point);
      level = level.next();
    }
  }

  /** The chain of a group of this exact order, from a source of its random elements. */
  public static Chain ofKnownOrder(
      int degree, int[] prefix, BigInteger order, Supplier<int[]> source) {
    SchreierSims builder = new SchreierSims(degree, prefix, null);
    while (builder.order.compareTo(order) < 0) {
      builder.add(source.get(), true);
    }
    return builder.top.withoutIdleLevels();
  }

  /** The chain for a base and generators that are known to be strong. */
  public static Chain ofStrongGenerators(int degree, int[] base, List<int[]> generators) {
    TreeChain top = new TreeChain(degree);
    TreeChain level = top;
    List<int[]> left = new ArrayList<>(generators);
    for (int point : base) {
      level.open(point);
      List<int[]> deeper = new ArrayList<>();
      for (int[] g : left) {
        level.addGenerator(g);
        if (g[point] == point) {
          deeper.add(g);
        }
      }
      left = deeper;
      level = level.next();
    }
    return top.withoutIdleLevels();
  }

  /**
   * The chain of the group that the arrays generate.
   *
   * @param bound a number that the order cannot exceed, or null
   * @param knownBase a base of some larger group, or null
   */
  public static Chain of(
      int degree, List<int[]> generators, @Nullable BigInteger bound, int @Nullable [] knownBase) {
    SchreierSims builder = new SchreierSims(degree, new int[0], knownBase);
    for (int[] generator : generators) {
      builder.add(generator, true);
    }
    TreeChain top = builder.top;
    if (top.isTrivial()) {
      return top;
    }
    int[] support = Perm.movedPoints(Images.wrapAll(top.generators()));
    boolean transitive = top.orbitSize() == support.length;
    SplittableRandom random = Seeds.random(degree);
    ProductReplacement source = new ProductReplacement(top.generators(), random);

    do {
      for (int quiet = 0;
          quiet < builder.patience(bound != null) && !builder.order.equals(bound);
          quiet++) {
        int[] g = source.get();
        if (transitive && hasJordanCycle(g, support.length)) {
          return giant(top, support);
        }
        Chain pairs =
            transitive ? PairChain.recognize(top.generators(), support.length, g, source) : null;
        if (pairs != null) {
          return pairs;
        }
        if (builder.add(g, false)) {
          quiet = -1;
        }
      }
    } while (!builder.order.equals(bound) && !builder.verify(random));
    boolean large =
        transitive
            && support.length <= top.base().length + 2
            && builder.order.shiftLeft(1).compareTo(Integers.factorial(support.length)) >= 0;
    return large ? giant(top, support) : top;
  }

  /**
   * Whether a few random elements show a group that is transitive on all the points to contain A_n,
   * or to be S2 wr S_m. Its chain then costs almost nothing. "No" proves nothing.
   */
  public static boolean isQuicklyKnown(int degree, List<int[]> generators) {
    ProductReplacement source = new ProductReplacement(generators, Seeds.random(degree));
    for (int i = 0; i < 400; i++) {
      Job.poll();
      int[] g = source.get();
      if (hasJordanCycle(g, degree) || PairChain.recognize(generators, degree, g, source) != null) {
        return true;
      }
    }
    return false;
  }

  /** Whether random elements show the group to have this order at least. "No" proves nothing. */
  public static boolean reaches(
      int degree, List<int[]> generators, BigInteger order, SplittableRandom random) {
    SchreierSims builder = new SchreierSims(degree, new int[0], null);
    ProductReplacement source = new ProductReplacement(generators, random);
    for (int quiet = 0;
        quiet < builder.patience(false) && builder.order.compareTo(order) < 0;
        quiet++) {
      if (builder.add(source.get(), true)) {
        quiet = -1;
      }
    }
    return builder.order.compareTo(order) >= 0;
  }

  /**
   * How many elements in a row must sift away before giving up. A longer chain is dearer to check
   * in vain.
   */
  private int patience(boolean hasBound) {
    return (hasBound ? 2 : 1) * QUIET_SIFTS + order.bitLength() / 16;
  }

  /**
   * A transitive group with a cycle of prime length between n/2 and n - 2 contains A_n (Jordan).
   */
  private static boolean hasJordanCycle(int[] g, int points) {
    boolean[] seen = new boolean[g.length];
    for (int start = 0; start < g.length; start++) {
      int length = 0;
      for (int point = start; !seen[point]; point = g[point]) {
        seen[point] = true;
        length++;
      }
      if (2 * length > points) {
        return length < points - 2 && Primes.isPrime(length);
      }
    }
    return false;
  }

  private static Chain giant(Chain partial, int[] support) {
    boolean even = true;
    for (int[] generator : partial.generators()) {
      even &= Perm.wrap(generator).isEven();
    }
    return GiantChain.of(partial.degree(), support, even);
  }

  /**
   * Sifts g and keeps what is left, if anything. The top level needs only the group's generators.
   */
  private boolean add(int[] g, boolean atTop) {
    Job.poll();
    int[] rest = g.clone();
    TreeChain stop = (TreeChain) top.sift(rest);
    if (stop.isTrivial()) {
      int point = movedPoint(rest);
      if (point < 0) {
        return false;
      }
      stop.open(point);
    }
    for (TreeChain level = top; !level.equals(stop); level = level.next()) {
      if (atTop || !level.equals(top)) {
        extend(level, rest);
      }
    }
    extend(stop, rest);
    return true;
  }

  private void extend(TreeChain level, int[] g) {
    int before = level.orbitSize();
    level.addGenerator(g);
    if (level.orbitSize() > before) {
      order =
          order.divide(BigInteger.valueOf(before)).multiply(BigInteger.valueOf(level.orbitSize()));
    }
  }

  private int movedPoint(int[] g) {
    if (knownBase == null) {
      return Images.firstMoved(g);
    }
    for (int point : knownBase) {
      if (g[point] != point) {
        return point;
      }
    }
    return -1;
  }

  /** Proves the chain complete, or enlarges it and returns false. */
  private boolean verify(SplittableRandom random) {
    List<TreeChain> levels = new ArrayList<>();
    for (TreeChain level = top; !level.isTrivial(); level = level.next()) {
      levels.add(level);
    }
    for (int i = levels.size() - 1; i >= 0; i--) {
      TreeChain level = levels.get(i);
      List<int[]> few = fewGenerators(level, random);
      int[] witness = strangeSchreierGenerator(level, few);
      if (witness != null) {
        add(witness, false);
        return false;
      }
      // The level's set of products is closed under the few, and no larger than their group, so it
      // is that group. It must also hold the generators that they replace.
      for (int[] generator : List.copyOf(level.generators())) {
        if (!few.contains(generator) && add(generator, false)) {
          return false;
        }
      }
      level.setGenerators(few);
    }
    return true;
  }

  private List<int[]> fewGenerators(TreeChain level, SplittableRandom random) {
    int strong = level.generators().size();
    List<int[]> few = new ArrayList<>();
    for (int count = 3;
        knownBase == null && (long) (strong - count) * level.orbitSize() > 8L * strong + 100;
        count += (count + 1) / 3) {
      while (few.size() < count) {
        few.add(level.random(random));
      }
      if (reaches(level.degree(), few, level.countElements(), random)) {
        return few;
      }
    }
    return List.copyOf(level.generators());
  }

  /** A Schreier generator that the levels below do not hold, or null. */
  private int @Nullable [] strangeSchreierGenerator(TreeChain level, List<int[]> generators) {
    int degree = level.degree();
    if (generators.size() == 1) {
      int[] power = Images.of(Perm.wrap(generators.get(0)).power(level.orbitSize()), degree);
      return level.next().contains(power) ? null : power;
    }
    // An element is followed on a known base if there is one, and else on the points that can move.
    int[] probes =
        knownBase == null ? Perm.movedPoints(Images.wrapAll(level.generators())) : knownBase;
    int[][] onProbes = knownBase == null ? new int[0][] : level.transversalOn(probes);
    int[] slot = new int[degree];
    for (int k = 0; k < probes.length; k++) {
      slot[probes[k]] = k;
    }
    // Whichever thread finds it, the witness is the first in order.
    AtomicInteger first = new AtomicInteger(Integer.MAX_VALUE);
    IntConsumer check =
        i -> {
          int point = level.orbitPoint(i);
          int[] start =
              knownBase == null
                  ? Images.product(probes, Images.inverse(level.toBase(point)))
                  : onProbes[i];
          for (int k = 0; k < generators.size() && i * generators.size() + k < first.get(); k++) {
            int[] images = Images.product(start, generators.get(k));
            if (!level.isTreeEdge(point, generators.get(k))
                && !(siftsAway(level, images, slot) && Arrays.equals(images, probes))) {
              first.accumulateAndGet(i * generators.size() + k, Math::min);
            }
          }
        };
    if ((double) level.orbitSize() * generators.size() * probes.length * level.base().length
        > WORTH_THREADS) {
      Parallel.run(level.orbitSize(), check);
    } else {
      for (int i = 0; i < level.orbitSize() && first.get() == Integer.MAX_VALUE; i++) {
        Job.poll();
        check.accept(i);
      }
    }
    int at = first.get();
    return at == Integer.MAX_VALUE
        ? null
        : Images.product(
            level.fromBase(level.orbitPoint(at / generators.size())),
            generators.get(at % generators.size()));
  }

  private static boolean siftsAway(TreeChain from, int[] images, int[] slot) {
    for (TreeChain level = from; !level.isTrivial(); level = level.next()) {
      int image = images[slot[level.point()]];
      if (image != level.point()) {
        if (!level.inOrbit(image)) {
          return false;
        }
        Images.multiply(images, level.toBase(image), images);
      }
    }
    return true;
  }
}
