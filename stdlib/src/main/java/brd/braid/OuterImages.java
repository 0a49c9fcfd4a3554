package brd.braid;

import brd.cover.Tuples;
import brd.group.Homomorphism;
import brd.job.Memory;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The images of one tuple under the chosen automorphisms, up to conjugation, as far as they have
 * the layout's classes. Automorphisms commute with braids, so one tuple shows which orbits they
 * merge and how far they shorten its own.
 */
final class OuterImages {
  /**
   * An image, braided into the user's order, and whether its classes were in that order already.
   */
  record Image(UnaryOperator<Perm> map, List<Perm> tuple, boolean inOrder) {}

  private record Reached(List<Perm> tuple, List<Homomorphism> path) {}

  private OuterImages() {}

  /** All but the extended tuple itself. */
  static List<Image> of(Layout layout, List<Perm> tuple) {
    List<Homomorphism> generators = layout.options.automorphisms();
    List<Image> images = new ArrayList<>();
    if (generators.isEmpty()) {
      return images;
    }
    List<Reached> queue = new ArrayList<>(List.of(new Reached(tuple, List.of())));
    Set<List<Perm>> seen = new HashSet<>(List.of(Tuples.leastConjugate(layout.group, tuple)));
    for (int i = 0; i < queue.size(); i++) {
      Memory.require(
          i,
          500 + 8.0 * layout.length() * layout.group.degree(),
          "images of a tuple under the action, or more");
      for (Homomorphism generator : generators) {
        List<Perm> image = generator.apply(queue.get(i).tuple);
        if (seen.add(Tuples.leastConjugate(layout.group, image))) {
          List<Homomorphism> path =
              Stream.concat(queue.get(i).path.stream(), Stream.of(generator)).toList();
          queue.add(new Reached(image, path));
          List<Perm> sorted = layout.inUserOrder(image);
          if (sorted != null) {
            images.add(new Image(g -> along(path, g), sorted, layout.isInOrder(image)));
          }
        }
      }
    }
    return images;
  }

  private static Perm along(List<Homomorphism> path, Perm g) {
    for (Homomorphism map : path) {
      g = map.apply(g);
    }
    return g;
  }
}
