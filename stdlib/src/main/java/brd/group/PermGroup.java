package brd.group;

import static java.util.Objects.requireNonNull;

import brd.group.chain.Chain;
import brd.group.chain.PointStabilizer;
import brd.group.chain.SchreierSims;
import brd.job.Internal;
import brd.job.Memory;
import brd.job.Seeds;
import brd.number.IntList;
import brd.number.Integers;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The group that some permutations generate. It is immutable; its stabiliser chain, and whatever
 * else is worked out about it, is kept. Groups are equal when they have the same elements.
 */
public final class PermGroup implements Iterable<Perm> {
  public static final PermGroup TRIVIAL = of(List.of());

  private final List<Perm> generators;
  private final int degree;
  private final Map<Object, Object> attributes = new ConcurrentHashMap<>();
  private final @Nullable BigInteger knownOrder;
  private @Nullable PermGroup parent;
  private volatile @Nullable Chain chain;

  private PermGroup(List<Perm> generators, @Nullable BigInteger knownOrder) {
    this.generators = List.copyOf(generators);
    this.knownOrder = knownOrder;
    degree = Perm.degree(generators);
  }

  public static PermGroup of(List<Perm> generators) {
    return new PermGroup(generators, null);
  }

  public static PermGroup of(Perm... generators) {
    return of(List.of(generators));
  }

  /** For generators whose group is known to have this order. */
  @Internal
  public static PermGroup ofOrder(List<Perm> generators, BigInteger order) {
    return new PermGroup(generators, order);
  }

  @Internal
  public static PermGroup ofChain(Chain chain) {
    PermGroup group = of(Images.wrapAll(chain.generators()));
    group.chain = chain;
    return group;
  }

  /** The group that some of this group's elements generate. The caller answers for membership. */
  @Internal
  public PermGroup subgroup(List<Perm> elements) {
    PermGroup subgroup = of(elements);
    subgroup.parent = this;
    return subgroup;
  }

  public List<Perm> generators() {
    return generators;
  }

  /** One more than the largest moved point. */
  public int degree() {
    return degree;
  }

  public int[] movedPoints() {
    return Perm.movedPoints(generators);
  }

  /** A chain on {@link #degree} points or more. */
  @Internal
  public Chain chain() {
    Chain known = chain;
    if (known == null) {
      Chain above = parent == null ? null : parent.chain();
      if (above == null) {
        known = SchreierSims.of(degree, Images.of(generators, degree), knownOrder, null);
      } else {
        int[] base = above.isGiant() ? null : above.base();
        known =
            SchreierSims.of(
                above.degree(), Images.of(generators, above.degree()), above.order(), base);
      }
      chain = known;
    }
    return known;
  }

  /** A chain on exactly this many points, at least {@link #degree}. */
  @Internal
  public Chain chain(int points) {
    return chain().degree() == points
        ? chain()
        : attribute(points, Chain.class, () -> chain().withDegree(points));
  }

  /** The chain in which each base point is the least that its level moves. */
  @Internal
  public Chain sortedChain() {
    return attribute(
        "sorted chain",
        Chain.class,
        () -> {
          IntList base = new IntList();
          PointStabilizer rest = PointStabilizer.of(chain());
          for (int point = 0; !rest.isTrivial(); point++) {
            if (!rest.fixes(point)) {
              base.add(point);
              rest = rest.fix(point);
            }
          }
          return Arrays.equals(base.toArray(), chain().base())
              ? chain()
              : chain().withBase(base.toArray());
        });
  }

  /** The value kept under {@code key}, worked out on first use. */
  @Internal
  public <T> T attribute(Object key, Class<T> type, Supplier<T> compute) {
    Object known = attributes.get(key);
    if (known == null) {
      T computed = requireNonNull(compute.get());
      known = attributes.putIfAbsent(key, computed);
      return known == null ? computed : type.cast(known);
    }
    return type.cast(known);
  }

  /** The value kept under {@code key}, if it has been worked out. */
  @Internal
  public <T> @Nullable T knownAttribute(Object key, Class<T> type) {
    return type.cast(attributes.get(key));
  }

  public BigInteger order() {
    return knownOrder == null ? chain().order() : knownOrder;
  }

  /** The index of a subgroup. */
  public BigInteger index(PermGroup subgroup) {
    return order().divide(subgroup.order());
  }

  public boolean isTrivial() {
    return degree == 0;
  }

  /** Whether this is the symmetric group on its moved points. */
  public boolean isNaturalSymmetric() {
    return order().equals(Integers.factorial(giantDegree()));
  }

  /** Whether this is the alternating group on its moved points. */
  public boolean isNaturalAlternating() {
    return isTrivial() || order().shiftLeft(1).equals(Integers.factorial(giantDegree()));
  }

  /** The number of moved points if the order is near enough to their factorial, and else 0. */
  private int giantDegree() {
    int moved = movedPoints().length;
    return order().bitLength() + 1 >= moved ? moved : 0;
  }

  public boolean contains(Perm g) {
    return g.degree() <= degree && chain().contains(Images.of(g, chain().degree()));
  }

  public boolean containsAll(List<Perm> elements) {
    for (Perm g : elements) {
      if (!contains(g)) {
        return false;
      }
    }
    return true;
  }

  public boolean contains(PermGroup other) {
    return containsAll(other.generators);
  }

  /** Whether conjugation by this group keeps the other, which need not lie in it. */
  public boolean normalizes(PermGroup other) {
    for (Perm g : generators) {
      if (!other.containsAll(Perm.conjugates(other.generators, g))) {
        return false;
      }
    }
    return true;
  }

  public boolean commutesWith(List<Perm> elements) {
    for (Perm g : generators) {
      if (!Perm.conjugates(elements, g).equals(elements)) {
        return false;
      }
    }
    return true;
  }

  public boolean isAbelian() {
    return commutesWith(generators);
  }

  /** A uniformly random element. */
  public Perm random(SplittableRandom random) {
    return Perm.wrap(chain().random(random));
  }

  public PermGroup conjugate(Perm g) {
    return new PermGroup(Perm.conjugates(generators, g), chain == null ? knownOrder : order());
  }

  /** The group that this one generates with more elements. */
  public PermGroup closure(List<Perm> elements) {
    List<Perm> all = new ArrayList<>(generators);
    for (Perm g : elements) {
      if (!contains(g)) {
        all.add(g);
      }
    }
    return all.size() == generators.size() ? this : of(all);
  }

  /** The subgroup that fixes each of the points. */
  public PermGroup stabilizer(int... points) {
    PointStabilizer stabilizer = PointStabilizer.of(chain());
    for (int point : points) {
      stabilizer = point < degree ? stabilizer.fix(point) : stabilizer;
    }
    return ofOrder(Images.wrapAll(stabilizer.generators()), stabilizer.order());
  }

  /** An element that takes one list of points to the other, or null. */
  public @Nullable Perm transporter(int[] from, int[] to) {
    IntList moving = new IntList();
    IntList targets = new IntList();
    for (int i = 0; i < from.length && from.length == to.length; i++) {
      if (from[i] < degree && to[i] < degree) {
        moving.add(from[i]);
        targets.add(to[i]);
      } else if (from[i] != to[i]) {
        return null;
      }
    }
    int[] g = PointStabilizer.of(chain()).transporter(moving.toArray(), targets.toArray());
    return g == null || from.length != to.length ? null : Perm.wrap(g);
  }

  /** The orbits on the moved points, each increasing, in order of their least points. */
  public List<int[]> orbits() {
    List<int[]> orbits = Images.orbits(Images.of(generators, degree), degree).parts();
    orbits.removeIf(orbit -> orbit.length == 1);
    return orbits;
  }

  /** Whether the moved points are one orbit. */
  public boolean isTransitive() {
    return orbits().size() <= 1;
  }

  /** Few generators for this group; two, if random pairs often generate it. */
  public List<Perm> smallGeneratingSet() {
    List<Perm> best = new ArrayList<>(generators);
    best.removeIf(Perm::isIdentity);
    SplittableRandom random = Seeds.random(degree);
    for (int tries = 0;
        1 + (tries + 7) / 8 < best.size() || (tries == 0 && best.size() == 2);
        tries++) {
      List<Perm> few = new ArrayList<>();
      while (few.size() < 1 + (tries + 7) / 8) {
        few.add(random(random));
      }
      boolean generates =
          chain().isGiant()
              ? of(few).order().equals(order())
              : SchreierSims.reaches(degree, Images.of(few, degree), order(), random);
      if (generates) {
        return few;
      }
      tries += tries > 24 ? tries / 4 : 0;
    }
    return best;
  }

  /** All the elements, in increasing order. */
  public List<Perm> elements() {
    List<Perm> all =
        new ArrayList<>(Memory.require(order().doubleValue(), 64 + 4.0 * degree, "elements"));
    forEach(all::add);
    return all;
  }

  /** Goes through the elements in increasing order, without storing them. */
  @Override
  public Iterator<Perm> iterator() {
    return new SortedElements(sortedChain());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PermGroup that
        && degree == that.degree
        && (generators.equals(that.generators) || (order().equals(that.order()) && contains(that)));
  }

  @Override
  public int hashCode() {
    return 31 * order().hashCode()
        + Arrays.hashCode(Images.orbits(Images.of(generators, degree), degree).names());
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "Group( [ ", " ] )").setEmptyValue("Group( () )");
    for (Perm generator : generators) {
      text.add(generator.toString());
    }
    return text.toString();
  }
}
