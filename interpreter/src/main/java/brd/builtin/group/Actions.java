package brd.builtin.group;

import static java.util.Objects.requireNonNull;

import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.group.Groups;
import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.group.search.Search;
import brd.group.search.Structure;
import brd.perm.Perm;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.Copies;
import brd.value.FunctionValue;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Printer;
import brd.value.Sorting;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Orbits, stabilisers and induced actions. A last argument {@code act} is OnPoints unless given.
 */
@Topic("Actions")
public final class Actions {
  private Actions() {}

  static Acting acting(Context context, List<?> generators, Object[] act) {
    if (act.length > 1 || (act.length == 1 && !(act[0] instanceof FunctionValue))) {
      throw new BrdError(
          "only one function may follow as `act`, not "
              + Printer.brief(act.length == 1 ? act[0] : ListValue.wrap(act)),
          "such as OnSets or OnTuples");
    }
    return new Acting(context, generators, act.length == 0 ? null : (FunctionValue) act[0]);
  }

  private static List<?> generators(Object group) {
    return group instanceof AutomorphismGroupValue automorphisms
        ? automorphisms.generators.stream().map(HomomorphismValue::of).toList()
        : Kinds.require(GroupValue.group(group), "`group`", "a group", group).generators();
  }

  private static ListValue frozen(List<List<Object>> lists) {
    return Copies.freeze(ListValue.of(lists, ListValue::of));
  }

  @Builtin(
      name = "Orbit",
      callsBack = true,
      doc = "The orbit of x, breadth first, under OnPoints or another action.",
      example = "brd> Orbit(Group((1,2,3)), [1, 2], OnSets);\n[ [ 1, 2 ], [ 2, 3 ], [ 1, 3 ] ]")
  public static ListValue orbit(Context context, Object group, Object x, Object... act) {
    return Copies.freeze(ListValue.of(acting(context, generators(group), act).orbit(x).points));
  }

  @Builtin(
      name = "OrbitLength",
      callsBack = true,
      doc = "The length of the orbit of x. A standard action does not list it.",
      example = "brd> OrbitLength(MathieuGroup(24), [1 .. 5], OnSets);\n42504")
  public static BigInteger orbitLength(Context context, PermGroup group, Object x, Object... act) {
    return group.index(stabilizer(context, group, x, act));
  }

  @Builtin(
      name = "Orbits OrbitsDomain",
      callsBack = true,
      doc = "The orbits through the seeds, or on the moved points.",
      example = "brd> Orbits(Group((1,3)), [1 .. 3]);\n[ [ 1, 3 ], [ 2 ] ]")
  public static ListValue orbits(
      Context context, Object group, Iterable<Object> seeds, Object... act) {
    return frozen(acting(context, generators(group), act).orbits(seeds));
  }

  @Form("Orbits")
  public static ListValue orbits(Context context, PermGroup group) {
    return orbits(context, GroupValue.of(group), ListValue.ofInts(group.movedPoints(), 1));
  }

  @Builtin(
      name = "OrbitLengths OrbitLengthsDomain",
      callsBack = true,
      doc = "The lengths of the orbits through the seeds, or on the moved points.",
      example = "brd> OrbitLengths(Group((1,3)), [1 .. 3]);\n[ 2, 1 ]")
  public static List<Integer> orbitLengths(
      Context context, Object group, Iterable<Object> seeds, Object... act) {
    return acting(context, generators(group), act).orbits(seeds).stream().map(List::size).toList();
  }

  @Form("OrbitLengths")
  public static List<Integer> orbitLengths(PermGroup group) {
    return group.orbits().stream().map(orbit -> orbit.length).toList();
  }

  @Builtin(
      name = "Cycle",
      callsBack = true,
      doc = "The cycle of g through x.",
      example = "brd> Cycle((1,5,3), 3);\n[ 3, 1, 5 ]")
  public static ListValue cycle(Context context, Perm g, Object x, Object... act) {
    return Copies.freeze(ListValue.of(acting(context, List.of(g), act).orbit(x).points));
  }

  @Builtin(
      name = "Cycles",
      callsBack = true,
      doc = "The cycles of g through the points of a domain.",
      example = "brd> Cycles((1,3), [1 .. 3]);\n[ [ 1, 3 ], [ 2 ] ]")
  public static ListValue cycles(Context context, Perm g, Iterable<Object> domain, Object... act) {
    return frozen(acting(context, List.of(g), act).orbits(domain));
  }

  @Builtin(
      name = "CycleLengths",
      callsBack = true,
      doc = "The lengths of the cycles of g through the points of a domain.",
      example = "brd> CycleLengths((1,3), [1 .. 3]);\n[ 2, 1 ]")
  public static List<Integer> cycleLengths(
      Context context, Perm g, Iterable<Object> domain, Object... act) {
    return acting(context, List.of(g), act).orbits(domain).stream().map(List::size).toList();
  }

  @Builtin(
      name = "Permutation",
      callsBack = true,
      doc =
          "The permutation of the positions in a domain under g, which may be a matrix; fail if g does not keep the domain.",
      example = "brd> Permutation((4,6), [4, 5, 6]);\n(1,3)")
  public static @Nullable Perm permutation(
      Context context, Object g, Object domain, Object... act) {
    List<Perm> perms = acting(context, List.of(g), act).permutations(domain);
    return perms == null ? null : perms.get(0);
  }

  @Builtin(
      name = "Action",
      callsBack = true,
      doc = "The group of permutations of the positions in a domain.",
      example = "brd> Size(Action(SymmetricGroup(4), Combinations([1 .. 4], 2), OnSets));\n24")
  public static PermGroup action(Context context, Object group, Object domain, Object... act) {
    return PermGroup.of(acting(context, generators(group), act).requirePermutations(domain));
  }

  @Builtin(
      name = "ActionHomomorphism",
      callsBack = true,
      doc =
          "The map to the permutations of the positions in a domain. Its range is the symmetric group, or with a last argument \"surjective\" the image.",
      example =
          "brd> (1,2)^ActionHomomorphism(SymmetricGroup(3), [[1, 2], [1, 3], [2, 3]], OnSets);\n(2,3)")
  public static Homomorphism actionHomomorphism(
      Context context, PermGroup group, Object domain, Object... act) {
    boolean onto = act.length > 0 && "surjective".equals(Kinds.string(act[act.length - 1]));
    Acting acting =
        acting(context, group.generators(), Arrays.copyOf(act, act.length - (onto ? 1 : 0)));
    List<Perm> images = acting.requirePermutations(domain);
    PermGroup range =
        onto
            ? PermGroup.of(images)
            : Groups.symmetric(Sorting.array(requireNonNull(Kinds.collection(domain))).length);
    Homomorphism map =
        acting.standard().isEmpty()
            ? Homomorphism.byImages(group, range, group.generators(), images)
            : Homomorphism.trusted(group, range, images);
    if (map == null) {
      throw new BrdError(
          "the function is not an action of the group",
          "it must satisfy act(act(x, g), h) = act(x, g*h)");
    }
    return map;
  }

  /** Permuted on a short list would move entries off its end, which no search models. */
  private static Structures structures(Acting acting, PermGroup group, Object x) {
    acting.requireNormalForm(x);
    return new Structures(
        acting.standard().equals("Permuted")
                && x instanceof ListValue list
                && list.length() < group.degree()
            ? ""
            : acting.standard());
  }

  @Builtin(
      name = "Stabilizer",
      callsBack = true,
      doc =
          "The subgroup that fixes x. A standard action uses backtrack, and any other lists the orbit.",
      example = "brd> Size(Stabilizer(SymmetricGroup(8), [1, 2, 3], OnSets));\n720")
  public static PermGroup stabilizer(Context context, PermGroup group, Object x, Object... act) {
    Acting acting = acting(context, group.generators(), act);
    Structures structures = structures(acting, group, x);
    int[] points = structures.points(x);
    if (points != null) {
      return group.stabilizer(points);
    }
    Structure structure = structures.of(x);
    return structure == null
        ? acting.stabilizerByOrbit(group, x)
        : Search.stabilizer(group, structure);
  }

  @Builtin(
      name = "RepresentativeAction",
      callsBack = true,
      doc = "An element that takes x to y, or fail.",
      example =
          "brd> RepresentativeAction(AlternatingGroup(4), [1, 2], [2, 1], OnTuples);\n(1,2)(3,4)")
  public static @Nullable Perm representativeAction(
      Context context, PermGroup group, Object x, Object y, Object... act) {
    Acting acting = acting(context, group.generators(), act);
    Structures structures = structures(acting, group, x);
    acting.requireNormalForm(y);
    if (x instanceof ListValue first
        && y instanceof ListValue second
        && first.length() != second.length()
        && !acting.standard().isEmpty()) {
      return null;
    }
    int[] points = structures.points(x);
    int[] images = structures.points(y);
    if (points != null && images != null) {
      return group.transporter(points, images);
    }
    Structure from = structures.of(x);
    Structure to = x.getClass() == y.getClass() ? structures.of(y) : null;
    return from == null || to == null
        ? acting.orbit(x).reaching(y)
        : Search.transporter(group, from, to);
  }
}
