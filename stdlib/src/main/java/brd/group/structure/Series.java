package brd.group.structure;

import brd.group.PermGroup;
import brd.group.chain.Chain;
import brd.group.classes.ConjugacyClass;
import brd.group.classes.ConjugacyClasses;
import brd.job.Seeds;
import brd.number.Integers;
import brd.number.Primes;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/** Normal closures, and the series that commutators give. */
public final class Series {
  private Series() {}

  /** The least group with these elements that {@code group} normalises. */
  public static PermGroup normalClosure(PermGroup group, List<Perm> elements) {
    boolean inside = group.containsAll(elements);
    SplittableRandom random = Seeds.random(elements.size());
    List<Perm> generators = new ArrayList<>(elements);
    // Twice as many random conjugates each round, so that there are few rounds.
    for (int extra = 3; !generators.isEmpty(); extra *= 2) {
      for (int i = 0; i < extra; i++) {
        generators.add(
            generators.get(random.nextInt(generators.size())).conjugate(group.random(random)));
      }
      Chain chain = (inside ? group.subgroup(generators) : PermGroup.of(generators)).chain();
      PermGroup closure = PermGroup.ofChain(chain);
      if (inside && chain.order().equals(group.order())) {
        return group;
      }
      generators = new ArrayList<>(closure.generators());
      for (Perm g : group.generators()) {
        Perm.conjugates(closure.generators(), g).stream()
            .filter(h -> !closure.contains(h))
            .forEach(generators::add);
      }
      if (generators.size() == closure.generators().size()) {
        return closure;
      }
    }
    return PermGroup.TRIVIAL;
  }

  public static PermGroup commutatorSubgroup(PermGroup first, PermGroup second) {
    Set<Perm> commutators = new LinkedHashSet<>();
    for (Perm a : fewGenerators(first)) {
      for (Perm b : fewGenerators(second)) {
        commutators.add(a.commutator(b));
      }
    }
    commutators.remove(Perm.IDENTITY);
    return normalClosure(first.closure(second.generators()), List.copyOf(commutators));
  }

  private static List<Perm> fewGenerators(PermGroup group) {
    return group.generators().size() <= 8
        ? group.generators()
        : group
            .attribute(
                "few generators",
                PermGroup.class,
                () -> PermGroup.of(Images.wrapAll(group.chain().generators())))
            .generators();
  }

  public static PermGroup derivedSubgroup(PermGroup group) {
    return group.attribute(
        "derived subgroup", PermGroup.class, () -> commutatorSubgroup(group, group));
  }

  public static List<PermGroup> derived(PermGroup group) {
    return untilStable(group, Series::derivedSubgroup);
  }

  public static List<PermGroup> lowerCentral(PermGroup group) {
    return untilStable(group, term -> commutatorSubgroup(group, term));
  }

  private static List<PermGroup> untilStable(PermGroup group, UnaryOperator<PermGroup> step) {
    List<PermGroup> series = new ArrayList<>(List.of(group));
    for (PermGroup next = step.apply(group);
        !next.order().equals(last(series).order());
        next = step.apply(next)) {
      series.add(next);
    }
    return series;
  }

  static PermGroup last(List<PermGroup> series) {
    return series.get(series.size() - 1);
  }

  public static boolean isPerfect(PermGroup group) {
    return derivedSubgroup(group).order().equals(group.order());
  }

  public static boolean isSolvable(PermGroup group) {
    return Primes.smallPrimeDivisors(group.order()).length < 3 || last(derived(group)).isTrivial();
  }

  public static boolean isNilpotent(PermGroup group) {
    return isPrimePower(group) || last(lowerCentral(group)).isTrivial();
  }

  /** Whether the order is a power of a prime, or 1. */
  public static boolean isPrimePower(PermGroup group) {
    return Primes.smallPrimeDivisors(group.order()).length < 2;
  }

  /** The group that the derived subgroup generates with all powers to this exponent. */
  public static PermGroup derivedWithPowers(PermGroup group, long exponent) {
    return derivedSubgroup(group)
        .closure(group.generators().stream().map(g -> g.power(exponent)).toList());
  }

  /** The orders of the cyclic factors of prime power order of G/G', increasing. */
  public static List<Long> abelianInvariants(PermGroup group) {
    List<Long> invariants = new ArrayList<>();
    for (int p : Primes.smallPrimeDivisors(group.index(derivedSubgroup(group)))) {
      PermGroup above = group;
      int longer = 0;
      // The step down to the q-th powers has one factor p for each cyclic factor of order q or
      // more.
      for (long q = p; q == p || longer > 0; q *= p) {
        PermGroup below = derivedWithPowers(group, q);
        int count = Integers.valuation(above.index(below), BigInteger.valueOf(p));
        invariants.addAll(Collections.nCopies(Math.max(0, longer - count), q / p));
        longer = count;
        above = below;
      }
    }
    Collections.sort(invariants);
    return invariants;
  }

  public static BigInteger exponent(PermGroup group) {
    BigInteger exponent = BigInteger.ONE;
    if (group.isAbelian()) {
      return group.generators().stream().map(Perm::order).reduce(exponent, Integers::lcm);
    }
    if (!group.chain().isGiant()) {
      return ConjugacyClasses.of(group).list().stream()
          .map(ConjugacyClass::elementOrder)
          .reduce(exponent, Integers::lcm);
    }
    // In an alternating group a cycle of even length needs two more points.
    int points = group.chain().orbitSize();
    int longestEven = group.isNaturalSymmetric() ? points : points - 2;
    for (int length = 2; length <= points; length++) {
      if (length % 2 == 1 || length <= longestEven) {
        exponent = Integers.lcm(exponent, BigInteger.valueOf(length));
      }
    }
    return exponent;
  }
}
