package brd.group.classes;

import static java.util.Objects.requireNonNull;

import brd.group.PermGroup;
import brd.job.Internal;
import brd.job.Job;
import brd.job.Memory;
import brd.number.Partitions;
import brd.perm.CycleType;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All the classes of a group, in an order that depends on its elements alone: by element order,
 * then by size, then as in the ATLAS where {@link AtlasTies} knows the group, then by least
 * element. Each representative is the least element of its class.
 */
public final class ConjugacyClasses {
  private static final String KEY = "classes";

  private final PermGroup group;
  private final List<ConjugacyClass> classes;
  private final List<String> names = new ArrayList<>();
  private final Map<CycleType, List<Integer>> byType = new HashMap<>();
  private final Map<Perm, Integer> byLeast = new HashMap<>();
  private final Map<Long, Integer> powers = new ConcurrentHashMap<>();
  private final Map<Long, Map<Integer, Long>> products = new ConcurrentHashMap<>();
  private final boolean atlas;

  ConjugacyClasses(PermGroup group, List<ConjugacyClass> classes, boolean atlas) {
    this.group = group;
    this.classes = List.copyOf(classes);
    this.atlas = atlas;
    for (int i = 0, letter = 0; i < classes.size(); i++) {
      ConjugacyClass each = classes.get(i);
      letter =
          i > 0 && each.elementOrder().equals(classes.get(i - 1).elementOrder()) ? letter + 1 : 0;
      names.add(each.elementOrder() + letters(letter));
      byType.computeIfAbsent(each.cycleType(), type -> new ArrayList<>()).add(i);
      byLeast.put(each.representative(), i);
    }
  }

  public static ConjugacyClasses of(PermGroup group) {
    return group.attribute(
        KEY,
        ConjugacyClasses.class,
        () -> {
          List<ConjugacyClass> classes = new ArrayList<>(ClassFinder.find(group));
          classes.sort(
              Comparator.comparing(ConjugacyClass::elementOrder)
                  .thenComparing(ConjugacyClass::size)
                  .thenComparing(ConjugacyClass::representative));
          return AtlasTies.apply(new ConjugacyClasses(group, classes, false));
        });
  }

  /** The number of classes; for a symmetric or an abelian group, without listing them. */
  public static BigInteger count(PermGroup group) {
    if (group.isAbelian()) {
      return group.order();
    }
    return group.isNaturalSymmetric()
        ? Partitions.count(group.movedPoints().length)
        : BigInteger.valueOf(of(group).size());
  }

  /** The classes if they have been found already. */
  @Internal
  public static @Nullable ConjugacyClasses ifKnown(PermGroup group) {
    return group.knownAttribute(KEY, ConjugacyClasses.class);
  }

  /** A to Z, then AA, AB and so on. */
  public static String letters(int number) {
    return (number < 26 ? "" : letters(number / 26 - 1)) + (char) ('A' + number % 26);
  }

  public PermGroup group() {
    return group;
  }

  public int size() {
    return classes.size();
  }

  public ConjugacyClass get(int index) {
    return classes.get(index);
  }

  public List<ConjugacyClass> list() {
    return classes;
  }

  public List<String> names() {
    return Collections.unmodifiableList(names);
  }

  /** The numbers of the classes of this cycle type. */
  public List<Integer> withCycleType(CycleType type) {
    return Collections.unmodifiableList(byType.getOrDefault(type, List.of()));
  }

  /** Whether two classes have the same element order and size. */
  boolean tiedWith(int i, int j) {
    return j >= 0
        && j < size()
        && get(i).size().equals(get(j).size())
        && get(i).elementOrder().equals(get(j).elementOrder());
  }

  /**
   * Whether this class got its name by our own convention, so that a paper may mean another by it.
   */
  public boolean hasArbitraryName(int index) {
    return !atlas && (tiedWith(index, index - 1) || tiedWith(index, index + 1));
  }

  /** The number of the class of an element of the group. */
  public int indexOf(Perm g) {
    List<Integer> candidates = withCycleType(CycleType.of(g));
    Integer known = candidates.size() == 1 ? candidates.get(0) : byLeast.get(g);
    if (known != null) {
      return known;
    }
    if (candidates.size() == 2) {
      return candidates.get(get(candidates.get(0)).contains(g) ? 0 : 1);
    }
    return requireNonNull(
        byLeast.get(new ConjugacyClass(group, g, null, null).canonical().representative()));
  }

  /** The numbers of these classes, whatever their representatives. */
  public int[] indicesOf(List<ConjugacyClass> type) {
    return type.stream().mapToInt(each -> indexOf(each.representative())).toArray();
  }

  /** The number of the class of the powers of a class. */
  public int power(int index, long exponent) {
    int order = get(index).elementOrder().intValueExact();
    int reduced = Math.floorMod(exponent, order);
    return powers.computeIfAbsent(
        (long) index << 32 | reduced, key -> indexOf(get(index).representative().power(reduced)));
  }

  /**
   * For each class k, how many pairs from classes i and j have their product in it, divided by the
   * size of the larger of the two. The smaller is listed, up to the other's centraliser.
   */
  private Map<Integer, Long> productsPerElement(int i, int j) {
    boolean firstIsSmaller = get(i).size().compareTo(get(j).size()) <= 0;
    int small = firstIsSmaller ? i : j;
    int large = firstIsSmaller ? j : i;
    return products.computeIfAbsent(
        (long) small << 32 | large,
        key -> {
          Map<Integer, Long> counts = new TreeMap<>();
          ClassListing listing = get(small).listing();
          listing.forEachOrbit(
              get(large).centralizer(),
              (first, size) ->
                  counts.merge(
                      indexOf(listing.get(first).times(get(large).representative())),
                      (long) size,
                      Long::sum));
          return counts;
        });
  }

  /** For each class, how many pairs from classes i and j have their product in it. */
  public BigInteger[] products(int i, int j) {
    BigInteger larger = get(i).size().max(get(j).size());
    BigInteger[] counts = new BigInteger[size()];
    Arrays.fill(counts, BigInteger.ZERO);
    productsPerElement(i, j)
        .forEach((k, count) -> counts[k] = larger.multiply(BigInteger.valueOf(count)));
    return counts;
  }

  /** The lists of classes with these element orders. Those of one order do not decrease. */
  @Internal
  public List<List<Integer>> typesWithOrders(List<Integer> orders) {
    List<List<Integer>> types = List.of(List.of());
    for (int position = 0; position < orders.size(); position++) {
      int twin = orders.subList(0, position).lastIndexOf(orders.get(position));
      BigInteger order = BigInteger.valueOf(orders.get(position));
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> type : types) {
        Job.poll();
        Memory.require(longer.size(), 100 + 16.0 * orders.size(), "types of classes or more");
        for (int i = twin < 0 ? 0 : type.get(twin); i < size(); i++) {
          if (get(i).elementOrder().equals(order)) {
            longer.add(Stream.concat(type.stream(), Stream.of(i)).toList());
          }
        }
      }
      types = longer;
    }
    return types;
  }
}
