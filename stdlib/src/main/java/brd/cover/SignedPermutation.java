package brd.cover;

import brd.job.Job;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * An element of the double cover of a symmetric group in the Clifford algebra, where a
 * transposition lifts to the unit vector [a b] along e_a - e_b. So [a b] = -[b a], its square is 1,
 * and u v u is minus the vector v with the points of u exchanged.
 *
 * <p>The normal form is a sign and a product, by increasing k, of at most one [k j] with j below k.
 */
final class SignedPermutation {
  private final int[] partner;
  private int sign = 1;

  private SignedPermutation(int degree) {
    partner = new int[degree];
    Arrays.fill(partner, -1);
  }

  /**
   * The sign of the relation, with each cycle lifted as [c1 c2][c1 c3]... Cost: degree for each.
   */
  static int ofRelation(Surface surface, List<Perm> tuple) {
    SignedPermutation product = new SignedPermutation(Perm.degree(tuple));
    for (int i = 0; i < surface.genus(); i++) {
      List<int[]> a = transpositions(tuple.get(i));
      List<int[]> b = transpositions(tuple.get(surface.genus() + i));
      for (List<int[]> word : List.of(reversed(a), reversed(b), a, b)) {
        word.forEach(pair -> product.multiply(pair[0], pair[1]));
      }
    }
    for (Perm g : surface.branchCycles(tuple)) {
      transpositions(g).forEach(pair -> product.multiply(pair[0], pair[1]));
    }
    return product.sign;
  }

  private static List<int[]> transpositions(Perm g) {
    List<int[]> word = new ArrayList<>();
    for (int[] cycle : g.cycles()) {
      for (int i = 1; i < cycle.length; i++) {
        word.add(new int[] {cycle[0], cycle[i]});
      }
    }
    return word;
  }

  private static List<int[]> reversed(List<int[]> word) {
    List<int[]> copy = new ArrayList<>(word);
    Collections.reverse(copy);
    return copy;
  }

  /** Moves [a b] from the right end to its place. */
  private void multiply(int a, int b) {
    Job.poll();
    for (int k = partner.length - 1; ; k--) {
      if (a < b) {
        int larger = b;
        b = a;
        a = larger;
        sign = -sign;
      }
      int j = partner[k];
      if (k == a && (j < 0 || j == b)) {
        partner[k] = j < 0 ? b : -1;
        return;
      }
      if (j >= 0) {
        sign = -sign;
        if (k == a) {
          a = j;
        } else {
          partner[k] = j == a ? b : j == b ? a : j;
        }
      }
    }
  }
}
