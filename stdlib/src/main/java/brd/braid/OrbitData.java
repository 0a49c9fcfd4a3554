package brd.braid;

import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An orbit up to the chosen automorphisms, as one of the inner orbits.
 *
 * @param twins the automorphisms that keep the inner orbit, one for each other image of a tuple
 * @param merged the inner orbits of the other images, where the method knows them
 */
record OrbitData(
    InnerOrbits inner, int number, List<OuterImages.Image> twins, List<Integer> merged) {
  static OrbitData of(Layout layout, InnerOrbits inner, int number, List<Perm> extended) {
    List<OuterImages.Image> twins = new ArrayList<>();
    List<Integer> merged = new ArrayList<>();
    for (OuterImages.Image image : OuterImages.of(layout, extended)) {
      int other = inner.find(layout.toMethods(image.tuple()));
      if (other == number) {
        twins.add(image);
      } else if (other >= 0) {
        merged.add(other);
      }
    }
    return new OrbitData(inner, number, twins, merged);
  }

  /** Those twins that keep each class, and so identify tuples in the user's order. */
  List<UnaryOperator<Perm>> twinsInOrder() {
    List<UnaryOperator<Perm>> maps = new ArrayList<>();
    for (OuterImages.Image twin : twins) {
      if (twin.inOrder()) {
        maps.add(twin.map());
      }
    }
    return maps;
  }

  BigInteger size() {
    return inner.size(number).divide(BigInteger.valueOf(1L + twinsInOrder().size()));
  }
}
