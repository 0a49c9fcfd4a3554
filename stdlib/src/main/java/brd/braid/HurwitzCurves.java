package brd.braid;

import static java.util.Objects.requireNonNull;

import brd.cover.Tuples;
import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.job.MathException;
import brd.job.Memory;
import brd.perm.Images;
import brd.perm.Perm;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The curves that parametrise covers with four branch points (Magaard, Shpectorov, Voelklein,
 * section 6).
 */
public final class HurwitzCurves {
  private HurwitzCurves() {}

  /** The genus of the reduced curve, as a cover of the j-line. */
  public static long genus(BraidOrbit orbit) {
    List<int[]> q = reducedMoves(orbit);
    Perm q1 = Perm.wrap(q.get(0));
    Perm q2 = Perm.wrap(q.get(1));
    return Tuples.genus(List.of(q1.times(q2), q1.times(q2).times(q1), q2), q.get(0).length);
  }

  /** The widths of the reduced curve's cusps, increasing. */
  public static List<Integer> cuspWidths(BraidOrbit orbit) {
    int[] q2 = reducedMoves(orbit).get(1);
    return Images.orbits(List.of(q2), q2.length).parts().stream()
        .map(cusp -> cusp.length)
        .sorted()
        .toList();
  }

  /**
   * The genus of the cover that Q1^2, Q2^2 and their product give on the representative's pure
   * orbit.
   */
  public static long straightGenus(BraidOrbit orbit) {
    List<int[]> words = List.of(new int[] {1, 1}, new int[] {2, 2});
    OrbitListing listing = list(withAllBraids(orbit), words, false);
    Perm a = requireNonNull(listing.action(words.get(0)));
    Perm b = requireNonNull(listing.action(words.get(1)));
    return Tuples.genus(List.of(a, b, a.times(b)), listing.tuples().size());
  }

  private static BraidOrbit withAllBraids(BraidOrbit orbit) {
    if (orbit.surface().genus() > 0) {
      throw new MathException("a Hurwitz curve needs covers of the sphere, of base genus 0");
    }
    if (orbit.classes().size() != 4 || orbit.layout.hasProduct()) {
      throw new MathException(
          "a Hurwitz curve needs tuples of four entries with product one, and these have "
              + orbit.classes().size()
              + (orbit.layout.hasProduct() ? " and another product" : ""));
    }
    return orbit.layout.hasAllBraids()
        ? orbit
        : BraidOrbits.through(
            orbit.group(), orbit.representative(), orbit.layout.options.withAllBraids());
  }

  private static OrbitListing list(BraidOrbit orbit, List<int[]> words, boolean everyOrder) {
    double size =
        orbit.size().doubleValue()
            * (everyOrder ? Math.min(24, Math.pow(orbit.layout.palette.size(), 3)) : 1);
    Memory.require(size, OrbitListing.bytesPerTuple(orbit.layout), "tuples on the curve");
    List<UnaryOperator<Perm>> twins =
        everyOrder
            ? orbit.data().twins().stream().map(OuterImages.Image::map).toList()
            : orbit.data().twinsInOrder();
    OrbitListing listing =
        new OrbitListing(orbit.representative(), words, new Canonizer(orbit.layout, size), twins);
    listing.grow(Double.POSITIVE_INFINITY);
    return listing;
  }

  /** Q1 and Q2 on the tuples in every order, modulo the Klein group of Q1/Q3 and (Q1 Q2 Q3)^2. */
  private static List<int[]> reducedMoves(BraidOrbit orbit) {
    List<int[]> words = List.of(new int[] {1}, new int[] {2}, new int[] {3});
    OrbitListing listing = list(withAllBraids(orbit), words, true);
    int size = listing.tuples().size();
    List<Perm> q = words.stream().map(word -> requireNonNull(listing.action(word))).toList();
    List<int[]> classes =
        Images.orbits(
                Images.of(
                    List.of(q.get(0).times(q.get(2).inverse()), Perm.product(q).power(2)), size),
                size)
            .parts();
    return Images.of(
        Homomorphism.onBlocks(PermGroup.of(q.subList(0, 2)), classes).image().generators(),
        classes.size());
  }
}
