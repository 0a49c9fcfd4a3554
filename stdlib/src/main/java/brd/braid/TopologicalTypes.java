package brd.braid;

import static java.util.Objects.requireNonNull;

import brd.cover.Surface;
import brd.cover.Tuples;
import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClasses;
import brd.group.search.Search;
import brd.group.structure.Automorphisms;
import brd.job.Job;
import brd.job.MathException;
import brd.job.Memory;
import brd.number.IntList;
import brd.perm.Images;
import brd.perm.Perm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The topological types of a group's actions with one signature: its generating vectors up to
 * mapping classes that keep orientation, and automorphisms of the group.
 *
 * <p>For a small group, or one with many outer automorphisms, {@link Levels} runs with Aut(G) in
 * place of conjugation and an element order in place of a class, so no orbit of Aut(G) is ever
 * listed. Otherwise the braid orbits of each type of classes are merged by the automorphisms.
 */
public final class TopologicalTypes {
  private static final int SMALL_ORDER = 400;
  private static final int MAX_REGULAR_ORDER = 6000;
  private static final int FEW_OUTER = 24;

  private TopologicalTypes() {}

  /** One generating vector for each type, with its branch cycles in the order of {@code orders}. */
  public static List<List<Perm>> of(PermGroup group, int baseGenus, int... orders) {
    Surface surface = new Surface(baseGenus, orders.length);
    Set<Long> present =
        ConjugacyClasses.of(group).list().stream()
            .map(each -> each.elementOrder().longValue())
            .collect(Collectors.toSet());
    for (int order : orders) {
      if (order < 2) {
        throw new MathException("the order of a branch point must be at least 2, not " + order);
      }
    }
    if (Arrays.stream(orders).anyMatch(order -> !present.contains((long) order))) {
      return List.of();
    }
    double order = group.order().doubleValue();
    double outer =
        Automorphisms.of(group).order().doubleValue()
            / group.index(Search.centre(group)).doubleValue();
    return order <= SMALL_ORDER || (order <= MAX_REGULAR_ORDER && outer > FEW_OUTER)
        ? byLevels(group, surface, orders)
        : byClasses(group, surface, orders);
  }

  /** Elements become right translations, which automorphisms conjugate as they map the elements. */
  static List<List<Perm>> byLevels(PermGroup group, Surface surface, int[] orders) {
    List<Perm> elements = group.elements();
    Map<Perm, Integer> numbers = new HashMap<>();
    elements.forEach(g -> numbers.put(g, numbers.size()));
    Function<UnaryOperator<Perm>, int[]> onElements =
        map -> elements.stream().mapToInt(g -> requireNonNull(numbers.get(map.apply(g)))).toArray();
    Automorphisms automorphisms = Automorphisms.of(group);
    Tables tables =
        Tables.ofFaithful(
            PermGroup.ofOrder(
                automorphisms.generators().stream()
                    .map(map -> Perm.wrap(onElements.apply(map::apply)))
                    .toList(),
                automorphisms.order()),
            elements.size());
    int[][] translations =
        translations(
            group.generators().stream().map(h -> onElements.apply(g -> g.times(h))).toList(),
            elements.size());

    int[] distinct = Arrays.stream(orders).sorted().distinct().toArray();
    List<ClassTable> letters = new ArrayList<>();
    for (int order : distinct) {
      letters.add(
          tables.table(
              Arrays.stream(translations)
                  .filter(t -> elements.get(t[0]).smallOrder() == order)
                  .toList(),
              new int[] {0}));
    }
    letters.add(tables.table(List.of(translations), new int[] {0}));
    int[] colours =
        IntList.concat(
            Levels.handles(surface, distinct.length),
            Arrays.stream(orders).map(order -> Arrays.binarySearch(distinct, order)).toArray());
    Levels levels =
        new Levels(tables, letters, colours, new Spanning(group, elements, distinct, colours));

    List<List<Perm>> vectors = new ArrayList<>();
    for (Level.Orbit orbit : levels.orbits(colours)) {
      List<Perm> vector = orbit.tuple.stream().map(t -> elements.get(t.image(0))).toList();
      if (Tuples.generate(group, vector)) {
        vectors.add(
            surface.fromHandles(new Levels.Coloured(vector, orbit.colours).sorted(colours)));
      }
    }
    return vectors;
  }

  /** Each by the image of the identity, which is element 0. */
  private static int[][] translations(List<int[]> generators, int order) {
    Memory.require(order, 12.0 * order, "elements in the regular action");
    int[][] all = new int[order][];
    all[0] = Images.identity(order);
    IntList queue = new IntList();
    queue.add(0);
    for (int i = 0; i < queue.size(); i++) {
      for (int[] generator : generators) {
        int next = generator[queue.get(i)];
        if (all[next] == null) {
          all[next] = Images.product(all[queue.get(i)], generator);
          queue.add(next);
        }
      }
    }
    return all;
  }

  static List<List<Perm>> byClasses(PermGroup group, Surface surface, int[] orders) {
    ConjugacyClasses classes = ConjugacyClasses.of(group);
    List<Homomorphism> automorphisms = Automorphisms.of(group).generators();
    List<int[]> onClasses =
        automorphisms.stream()
            .map(
                map ->
                    classes.list().stream()
                        .mapToInt(each -> classes.indexOf(map.apply(each.representative())))
                        .toArray())
            .toList();
    BraidOptions options =
        BraidOptions.DEFAULT.withBaseGenus(surface.genus()).withAutomorphisms(automorphisms);
    List<List<Perm>> vectors = new ArrayList<>();
    Set<List<Integer>> seen = new HashSet<>();
    List<List<Integer>> types = classes.typesWithOrders(Arrays.stream(orders).boxed().toList());
    try (Job job = Job.begin("types of classes", types.size())) {
      for (List<Integer> type : types) {
        if (markImages(type.stream().sorted().toList(), onClasses, seen)) {
          BraidOrbits.of(group, type.stream().map(classes::get).toList(), options)
              .forEach(orbit -> vectors.add(orbit.representative()));
        }
        job.advance(1);
      }
    }
    return vectors;
  }

  /** Marks the orbit of a sorted list of classes, and says whether that was new. */
  private static boolean markImages(
      List<Integer> type, List<int[]> onClasses, Set<List<Integer>> seen) {
    if (!seen.add(type)) {
      return false;
    }
    for (Deque<List<Integer>> queue = new ArrayDeque<>(List.of(type)); !queue.isEmpty(); ) {
      List<Integer> next = queue.remove();
      onClasses.stream()
          .map(map -> next.stream().map(i -> map[i]).sorted().toList())
          .filter(seen::add)
          .forEach(queue::add);
    }
    return true;
  }
}
