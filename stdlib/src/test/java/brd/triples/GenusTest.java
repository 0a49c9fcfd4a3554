package brd.triples;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import brd.SmallGroups;
import brd.group.Groups;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.job.MathException;
import brd.number.Rational;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GenusTest {
  /**
   * The least area of a generating vector: the cheapest path from (1, trivial) to (1, G), by every
   * step.
   */
  private static BigInteger bruteForceGenus(PermGroup group) {
    record State(Perm product, Set<Perm> span) {}
    record Reached(State state, Rational area) {}
    Set<Perm> elements = SmallGroups.elements(group);
    Map<List<Object>, Set<Perm>> joins = new HashMap<>();
    BiFunction<Set<Perm>, Perm, Set<Perm>> join =
        (span, g) ->
            joins.computeIfAbsent(
                List.of(span, g),
                key -> SmallGroups.closure(Stream.concat(span.stream(), Stream.of(g)).toList()));
    PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparing(Reached::area));
    queue.add(new Reached(new State(Perm.IDENTITY, Set.of(Perm.IDENTITY)), Rational.of(-2)));
    Set<State> done = new HashSet<>();
    while (true) {
      Reached at = queue.remove();
      if (at.state.equals(new State(Perm.IDENTITY, elements))) {
        return Rational.ONE.add(at.area.multiply(Rational.of(elements.size(), 2))).numerator();
      }
      for (Perm a : done.add(at.state) ? elements : Set.<Perm>of()) {
        Set<Perm> span = join.apply(at.state.span, a);
        queue.add(
            new Reached(
                new State(at.state.product.times(a), span),
                at.area.add(Rational.ONE).subtract(Rational.of(BigInteger.ONE, a.order()))));
        // The commutators come first, and before them the area is an integer.
        for (Perm b : at.area.isInteger() ? elements : Set.<Perm>of()) {
          queue.add(
              new Reached(
                  new State(at.state.product.times(a.commutator(b)), join.apply(span, b)),
                  at.area.add(Rational.of(2))));
        }
      }
    }
  }

  private static void assertMinimal(PermGroup group) {
    MinimalAction action = MinimalAction.of(group);
    assertEquals(bruteForceGenus(group), action.genus(), group.toString());
    List<Perm> vector = requireNonNull(action.found().witness());
    int g = action.found().signature().baseGenus();
    List<Perm> branches = vector.subList(2 * g, vector.size());
    assertEquals(
        action.found().signature().orders(),
        branches.stream().map(c -> c.order().intValue()).toList());
    assertTrue(
        Perm.product(
                IntStream.range(0, g)
                    .mapToObj(i -> vector.get(i).commutator(vector.get(g + i)))
                    .toList())
            .times(Perm.product(branches))
            .isIdentity());
    assertEquals(SmallGroups.elements(group), SmallGroups.closure(vector));
    assertTrue(action.rejected().stream().noneMatch(verdict -> verdict.reasons().isEmpty()));
  }

  @Property(tries = 60, seed = "1")
  void theGenusAgreesWithBruteForce(@ForAll long seed) {
    assertMinimal(SmallGroups.random(new SplittableRandom(seed), 64));
  }

  @Test
  void abelianGroupsNeedHandlesOrManyBranchPoints() {
    for (int[] orders :
        new int[][] {
          {},
          {5},
          {2, 2, 2},
          {2, 2, 2, 2},
          {3, 3},
          {5, 5},
          {2, 6},
          {3, 3, 3},
          {2, 2, 4},
          {2, 2, 6},
          {4, 8}
        }) {
      assertMinimal(Groups.abelian(orders));
    }
  }

  @Property(tries = 60, seed = "2")
  void bothMethodsFindEveryTriple(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    PermGroup group = SmallGroups.random(random, 3000);
    Perm x = group.random(random);
    Perm y = group.random(random);
    Perm z = x.times(y).inverse();
    List<ConjugacyClass> classes =
        Stream.of(x, y, z).map(g -> ConjugacyClass.of(group, g)).toList();
    Set<Perm> ys = SmallGroups.conjugates(group, y);
    BigInteger count =
        BigInteger.valueOf(
            SmallGroups.conjugates(group, x).stream()
                .filter(a -> ys.contains(z.times(a).inverse()))
                .count());
    Function<List<TripleClass>, List<String>> summary =
        all ->
            all.stream()
                .map(
                    each ->
                        each.order()
                            + " "
                            + each.size()
                            + " "
                            + each.triple().get(2)
                            + Perm.product(each.triple()))
                .toList();
    List<TripleClass> exact = TripleClass.all(classes);
    assertEquals(
        count, exact.stream().map(TripleClass::size).reduce(BigInteger.ZERO, BigInteger::add));
    assertEquals(
        summary.apply(exact), summary.apply(RandomConjugates.search(classes, null).classes()));
    assertEquals(
        summary.apply(exact), summary.apply(RandomConjugates.search(classes, count).classes()));
    assertThrows(
        MathException.class, () -> RandomConjugates.search(classes, count.add(BigInteger.ONE)));
  }
}
