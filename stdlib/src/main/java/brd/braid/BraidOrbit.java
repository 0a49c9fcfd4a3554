package brd.braid;

import brd.cover.Surface;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.job.MathException;
import brd.job.Memory;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * An orbit of braids on tuples that count up to conjugation, with the classes in the order that was
 * asked for. It is a value even when it is too large to list.
 */
public final class BraidOrbit {
  final Layout layout;
  // The representative, extended by the layout.
  private final List<Perm> start;
  private final BigInteger size;
  private @Nullable OrbitData data;
  private @Nullable OrbitListing listing;
  private @Nullable List<Perm> representative;

  /** Without {@code data}, that is worked out when first needed, and the size is checked then. */
  BraidOrbit(Layout layout, List<Perm> start, BigInteger size, @Nullable OrbitData data) {
    this.layout = layout;
    this.start = List.copyOf(start);
    this.size = size;
    this.data = data;
  }

  synchronized OrbitData data() {
    if (data == null) {
      OrbitData found = BraidOrbits.explore(layout, start);
      if (!found.size().equals(size)) {
        throw new MathException(
            "the orbit was saved with length " + size + ", but its length is " + found.size());
      }
      data = found;
    }
    return data;
  }

  public PermGroup group() {
    return layout.group;
  }

  public List<ConjugacyClass> classes() {
    return layout.userClasses;
  }

  /** The surface that its tuples cover. */
  public Surface surface() {
    return layout.surface;
  }

  /** Whether its tuples count up to conjugation alone. */
  public boolean isInner() {
    return layout.options.automorphisms().isEmpty();
  }

  /** The number of its tuples, up to conjugation and the chosen automorphisms. */
  public BigInteger size() {
    return size;
  }

  public synchronized List<Perm> representative() {
    if (representative == null) {
      representative = List.copyOf(layout.shorten(start));
    }
    return representative;
  }

  /** The group that the representative generates. */
  public PermGroup generatedGroup() {
    return layout.options.generating() ? group() : group().subgroup(start);
  }

  /** A uniformly random one of its tuples. */
  public List<Perm> random(SplittableRandom random) {
    return layout.shorten(layout.fromMethods(data().inner().random(data().number(), random)));
  }

  /** The tuple may have its classes in any order, unless the braids were restricted. */
  public boolean contains(List<Perm> tuple) {
    if (tuple.size() != layout.userLength()
        || !group().containsAll(tuple)
        || !surface().product(tuple).equals(layout.options.product())) {
      return false;
    }
    List<Perm> sorted = layout.inUserOrder(layout.extend(tuple));
    return sorted != null
        && (holds(sorted)
            || OuterImages.of(layout, sorted).stream().anyMatch(image -> holds(image.tuple())));
  }

  private boolean holds(List<Perm> extended) {
    return data().inner().find(layout.toMethods(extended)) == data().number();
  }

  private synchronized OrbitListing listing() {
    if (listing == null) {
      Memory.require(
          size.doubleValue(),
          OrbitListing.bytesPerTuple(layout) * (1 + data().twins().size()),
          size.bitLength() > 39
              ? "tuples in this orbit (exactly " + size + ")"
              : "tuples in this orbit");
      OrbitListing fresh =
          new OrbitListing(
              layout.extend(representative()),
              layout.generators(),
              new Canonizer(layout, size.doubleValue()),
              data().twinsInOrder());
      fresh.grow(Double.POSITIVE_INFINITY);
      listing = fresh;
    }
    return listing;
  }

  /**
   * One tuple from each class, the representative first, in breadth-first order under {@link
   * #generators}.
   */
  public List<List<Perm>> elements() {
    List<List<Perm>> extended = listing().tuples();
    return new AbstractList<>() {
      @Override
      public List<Perm> get(int index) {
        return extended.get(index).subList(0, layout.userLength());
      }

      @Override
      public int size() {
        return extended.size();
      }
    };
  }

  /** The position in {@link #elements} of a tuple with the classes in order, or -1. */
  public int indexOf(List<Perm> tuple) {
    return contains(tuple) && layout.isInOrder(layout.extend(tuple))
        ? listing().indexOf(layout.extend(tuple))
        : -1;
  }

  /** The words that generate its braids. */
  public List<int[]> generators() {
    return layout.generators().stream().map(int[]::clone).toList();
  }

  /** The permutation of {@link #elements} under a braid word. */
  public Perm action(int... word) {
    layout.requireKeepsColours(word);
    Perm action = listing().action(word);
    if (action == null) {
      throw new MathException("the braid " + Arrays.toString(word) + " does not keep this orbit");
    }
    return action;
  }

  /** The actions of the {@link #generators}. */
  public List<Perm> permutations() {
    return layout.generators().stream().map(this::action).toList();
  }

  /** The actions of the pure braids Q_ij, in order of (i, j). */
  public List<Perm> purePermutations() {
    return Words.keeping(Images.identity(classes().size())).stream().map(this::action).toList();
  }

  /** Equal when they are orbits in the same sense and have the same tuples. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BraidOrbit that
        && size.equals(that.size)
        && surface().equals(that.surface())
        && group().equals(that.group())
        && contains(that.representative())
        && that.contains(representative())
        && isClosedUnder(that)
        && that.isClosedUnder(this);
  }

  /** Whether the other's braids and automorphisms keep this orbit. */
  private boolean isClosedUnder(BraidOrbit other) {
    boolean braids =
        layout.hasAllBraids()
            || (layout.options.words() == null
                && other.layout.options.words() == null
                && Arrays.equals(layout.userColours(), other.layout.userColours()))
            || other.elements().stream().allMatch(this::contains);
    return braids
        && OuterImages.of(other.layout, other.start).stream()
            .allMatch(image -> contains(other.layout.shorten(image.tuple())));
  }

  @Override
  public int hashCode() {
    return size.hashCode();
  }

  @Override
  public String toString() {
    return "<braid orbit of length " + size + ">";
  }
}
