package brd.cover;

import static java.util.Objects.requireNonNull;

import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.group.RightCosets;
import brd.group.classes.ConjugacyClass;
import brd.group.search.Search;
import brd.job.MathException;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Invariants of a braid orbit that come from central extensions. */
public final class LiftingInvariants {
  private LiftingInvariants() {}

  /**
   * The left side of the relation, for lifts of the entries through a central extension.
   *
   * <p>Each class is lifted to the class of one element: among those over its least element, the
   * least of least order. For a class of order prime to the kernel's, that is the lift of the same
   * order. Where a lift is conjugate to its multiples by some of the kernel, the product is defined
   * only modulo those, and the result is the least element of its coset.
   */
  public static Perm of(Surface surface, List<Perm> tuple, Homomorphism extension) {
    surface.requireProduct(tuple, Perm.IDENTITY);
    PermGroup base = extension.image();
    PermGroup kernel = extension.kernel();
    if (!kernel.commutesWith(extension.source().generators())) {
      throw new MathException("the kernel of the homomorphism is not central");
    }
    List<Perm> lifts = new ArrayList<>();
    List<Perm> ambiguity = new ArrayList<>();
    for (Perm g : tuple) {
      if (!base.contains(g)) {
        throw new MathException(
            "entry "
                + (lifts.size() + 1)
                + " of the tuple, "
                + g
                + ", is not in the image of the homomorphism",
            "give the map from the extension onto the tuple's group");
      }
      lifts.add(
          lifts.size() < 2 * surface.genus()
              ? anyLift(extension, g)
              : classLift(extension, g, ambiguity));
    }
    return RightCosets.least(PermGroup.of(ambiguity), surface.product(lifts));
  }

  private static Perm anyLift(Homomorphism extension, Perm g) {
    return requireNonNull(extension.preimage(g));
  }

  private static Perm classLift(Homomorphism extension, Perm g, List<Perm> ambiguity) {
    ConjugacyClass least = ConjugacyClass.of(extension.image(), g).canonical();
    Perm some = anyLift(extension, least.representative());
    Perm chosen =
        extension.kernel().elements().stream()
            .map(some::times)
            .min(Comparator.comparing(Perm::order).thenComparing(Comparator.naturalOrder()))
            .orElseThrow();
    for (Perm h : least.centralizer().generators()) {
      ambiguity.add(chosen.commutator(anyLift(extension, h)));
    }
    Perm turn = Search.conjugator(extension.image(), List.of(least.representative()), List.of(g));
    return chosen.conjugate(anyLift(extension, requireNonNull(turn)));
  }

  /** Whether {@link #spin} is defined. */
  public static boolean haveOddOrder(List<Perm> branchCycles) {
    return branchCycles.stream().allMatch(g -> g.order().testBit(0));
  }

  /**
   * The lifting invariant, 1 or -1, in the double cover of the symmetric group, for branch cycles
   * of odd order.
   *
   * <p>A cycle of length l is a product of transpositions through its first point, whose lift is
   * (-1)^((l^2 - 1)/8) times the lift of odd order. For a cover of genus 0 those signs are all
   * there is, which is Serre's formula. Otherwise the transpositions' lifts are multiplied out.
   */
  public static int spin(Surface surface, List<Perm> tuple) {
    surface.requireProduct(tuple, Perm.IDENTITY);
    if (!haveOddOrder(surface.branchCycles(tuple))) {
      throw new MathException(
          "the branch cycles must have odd order",
          "LiftingInvariant takes any, with a central extension");
    }
    int serre = 1;
    for (Perm g : surface.branchCycles(tuple)) {
      for (int[] cycle : g.cycles()) {
        serre *= cycle.length % 8 == 3 || cycle.length % 8 == 5 ? -1 : 1;
      }
    }
    boolean rational = PermGroup.of(tuple).isTransitive() && surface.coverGenus(tuple) == 0;
    return rational ? serre : serre * SignedPermutation.ofRelation(surface, tuple);
  }
}
