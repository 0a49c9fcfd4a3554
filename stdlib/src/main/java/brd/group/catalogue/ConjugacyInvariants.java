package brd.group.catalogue;

import brd.group.Blocks;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClasses;
import brd.group.structure.Series;
import brd.perm.Perm;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** What transitive groups have in common if they are conjugate in the symmetric group. */
final class ConjugacyInvariants {
  static final List<Function<PermGroup, Object>> CHEAPEST_FIRST =
      List.of(
          group -> group.generators().stream().allMatch(Perm::isEven),
          group -> orbitLengths(group.stabilizer(0)),
          group ->
              Series.derived(group).stream()
                  .map(term -> List.of(term.order(), orbitLengths(term)))
                  .toList(),
          Series::abelianInvariants,
          ConjugacyInvariants::twoPointStabilizers,
          group -> Series.lowerCentral(group).stream().map(PermGroup::order).toList(),
          group ->
              ConjugacyClasses.of(group).list().stream()
                  .map(each -> each.cycleType() + " " + each.size())
                  .sorted()
                  .toList());

  private ConjugacyInvariants() {}

  private static List<Integer> orbitLengths(PermGroup group) {
    return group.orbits().stream().map(orbit -> orbit.length).sorted().toList();
  }

  private static List<String> twoPointStabilizers(PermGroup group) {
    return Arrays.stream(Blocks.suborbitRepresentatives(group))
        .mapToObj(point -> orbitLengths(group.stabilizer(0, point)).toString())
        .sorted()
        .toList();
  }
}
