package brd.builtin.group;

import static java.util.Objects.requireNonNull;

import brd.codegen.Builtin;
import brd.codegen.Topic;
import brd.group.Blocks;
import brd.group.PermGroup;
import brd.perm.Perm;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.Copies;
import brd.value.Kinds;
import brd.value.ListSearch;
import brd.value.ListValue;
import brd.value.Sorting;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Transitivity and blocks, on the moved points or on a domain. */
@Topic("Actions")
public final class Primitivity {
  /** A group on the positions of some points, and whether it keeps them at all. */
  private record OnDomain(PermGroup group, List<Object> points, boolean kept) {
    boolean isTransitive() {
      return kept
          && (points.size() <= 1
              || (group.movedPoints().length == points.size() && group.isTransitive()));
    }

    OnDomain transitive() {
      if (!isTransitive()) {
        throw new BrdError("the group must be transitive on the domain", "");
      }
      return this;
    }

    ListValue values(List<int[]> blocks) {
      List<int[]> all = points.size() == 1 ? List.of(new int[1]) : blocks;
      return Copies.freeze(
          ListValue.of(
              all,
              block -> ListValue.of(Arrays.stream(block).mapToObj(i -> points.get(i)).toList())));
    }
  }

  private Primitivity() {}

  /** For no arguments, or a domain and perhaps an action. */
  private static OnDomain on(Context context, PermGroup group, Object[] rest) {
    Object domain = rest.length == 0 ? ListValue.ofInts(group.movedPoints(), 1) : rest[0];
    Acting acting =
        Actions.acting(
            context,
            group.generators(),
            rest.length == 0 ? rest : Arrays.copyOfRange(rest, 1, rest.length));
    List<Perm> perms = acting.permutations(domain);
    PermGroup image =
        perms == null
            ? PermGroup.TRIVIAL
            : perms.equals(group.generators()) ? group : PermGroup.of(perms);
    return new OnDomain(
        image, List.of(Sorting.array(requireNonNull(Kinds.collection(domain)))), perms != null);
  }

  @Builtin(
      name = "IsTransitive",
      callsBack = true,
      doc = "Whether the moved points, or a domain under an action, are one orbit.",
      example = "brd> IsTransitive(Group((2,3,4)), [1 .. 4]);\nfalse")
  public static boolean isTransitive(Context context, PermGroup group, Object... domainAndAct) {
    return on(context, group, domainAndAct).isTransitive();
  }

  @Builtin(
      name = "Transitivity",
      callsBack = true,
      doc = "The largest k for which the group is k-transitive on the moved points or a domain.",
      example = "brd> Transitivity(MathieuGroup(24));\n5")
  public static long transitivity(Context context, PermGroup group, Object... domainAndAct) {
    OnDomain on = on(context, group, domainAndAct);
    return on.isTransitive() ? Blocks.transitivity(on.group, on.points.size()) : 0;
  }

  @Builtin(
      name = "IsPrimitive",
      callsBack = true,
      doc = "Whether the group is transitive, without blocks, on the moved points or a domain.",
      example = "brd> IsPrimitive(CyclicGroup(6));\nfalse")
  public static boolean isPrimitive(Context context, PermGroup group, Object... domainAndAct) {
    OnDomain on = on(context, group, domainAndAct);
    return on.isTransitive() && Blocks.isPrimitive(on.group);
  }

  @Builtin(
      name = "IsRegular",
      callsBack = true,
      doc =
          "Whether the group is transitive, with trivial stabilisers, on the moved points or a domain.",
      example = "brd> IsRegular(CyclicGroup(6));\ntrue")
  public static boolean isRegular(Context context, PermGroup group, Object... domainAndAct) {
    OnDomain on = on(context, group, domainAndAct);
    return on.isTransitive()
        && on.group.order().equals(BigInteger.valueOf(Math.max(1, on.points.size())));
  }

  @Builtin(
      name = "RankAction",
      callsBack = true,
      doc = "The number of orbits of a point stabiliser in a transitive group.",
      example = "brd> RankAction(DihedralGroup(10), [1 .. 5]);\n3")
  public static long rank(Context context, PermGroup group, Object... domainAndAct) {
    OnDomain on = on(context, group, domainAndAct).transitive();
    return on.points.size() <= 1
        ? on.points.size()
        : Blocks.suborbitRepresentatives(on.group).length;
  }

  @Builtin(
      name = "Blocks",
      callsBack = true,
      doc =
          "A system of smallest blocks on a domain, or with a seed the finest that has it in one block. A primitive group has one block.",
      example = "brd> Blocks(CyclicGroup(6), [1 .. 6], [1, 4]);\n[ [ 1, 4 ], [ 2, 5 ], [ 3, 6 ] ]")
  public static ListValue blocks(
      Context context, PermGroup group, Object domain, Object... seedAndAct) {
    return system(context, group, domain, seedAndAct, false);
  }

  @Builtin(
      name = "MaximalBlocks",
      callsBack = true,
      doc = "As Blocks, for a system on which the group is primitive.",
      example = "brd> MaximalBlocks(CyclicGroup(8), [1 .. 8]);\n[ [ 1, 3, 5, 7 ], [ 2, 4, 6, 8 ] ]")
  public static ListValue maximalBlocks(
      Context context, PermGroup group, Object domain, Object... seedAndAct) {
    return system(context, group, domain, seedAndAct, true);
  }

  private static ListValue system(
      Context context, PermGroup group, Object domain, Object[] rest, boolean maximal) {
    ListValue seed = rest.length > 0 ? Kinds.list(rest[0]) : null;
    OnDomain on =
        on(
                context,
                group,
                Stream.concat(Stream.of(domain), Arrays.stream(rest).skip(seed == null ? 0 : 1))
                    .toArray())
            .transitive();
    int[] positions =
        seed == null
            ? new int[0]
            : Arrays.stream(seed.toArray())
                .mapToInt(point -> (int) ListSearch.indexOf(ListValue.of(on.points), point, 0))
                .toArray();
    if (Arrays.stream(positions).anyMatch(position -> position < 0)) {
      throw new BrdError("the seed must lie in the domain", "");
    }
    List<int[]> blocks =
        positions.length == 0 || on.points.size() == 1
            ? Blocks.minimal(on.group)
            : Blocks.containing(on.group, positions);
    return on.values(maximal ? Blocks.maximal(on.group, blocks) : blocks);
  }

  @Builtin(
      name = "AllBlocks",
      doc =
          "The blocks with the least moved point in them, but that point alone and the whole set.",
      example = "brd> AllBlocks(CyclicGroup(6));\n[ [ 1, 3, 5 ], [ 1, 4 ] ]")
  public static ListValue allBlocks(PermGroup group) {
    if (!group.isTransitive()) {
      throw new BrdError("the group must be transitive on its moved points", "");
    }
    return ListValue.of(Blocks.all(group), block -> ListValue.ofInts(block, 1));
  }
}
