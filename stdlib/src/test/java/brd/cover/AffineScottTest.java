package brd.cover;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import brd.group.PermGroup;
import brd.group.catalogue.Catalogue;
import brd.group.classes.ClassSpecs;
import brd.group.classes.ConjugacyClasses;
import brd.group.structure.NormalSubgroups;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AffineScottTest {
  @Property(tries = 100, seed = "1")
  void aGeneratingTupleIsNeverRuledOut(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int degree = List.of(7, 8, 9, 16, 25, 27).get(random.nextInt(6));
    PermGroup group =
        Catalogue.PRIMITIVE.get(degree, 1 + random.nextInt(Catalogue.PRIMITIVE.count(degree) - 2));
    AffineScott scott = AffineScott.of(group);
    assertEquals(NormalSubgroups.socle(group).isAbelian(), scott != null);
    for (int tries = 0; scott != null && tries < 100; tries++) {
      List<Perm> tuple =
          new ArrayList<>(
              Stream.generate(() -> group.random(random).power(1 + random.nextInt(6)))
                  .limit(2 + random.nextInt(2))
                  .toList());
      tuple.add(Perm.product(tuple).inverse());
      assertTrue(
          !Tuples.generate(group, tuple)
              || scott.allows(
                  tuple.stream().mapToInt(ConjugacyClasses.of(group)::indexOf).toArray()));
    }
  }

  @Test
  void fewReflectionsCannotGenerate() {
    PermGroup group = Catalogue.PRIMITIVE.get(16, 11);
    int transvection =
        ConjugacyClasses.of(group).indexOf(ClassSpecs.find(group, "2^4").representative());
    assertFalse(
        requireNonNull(AffineScott.of(group))
            .allows(IntStream.range(0, 8).map(i -> transvection).toArray()));
  }
}
