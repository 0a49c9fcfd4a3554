package brd.braid;

import static java.util.Objects.requireNonNull;

import brd.group.PermGroup;
import brd.job.Job;
import brd.number.IntList;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The orbits of the full braid group on the tuples with given numbers of each colour, in any order
 * and with any product, up to conjugation.
 *
 * <p>Braids on all strands but the last leave a pair: an orbit one level down, and a letter. The
 * last move joins (u.a, b) to (u.b, a^b), for each orbit u two levels down. Pairs count up to the
 * stabiliser of their orbit, so a join holds only up to a known conjugation; a spanning forest of
 * the joins gives the orbits, and the other joins generate each orbit's stabiliser. Over a surface
 * of positive genus the handles come first, and {@link HandleJoins} has their moves.
 */
final class Level {
  /** A braid orbit, standing for its conjugates. */
  static final class Orbit {
    final List<Perm> tuple;
    final int[] colours;
    final int[] product;
    final List<Pair> pairs = new ArrayList<>();
    Symmetry stabilizer;

    /** The number of tuples, in every order. */
    BigInteger size = BigInteger.ZERO;

    /**
     * By colour, and by orbit of the stabiliser on its letters: the pair above, if it is wanted.
     */
    final @Nullable Pair[] @Nullable [] above;

    Orbit(List<Perm> tuple, int[] colours, int[] product, Symmetry stabilizer, int paletteSize) {
      this.tuple = tuple;
      this.colours = colours;
      this.product = product;
      this.stabilizer = stabilizer;
      above = new Pair[paletteSize][];
    }
  }

  /** The tuples of an orbit, each followed by one letter. */
  static final class Pair {
    final Orbit prefix;
    final int colour;
    final int letter;
    final Symmetry stabilizer;
    // Conjugating by toParent takes this pair into its parent's braid orbit.
    private Pair parent = this;
    private int[] toParent;
    private int members = 1;
    private @Nullable Growth growth;
    private @Nullable Orbit orbit;

    Pair(Orbit prefix, int colour, int letter, Symmetry stabilizer) {
      this.prefix = prefix;
      this.colour = colour;
      this.letter = letter;
      this.stabilizer = stabilizer;
      toParent = stabilizer.tables.identity.images;
    }

    Orbit orbit() {
      return requireNonNull(parent.orbit);
    }

    /** Conjugates this pair into its {@link #orbit}. */
    int[] toOrbit() {
      return toParent;
    }

    /** The number of tuples that its conjugates put into the orbit. */
    BigInteger weight() {
      return orbit().stabilizer.order.divide(stabilizer.order).multiply(prefix.size);
    }

    @SuppressWarnings("ReferenceEquality")
    private Pair root() {
      if (parent.parent != parent) {
        Pair root = parent.root();
        toParent = Images.product(toParent, parent.toParent);
        parent = root;
      }
      return parent;
    }
  }

  /** Where some tuples lie: conjugating them by {@code toOrbit} puts them in the orbit. */
  record Place(Orbit orbit, Element toOrbit) {}

  /** A stabiliser as far as it is known. It lies in the centraliser of the product. */
  private static final class Growth {
    PermGroup group;
    int idleTests;
    boolean complete;

    Growth(PermGroup group) {
      this.group = group;
    }
  }

  private static final int TESTS_BEFORE_BOUND = 24;

  final List<Orbit> orbits = new ArrayList<>();
  private final Levels levels;
  private final int[] counts;
  private final List<Pair> pairs = new ArrayList<>();

  /** The level of the empty tuple. */
  Level(Levels levels) {
    this.levels = levels;
    counts = new int[levels.letters.length];
    Orbit empty =
        new Orbit(
            List.of(),
            new int[0],
            levels.tables.identity.images,
            levels.tables.whole(),
            counts.length);
    empty.size = BigInteger.ONE;
    orbits.add(empty);
  }

  /**
   * The orbits whose products are {@code wanted}. The levels below must hold all their prefixes.
   */
  Level(Levels levels, int[] counts, BiPredicate<int[], int[]> wanted) {
    this.levels = levels;
    this.counts = counts;
    for (int colour = 0; colour < counts.length; colour++) {
      for (Orbit prefix : levels.below(counts, colour, -1)) {
        addPairs(prefix, colour, wanted);
      }
    }
    forEachJoin(false);
    for (Pair pair : pairs) {
      Pair root = pair.root();
      if (root.growth == null) {
        root.growth = new Growth(root.stabilizer.group());
      }
      for (Perm g :
          root.growth.complete || pair.stabilizer.central
              ? List.<Perm>of()
              : pair.stabilizer.group().generators()) {
        enlarge(root, Images.conjugate(Images.of(g, levels.tables.degree), pair.toParent));
      }
    }
    forEachJoin(true);
    for (Pair pair : pairs) {
      if (pair.parent.orbit == null) {
        orbits.add(newOrbit(pair.parent));
      }
      pair.orbit().pairs.add(pair);
      pair.orbit().size = pair.orbit().size.add(pair.weight());
    }
  }

  private void addPairs(Orbit prefix, int colour, BiPredicate<int[], int[]> wanted) {
    Job.poll();
    int before = pairs.size();
    ClassTable table = levels.letters[colour];
    ClassOrbits letters = prefix.stabilizer.orbitsOn(table);
    @Nullable Pair[] above = new Pair[letters.representatives.length];
    for (int i = 0; i < above.length; i++) {
      int letter = letters.representatives[i];
      if (wanted.test(prefix.product, factor(prefix, colour, letter))
          && levels.isHopeful(counts, prefix, table.elements[letter])) {
        Pair pair = new Pair(prefix, colour, letter, letters.stabilizer(i));
        above[i] = pair;
        pairs.add(pair);
      }
    }
    prefix.above[colour] = above;
    levels.account(pairs.size() - before, above.length);
  }

  private Orbit newOrbit(Pair root) {
    List<Perm> tuple = new ArrayList<>(root.prefix.tuple);
    tuple.add(levels.letters[root.colour].perm(root.letter));
    PermGroup group = requireNonNull(root.growth).group;
    Symmetry stabilizer =
        group.order().equals(root.stabilizer.order)
            ? root.stabilizer
            : levels.tables.symmetry(group);
    root.growth = null;
    root.orbit =
        new Orbit(
            tuple,
            IntList.concat(root.prefix.colours, new int[] {root.colour}),
            product(root),
            stabilizer,
            counts.length);
    return root.orbit;
  }

  private int[] product(Pair pair) {
    return Images.product(pair.prefix.product, factor(pair.prefix, pair.colour, pair.letter));
  }

  /** What a letter adds to the product: a handle's first adds nothing, and its second [a,b]. */
  private int[] factor(Orbit prefix, int colour, int letter) {
    int[] element = levels.letters[colour].elements[letter];
    if (colour != levels.handleColour) {
      return element;
    }
    if (prefix.colours.length % 2 == 0) {
      return levels.tables.identity.images;
    }
    int[] a = Images.of(prefix.tuple.get(prefix.colours.length - 1), element.length);
    return Images.product(Images.inverse(a), Images.conjugate(a, element));
  }

  private void forEachJoin(boolean forStabilizers) {
    int entries = counts[levels.handleColour];
    int points = Arrays.stream(counts).sum() - entries;
    if (entries > 0 && points == 0 && entries % 2 == 0) {
      new HandleJoins(levels, this, forStabilizers).joinHandles(entries / 2);
    }
    for (int first = 0; first < levels.handleColour; first++) {
      if (entries > 0 && points == 1 && counts[first] == 1) {
        new HandleJoins(levels, this, forStabilizers).joinFirstPoint(entries / 2, first);
      }
      for (int second = 0; second < levels.handleColour; second++) {
        for (Orbit stem : levels.below(counts, first, second)) {
          joinAbove(stem, first, second, forStabilizers);
        }
      }
    }
  }

  /** The joins for letters a and b of these colours after the stem, up to its stabiliser. */
  private void joinAbove(Orbit stem, int first, int second, boolean forStabilizers) {
    ClassTable as = levels.letters[first];
    ClassTable bs = levels.letters[second];
    ClassOrbits aOrbits = stem.stabilizer.orbitsOn(as);
    @Nullable Place[] afterB = new Place[bs.size()];
    for (int i = 0; i < aOrbits.representatives.length; i++) {
      Job.poll();
      Pair withA = requireNonNull(stem.above[first])[i];
      if (withA == null) {
        continue;
      }
      Place afterA = new Place(withA.orbit(), new Element(withA.toOrbit()));
      for (int b : withA.stabilizer.orbitsOn(bs).representatives) {
        if (isOpen(afterA, second, b, forStabilizers)) {
          Place other = afterB[b];
          if (other == null) {
            other = requireNonNull(levels.step(new Place(stem, levels.tables.identity), second, b));
            afterB[b] = other;
          }
          join(
              afterA,
              second,
              b,
              other,
              first,
              as.conjugate(withA.letter, bs.elements[b], bs.inverses[b]),
              forStabilizers);
        }
      }
    }
  }

  /** Whether the pair of a place and a letter is wanted, and a join can still tell it anything. */
  boolean isOpen(Place place, int colour, int letter, boolean forStabilizers) {
    ClassTable table = levels.letters[colour];
    Pair pair =
        requireNonNull(place.orbit.above[colour])[
            place.orbit.stabilizer.orbitsOn(table).orbit[table.conjugate(letter, place.toOrbit)]];
    return pair != null && !(forStabilizers && requireNonNull(pair.parent.growth).complete);
  }

  void join(Place left, int x, Place right, int y, int colour, boolean forStabilizers) {
    join(left, colour, x, right, colour, y, forStabilizers);
  }

  /** A move takes the tuples of one place, followed by x, to those of the other, followed by y. */
  private void join(
      Place left, int xColour, int x, Place right, int yColour, int y, boolean forStabilizers) {
    int leftLetter = levels.letters[xColour].conjugate(x, left.toOrbit);
    int rightLetter = levels.letters[yColour].conjugate(y, right.toOrbit);
    ClassOrbits leftLetters = left.orbit.stabilizer.orbitsOn(levels.letters[xColour]);
    ClassOrbits rightLetters = right.orbit.stabilizer.orbitsOn(levels.letters[yColour]);
    Pair leftPair =
        requireNonNull(requireNonNull(left.orbit.above[xColour])[leftLetters.orbit[leftLetter]]);
    Pair rightPair =
        requireNonNull(requireNonNull(right.orbit.above[yColour])[rightLetters.orbit[rightLetter]]);
    if (forStabilizers || !leftPair.root().equals(rightPair.root())) {
      join(
          leftPair,
          Images.product(left.toOrbit.images, leftLetters.toLeast(leftLetter).images),
          rightPair,
          Images.product(right.toOrbit.images, rightLetters.toLeast(rightLetter).images));
    }
  }

  /** Some tuples of one braid orbit are conjugated into each pair by the array after it. */
  private void join(Pair left, int[] toLeft, Pair right, int[] toRight) {
    Pair leftRoot = left.parent;
    Pair rightRoot = right.parent;
    Images.multiply(toLeft, left.toParent, toLeft);
    Images.multiply(toRight, right.toParent, toRight);
    if (leftRoot.equals(rightRoot)) {
      enlarge(leftRoot, Images.product(Images.inverse(toLeft), toRight));
    } else {
      // The smaller tree goes under the larger, so that paths stay short.
      boolean underLeft = leftRoot.members >= rightRoot.members;
      Pair lower = underLeft ? rightRoot : leftRoot;
      lower.toParent =
          Images.product(
              Images.inverse(underLeft ? toRight : toLeft), underLeft ? toLeft : toRight);
      lower.parent = underLeft ? leftRoot : rightRoot;
      lower.parent.members += lower.members;
    }
  }

  private void enlarge(Pair root, int[] g) {
    Growth growth = requireNonNull(root.growth);
    Perm perm = Perm.wrap(g);
    if (!growth.group.contains(perm)) {
      List<Perm> generators = new ArrayList<>(growth.group.generators());
      generators.add(perm);
      growth.group = levels.tables.group.subgroup(generators);
      growth.idleTests = 0;
    } else if (++growth.idleTests == TESTS_BEFORE_BOUND) {
      growth.complete =
          growth.group.order().equals(levels.centralizerOrder(Perm.wrap(product(root))));
    }
  }
}
