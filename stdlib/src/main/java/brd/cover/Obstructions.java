package brd.cover;

import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.group.structure.Series;
import brd.perm.Perm;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;

/** Reasons why no product-one tuple from some classes can generate a group. */
public final class Obstructions {
  private Obstructions() {}

  /** Whether the classes multiply to one in the abelianisation, as any product-one tuple must. */
  public static boolean passesAbelianTest(PermGroup group, List<ConjugacyClass> classes) {
    return Series.derivedSubgroup(group).contains(Perm.product(representatives(classes)));
  }

  /** Whether the classes together generate the group. */
  public static boolean generateNormally(PermGroup group, List<ConjugacyClass> classes) {
    PermGroup joined = PermGroup.TRIVIAL;
    for (Perm g : new LinkedHashSet<>(representatives(classes))) {
      if (!joined.contains(g)) {
        PermGroup before = joined;
        // Many types share few normal subgroups, so each step is kept with the group.
        joined =
            group.attribute(
                List.of("normal closure", before.generators(), g),
                PermGroup.class,
                () ->
                    Series.normalClosure(
                        group, Stream.concat(before.generators().stream(), Stream.of(g)).toList()));
      }
    }
    return joined.order().equals(group.order());
  }

  /** Ree's inequality: on each orbit the genus must be a whole number that is not negative. */
  public static boolean passesRee(PermGroup group, List<ConjugacyClass> classes) {
    for (int[] orbit : group.orbits()) {
      long index = 0;
      for (ConjugacyClass each : classes) {
        for (int[] cycle : each.representative().cycles()) {
          index += Arrays.binarySearch(orbit, cycle[0]) >= 0 ? cycle.length - 1 : 0;
        }
      }
      if (index % 2 != 0 || index < 2L * (orbit.length - 1)) {
        return false;
      }
    }
    return true;
  }

  private static List<Perm> representatives(List<ConjugacyClass> classes) {
    return classes.stream().map(ConjugacyClass::representative).toList();
  }
}
