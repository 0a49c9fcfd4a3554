package brd.braid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import brd.SmallGroups;
import brd.cover.Tuples;
import brd.group.Groups;
import brd.group.PermGroup;
import brd.group.classes.ClassSpecs;
import brd.group.classes.ConjugacyClass;
import brd.group.search.Search;
import brd.job.Parallel;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BraidOrbitsTest {
  private static final List<BraidOptions.Method> METHODS = List.of(BraidOptions.Method.values());

  /** A type with repeats that has tuples, few enough for the naive search. */
  private record Problem(PermGroup group, List<Perm> type, Perm product) {
    static Problem random(SplittableRandom random, boolean anyProduct) {
      while (true) {
        PermGroup group = SmallGroups.random(random, 170);
        List<Perm> pool =
            Stream.generate(() -> group.random(random)).limit(1 + random.nextInt(3)).toList();
        List<Perm> type =
            new ArrayList<>(
                Stream.generate(
                        () -> pool.get(random.nextInt(pool.size())).conjugate(group.random(random)))
                    .limit(random.nextInt(6))
                    .toList());
        Perm product = anyProduct ? group.random(random) : Perm.IDENTITY;
        double work =
            type.stream()
                .mapToDouble(x -> SmallGroups.conjugates(group, x).size())
                .reduce(1, (a, b) -> a * b);
        type.add(Perm.product(type).inverse().times(product));
        if (work < 3000) {
          return new Problem(group, type, product);
        }
      }
    }

    List<BraidOrbit> orbits(BraidOptions options) {
      return BraidOrbits.of(
          group,
          type.stream().map(g -> ConjugacyClass.of(group, g)).toList(),
          options.withProduct(product));
    }
  }

  private static void assertSameOrbits(
      NaiveOrbits naive,
      boolean generating,
      List<BraidOrbit> orbits,
      Function<List<Perm>, Set<List<Perm>>> orbitOf,
      Function<List<Perm>, Set<List<Perm>>> members) {
    Set<List<Perm>> all = naive.tuples(generating);
    Set<List<Perm>> left = new HashSet<>(all);
    for (BraidOrbit orbit : orbits) {
      Set<List<Perm>> expected = orbitOf.apply(orbit.representative());
      assertEquals(expected.size(), orbit.size().intValue());
      assertEquals(expected.size(), orbit.elements().size());
      assertEquals(
          expected, orbit.elements().stream().map(naive::least).collect(Collectors.toSet()));
      assertTrue(expected.contains(naive.least(orbit.random(new SplittableRandom(1)))));
      Set<List<Perm>> inside = members.apply(orbit.representative());
      all.stream()
          .limit(12)
          .forEach(tuple -> assertEquals(inside.contains(tuple), orbit.contains(tuple)));
      assertTrue(left.containsAll(inside));
      left.removeAll(inside);
    }
    assertEquals(Set.of(), left);
  }

  @Property(tries = 300, seed = "1")
  void everyMethodAgreesWithTheNaiveSearch(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem problem = Problem.random(random, random.nextInt(4) == 0);
    NaiveOrbits naive =
        new NaiveOrbits(problem.group, problem.type, problem.product, problem.group);
    BraidOptions.Method method = METHODS.get(random.nextInt(METHODS.size()));
    boolean generating = method == BraidOptions.Method.NODES || random.nextInt(3) == 0;
    Function<List<Perm>, Set<List<Perm>>> orbitOf =
        tuple -> naive.orbit(tuple, naive.classLabels());
    assertSameOrbits(
        naive,
        generating,
        problem.orbits(BraidOptions.DEFAULT.withGenerating(generating).withMethod(method)),
        orbitOf,
        orbitOf);
  }

  @Property(tries = 100, seed = "2")
  void partitionsAndWordsAgreeWithTheNaiveSearch(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem problem = Problem.random(random, random.nextInt(4) == 0);
    NaiveOrbits naive =
        new NaiveOrbits(problem.group, problem.type, problem.product, problem.group);
    List<Integer> labels =
        naive.classLabels().stream().map(label -> 2 * label + random.nextInt(2)).toList();
    int[] blocks = labels.stream().mapToInt(Integer::intValue).toArray();
    BraidOptions all = BraidOptions.DEFAULT.withGenerating(false);
    Function<List<Perm>, Set<List<Perm>>> inBlocks = tuple -> naive.orbit(tuple, labels);
    assertSameOrbits(
        naive,
        false,
        problem.orbits(all.withBlocks(blocks).withMethod(METHODS.get(random.nextInt(3)))),
        inBlocks,
        inBlocks);
    List<int[]> words =
        Words.keeping(blocks).stream().filter(word -> random.nextBoolean()).toList();
    Function<List<Perm>, Set<List<Perm>>> underWords = tuple -> naive.orbitUnderWords(tuple, words);
    assertSameOrbits(naive, false, problem.orbits(all.withWords(words)), underWords, underWords);
  }

  @Property(tries = 100, seed = "3")
  void actionsAgreeWithTheNaiveSearch(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem problem = Problem.random(random, random.nextInt(4) == 0);
    PermGroup acting =
        problem.group.closure(
            List.of(
                Search.normalizer(Groups.symmetric(problem.group.degree()), problem.group)
                    .random(random)));
    NaiveOrbits naive = new NaiveOrbits(problem.group, problem.type, problem.product, acting);
    List<BraidOrbit> orbits =
        problem.orbits(
            BraidOptions.DEFAULT
                .withGenerating(false)
                .withAction(problem.group, acting)
                .withMethod(METHODS.get(random.nextInt(3))));
    assertSameOrbits(
        naive, false, orbits, tuple -> naive.orbit(tuple, naive.classLabels()), naive::reachable);
    assertEquals(orbits, OrbitFile.read(OrbitFile.write(orbits)));
  }

  /** Too long for the naive search, so the methods check each other and the structure constant. */
  @Property(tries = 40, seed = "4")
  void theMethodsAgreeOnLengthsAndMembership(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    PermGroup group = SmallGroups.random(random, 200);
    List<Perm> pool = List.of(group.random(random), group.random(random));
    List<Perm> type = new ArrayList<>();
    for (double work = 1;
        work < 40_000 && type.size() < 8;
        work *= ConjugacyClass.of(group, type.get(type.size() - 1)).size().doubleValue()) {
      type.add(pool.get(random.nextInt(2)).conjugate(group.random(random)));
    }
    type.add(Perm.product(type).inverse());
    Problem problem = new Problem(group, type, Perm.IDENTITY);
    List<BraidOrbit> listed =
        problem.orbits(BraidOptions.DEFAULT.withMethod(BraidOptions.Method.ENUMERATE));
    for (BraidOptions.Method method :
        List.of(BraidOptions.Method.LEVELS, BraidOptions.Method.NODES)) {
      List<BraidOrbit> orbits = problem.orbits(BraidOptions.DEFAULT.withMethod(method));
      assertEquals(
          listed.stream().map(BraidOrbit::size).toList(),
          orbits.stream().map(BraidOrbit::size).toList());
      for (BraidOrbit orbit : orbits) {
        List<Perm> tuple = Tuples.move(orbit.random(random), 1, -2, 1);
        List<BraidOrbit> holders = listed.stream().filter(each -> each.contains(tuple)).toList();
        assertEquals(List.of(orbit), holders);
      }
    }
    List<ConjugacyClass> classes = type.stream().map(g -> ConjugacyClass.of(group, g)).toList();
    assertEquals(
        sum(listed.stream().map(BraidOrbit::size)),
        sum(
            Node.all(group, classes, 1 + random.nextInt(type.size() - 1)).stream()
                .map(Node::size)));
    assertEquals(
        BraidOrbits.structureConstant(group, classes),
        sum(
            problem.orbits(BraidOptions.DEFAULT.withGenerating(false)).stream()
                .map(
                    orbit ->
                        orbit
                            .size()
                            .multiply(
                                group.index(Search.centralizer(group, orbit.representative()))))));
    assertTrue(
        problem
            .orbits(BraidOptions.DEFAULT.withGenerating(false))
            .contains(BraidOrbits.through(group, type, BraidOptions.DEFAULT)));
  }

  private static BigInteger sum(Stream<BigInteger> terms) {
    return terms.reduce(BigInteger.ZERO, BigInteger::add);
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    int before = Parallel.threads();
    Set<String> outputs = new HashSet<>();
    for (int threads : new int[] {1, 5}) {
      Parallel.setThreads(threads);
      PermGroup group = Groups.mathieu(23);
      List<ConjugacyClass> classes =
          Stream.of("2A", "3A", "2A", "2A", "2A")
              .map(name -> ClassSpecs.find(group, name))
              .toList();
      List<BraidOrbit> orbits =
          BraidOrbits.of(group, classes, BraidOptions.DEFAULT.withGenerating(false));
      assertEquals(182511, sum(orbits.stream().map(BraidOrbit::size)).intValue());
      outputs.add(OrbitFile.write(orbits));
    }
    Parallel.setThreads(before);
    assertEquals(1, outputs.size());
  }
}
