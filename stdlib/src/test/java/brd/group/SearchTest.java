package brd.group;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import brd.SmallGroups;
import brd.cover.Tuples;
import brd.group.search.Search;
import brd.group.search.Structure;
import brd.perm.Perm;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SearchTest {
  private static void assertSubgroup(Set<Perm> expected, PermGroup actual) {
    assertEquals(expected, SmallGroups.elements(actual));
    assertEquals(expected.size(), actual.order().intValue());
  }

  @Property(tries = 200, seed = "1")
  void stabilizersAgreeWithFiltering(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    PermGroup group =
        random.nextInt(5) == 0 ? Groups.alternating(6) : SmallGroups.random(random, 1500);
    PermGroup other =
        random.nextBoolean()
            ? SmallGroups.random(random, 200)
            : PermGroup.of(group.random(random), group.random(random).power(2));
    Set<Perm> others = SmallGroups.elements(other);
    Perm x = other.random(random);
    assertSubgroup(
        SmallGroups.where(group, g -> x.conjugate(g).equals(x)),
        Search.centralizer(group, List.of(x)));
    assertSubgroup(
        SmallGroups.where(group, g -> others.containsAll(Perm.conjugates(other.generators(), g))),
        Search.normalizer(group, other));
    assertSubgroup(SmallGroups.where(group, others::contains), Search.intersection(group, other));
    int[] set = random.ints(4, 0, 9).distinct().sorted().toArray();
    assertSubgroup(
        SmallGroups.where(
            group, g -> Arrays.equals(set, Arrays.stream(set).map(g::image).sorted().toArray())),
        Search.stabilizer(group, Structure.ofSet(set)));
  }

  @Property(tries = 200, seed = "2")
  void conjugatorsExistExactlyWhenTheyShould(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    PermGroup group =
        random.nextInt(5) == 0 ? Groups.alternating(5) : SmallGroups.random(random, 1500);
    List<Perm> from = List.of(group.random(random), group.random(random).power(random.nextInt(4)));
    List<Perm> to =
        Perm.conjugates(
            from, Search.normalizer(Groups.symmetric(group.degree()), group).random(random));
    Perm found = Search.conjugator(group, from, to);
    assertEquals(
        SmallGroups.where(group, g -> Perm.conjugates(from, g).equals(to)).isEmpty(),
        found == null);
    assertTrue(found == null || (group.contains(found) && Perm.conjugates(from, found).equals(to)));
    assertEquals(
        found != null, Tuples.leastConjugate(group, from).equals(Tuples.leastConjugate(group, to)));
    Set<Perm> target = SmallGroups.closure(to);
    assertEquals(
        SmallGroups.where(group, g -> target.containsAll(Perm.conjugates(from, g))).isEmpty(),
        Search.conjugator(group, PermGroup.of(from), PermGroup.of(to)) == null);
  }
}
