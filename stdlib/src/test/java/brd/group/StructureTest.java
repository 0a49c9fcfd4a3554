package brd.group;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import brd.SmallGroups;
import brd.cover.Tuples;
import brd.group.structure.Automorphisms;
import brd.group.structure.NormalSubgroups;
import brd.group.structure.Series;
import brd.group.structure.SubgroupLattice;
import brd.group.structure.Sylow;
import brd.number.Integers;
import brd.number.Primes;
import brd.perm.Perm;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StructureTest {
  private static Set<Set<Perm>> allSubgroups(PermGroup group) {
    Set<Perm> elements = SmallGroups.elements(group);
    return SmallGroups.orbit(
        Set.of(Perm.IDENTITY),
        subgroup ->
            elements.stream()
                .filter(g -> !subgroup.contains(g))
                .map(
                    g ->
                        SmallGroups.closure(
                            Stream.concat(subgroup.stream(), Stream.of(g)).toList()))
                .toList());
  }

  private static Set<Set<Perm>> asSets(List<PermGroup> groups) {
    return groups.stream().map(SmallGroups::elements).collect(Collectors.toSet());
  }

  @Property(tries = 50, seed = "1")
  void latticesAgreeWithAllSubgroups(@ForAll long seed) {
    PermGroup group = SmallGroups.random(new SplittableRandom(seed), 48);
    Set<Set<Perm>> all = allSubgroups(group);
    assertEquals(
        all.size(),
        SubgroupLattice.classes(group).stream()
            .mapToInt(SubgroupLattice.SubgroupClass::size)
            .sum());
    Set<Set<Perm>> normal =
        all.stream()
            .filter(each -> group.normalizes(PermGroup.of(List.copyOf(each))))
            .collect(Collectors.toSet());
    assertEquals(normal, asSets(NormalSubgroups.all(group)));
    assertEquals(
        normal.stream()
            .filter(each -> normal.stream().filter(each::containsAll).count() == 2)
            .collect(Collectors.toSet()),
        asSets(NormalSubgroups.minimal(group)));
    Set<Perm> frattini = SmallGroups.elements(group);
    all.stream()
        .filter(each -> all.stream().filter(above -> above.containsAll(each)).count() == 2)
        .forEach(frattini::retainAll);
    assertEquals(frattini, SmallGroups.elements(SubgroupLattice.frattini(group)));
    for (PermGroup kernel : NormalSubgroups.all(group)) {
      assertEquals(kernel, NormalSubgroups.quotient(group, kernel).kernel());
    }
  }

  @Property(tries = 80, seed = "2")
  void seriesAndSylowSubgroupsAreWhatTheyClaim(@ForAll long seed) {
    PermGroup group = SmallGroups.random(new SplittableRandom(seed), 500);
    Set<Perm> elements = SmallGroups.elements(group);
    assertEquals(
        SmallGroups.closure(
            elements.stream()
                .flatMap(a -> group.generators().stream().map(a::commutator))
                .collect(Collectors.toSet())),
        SmallGroups.elements(Series.derivedSubgroup(group)));
    assertEquals(
        group.index(Series.derivedSubgroup(group)).longValue(),
        Series.abelianInvariants(group).stream().reduce(1L, (a, b) -> a * b));
    for (int p : Primes.smallPrimeDivisors(group.order())) {
      Set<Perm> sylow = SmallGroups.elements(Sylow.subgroup(group, p));
      assertEquals(Integers.part(group.order(), p).intValue(), sylow.size());
      assertTrue(elements.containsAll(sylow));
    }
    List<PermGroup> series = NormalSubgroups.compositionSeries(group);
    for (int i = 1; i < series.size(); i++) {
      assertTrue(series.get(i - 1).normalizes(series.get(i)));
      assertEquals(
          2,
          NormalSubgroups.all(NormalSubgroups.quotient(series.get(i - 1), series.get(i)).image())
              .size());
    }
  }

  @Property(tries = 50, seed = "3")
  void automorphismsAreCountedAsByTryingAllImages(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    PermGroup parent = SmallGroups.random(random, 50);
    PermGroup group = PermGroup.of(parent.random(random), parent.random(random));
    long count =
        group.elements().stream()
            .flatMap(a -> group.elements().stream().map(b -> List.of(a, b)))
            .filter(
                images ->
                    Tuples.generate(group, images)
                        && Homomorphism.byImages(group, group, group.generators(), images) != null)
            .count();
    assertEquals(count, Automorphisms.of(group).order().longValue());
    assertEquals(
        count,
        PermGroup.of(Automorphisms.of(group).asPermGroup().generators()).order().longValue());
    PermGroup regular = new RightCosets(group, PermGroup.TRIVIAL).action().image();
    assertTrue(requireNonNull(Automorphisms.isomorphism(group, regular)).isInjective());
  }
}
