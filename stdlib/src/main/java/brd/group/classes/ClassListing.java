package brd.group.classes;

import brd.group.PermGroup;
import brd.group.chain.Chain;
import brd.job.Internal;
import brd.job.Job;
import brd.job.Memory;
import brd.number.IntList;
import brd.number.RowTable;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The orbit of an element under conjugation, listed. Where the base is short an element is held by
 * its base images, and is evaluated through the chain, so the cost does not grow with the degree.
 */
@Internal
public final class ClassListing {
  /** An orbit of a subgroup on the elements. */
  public record Orbit(Perm representative, int size) {}

  private final Chain[] levels;
  private final int degree;
  private final int[] points;
  private final RowTable rows;

  /**
   * For an element of the group that has {@code size} conjugates under {@code acting}, a subgroup.
   */
  public ClassListing(PermGroup group, PermGroup acting, Perm element, BigInteger size) {
    Chain chain = group.chain();
    degree = chain.degree();
    int[] base = chain.base();
    boolean whole = chain.isGiant() || degree <= 3 * base.length;
    points = whole ? Images.identity(degree) : base;
    levels = new Chain[whole ? 0 : base.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = i == 0 ? chain : levels[i - 1].next();
    }
    int count =
        Memory.require(size.doubleValue(), 32 + 12.0 * points.length, "elements in a class");
    rows = new RowTable(points.length, "elements in a class");
    rows.add(Images.product(points, Images.of(element, degree)));
    Conjugator conjugator = new Conjugator(acting);
    for (int i = 0; rows.size() < count; i++) {
      conjugator.load(i);
      for (int k = 0; k < conjugator.generators.size(); k++) {
        rows.add(conjugator.image(k));
      }
    }
  }

  /** Conjugates one row at a time by the generators of a group. */
  private final class Conjugator {
    final List<int[]> generators;
    private final List<int[]> preimages = new ArrayList<>();
    private final int[] image = new int[points.length];
    private int[][] factors = new int[0][];

    Conjugator(PermGroup group) {
      generators =
          Images.of(
              group.generators().size() <= 2 ? group.generators() : group.smallGeneratingSet(),
              degree);
      generators.forEach(g -> preimages.add(Images.product(points, Images.inverse(g))));
    }

    void load(int index) {
      Job.poll();
      factors = factors(index);
    }

    int[] image(int generator) {
      System.arraycopy(preimages.get(generator), 0, image, 0, image.length);
      for (int[] factor : factors) {
        Images.multiply(image, factor, image);
      }
      Images.multiply(image, generators.get(generator), image);
      return image;
    }
  }

  /** Permutations whose product is the element. */
  public int[][] factors(int index) {
    int[] row = rows.get(index);
    if (levels.length == 0 && points.length == degree) {
      return new int[][] {row};
    }
    int[][] factors = new int[levels.length][];
    for (int i = 0; i < levels.length; i++) {
      factors[levels.length - 1 - i] = levels[i].fromBase(row[i]);
      int[] back = levels[i].toBase(row[i]);
      for (int j = i + 1; j < row.length; j++) {
        row[j] = back[row[j]];
      }
    }
    return factors;
  }

  public int size() {
    return rows.size();
  }

  public Perm get(int index) {
    int[] images = Images.identity(degree);
    for (int[] factor : factors(index)) {
      Images.multiply(images, factor, images);
    }
    return Perm.wrap(images);
  }

  /** Gives the first element's number and the size of each orbit of a subgroup. */
  public void forEachOrbit(PermGroup subgroup, BiConsumer<Integer, Integer> action) {
    Conjugator conjugator = new Conjugator(subgroup);
    BitSet seen = new BitSet(size());
    IntList orbit = new IntList();
    for (int start = 0; start < size(); start = seen.nextClearBit(start)) {
      seen.set(start);
      orbit.clear();
      orbit.add(start);
      for (int i = 0; i < orbit.size(); i++) {
        conjugator.load(orbit.get(i));
        for (int k = 0; k < conjugator.generators.size(); k++) {
          int image = rows.indexOf(conjugator.image(k));
          if (!seen.get(image)) {
            seen.set(image);
            orbit.add(image);
          }
        }
      }
      action.accept(start, orbit.size());
    }
  }

  /** The number of the first element of each orbit of a subgroup. */
  public int[] orbitStarts(PermGroup subgroup) {
    return subgroup.attribute(
        this,
        int[].class,
        () -> {
          IntList starts = new IntList();
          forEachOrbit(subgroup, (first, size) -> starts.add(first));
          return starts.toArray();
        });
  }

  public List<Orbit> orbitsOf(PermGroup subgroup) {
    List<Orbit> orbits = new ArrayList<>();
    forEachOrbit(subgroup, (first, size) -> orbits.add(new Orbit(get(first), size)));
    return orbits;
  }
}
