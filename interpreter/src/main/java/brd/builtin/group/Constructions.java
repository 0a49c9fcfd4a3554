package brd.builtin.group;

import brd.builtin.data.Lists;
import brd.builtin.data.Permutations;
import brd.builtin.data.Sets;
import brd.codegen.Accepts;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.group.DirectProduct;
import brd.group.Groups;
import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.group.ProjectiveGroups;
import brd.perm.Images;
import brd.perm.Perm;
import brd.value.BrdError;
import brd.value.BuiltinFunction;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Printer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Making groups. */
@Topic("Making groups")
public final class Constructions {
  /** The filter that GAP needs in order to make a permutation group, and that brd accepts. */
  public record PermFilter() {}

  private Constructions() {}

  @Accepts("IsPermGroup")
  public static @Nullable PermFilter filter(Object value) {
    return value instanceof BuiltinFunction f && f.name().equals("IsPermGroup")
        ? new PermFilter()
        : null;
  }

  @Builtin(
      name = "Group GroupWithGenerators GroupByGenerators",
      doc = "The group that permutations generate, given one by one or in a list.",
      example = "brd> Size(Group((1,2,3), (1,2)));\n6")
  public static PermGroup group(Object... generators) {
    boolean withIdentity =
        generators.length == 2
            && generators[0] instanceof ListValue
            && generators[1].equals(Perm.IDENTITY);
    ListValue list = withIdentity ? (ListValue) generators[0] : Lists.oneOrMany(generators);
    List<Perm> perms = Kinds.perms(list);
    if (perms == null) {
      throw new BrdError(
          "the generators must be permutations, not " + Printer.brief(list),
          "all groups are permutation groups; Permutation turns a matrix into one");
    }
    return PermGroup.of(perms);
  }

  @Builtin(
      name = "Subgroup",
      doc = "The subgroup that these elements of the group generate.",
      example = "brd> Size(Subgroup(SymmetricGroup(4), [(1,2,3), (2,3,4)]));\n12")
  public static PermGroup subgroup(PermGroup group, List<Perm> generators) {
    generators.forEach(g -> GroupValue.member(group, g, "an entry of `generators`"));
    return group.subgroup(generators);
  }

  @Builtin(
      name = "TrivialSubgroup",
      doc = "The subgroup with one element.",
      example = "brd> Size(TrivialSubgroup(SymmetricGroup(3)));\n1")
  public static PermGroup trivialSubgroup(PermGroup group) {
    return PermGroup.of();
  }

  @Builtin(
      name = "ClosureGroup",
      doc = "The group that this one generates with an element, a list of them or another group.",
      example = "brd> Size(ClosureGroup(Group((1,2,3)), (1,2)));\n6")
  public static PermGroup closure(PermGroup group, Permutations.Movers more) {
    return group.closure(more.perms());
  }

  @Builtin(
      name = "ConjugateGroup ConjugateSubgroup",
      doc = "The group conjugated by g, also written group^g.",
      example = "brd> ConjugateGroup(Group((1,2)), (2,3));\nGroup([ (1,3) ])")
  public static PermGroup conjugate(PermGroup group, Perm g) {
    return group.conjugate(g);
  }

  private static GroupValue giant(int[] points, boolean alternating) {
    int[] distinct = Arrays.stream(points).sorted().distinct().toArray();
    GroupValue value =
        GroupValue.fresh(alternating ? Groups.alternating(distinct) : Groups.symmetric(distinct));
    value.family = value.group.isTrivial() ? null : alternating ? "Alternating" : "Symmetric";
    value.points = Sets.asRangeIfPossible(ListValue.ofInts(distinct, 1));
    return value;
  }

  private static int[] firstPoints(int n) {
    return Images.identity(Perm.requireDegree(Kinds.atLeast(0, "n", n)));
  }

  @Builtin(
      name = "SymmetricGroup",
      doc = "The symmetric group on 1 to n, or on these points.",
      example = "brd> Size(SymmetricGroup([2, 5, 9]));\n6")
  public static GroupValue symmetric(int n) {
    return giant(firstPoints(n), false);
  }

  @Form("SymmetricGroup")
  public static GroupValue symmetric(Kinds.Points points) {
    return giant(points.array(), false);
  }

  @Form("SymmetricGroup")
  public static GroupValue symmetric(PermFilter filter, int n) {
    return symmetric(n);
  }

  @Builtin(
      name = "AlternatingGroup",
      doc = "The alternating group on 1 to n, or on these points.",
      example = "brd> Size(AlternatingGroup(5));\n60")
  public static GroupValue alternating(int n) {
    return giant(firstPoints(n), true);
  }

  @Form("AlternatingGroup")
  public static GroupValue alternating(Kinds.Points points) {
    return giant(points.array(), true);
  }

  @Form("AlternatingGroup")
  public static GroupValue alternating(PermFilter filter, int n) {
    return alternating(n);
  }

  @Builtin(
      name = "CyclicGroup",
      doc = "The cyclic group of order n, on n points.",
      example = "brd> CyclicGroup(3);\nGroup([ (1,2,3) ])")
  public static PermGroup cyclic(int n) {
    return Groups.abelian(Kinds.atLeast(1, "n", n));
  }

  @Form("CyclicGroup")
  public static PermGroup cyclic(PermFilter filter, int n) {
    return cyclic(n);
  }

  @Builtin(
      name = "DihedralGroup",
      doc = "The dihedral group of this order.",
      example = "brd> DihedralGroup(8);\nGroup([ (1,2,3,4), (2,4) ])")
  public static PermGroup dihedral(int order) {
    return Groups.dihedral(order);
  }

  @Form("DihedralGroup")
  public static PermGroup dihedral(PermFilter filter, int order) {
    return dihedral(order);
  }

  @Builtin(
      name = "AbelianGroup",
      doc = "The product of cyclic groups of these orders.",
      example = "brd> AbelianGroup([2, 3]);\nGroup([ (1,2), (3,4,5) ])")
  public static PermGroup abelian(int[] orders) {
    Arrays.stream(orders).forEach(order -> Kinds.atLeast(1, "orders", order));
    return Groups.abelian(orders);
  }

  @Form("AbelianGroup")
  public static PermGroup abelian(PermFilter filter, int[] orders) {
    return abelian(orders);
  }

  @Builtin(
      name = "MathieuGroup",
      doc = "The Mathieu group of degree 9 to 12 or 21 to 24.",
      example = "brd> Size(MathieuGroup(24));\n244823040")
  public static PermGroup mathieu(int degree) {
    return Groups.mathieu(degree);
  }

  @Builtin(
      name = "PSL",
      doc = "The projective special linear group, on the points of projective space.",
      example = "brd> Size(PSL(3, 2));\n168")
  public static PermGroup psl(int d, int q) {
    return ProjectiveGroups.special(d, q);
  }

  @Builtin(
      name = "PGL",
      doc = "The projective general linear group, on the points of projective space.",
      example = "brd> Size(PGL(2, 7));\n336")
  public static PermGroup pgl(int d, int q) {
    return ProjectiveGroups.general(d, q);
  }

  @Builtin(
      name = "DirectProduct",
      doc = "The groups, or those in one list, side by side. See Embedding and Projection.",
      example = "brd> DirectProduct(Group((1,2)), Group((1,2,3)));\nGroup([ (1,2), (3,4,5) ])")
  public static GroupValue directProduct(Object... groups) {
    ListValue given = Lists.oneOrMany(groups);
    DirectProduct product =
        new DirectProduct(
            Kinds.require(
                Kinds.listOf(given, GroupValue::group), "the arguments", "groups", given));
    GroupValue value = GroupValue.of(product.group());
    value.product = product;
    return value;
  }

  private static DirectProduct product(PermGroup group, int i) {
    DirectProduct product =
        Kinds.require(
            GroupValue.of(group).product,
            "`product`",
            "a group made by DirectProduct",
            GroupValue.of(group));
    Kinds.require(
        i >= 1 && i <= product.factors().size() ? product : null,
        "`i`",
        "from 1 to " + product.factors().size(),
        (long) i);
    return product;
  }

  @Builtin(
      name = "Embedding",
      doc = "The map from factor i into a direct product.",
      example = "brd> (1,2)^Embedding(DirectProduct(Group((1,2)), Group((1,2))), 2);\n(3,4)")
  public static Homomorphism embedding(PermGroup product, int i) {
    return product(product, i).embedding(i - 1);
  }

  @Builtin(
      name = "Projection",
      doc = "The map from a direct product onto factor i.",
      example = "brd> (3,4)^Projection(DirectProduct(Group((1,2)), Group((1,2))), 2);\n(1,2)")
  public static Homomorphism projection(PermGroup product, int i) {
    return product(product, i).projection(i - 1);
  }

  @Builtin(
      name = "WreathProduct",
      doc = "A copy of `base` for each moved point of `top`, which permutes them.",
      example = "brd> Size(WreathProduct(SymmetricGroup(3), SymmetricGroup(2)));\n72")
  public static PermGroup wreathProduct(PermGroup base, PermGroup top) {
    return Groups.wreathProduct(base, top);
  }
}
