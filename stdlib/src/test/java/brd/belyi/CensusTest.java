package brd.belyi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import brd.group.Groups;
import brd.group.PermGroup;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CensusTest {
  private static List<List<Perm>> triples(int degree) {
    return TwoGroupTriples.of(BigInteger.valueOf(degree));
  }

  /** The images when the sheets are numbered breadth first: the plain canonical form. */
  private static List<Integer> numbered(Sheets sheets) {
    int[] order = sheets.reached();
    int[] number = Images.inverse(order);
    return IntStream.range(0, 2 * order.length)
        .mapToObj(i -> number[sheets.next(i % 2, order[i / 2])])
        .toList();
  }

  private static Set<List<Integer>> forms(List<List<Perm>> triples) {
    return triples.stream().map(t -> numbered(Sheets.ofTwoGroup(t))).collect(Collectors.toSet());
  }

  @Test
  void liftsAreTheRegularDoubleCovers() {
    for (List<Perm> triple : Stream.of(1, 2, 4).flatMap(d -> triples(d).stream()).toList()) {
      Sheets sheets = Sheets.of(triple);
      Set<List<Integer>> plain = new HashSet<>();
      for (int bits = 0; bits < 1 << (2 * sheets.degree()); bits++) {
        int twists = bits;
        Sheets above =
            sheets.doubled(IntStream.range(0, 2 * sheets.degree()).map(i -> twists >> i).toArray());
        if (above.isConnected() && above.isRegular()) {
          plain.add(numbered(above));
        }
      }
      assertEquals(plain, forms(TwoGroupTriples.lifts(triple)));
    }
  }

  @Test
  void descentFindsWhatLiftingFinds() {
    for (int d = 2; d <= 128; d *= 2) {
      List<List<Perm>> lifts =
          triples(d / 2).stream().flatMap(t -> TwoGroupTriples.lifts(t).stream()).toList();
      Census census = Census.of(BigInteger.valueOf(d));
      assertEquals(forms(lifts), forms(triples(d)));
      assertEquals(forms(lifts).size(), triples(d).size());
      assertEquals(triples(d).size(), TwoGroupTriples.count(BigInteger.valueOf(d)).intValue());
      assertEquals(triples(d).size(), census.triples());
      assertEquals(lifts.size(), census.edges());
    }
  }

  /** From degree 2^11 there are more than 64 tails. A chain of lifts must still be sound. */
  @Property(tries = 3, seed = "1")
  void liftsOfLargeTriplesAreDistinctCovers(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Perm> triple = Sheets.LINE.triple();
    while (Perm.degree(triple) < 1 << 13) {
      List<List<Perm>> lifts = TwoGroupTriples.lifts(triple);
      assertTrue(lifts.size() >= 3);
      assertEquals(lifts.size(), forms(lifts).size());
      Sheets below = Sheets.of(triple);
      triple = lifts.get(random.nextInt(lifts.size()));
      assertNotNull(Sheets.of(triple).onto(below, 0));
    }
  }

  @Property(tries = 150, seed = "2")
  void passportsAgreeWithTheGeneralMethod(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<List<Perm>> all = triples(32);
    int at = random.nextInt(all.size() - 3);
    List<Perm> first = all.get(at);
    List<Perm> second =
        Perm.conjugates(all.get(at + random.nextInt(4)), Groups.symmetric(32).random(random));
    boolean alike =
        IntStream.range(0, 3).allMatch(i -> first.get(i).order().equals(second.get(i).order()));
    GroupLabel one = new GroupLabel(PermGroup.of(first), first);
    GroupLabel other = new GroupLabel(PermGroup.of(second), second);
    for (Passport.Kind kind : List.of(Passport.Kind.ORDINARY, Passport.Kind.REFINED)) {
      assertEquals(
          alike && one.order(other, kind == Passport.Kind.REFINED) == 0,
          Passport.of(first, kind).equals(Passport.of(second, kind)));
    }
  }

  /**
   * By the definition: the least conjugate, in the symmetric group, of the group and its classes.
   */
  @Test
  void refinedPassportsOfDegreeFiveFollowTheDefinition() {
    List<Perm> symmetric = Groups.symmetric(5).elements();
    Map<String, Passport> byDefinition = new HashMap<>();
    for (String text : List.of("(1,2)(3,4)", "(1,2,3)", "(1,2,3,4)", "(1,2,3,4,5)")) {
      for (Perm y : symmetric) {
        List<Perm> triple = List.of(Perm.parse(text), y, Perm.parse(text).times(y).inverse());
        PermGroup group = PermGroup.of(triple);
        if (group.degree() == 5 && group.movedPoints().length == 5 && group.isTransitive()) {
          List<Perm> elements = group.elements();
          List<List<Perm>> classes =
              triple.stream()
                  .map(g -> elements.stream().map(g::conjugate).distinct().toList())
                  .toList();
          String least =
              symmetric.stream()
                  .map(
                      by ->
                          classes.stream()
                              .map(c -> new TreeSet<>(Perm.conjugates(c, by)))
                              .toList()
                              .toString())
                  .min(Comparator.naturalOrder())
                  .orElseThrow();
          Passport passport = Passport.of(triple, Passport.Kind.REFINED);
          assertEquals(byDefinition.computeIfAbsent(least, unused -> passport), passport);
        }
      }
    }
    assertEquals(byDefinition.size(), new TreeSet<>(byDefinition.values()).size());
  }
}
