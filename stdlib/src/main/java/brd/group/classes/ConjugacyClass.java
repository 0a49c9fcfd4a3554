package brd.group.classes;

import brd.group.PermGroup;
import brd.group.search.LeastConjugate;
import brd.group.search.Search;
import brd.job.Internal;
import brd.job.Job;
import brd.job.MathException;
import brd.job.Memory;
import brd.perm.CycleType;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The conjugates of an element of a group. */
public final class ConjugacyClass {
  private final PermGroup group;
  private final Perm representative;
  private final CycleType cycleType;
  private volatile @Nullable BigInteger size;
  private volatile @Nullable PermGroup centralizer;
  private volatile @Nullable ClassListing listing;
  private boolean least;

  ConjugacyClass(
      PermGroup group,
      Perm representative,
      @Nullable BigInteger size,
      @Nullable PermGroup centralizer) {
    this.group = group;
    this.representative = representative;
    this.size = size;
    this.centralizer = centralizer;
    cycleType = CycleType.of(representative);
  }

  /** For a representative that is known to be the least in its class. */
  static ConjugacyClass withLeast(
      PermGroup group, Perm least, BigInteger size, @Nullable PermGroup centralizer) {
    ConjugacyClass result = new ConjugacyClass(group, least, size, centralizer);
    result.least = true;
    return result;
  }

  public static ConjugacyClass of(PermGroup group, Perm element) {
    if (!group.contains(element)) {
      throw new MathException(element + " is not in the group");
    }
    return new ConjugacyClass(group, element, null, null);
  }

  public PermGroup group() {
    return group;
  }

  public Perm representative() {
    return representative;
  }

  public CycleType cycleType() {
    return cycleType;
  }

  public BigInteger elementOrder() {
    return cycleType.order();
  }

  /** The centraliser of the representative. */
  public PermGroup centralizer() {
    PermGroup known = centralizer;
    if (known == null) {
      known = Search.centralizer(group, List.of(representative));
      centralizer = known;
    }
    return known;
  }

  public BigInteger size() {
    BigInteger known = size;
    if (known == null) {
      known = group.index(centralizer());
      size = known;
    }
    return known;
  }

  /** The same class, with its least element as the representative. */
  public ConjugacyClass canonical() {
    if (least) {
      return this;
    }
    Perm g = LeastConjugate.conjugator(group, List.of(representative), group, centralizer());
    return withLeast(group, representative.conjugate(g), size(), centralizer().conjugate(g));
  }

  /** The same class in an equal group, whose tables it then uses. */
  @Internal
  @SuppressWarnings("ReferenceEquality")
  public ConjugacyClass within(PermGroup equal) {
    return equal == group ? this : new ConjugacyClass(equal, representative, size, centralizer);
  }

  public boolean contains(Perm g) {
    if (!cycleType.equals(CycleType.of(g))) {
      return false;
    }
    ConjugacyClasses all = ConjugacyClasses.ifKnown(group);
    if (all != null && all.withCycleType(cycleType).size() == 1) {
      return group.contains(g);
    }
    return Search.conjugator(group, List.of(g), List.of(representative)) != null;
  }

  public Perm random(SplittableRandom random) {
    return representative.conjugate(group.random(random));
  }

  /** The elements in a compact table. */
  @Internal
  public ClassListing listing() {
    ClassListing known = listing;
    if (known == null) {
      known = new ClassListing(group, group, representative, size());
      listing = known;
    }
    return known;
  }

  /** In increasing order. */
  public List<Perm> elements() {
    List<Perm> all =
        new ArrayList<>(
            Memory.require(
                size().doubleValue(), 100 + 6.0 * group.degree(), "elements in the class"));
    for (int i = 0; i < listing().size(); i++) {
      Job.poll();
      all.add(listing().get(i));
    }
    Collections.sort(all);
    return all;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConjugacyClass that
        && group.equals(that.group)
        && contains(that.representative);
  }

  @Override
  public int hashCode() {
    return cycleType.hashCode();
  }

  @Override
  public String toString() {
    return representative + "^G";
  }
}
