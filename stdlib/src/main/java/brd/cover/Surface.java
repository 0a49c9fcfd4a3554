package brd.cover;

import brd.job.Internal;
import brd.job.MathException;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * A closed surface with marked points, and its mapping classes acting on tuples. A tuple is a1,
 * ..., ag, b1, ..., bg, c1, ..., cr with [a1,b1]...[ag,bg] c1...cr = 1, where [a,b] = a^-1 b^-1 a
 * b.
 *
 * <p>Letters of a word up to r are braid moves of the c's. Letters r + 3i - 2, r + 3i - 1 and r +
 * 3i are the Dehn twists of handle i. The first turns b into a b, and the second a into b a. The
 * third is about a loop w round a^b and what follows it in the relation: the next handle's a^-1, or
 * c1. These are Lickorish's twists, with one more that carries a point over a handle.
 *
 * @param points r
 */
public record Surface(int genus, int points) {
  public static final int MAX_GENUS = 1000;

  /** A group in which tuples can be moved. */
  @Internal
  public record Law<T>(BinaryOperator<T> times, UnaryOperator<T> inverse) {
    T conjugate(T x, T g) {
      return times.apply(times.apply(inverse.apply(g), x), g);
    }
  }

  public Surface {
    if (genus < 0 || genus > MAX_GENUS) {
      throw new MathException("the base genus must be from 0 to " + MAX_GENUS + ", not " + genus);
    }
  }

  /** The surface of this genus for a tuple of this length. */
  public static Surface of(int genus, List<Perm> tuple) {
    Surface surface = new Surface(genus, tuple.size() - 2 * genus);
    if (surface.points < 0) {
      throw new MathException(
          "a tuple over base genus "
              + genus
              + " has at least "
              + 2 * genus
              + " entries, not "
              + tuple.size());
    }
    return surface;
  }

  /** The c's. */
  public List<Perm> branchCycles(List<Perm> tuple) {
    return genus == 0 ? tuple : tuple.subList(2 * genus, tuple.size());
  }

  /** The left side of the relation. */
  public Perm product(List<Perm> tuple) {
    Perm product = Perm.IDENTITY;
    for (int i = 0; i < genus; i++) {
      product = product.times(tuple.get(i).commutator(tuple.get(genus + i)));
    }
    return product.times(Perm.product(branchCycles(tuple)));
  }

  public void requireProduct(List<Perm> tuple, Perm expected) {
    if (genus == 0) {
      Tuples.requireProduct(tuple, expected);
    } else if (!product(tuple).equals(expected)) {
      throw new MathException(
          "[a1,b1]...[ag,bg] c1...cr is " + product(tuple) + ", not " + expected,
          "a tuple is a1, ..., ag, b1, ..., bg, c1, ..., cr, and [a,b] is a^-1 b^-1 a b");
    }
  }

  /**
   * The genus of the cover, by Riemann-Hurwitz. The entries must be transitive on their moved
   * points.
   */
  public long coverGenus(List<Perm> tuple) {
    requireProduct(tuple, Perm.IDENTITY);
    int degree = Tuples.requireConnected(tuple);
    return Tuples.genus(branchCycles(tuple), degree) + (long) degree * genus;
  }

  /** From the order a1, b1, a2, b2, ... */
  @Internal
  public List<Perm> fromHandles(List<Perm> tuple) {
    Perm[] entries = tuple.toArray(new Perm[0]);
    for (int i = 0; i < 2 * genus; i++) {
      entries[i / 2 + i % 2 * genus] = tuple.get(i);
    }
    return List.of(entries);
  }

  @Internal
  public List<Perm> toHandles(List<Perm> tuple) {
    Perm[] entries = tuple.toArray(new Perm[0]);
    for (int i = 0; i < 2 * genus; i++) {
      entries[i] = tuple.get(i / 2 + i % 2 * genus);
    }
    return List.of(entries);
  }

  /** The letter of the last twist; with no points, the last handle has only two. */
  @Internal
  public int lastLetter() {
    return points + 3 * genus - (points == 0 ? 1 : 0);
  }

  @Internal
  public void requireWord(int[] word) {
    if (genus == 0) {
      Tuples.requireWord(word, points);
      return;
    }
    for (int letter : word) {
      if (letter == 0 || Math.abs(letter) == points || Math.abs((long) letter) > lastLetter()) {
        throw new MathException(
            "there is no move " + letter + " over this surface",
            (points > 1 ? "the braid moves are 1 to " + (points - 1) + ", and " : "")
                + "the twists are "
                + (points + 1)
                + " to "
                + lastLetter());
      }
    }
  }

  public List<Perm> move(List<Perm> tuple, int... word) {
    requireWord(word);
    return moveUnchecked(tuple, word);
  }

  /** The tuple may have one more c, for move r. */
  @Internal
  public List<Perm> moveUnchecked(List<Perm> tuple, int[] word) {
    return genus == 0
        ? Tuples.move(tuple, word)
        : move(new Law<>(Perm::times, Perm::inverse), tuple, word);
  }

  @Internal
  public <T> List<T> move(Law<T> law, List<T> tuple, int[] word) {
    List<T> moved = new ArrayList<>(tuple);
    for (int letter : word) {
      if (Math.abs(letter) > points) {
        twist(law, moved, Math.abs(letter) - points - 1, letter > 0 ? x -> x : law.inverse);
      } else {
        int i = 2 * genus + Math.abs(letter);
        T a = moved.get(i - 1);
        T b = moved.get(i);
        moved.set(i - 1, letter > 0 ? b : law.conjugate(b, law.inverse.apply(a)));
        moved.set(i, letter > 0 ? law.conjugate(a, b) : a);
      }
    }
    return Collections.unmodifiableList(moved);
  }

  /** A twist fixes its own loop, so the inverse twist multiplies by the loop's inverse. */
  private <T> void twist(Law<T> law, List<T> tuple, int number, UnaryOperator<T> sense) {
    int i = number / 3;
    T a = tuple.get(i);
    T b = tuple.get(genus + i);
    if (number % 3 == 0) {
      tuple.set(genus + i, law.times.apply(sense.apply(a), b));
    } else if (number % 3 == 1) {
      tuple.set(i, law.times.apply(sense.apply(b), a));
    } else {
      boolean last = i + 1 == genus;
      int at = last ? 2 * genus : i + 1;
      T next = tuple.get(at);
      T w =
          sense.apply(law.times.apply(law.conjugate(a, b), last ? next : law.inverse.apply(next)));
      tuple.set(genus + i, law.times.apply(b, w));
      tuple.set(at, law.conjugate(next, w));
      if (!last) {
        tuple.set(genus + at, law.times.apply(law.inverse.apply(w), tuple.get(genus + at)));
      }
    }
  }
}
