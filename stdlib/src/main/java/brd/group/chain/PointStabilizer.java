package brd.group.chain;

import brd.perm.Images;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pointwise stabiliser of a growing list of points, as a conjugate of a level of a chain.
 *
 * <p>Each new point is carried to the name of its orbit, so lists in one orbit of the group lead to
 * the same level, a change of base is seldom needed, and the two conjugating elements give an
 * element that takes one list to the other.
 */
public final class PointStabilizer {
  private final Chain level;
  // An element of the group that takes the fixed points to those that the level fixes.
  private final int[] toLevel;

  private PointStabilizer(Chain level, int[] toLevel) {
    this.level = level;
    this.toLevel = toLevel;
  }

  /** The whole group. */
  public static PointStabilizer of(Chain chain) {
    return new PointStabilizer(chain, Images.identity(chain.degree()));
  }

  public PointStabilizer fix(int point) {
    if (fixes(point)) {
      return this;
    }
    Chain rooted = level.rootedAt(orbitName(point));
    return new PointStabilizer(
        rooted.next(), Images.product(toLevel, rooted.toBase(toLevel[point])));
  }

  public PointStabilizer fixAll(int... points) {
    PointStabilizer stabilizer = this;
    for (int point : points) {
      stabilizer = stabilizer.fix(point);
    }
    return stabilizer;
  }

  /** What {@code fix(point).orbitName(other)} would be, without a product of permutations. */
  public int orbitNameAfterFixing(int point, int other) {
    Chain rooted = level.rootedAt(orbitName(point));
    return rooted.next().orbitNames()[rooted.toBase(toLevel[point])[toLevel[other]]];
  }

  public boolean isTrivial() {
    return level.isTrivial();
  }

  public boolean fixes(int point) {
    return level.fixes(toLevel[point]);
  }

  public BigInteger order() {
    return level.order();
  }

  /** Equal for points in one orbit, and for points that correspond under {@link #transporterTo}. */
  public int orbitName(int point) {
    return level.orbitNames()[toLevel[point]];
  }

  /** The fixed point whose orbit has this name. */
  public int fixedPointNamed(int name) {
    int point = name;
    while (toLevel[point] != name) {
      point = toLevel[point];
    }
    return point;
  }

  public int[] orbitNames() {
    return Images.product(toLevel, level.orbitNames());
  }

  /** An element that takes this list of points to the other's, if their orbit names all agreed. */
  public int[] transporterTo(PointStabilizer other) {
    return Images.product(toLevel, Images.inverse(other.toLevel));
  }

  /** An element of this stabiliser that takes one list of points to the other, or null. */
  public int @Nullable [] transporter(int[] from, int[] to) {
    PointStabilizer source = this;
    PointStabilizer target = this;
    for (int i = 0; i < from.length; i++) {
      if (source.orbitName(from[i]) != target.orbitName(to[i])) {
        return null;
      }
      source = source.fix(from[i]);
      target = target.fix(to[i]);
    }
    return source.transporterTo(target);
  }

  public List<int[]> generators() {
    int[] fromLevel = Images.inverse(toLevel);
    List<int[]> generators = new ArrayList<>();
    for (int[] generator : level.generators()) {
      generators.add(Images.conjugate(generator, fromLevel));
    }
    return generators;
  }
}
