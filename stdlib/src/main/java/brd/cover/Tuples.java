package brd.cover;

import brd.group.Groups;
import brd.group.PermGroup;
import brd.group.search.LeastConjugate;
import brd.group.search.Search;
import brd.job.Internal;
import brd.job.MathException;
import brd.perm.Images;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Operations on one tuple. A braid word lists moves from 1; a negative number is an inverse move.
 */
public final class Tuples {
  private Tuples() {}

  /** Refuses a tuple whose product is not {@code expected}, and notices the opposite convention. */
  public static void requireProduct(List<Perm> tuple, Perm expected) {
    Perm product = Perm.product(tuple);
    if (product.equals(expected)) {
      return;
    }
    List<Perm> reversed = new ArrayList<>(tuple);
    Collections.reverse(reversed);
    if (Perm.product(reversed).equals(expected)) {
      throw new MathException(
          "the product of the tuple is " + expected + " only in the reverse order",
          "brd multiplies left to right, as GAP does; Reversed(tuple) converts it");
    }
    throw new MathException(
        "the product of the tuple is " + product + ", not " + expected,
        "brd multiplies left to right, as GAP does");
  }

  /**
   * The genus of the cover, by Riemann-Hurwitz. The entries must be transitive on their moved
   * points.
   */
  public static long genus(List<Perm> tuple) {
    requireProduct(tuple, Perm.IDENTITY);
    return genus(tuple, requireConnected(tuple));
  }

  /** The degree of the cover. */
  static int requireConnected(List<Perm> tuple) {
    List<int[]> orbits = PermGroup.of(tuple).orbits();
    if (orbits.size() > 1) {
      throw new MathException(
          "the tuple has "
              + orbits.size()
              + " orbits on its moved points, so its cover is not connected",
          "restrict it to one orbit with RestrictedPerm");
    }
    return orbits.isEmpty() ? 1 : orbits.get(0).length;
  }

  /** The same formula for a given degree, with no checks. */
  @Internal
  public static long genus(List<Perm> tuple, int degree) {
    long index = 0;
    for (Perm entry : tuple) {
      index += entry.index();
    }
    return 1 - degree + index / 2;
  }

  /** Move i turns the neighbours a, b into b, a^b. */
  public static List<Perm> move(List<Perm> tuple, int... word) {
    requireWord(word, tuple.size());
    Perm[] moved = tuple.toArray(new Perm[0]);
    for (int letter : word) {
      int i = Math.abs(letter);
      Perm a = moved[i - 1];
      Perm b = moved[i];
      moved[i - 1] = letter > 0 ? b : b.conjugate(a.inverse());
      moved[i] = letter > 0 ? a.conjugate(b) : a;
    }
    return List.of(moved);
  }

  @Internal
  public static void requireWord(int[] word, int length) {
    for (int letter : word) {
      if (letter == 0 || letter >= length || letter <= -length) {
        throw new MathException(
            "there is no move " + letter + " on a tuple of length " + length,
            length < 2
                ? "a move needs two entries"
                : "the moves are 1 to "
                    + (length - 1)
                    + ", and their inverses -1 to -"
                    + (length - 1));
      }
    }
  }

  /** Whether the two are conjugate in a symmetric group. */
  public static boolean areIsomorphic(List<Perm> first, List<Perm> second) {
    return Search.conjugator(
            Groups.symmetric(Math.max(Perm.degree(first), Perm.degree(second))), first, second)
        != null;
  }

  /** Whether the entries, which lie in the group, generate it. */
  public static boolean generate(PermGroup group, List<Perm> tuple) {
    int degree = group.degree();
    return Arrays.equals(
            Images.orbits(Images.of(tuple, degree), degree).names(),
            Images.orbits(Images.of(group.generators(), degree), degree).names())
        && group.subgroup(tuple).order().equals(group.order());
  }

  /** The least simultaneous conjugate of entries that lie in the group. */
  public static List<Perm> leastConjugate(PermGroup group, List<Perm> tuple) {
    return Perm.conjugates(
        tuple, LeastConjugate.conjugator(group, tuple, group, Search.centralizer(group, tuple)));
  }
}
