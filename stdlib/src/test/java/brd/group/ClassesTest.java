package brd.group;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import brd.SmallGroups;
import brd.group.catalogue.SporadicGroups;
import brd.group.character.CharacterTable;
import brd.group.classes.ClassSpecs;
import brd.group.classes.ConjugacyClass;
import brd.group.classes.ConjugacyClasses;
import brd.group.search.ConjugacyProbe;
import brd.job.Parallel;
import brd.number.Cyclotomic;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ClassesTest {
  @Property(tries = 80, seed = "1")
  void classesPartitionTheGroupAndHaveTheirLeastElements(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    PermGroup group = SmallGroups.random(random, 3000);
    ConjugacyClasses classes = ConjugacyClasses.of(group);
    Set<Perm> seen = new HashSet<>();
    for (int i = 0; i < classes.size(); i++) {
      List<Perm> conjugates =
          new ArrayList<>(
              new TreeSet<>(SmallGroups.conjugates(group, classes.get(i).representative())));
      assertEquals(conjugates, classes.get(i).elements());
      assertEquals(conjugates.get(0), classes.get(i).representative());
      assertEquals(i, classes.indexOf(classes.get(i).random(random)));
      assertTrue(seen.addAll(conjugates));
    }
    assertEquals(SmallGroups.elements(group), seen);
  }

  @Property(tries = 50, seed = "2")
  void charactersAreOrthonormalAndCountTriples(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    PermGroup group = SmallGroups.random(random, 800);
    ConjugacyClasses classes = ConjugacyClasses.of(group);
    List<List<Cyclotomic>> irreducibles = CharacterTable.of(group).irreducibles();
    assertEquals(classes.size(), irreducibles.size());
    List<Cyclotomic> chi = irreducibles.get(random.nextInt(classes.size()));
    for (List<Cyclotomic> psi : irreducibles) {
      assertEquals(
          psi.equals(chi) ? Cyclotomic.ONE : Cyclotomic.ZERO,
          CharacterTable.scalarProduct(classes, chi, psi));
    }
    int[] numbers = random.ints(3, 0, classes.size()).toArray();
    Set<Perm> third = new HashSet<>(classes.get(numbers[2]).elements());
    long triples =
        classes.get(numbers[0]).elements().stream()
            .flatMap(
                a -> classes.get(numbers[1]).elements().stream().map(b -> a.times(b).inverse()))
            .filter(third::contains)
            .count();
    assertEquals(triples, CharacterTable.of(group).structureConstant(numbers).longValue());
    assertEquals(triples, CharacterTable.structureConstant(classes, numbers).longValue());
  }

  @Property(tries = 60, seed = "3")
  void oneProbeTellsEachConjugateFromTheRest(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    PermGroup group = SmallGroups.random(random, 3000);
    Assume.that(!group.chain().isGiant() && !group.isTrivial());
    Perm g = group.random(random);
    Set<Perm> conjugates = new HashSet<>(SmallGroups.conjugates(group, g));
    ConjugacyProbe probe = new ConjugacyProbe(group, g);
    for (ConjugacyClass each : ConjugacyClasses.of(group).list()) {
      assertEquals(
          conjugates.contains(each.representative()),
          probe.reaches(each.representative(), each.centralizer()));
    }
  }

  @Test
  void centralisersDoNotDependOnTheThreads() {
    int usual = Parallel.threads();
    try {
      assertEquals(centraliserGenerators(1), centraliserGenerators(4));
    } finally {
      Parallel.setThreads(usual);
    }
  }

  private static List<List<Perm>> centraliserGenerators(int threads) {
    Parallel.setThreads(threads);
    PermGroup group = Groups.wreathProduct(Groups.symmetric(3), Groups.symmetric(6));
    return ConjugacyClasses.of(group).list().stream()
        .map(each -> each.centralizer().generators())
        .toList();
  }

  @Test
  void namesDoNotDependOnTheGenerators() {
    PermGroup group = Groups.mathieu(12);
    PermGroup again = PermGroup.of(group.smallGeneratingSet());
    assertEquals(
        ConjugacyClasses.of(group).list().stream().map(ConjugacyClass::representative).toList(),
        ConjugacyClasses.of(again).list().stream().map(ConjugacyClass::representative).toList());
  }

  @Test
  void tiesFollowTheAtlas() {
    assertEquals("4^2", ClassSpecs.find(Groups.mathieu(12), "4B").cycleType().toString());
    assertEquals("4^2.2^2", ClassSpecs.find(Groups.mathieu(12), "4A").cycleType().toString());
    PermGroup m24 = Groups.mathieu(24);
    assertEquals("6^4", ClassSpecs.find(m24, "6B").cycleType().toString());
    assertTrue(
        ClassSpecs.find(m24, "7B").contains(ClassSpecs.find(m24, "21A").representative().power(3)));
    for (String name : List.of("J1", "J2", "HS", "McL")) {
      ConjugacyClasses classes = ConjugacyClasses.of(SporadicGroups.named(name));
      assertTrue(IntStream.range(0, classes.size()).noneMatch(classes::hasArbitraryName), name);
    }
  }

  @Test
  void smallClassesAreFound() {
    // S2 wr S8 has one class for each pair of partitions with sum 8.
    assertEquals(
        185,
        ConjugacyClasses.of(Groups.wreathProduct(Groups.symmetric(2), Groups.symmetric(8))).size());
  }
}
