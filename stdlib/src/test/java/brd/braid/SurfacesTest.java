package brd.braid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import brd.SmallGroups;
import brd.cover.LiftingInvariants;
import brd.cover.Surface;
import brd.group.Groups;
import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.group.search.Search;
import brd.group.structure.Automorphisms;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Orbits over a surface, against a search through every tuple with the plain moves. */
class SurfacesTest {
  private static List<List<Perm>> solutions(
      PermGroup group, Surface surface, List<Set<Perm>> branches) {
    List<Set<Perm>> slots =
        new ArrayList<>(Collections.nCopies(2 * surface.genus(), SmallGroups.elements(group)));
    slots.addAll(branches);
    List<List<Perm>> tuples = List.of(List.of());
    for (Set<Perm> slot : slots) {
      tuples =
          tuples.stream()
              .flatMap(
                  t -> slot.stream().map(x -> Stream.concat(t.stream(), Stream.of(x)).toList()))
              .toList();
    }
    return tuples.stream().filter(t -> surface.product(t).isIdentity()).toList();
  }

  /** Under every move, whatever it does to the order of the classes, and these maps. */
  private static Set<List<Perm>> orbit(Surface surface, List<Perm> start, List<Homomorphism> maps) {
    return SmallGroups.orbit(
        start,
        t ->
            Stream.concat(
                    IntStream.rangeClosed(
                            1, surface.genus() == 0 ? surface.points() : surface.lastLetter())
                        .filter(letter -> letter != surface.points())
                        .mapToObj(letter -> surface.move(t, letter)),
                    maps.stream().map(map -> map.apply(t)))
                .toList());
  }

  private static Surface randomSurface(SplittableRandom random, PermGroup group, int leastGenus) {
    while (true) {
      Surface surface = new Surface(random.nextInt(leastGenus, 4), random.nextInt(6));
      int length = 2 * surface.genus() + surface.points();
      if (length > 1
          && Math.pow(group.order().doubleValue(), length - surface.points() / 4.0) < 60_000) {
        return surface;
      }
    }
  }

  @Property(tries = 60, seed = "11")
  void levelsFindTheOrbitsOfTheTwists(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    PermGroup group = SmallGroups.random(random, 60);
    Surface surface = randomSurface(random, group, 1);
    List<Perm> type = Stream.generate(() -> group.random(random)).limit(surface.points()).toList();
    List<ConjugacyClass> classes = type.stream().map(g -> ConjugacyClass.of(group, g)).toList();
    Set<List<Perm>> left =
        new HashSet<>(
            solutions(
                group, surface, type.stream().map(g -> SmallGroups.conjugates(group, g)).toList()));
    assertEquals(
        left.size(),
        BraidOrbits.structureConstant(group, surface.genus(), classes).intValueExact());
    List<Homomorphism> inner =
        group.generators().stream().map(Automorphisms.of(group)::inner).toList();
    BraidOptions options =
        BraidOptions.DEFAULT.withBaseGenus(surface.genus()).withGenerating(false);
    List<BraidOrbit> orbits = BraidOrbits.of(group, classes, options);
    for (BraidOrbit orbit : orbits) {
      Set<List<Perm>> plain = new HashSet<>(orbit(surface, orbit.representative(), inner));
      plain.retainAll(left);
      left.removeAll(plain);
      BigInteger conjugates = group.index(Search.centralizer(group, orbit.representative()));
      assertEquals(plain.size(), orbit.size().multiply(conjugates).intValueExact());
      assertEquals(orbit.size().intValueExact(), orbit.elements().size());
      assertTrue(plain.contains(orbit.random(random)));
      assertTrue(plain.stream().limit(20).allMatch(orbit::contains));
      assertTrue(left.stream().limit(20).noneMatch(orbit::contains));
    }
    assertEquals(Set.of(), left);
    assertEquals(orbits, OrbitFile.read(OrbitFile.write(orbits)));
  }

  @Property(tries = 60, seed = "12")
  void bothMethodsFindEachTopologicalTypeOnce(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    PermGroup group = SmallGroups.random(random, 24);
    Surface surface = randomSurface(random, group, 0);
    int[] orders =
        IntStream.generate(() -> (int) group.random(random).smallOrder())
            .limit(surface.points())
            .toArray();
    List<List<Perm>> vectors =
        solutions(
                group,
                surface,
                Arrays.stream(orders)
                    .mapToObj(m -> SmallGroups.where(group, g -> g.smallOrder() == m))
                    .toList())
            .stream()
            .filter(t -> SmallGroups.closure(t).size() == group.order().intValue())
            .toList();
    for (List<List<Perm>> types :
        List.of(
            TopologicalTypes.byLevels(group, surface, orders),
            TopologicalTypes.byClasses(group, surface, orders))) {
      Set<List<Perm>> left = new HashSet<>(vectors);
      for (List<Perm> type : types) {
        assertTrue(left.contains(type));
        left.removeAll(orbit(surface, type, Automorphisms.of(group).generators()));
      }
      assertEquals(Set.of(), left);
    }
  }

  @Property(tries = 40, seed = "13")
  void aWordAndItsInverseCancelAndKeepTheRelation(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Surface surface = new Surface(random.nextInt(1, 4), random.nextInt(4));
    List<Perm> tuple =
        Stream.generate(() -> Groups.symmetric(9).random(random))
            .limit(2L * surface.genus() + surface.points())
            .toList();
    int[] word =
        random
            .ints(12, -surface.lastLetter(), surface.lastLetter() + 1)
            .filter(k -> k != 0 && Math.abs(k) != surface.points())
            .toArray();
    assertEquals(surface.product(tuple), surface.product(surface.move(tuple, word)));
    assertEquals(tuple, surface.move(surface.move(tuple, word), Words.inverse(word)));
  }

  /** SL(2,5), on 24 points, is the double cover of A5. */
  @Property(tries = 200, seed = "14")
  void spinIsTheLiftToTheDoubleCover(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    PermGroup cover =
        PermGroup.of(
            Perm.parse("(1,4,3,2)(5,10,15,20)(6,14,18,22)(7,11,19,23)(8,12,16,24)(9,13,17,21)"),
            Perm.parse("(1,15,8)(2,20,14)(3,5,16)(4,10,22)(6,21,9)(7,11,12)(13,17,18)(19,23,24)"));
    PermGroup group = Groups.alternating(5);
    Homomorphism down =
        Homomorphism.byImages(
            cover,
            group,
            cover.generators(),
            List.of(Perm.parse("(2,3)(4,5)"), Perm.parse("(1,2,4)")));
    Surface surface = new Surface(random.nextInt(3), random.nextInt(1, 6));
    List<Perm> tuple;
    do {
      tuple =
          new ArrayList<>(
              Stream.generate(() -> group.random(random))
                  .limit(2L * surface.genus() + surface.points() - 1)
                  .toList());
      tuple.add(surface.product(tuple).inverse());
    } while (!LiftingInvariants.haveOddOrder(surface.branchCycles(tuple)));
    assertEquals(
        LiftingInvariants.of(surface, tuple, down).isIdentity() ? 1 : -1,
        LiftingInvariants.spin(surface, tuple));
  }

  /**
   * With a 3-cycle and its inverse on other points, the cover is not connected, so it is multiplied
   * out.
   */
  @Property(tries = 30, seed = "15")
  void multiplyingOutAgreesWithSerresFormula(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Perm> tuple = new ArrayList<>();
    for (int degree = 1; degree < 30; ) {
      int[] points = IntStream.range(degree - 1, degree + 2 * random.nextInt(1, 6)).toArray();
      tuple.add(Perm.cycle(points));
      degree += points.length - 1;
    }
    tuple.add(Perm.product(tuple).inverse());
    Surface surface = Surface.of(0, tuple);
    assertEquals(0, surface.coverGenus(tuple));
    List<Perm> apart = new ArrayList<>(tuple);
    apart.addAll(List.of(Perm.cycle(50, 51, 52), Perm.cycle(52, 51, 50)));
    assertEquals(
        LiftingInvariants.spin(surface, tuple),
        LiftingInvariants.spin(Surface.of(0, apart), apart));
  }
}
