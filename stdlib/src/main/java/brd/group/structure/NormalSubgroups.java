package brd.group.structure;

import brd.group.Blocks;
import brd.group.Groups;
import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.group.RightCosets;
import brd.group.classes.ConjugacyClass;
import brd.group.classes.ConjugacyClasses;
import brd.group.search.Search;
import brd.job.MathException;
import brd.job.Seeds;
import brd.number.Primes;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Normal subgroups, quotients and composition series. */
public final class NormalSubgroups {
  private static final int MAX_NORMAL_SUBGROUPS = 100_000;

  private NormalSubgroups() {}

  /** The largest subgroup of {@code subgroup} that the group normalises. */
  public static PermGroup core(PermGroup group, PermGroup subgroup) {
    PermGroup core = subgroup;
    SplittableRandom random = Seeds.random(1);
    while (!group.normalizes(core)) {
      core = Search.intersection(core, core.conjugate(group.random(random)));
    }
    return core;
  }

  /** In increasing order of size. Each is a join of the normal closures of classes. */
  public static List<PermGroup> all(PermGroup group) {
    List<ConjugacyClass> classes = ConjugacyClasses.of(group).list();
    // A normal subgroup is known by the classes in it.
    Function<PermGroup, BitSet> content =
        normal -> {
          BitSet inside = new BitSet();
          IntStream.range(0, classes.size())
              .filter(i -> normal.contains(classes.get(i).representative()))
              .forEach(inside::set);
          return inside;
        };
    Map<BitSet, PermGroup> closures = new LinkedHashMap<>();
    for (ConjugacyClass each : classes) {
      PermGroup closure = Series.normalClosure(group, List.of(each.representative()));
      closures.putIfAbsent(content.apply(closure), closure);
    }
    Set<BitSet> seen = new HashSet<>(closures.keySet());
    List<PermGroup> all = new ArrayList<>(closures.values());
    for (int i = 0; i < all.size(); i++) {
      for (PermGroup closure : closures.values()) {
        if (!all.get(i).contains(closure)) {
          PermGroup join = join(group, List.of(all.get(i), closure));
          if (seen.add(content.apply(join))) {
            all.add(join);
          }
        }
      }
      if (all.size() > MAX_NORMAL_SUBGROUPS) {
        throw new MathException(
            "there are more than " + MAX_NORMAL_SUBGROUPS + " normal subgroups, too many to list");
      }
    }
    all.sort(Comparator.comparing(PermGroup::order));
    return all;
  }

  private static PermGroup join(PermGroup group, List<PermGroup> subgroups) {
    return PermGroup.ofChain(
        group
            .subgroup(subgroups.stream().flatMap(each -> each.generators().stream()).toList())
            .chain());
  }

  /** A normal subgroup meets the centre of a Sylow subgroup for each prime of its order. */
  public static List<PermGroup> minimal(PermGroup group) {
    if (group.isTrivial()) {
      return List.of();
    }
    if (group.chain().isGiant() && group.chain().orbitSize() >= 5) {
      return List.of(Groups.alternating(group.movedPoints()));
    }
    // In a primitive group each one is transitive, so any one prime of the degree will do.
    int points = group.movedPoints().length;
    boolean primitive = Blocks.isPrimitive(group);
    int[] primes =
        Primes.smallPrimeDivisors(primitive ? BigInteger.valueOf(points) : group.order());
    Set<PermGroup> closures = new LinkedHashSet<>();
    for (int i = primitive ? primes.length - 1 : 0; i < primes.length; i++) {
      Set<Perm> done = new HashSet<>();
      for (Perm z : Search.centre(Sylow.subgroup(group, primes[i])).elements()) {
        if (z.order().equals(BigInteger.valueOf(primes[i])) && !done.contains(z)) {
          PermGroup closure = Series.normalClosure(group, List.of(z));
          if (primitive && closure.isAbelian()) {
            return List.of(closure);
          }
          closures.add(closure);
          IntStream.range(1, primes[i]).mapToObj(z::power).forEach(done::add);
        }
      }
    }
    List<PermGroup> minimal = new ArrayList<>();
    closures.stream()
        .sorted(Comparator.comparing(PermGroup::order))
        .filter(closure -> minimal.stream().noneMatch(closure::contains))
        .forEachOrdered(minimal::add);
    return minimal;
  }

  public static PermGroup socle(PermGroup group) {
    return group.attribute(
        "socle",
        PermGroup.class,
        () -> group.isAbelian() ? abelianSocle(group) : join(group, minimal(group)));
  }

  /** The kernel of raising to the product of the primes. */
  private static PermGroup abelianSocle(PermGroup group) {
    BigInteger radical =
        Arrays.stream(Primes.smallPrimeDivisors(group.order()))
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, BigInteger::multiply);
    return Homomorphism.onto(group, g -> g.power(radical)).kernel();
  }

  public static boolean isSimple(PermGroup group) {
    if (group.isAbelian()) {
      return Primes.factors(group.order()).size() == 1;
    }
    return Series.isPerfect(group) && minimal(group).get(0).order().equals(group.order());
  }

  /** The product of the cores of the Sylow subgroups. */
  public static PermGroup fitting(PermGroup group) {
    return join(
        group,
        Arrays.stream(Primes.smallPrimeDivisors(group.order()))
            .mapToObj(p -> core(group, Sylow.subgroup(group, p)))
            .toList());
  }

  /** From the group down to the trivial one. */
  public static List<PermGroup> compositionSeries(PermGroup group) {
    List<PermGroup> series = new ArrayList<>(List.of(group));
    while (!Series.last(series).isTrivial()) {
      series.add(maximalNormal(Series.last(series)));
    }
    return series;
  }

  private static PermGroup maximalNormal(PermGroup group) {
    if (!Series.isPerfect(group)) {
      int p = Primes.smallPrimeDivisors(group.index(Series.derivedSubgroup(group)))[0];
      PermGroup below = Series.derivedWithPowers(group, p);
      for (Perm g : group.generators()) {
        below =
            group.index(below).equals(BigInteger.valueOf(p)) ? below : below.closure(List.of(g));
      }
      return below;
    }
    if (!Blocks.isPrimitive(group)) {
      Homomorphism action =
          group.isTransitive()
              ? Homomorphism.onBlocks(group, Blocks.minimal(group))
              : Homomorphism.onPoints(group, group.orbits().get(0));
      return action.preimage(maximalNormal(action.image()));
    }
    PermGroup normal = minimal(group).get(0);
    if (normal.order().equals(group.order())) {
      return PermGroup.TRIVIAL;
    }
    // The normal subgroup is transitive, so a point stabiliser covers the quotient.
    PermGroup term = group.stabilizer(group.movedPoints()[0]);
    PermGroup above = group;
    while (above.order().equals(group.order())) {
      term = maximalNormal(term);
      above = join(group, List.of(normal, term));
    }
    return above;
  }

  /**
   * A map with this kernel onto a permutation group: the action on the cosets of the kernel's
   * product with stabilisers, of as few points from each orbit as make it faithful on the quotient.
   */
  public static Homomorphism quotient(PermGroup group, PermGroup normal) {
    if (normal.isTrivial()) {
      return Homomorphism.trusted(group, group, group.generators());
    }
    List<int[]> images =
        new ArrayList<>(Collections.nCopies(group.generators().size(), new int[0]));
    Homomorphism map = Homomorphism.onto(group, g -> Perm.IDENTITY);
    while (!map.kernel().order().equals(normal.order())) {
      PermGroup kernel = map.kernel();
      PermGroup stabilizer = group;
      PermGroup subgroup = group;
      while (subgroup.contains(kernel)) {
        stabilizer = stabilizer.stabilizer(mostUsefulPoint(stabilizer, kernel));
        subgroup = join(group, List.of(normal, stabilizer));
      }
      RightCosets cosets = new RightCosets(group, subgroup);
      List<Perm> more = cosets.action().image().generators();
      for (int i = 0; i < images.size(); i++) {
        images.set(i, Images.sideBySide(images.get(i), Images.of(more.get(i), cosets.size())));
      }
      map =
          Homomorphism.trusted(group, PermGroup.of(Images.wrapAll(images)), Images.wrapAll(images));
    }
    return map;
  }

  /** A point that the stabiliser moves, and if possible the kernel too. */
  private static int mostUsefulPoint(PermGroup stabilizer, PermGroup kernel) {
    int[] moved = stabilizer.movedPoints();
    int[] wanted = kernel.movedPoints();
    return Arrays.stream(moved)
        .filter(point -> Arrays.binarySearch(wanted, point) >= 0)
        .findFirst()
        .orElse(moved[0]);
  }
}
