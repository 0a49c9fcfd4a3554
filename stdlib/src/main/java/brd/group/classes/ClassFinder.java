package brd.group.classes;

import brd.group.PermGroup;
import brd.group.search.ConjugacyProbe;
import brd.group.search.Search;
import brd.job.Memory;
import brd.job.Parallel;
import brd.job.Seeds;
import brd.number.Partitions;
import brd.number.Primes;
import brd.perm.CycleType;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds the classes of a group, each with its least element. The class equation proves the list
 * complete.
 *
 * <p>A random element of the group almost never lies in a small class. So each new class brings its
 * powers and central multiples, and samples come from the centraliser of the last sample: that
 * Markov chain, Jerrum's, gives every class the same weight. Several walkers follow it side by
 * side, more as the search grows longer.
 */
final class ClassFinder {
  private static final int LUCKY_DRAWS = 60;
  private static final int MAX_PROBES = 16;
  private static final int MAX_WALKERS = 64;
  private static final int SAMPLES_PER_WALKER = 16;

  private final PermGroup group;
  private final Map<Perm, ConjugacyClass> byLeast = new HashMap<>();
  private final List<ConjugacyClass> found = new ArrayList<>();
  private final Map<CycleType, List<ConjugacyClass>> byType = new HashMap<>();
  // Those of the classes found, and of the batch at hand.
  private final Set<CycleType> types = new HashSet<>();
  private final Deque<Perm> relatives = new ArrayDeque<>();
  private BigInteger missing;
  private int draws = LUCKY_DRAWS;

  private ClassFinder(PermGroup group) {
    this.group = group;
    missing = group.order();
  }

  static List<ConjugacyClass> find(PermGroup group) {
    if (group.chain().isGiant()) {
      return ofGiant(group);
    }
    if (group.isAbelian()) {
      return group.elements().stream()
          .map(g -> ConjugacyClass.withLeast(group, g, BigInteger.ONE, group))
          .toList();
    }
    return new ClassFinder(group).sample();
  }

  /** The batches do not depend on the number of threads, so neither do the centralisers. */
  private List<ConjugacyClass> sample() {
    SplittableRandom random = Seeds.random(3);
    types.add(CycleType.of(Perm.IDENTITY));
    List<ConjugacyClass> walkers = new ArrayList<>(List.of(keep(classify(Perm.IDENTITY))));
    for (long samples = 0; missing.signum() > 0; samples += walkers.size()) {
      if (walkers.size() < Math.min(MAX_WALKERS, samples / SAMPLES_PER_WALKER)) {
        walkers.add(found.get(random.nextInt(found.size())));
      }
      Perm[] batch = new Perm[walkers.size()];
      boolean[] isStep = new boolean[batch.length];
      for (int i = 0; i < batch.length; i++) {
        Perm fresh = withNewType(random);
        isStep[i] = fresh == null && relatives.isEmpty();
        batch[i] =
            isStep[i]
                ? step(walkers.get(i), random)
                : fresh != null ? fresh : relatives.removeFirst();
        types.add(CycleType.of(batch[i]));
      }
      ConjugacyClass[] classes = new ConjugacyClass[batch.length];
      Parallel.run(batch.length, i -> classes[i] = classify(batch[i]));
      for (int i = 0; i < batch.length; i++) {
        ConjugacyClass known = keep(classes[i]);
        if (isStep[i]) {
          walkers.set(i, known);
        }
      }
    }
    return found;
  }

  private Perm step(ConjugacyClass from, SplittableRandom random) {
    // While many elements are missing, an even draw has a fair chance too.
    boolean evenly = missing.shiftLeft(4).compareTo(group.order()) > 0 && random.nextBoolean();
    return (evenly ? group : from.centralizer()).random(random);
  }

  /**
   * A new cycle type is a new class, and costs next to nothing to notice. Luck earns more draws.
   */
  private @Nullable Perm withNewType(SplittableRandom random) {
    for (draws = Math.max(1, draws); draws > 0; draws--) {
      Perm g = found.get(random.nextInt(found.size())).centralizer().random(random);
      if (!types.contains(CycleType.of(g))) {
        draws = LUCKY_DRAWS;
        return g;
      }
    }
    return null;
  }

  /** Most samples lie in a known class, and showing that needs no centraliser. */
  private ConjugacyClass classify(Perm g) {
    List<ConjugacyClass> alike = byType.getOrDefault(CycleType.of(g), List.of());
    if (!alike.isEmpty() && alike.size() <= MAX_PROBES) {
      ConjugacyProbe probe = new ConjugacyProbe(group, g);
      for (ConjugacyClass each : alike) {
        if (probe.reaches(each.representative(), each.centralizer())) {
          return each;
        }
      }
    }
    return new ConjugacyClass(group, g, null, null).canonical();
  }

  /** Keeps a class if it is new, and gives the one that is kept. */
  private ConjugacyClass keep(ConjugacyClass canonical) {
    Perm least = canonical.representative();
    ConjugacyClass known = byLeast.putIfAbsent(least, canonical);
    if (known != null) {
      return known;
    }
    Memory.require(found.size(), 1000 + 400.0 * group.degree(), "classes or more");
    found.add(canonical);
    byType.computeIfAbsent(canonical.cycleType(), type -> new ArrayList<>()).add(canonical);
    missing = missing.subtract(canonical.size());
    BigInteger order = canonical.elementOrder();
    for (int p : Primes.smallPrimeDivisors(order)) {
      Perm power = least.power(p);
      if (!types.contains(CycleType.of(power))) {
        relatives.addFirst(power);
      } else if (order.intValue() != p) {
        relatives.addLast(power);
      }
    }
    if (order.compareTo(BigInteger.TWO) > 0) {
      relatives.add(least.inverse());
    }
    for (Perm z : Search.centre(group).generators()) {
      relatives.add(least.times(z));
    }
    return canonical;
  }

  /** By cycle type. The least element has its cycles on consecutive points, shortest first. */
  private static List<ConjugacyClass> ofGiant(PermGroup group) {
    int[] points = group.movedPoints();
    boolean alternating = !group.isNaturalSymmetric();
    Memory.require(
        Partitions.count(Math.min(points.length, 1000)).doubleValue(),
        1500 + 20.0 * group.degree(),
        "cycle types");
    List<ConjugacyClass> classes = new ArrayList<>();
    for (int[] parts : Partitions.of(points.length)) {
      if (alternating && (points.length - parts.length) % 2 == 1) {
        continue;
      }
      List<int[]> cycles = new ArrayList<>();
      BigInteger centralizerOrder = BigInteger.ONE;
      boolean splits = alternating;
      int end = points.length;
      for (int i = 0, repeats = 0; i < parts.length; i++) {
        repeats = i > 0 && parts[i] == parts[i - 1] ? repeats + 1 : 1;
        splits &= repeats == 1 && parts[i] % 2 == 1;
        centralizerOrder = centralizerOrder.multiply(BigInteger.valueOf((long) repeats * parts[i]));
        cycles.add(Arrays.copyOfRange(points, end - parts[i], end));
        end -= parts[i];
      }
      Perm least = Perm.ofCycles(cycles);
      BigInteger size =
          group.order().shiftLeft(alternating && !splits ? 1 : 0).divide(centralizerOrder);
      classes.add(ConjugacyClass.withLeast(group, least, size, null));
      if (splits) {
        classes.add(
            new ConjugacyClass(group, least.conjugate(Perm.cycle(points[0], points[1])), size, null)
                .canonical());
      }
    }
    return classes;
  }
}
