package brd.braid;

import static java.util.Objects.requireNonNull;

import brd.cover.Surface;
import brd.cover.Tuples;
import brd.group.classes.ConjugacyClass;
import brd.group.search.Search;
import brd.job.Job;
import brd.job.Memory;
import brd.number.Integers;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Level}s for all the prefixes of a type. The number of orbits at a level grows only
 * polynomially with the length, so this reaches tuples far too many to list.
 */
final class Levels {
  /** A tuple with the colour of each entry. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Coloured(List<Perm> tuple, int[] colours) {
    /** Braided into this order of the colours. */
    List<Perm> sorted(int[] order) {
      return Tuples.move(tuple, requireNonNull(Words.sorting(colours, order)));
    }
  }

  /** Which prefixes to keep. It must keep whole orbits, and every prefix of what it keeps. */
  interface Hope {
    /** {@code counts} has the number of each colour, the letter's included. */
    boolean allows(int[] counts, List<Perm> prefix, int[] letter);
  }

  final Tables tables;
  final ClassTable[] letters;

  /** The last colour. Its letters, if there are any, come first in a tuple, two for each handle. */
  final int handleColour;

  private final int @Nullable [] closing;
  private final @Nullable Hope hope;
  private final Map<List<Integer>, Level> levels = new HashMap<>();
  private final Map<Perm, BigInteger> centralizerOrders = new HashMap<>();
  private long stored;

  /**
   * Makes no level until one is asked for.
   *
   * @param closing the colours of a whole tuple, if only prefixes of product-one tuples are wanted
   */
  Levels(Layout layout, int @Nullable [] closing) {
    this(layout.tables(), letters(layout), closing, null);
  }

  Levels(Tables tables, List<ClassTable> letters, int @Nullable [] closing, @Nullable Hope hope) {
    this.tables = tables;
    this.letters = letters.toArray(new ClassTable[0]);
    this.hope = hope;
    handleColour = letters.size() - 1;
    this.closing = closing == null ? null : counts(closing);
    levels.put(key(new int[letters.size()]), new Level(this));
  }

  private static List<ClassTable> letters(Layout layout) {
    Tables tables = layout.tables();
    List<ClassTable> letters = new ArrayList<>();
    for (ConjugacyClass each : layout.palette) {
      letters.add(tables.table(each));
    }
    letters.add(
        layout.surface.genus() > 0
            ? tables.everything()
            : tables.table(ConjugacyClass.of(layout.group, Perm.IDENTITY)));
    return letters;
  }

  /** The colours of the handles' entries, where the points have so many colours. */
  static int[] handles(Surface surface, int paletteSize) {
    int[] colours = new int[2 * surface.genus()];
    Arrays.fill(colours, paletteSize);
    return colours;
  }

  private int[] counts(int[] colours) {
    int[] counts = new int[letters.length];
    for (int colour : colours) {
      counts[colour]++;
    }
    return counts;
  }

  private static List<Integer> key(int[] counts) {
    List<Integer> key = new ArrayList<>(counts.length);
    for (int count : counts) {
      key.add(count);
    }
    return key;
  }

  /**
   * The orbits on the tuples with these colours. Levels are made in an order that has prefixes
   * first.
   */
  List<Level.Orbit> orbits(int[] colours) {
    int[] top = counts(colours);
    double total = 1;
    for (int colour = 0; colour < handleColour; colour++) {
      total *= top[colour] + 1;
    }
    try (Job job =
        Job.begin("building levels", Memory.require(total + top[handleColour], 1000, "levels"))) {
      int[] counts = new int[top.length];
      while (counts[handleColour] < top[handleColour]) {
        counts[handleColour]++;
        build(counts, job);
      }
      for (int colour = 0; colour < handleColour; ) {
        if (counts[colour] == top[colour]) {
          counts[colour++] = 0;
        } else {
          counts[colour]++;
          colour = 0;
          build(counts, job);
        }
      }
    }
    return requireNonNull(levels.get(key(top))).orbits;
  }

  private void build(int[] counts, Job job) {
    if (!levels.containsKey(key(counts))) {
      levels.put(key(counts), new Level(this, counts.clone(), wantedProducts(counts)));
    }
    job.advance(1);
  }

  boolean isHopeful(int[] counts, Level.Orbit prefix, int[] letter) {
    return hope == null || hope.allows(counts, prefix.tuple, letter);
  }

  /** The orbits on tuples that are only handles; none for a negative genus. */
  List<Level.Orbit> withHandles(int genus) {
    int[] counts = new int[letters.length];
    counts[handleColour] = 2 * genus;
    return genus < 0 ? List.of() : requireNonNull(levels.get(key(counts))).orbits;
  }

  /** At the last two levels, the product must be one, or the inverse of a missing letter. */
  private BiPredicate<int[], int[]> wantedProducts(int[] counts) {
    int missing = 0;
    int colour = -1;
    for (int i = 0; closing != null && i < counts.length; i++) {
      missing += closing[i] - counts[i];
      colour = closing[i] > counts[i] ? i : colour;
    }
    if (closing == null || missing > 1 || colour == handleColour) {
      return (a, b) -> true;
    }
    if (missing == 0) {
      return (a, b) -> Images.firstMoved(Images.product(a, b)) < 0;
    }
    ClassTable table = letters[colour];
    return (a, b) -> table.indexOfProduct(Images.inverse(b), Images.inverse(a)) >= 0;
  }

  /** The orbits with one letter fewer of each of two colours; the second may be -1, for none. */
  List<Level.Orbit> below(int[] counts, int first, int second) {
    int[] fewer = counts.clone();
    fewer[first]--;
    if (second >= 0) {
      fewer[second]--;
    }
    Level level = levels.get(key(fewer));
    return level == null ? List.of() : level.orbits;
  }

  void account(int pairs, int candidates) {
    stored += pairs + candidates / 40;
    Memory.require(stored, 150 + 4.0 * tables.degree, "pairs of an orbit and a letter, or more");
  }

  BigInteger centralizerOrder(Perm g) {
    return centralizerOrders.computeIfAbsent(
        g, key -> Search.centralizer(tables.group, List.of(key)).order());
  }

  /** A tuple's centraliser keeps its orbit, so it is found within the stabiliser. */
  BigInteger centralizerOrder(Level.Orbit orbit) {
    Symmetry keeping = orbit.stabilizer;
    return keeping.central
        ? keeping.order
        : Search.centralizer(keeping.group(), orbit.tuple).order();
  }

  /** The place after one more letter, or null if its product was not wanted. */
  Level.@Nullable Place step(Level.Place place, int colour, int letter) {
    int moved = letters[colour].conjugate(letter, place.toOrbit());
    ClassOrbits orbits = place.orbit().stabilizer.orbitsOn(letters[colour]);
    Level.Pair pair = requireNonNull(place.orbit().above[colour])[orbits.orbit[moved]];
    if (pair == null) {
      return null;
    }
    int[] toOrbit = Images.product(place.toOrbit().images, orbits.toLeast(moved).images);
    Images.multiply(toOrbit, pair.toOrbit(), toOrbit);
    return new Level.Place(pair.orbit(), new Element(toOrbit));
  }

  /** Where a tuple with these colours lies. Its level must have been made, and want its product. */
  Level.Place locate(List<Perm> tuple, int[] colours) {
    Level.Place place =
        new Level.Place(
            requireNonNull(levels.get(key(new int[letters.length]))).orbits.get(0),
            tables.identity);
    for (int i = 0; i < colours.length; i++) {
      place = requireNonNull(step(place, colours[i], letters[colours[i]].indexOf(tuple.get(i))));
    }
    return place;
  }

  /** A uniformly random tuple of an orbit, chosen from its last letter back. */
  Coloured random(Level.Orbit top, SplittableRandom random) {
    Perm[] tuple = new Perm[top.colours.length];
    int[] colours = new int[tuple.length];
    Level.Orbit orbit = top;
    Perm outward = Perm.IDENTITY;
    for (int i = tuple.length - 1; i >= 0; i--) {
      BigInteger left = Integers.random(orbit.size, random);
      Level.Pair pair = orbit.pairs.get(0);
      for (int k = 1; left.compareTo(pair.weight()) >= 0; k++) {
        left = left.subtract(pair.weight());
        pair = orbit.pairs.get(k);
      }
      outward =
          Perm.wrap(pair.toOrbit()).times(orbit.stabilizer.group().random(random)).times(outward);
      tuple[i] = letters[pair.colour].perm(pair.letter).conjugate(outward);
      colours[i] = pair.colour;
      orbit = pair.prefix;
    }
    return new Coloured(List.of(tuple), colours);
  }

  /** The number of an orbit's tuples that have their colours in any one order. */
  BigInteger sizeInOneOrder(Level.Orbit orbit) {
    BigInteger size = orbit.size;
    int[] counts = counts(orbit.colours);
    for (int colour = 0; colour < handleColour; colour++) {
      size = size.multiply(Integers.factorial(counts[colour]));
    }
    return size.divide(Integers.factorial(orbit.colours.length - counts[handleColour]));
  }
}
