package brd.cover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import brd.SmallGroups;
import brd.braid.BraidOrbits;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.group.search.Search;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TriplesTest {
  private static List<ConjugacyClass> randomClasses(
      PermGroup group, int length, SplittableRandom random) {
    List<Perm> tuple =
        new ArrayList<>(Stream.generate(() -> group.random(random)).limit(length - 1).toList());
    tuple.add(Perm.product(tuple).inverse());
    return tuple.stream().map(g -> ConjugacyClass.of(group, g)).toList();
  }

  private static void assertAccountsForAll(List<ConjugacyClass> classes, List<List<Perm>> tuples) {
    PermGroup group = classes.get(0).group();
    assertEquals(
        tuples.size(),
        tuples.stream().map(tuple -> Tuples.leastConjugate(group, tuple)).distinct().count());
    assertEquals(
        BraidOrbits.structureConstant(group, classes),
        tuples.stream()
            .map(tuple -> group.index(Search.centralizer(group, tuple)))
            .reduce(BigInteger.ZERO, BigInteger::add));
    for (List<Perm> tuple : tuples) {
      assertTrue(
          Perm.product(tuple).isIdentity()
              && IntStream.range(0, tuple.size())
                  .allMatch(i -> classes.get(i).contains(tuple.get(i))));
    }
  }

  @Property(tries = 100, seed = "1")
  void markingPointsFindsTheSameTriples(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<ConjugacyClass> classes = randomClasses(SmallGroups.random(random, 6000), 3, random);
    assertAccountsForAll(classes, Triples.all(classes));
    assertEquals(Triples.all(classes), Triples.all(classes, 1 + random.nextInt(8)));
  }

  @Property(tries = 60, seed = "2")
  void gluedQuadruplesAccountForTheStructureConstant(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<ConjugacyClass> classes = randomClasses(SmallGroups.random(random, 200), 4, random);
    assertAccountsForAll(classes, Quadruples.all(classes));
  }
}
