package brd.group;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import brd.SmallGroups;
import brd.group.catalogue.Catalogue;
import brd.group.structure.NormalSubgroups;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PermGroupTest {
  @Property(tries = 150, seed = "1")
  void chainsAgreeWithClosure(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    PermGroup group = SmallGroups.random(random, 3000);
    Set<Perm> elements = SmallGroups.elements(group);
    assertEquals(new ArrayList<>(new TreeSet<>(elements)), group.elements());
    Perm other = Groups.symmetric(group.degree()).random(random);
    assertEquals(elements.contains(other), group.contains(other));
    List<Perm> two = List.of(group.random(random), group.random(random));
    assertEquals(SmallGroups.closure(two).size(), group.subgroup(two).order().intValue());
    assertEquals(
        SmallGroups.where(group, g -> g.image(1) == 1 && g.image(3) == 3),
        SmallGroups.elements(group.stabilizer(3, 1)));
  }

  @Test
  void longBasesAndGiantsHaveTheirOrdersFromGeneratorsAlone() {
    for (PermGroup known :
        List.of(
            Groups.wreathProduct(Groups.symmetric(2), Groups.symmetric(40)),
            Groups.wreathProduct(Groups.mathieu(11), Groups.alternating(6)),
            Groups.alternating(300),
            Groups.dihedral(4000),
            ProjectiveGroups.special(3, 9),
            ProjectiveGroups.general(2, 16))) {
      assertEquals(known.order(), PermGroup.of(known.generators()).order());
    }
  }

  @Property(tries = 80, seed = "2")
  void cosetActionsAndHomomorphismsAgree(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    PermGroup group = SmallGroups.random(random, 400);
    PermGroup subgroup = PermGroup.of(group.random(random));
    RightCosets cosets = new RightCosets(group, subgroup);
    Homomorphism action = cosets.action();
    Perm g = group.random(random);
    assertEquals(cosets.indexOf(g), action.apply(g).image(0));
    assertEquals(
        Collections.min(subgroup.elements().stream().map(h -> h.times(g)).toList()),
        RightCosets.least(subgroup, g));
    assertEquals(
        SmallGroups.where(group, x -> action.apply(x).isIdentity()),
        SmallGroups.elements(action.kernel()));
    assertEquals(action.apply(g), action.apply(requireNonNull(action.preimage(action.apply(g)))));
    assertEquals(NormalSubgroups.core(group, subgroup), action.kernel());
  }

  @Property(tries = 80, seed = "3")
  void blocksAreTheSetsThatNoElementSplits(@ForAll long seed) {
    PermGroup any = SmallGroups.random(new SplittableRandom(seed), 400);
    if (any.isTrivial()) {
      return;
    }
    PermGroup group = Homomorphism.onPoints(any, any.orbits().get(0)).image();
    Set<Perm> elements = SmallGroups.elements(group);
    long blocks =
        IntStream.range(2, (1 << group.degree()) - 1)
            .filter(
                set ->
                    set % 2 == 1
                        && elements.stream()
                            .allMatch(
                                g -> {
                                  int image =
                                      IntStream.range(0, group.degree())
                                          .map(point -> (set >> point & 1) << g.image(point))
                                          .sum();
                                  return image == set || (image & set) == 0;
                                }))
            .count();
    assertEquals(blocks, Blocks.all(group).size());
    assertEquals(blocks == 0, Blocks.isPrimitive(group));
  }

  @Test
  void cataloguesHoldWhatTheySay() {
    for (Catalogue catalogue : Catalogue.values()) {
      for (int degree :
          catalogue == Catalogue.PRIMITIVE
              ? new int[] {9, 16, 25, 28, 49, 60}
              : new int[] {6, 8, 9, 10}) {
        for (int number = 1; number <= catalogue.count(degree); number++) {
          PermGroup stored = catalogue.get(degree, number);
          PermGroup shuffled =
              PermGroup.of(
                  Perm.conjugates(
                      stored.generators(),
                      Groups.symmetric(degree).random(new SplittableRandom(number))));
          assertEquals(stored.order(), shuffled.order());
          assertEquals(number, catalogue.identify(shuffled));
        }
      }
    }
  }
}
