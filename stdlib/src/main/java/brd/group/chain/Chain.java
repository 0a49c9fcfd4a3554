package brd.group.chain;

import brd.job.Seeds;
import brd.number.IntList;
import brd.perm.Images;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A group as a stabiliser chain: a base point, its orbit with a transversal, and the chain of its
 * stabiliser. The trivial group ends the chain and has no base point. A finished chain never
 * changes, apart from caches, and threads may share it.
 */
public abstract class Chain {
  private static final int MAX_ROOTED = 12;

  final int degree;
  private volatile int @Nullable [] orbitNames;
  private volatile @Nullable BigInteger order;
  private @Nullable Map<Integer, Chain> rooted;

  Chain(int degree) {
    this.degree = degree;
  }

  public final int degree() {
    return degree;
  }

  public abstract boolean isTrivial();

  public abstract int point();

  public abstract int orbitSize();

  /** Number 0 is the base point. */
  public abstract int orbitPoint(int index);

  public abstract boolean inOrbit(int point);

  /** The transversal element that takes a point of the orbit to the base point. */
  public abstract int[] toBase(int point);

  /** The inverse of {@link #toBase}. */
  public abstract int[] fromBase(int point);

  public abstract Chain next();

  public abstract List<int[]> generators();

  /** Whether this is the symmetric or alternating group on its orbit, held without tables. */
  public boolean isGiant() {
    return false;
  }

  public final BigInteger order() {
    BigInteger known = order;
    if (known == null) {
      known = countElements();
      order = known;
    }
    return known;
  }

  BigInteger countElements() {
    BigInteger count = BigInteger.ONE;
    for (Chain level = this; !level.isTrivial(); level = level.next()) {
      count = count.multiply(BigInteger.valueOf(level.orbitSize()));
    }
    return count;
  }

  public final int[] base() {
    IntList base = new IntList();
    for (Chain level = this; !level.isTrivial(); level = level.next()) {
      base.add(level.point());
    }
    return base.toArray();
  }

  /** Divides g, in place, by transversal elements; returns the level at which that had to stop. */
  public final Chain sift(int[] g) {
    Chain level = this;
    for (; !level.isTrivial(); level = level.next()) {
      int image = g[level.point()];
      if (image != level.point()) {
        if (!level.inOrbit(image)) {
          break;
        }
        Images.multiply(g, level.toBase(image), g);
      }
    }
    return level;
  }

  public boolean contains(int[] g) {
    int[] rest = g.clone();
    return sift(rest).isTrivial() && Images.firstMoved(rest) < 0;
  }

  /** A uniformly random element. */
  public int[] random(SplittableRandom random) {
    int[] g = Images.identity(degree);
    for (Chain level = this; !level.isTrivial(); level = level.next()) {
      Images.multiply(g, level.toBase(level.orbitPoint(random.nextInt(level.orbitSize()))), g);
    }
    return g;
  }

  /** The same group with a base that begins with those of {@code prefix} that are not redundant. */
  public Chain withBase(int... prefix) {
    SplittableRandom random = Seeds.random(Arrays.hashCode(prefix));
    return SchreierSims.ofKnownOrder(degree, prefix, order(), () -> random(random));
  }

  /** The same group on more or fewer points, all of which it fixes. */
  public Chain withDegree(int newDegree) {
    SplittableRandom random = Seeds.random(newDegree);
    return SchreierSims.ofKnownOrder(
        newDegree, base(), order(), () -> Images.resize(random(random), newDegree));
  }

  /** For each point, one fixed member of its orbit: the base point, or else the least. */
  public final int[] orbitNames() {
    int[] names = orbitNames;
    if (names == null) {
      names = Images.orbits(generators(), degree).names();
      for (int i = 0; !isTrivial() && i < orbitSize(); i++) {
        names[orbitPoint(i)] = point();
      }
      orbitNames = names;
    }
    return names;
  }

  public final boolean fixes(int point) {
    for (int[] generator : generators()) {
      if (generator[point] != point) {
        return false;
      }
    }
    return true;
  }

  /** The same group with this moved point first in its base. Equal arguments give equal tables. */
  final synchronized Chain rootedAt(int point) {
    if (point == point()) {
      return this;
    }
    if (rooted == null) {
      rooted = new LinkedHashMap<>();
    }
    Chain chain = rooted.get(point);
    if (chain == null) {
      if (rooted.size() == MAX_ROOTED) {
        rooted.remove(rooted.keySet().iterator().next());
      }
      chain = withBase(point);
      rooted.put(point, chain);
    }
    return chain;
  }
}
