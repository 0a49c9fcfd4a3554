package brd.builtin.group;

import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.group.PermGroup;
import brd.group.structure.NormalSubgroups;
import brd.group.structure.Series;
import brd.perm.Perm;
import brd.value.Copies;
import brd.value.Kinds;
import brd.value.ListValue;
import java.math.BigInteger;
import java.util.List;

/** What can be asked of a group. */
@Topic("Properties of groups")
public final class Properties {
  private Properties() {}

  @Builtin(
      name = "IsGroup",
      doc = "Whether the value is a group.",
      example = "brd> IsGroup([()]);\nfalse")
  public static boolean isGroup(Object value) {
    return value instanceof GroupValue || value instanceof AutomorphismGroupValue;
  }

  @Builtin(
      name = "IsPermGroup",
      doc =
          "Whether the value is a group of permutations. Constructors accept it as a first argument, as in GAP.",
      example = "brd> IsPermGroup(CyclicGroup(IsPermGroup, 4));\ntrue")
  public static boolean isPermGroup(Object value) {
    return value instanceof GroupValue;
  }

  @Form("Order")
  public static BigInteger order(PermGroup x) {
    return x.order();
  }

  @Form("One")
  public static Perm one(PermGroup value) {
    return Perm.IDENTITY;
  }

  @Form("IsSubset")
  public static boolean isSubset(PermGroup first, PermGroup second) {
    return first.contains(second);
  }

  @Builtin(
      name = "GeneratorsOfGroup",
      doc = "The generators, as an immutable list. G.1 is the first.",
      example = "brd> GeneratorsOfGroup(SymmetricGroup(4));\n[ (1,2,3,4), (1,2) ]")
  public static ListValue generators(PermGroup group) {
    return Copies.freeze(ListValue.of(group.generators()));
  }

  @Builtin(
      name = "SmallGeneratingSet",
      doc = "Few generators, though not always the fewest.",
      example = "brd> Length(SmallGeneratingSet(MathieuGroup(24)));\n2")
  public static List<Perm> smallGeneratingSet(PermGroup group) {
    return group.smallGeneratingSet();
  }

  @Builtin(
      name = "BaseOfGroup",
      doc = "Points that only the identity fixes all of.",
      example = "brd> BaseOfGroup(SymmetricGroup(3));\n[ 1, 2 ]")
  public static ListValue base(PermGroup group) {
    return ListValue.ofInts(group.sortedChain().base(), 1);
  }

  @Builtin(
      name = "SetName",
      doc = "Makes the group print as this name.",
      example = "brd> G := Group((1,2));; SetName(G, \"C2\"); G;\nC2")
  public static void setName(PermGroup group, String name) {
    GroupValue.of(group).setName(name);
  }

  @Builtin(
      name = "Name",
      doc = "The name given by SetName.",
      example = "brd> G := Group((1,2));; SetName(G, \"C2\"); Name(G);\n\"C2\"")
  public static String name(PermGroup group) {
    return Kinds.require(
        GroupValue.of(group).name,
        "`group`",
        "a group with a name from SetName",
        GroupValue.of(group));
  }

  @Builtin(
      name = "Index",
      doc = "The index of a subgroup.",
      example = "brd> Index(SymmetricGroup(4), Group((1,2)));\n12")
  public static BigInteger index(PermGroup group, PermGroup subgroup) {
    return group.index(GroupValue.subgroup(group, subgroup));
  }

  @Builtin(
      name = "IsSubgroup",
      doc = "Whether the second group lies in the first.",
      example = "brd> IsSubgroup(AlternatingGroup(4), Group((1,2)));\nfalse")
  public static boolean isSubgroup(PermGroup group, PermGroup other) {
    return group.contains(other);
  }

  @Builtin(
      name = "IsNormal",
      doc = "Whether the first group normalises the second, which need not lie in it.",
      example = "brd> IsNormal(SymmetricGroup(4), AlternatingGroup(4));\ntrue")
  public static boolean isNormal(PermGroup group, PermGroup other) {
    return group.normalizes(other);
  }

  @Builtin(
      name = "IsTrivial",
      doc = "Whether the group has one element.",
      example = "brd> IsTrivial(Group(()));\ntrue")
  public static boolean isTrivial(PermGroup group) {
    return group.isTrivial();
  }

  @Builtin(
      name = "IsAbelian IsCommutative",
      doc = "Whether the group is abelian.",
      example = "brd> IsAbelian(SymmetricGroup(3));\nfalse")
  public static boolean isAbelian(PermGroup group) {
    return group.isAbelian();
  }

  @Builtin(
      name = "IsPGroup",
      doc = "Whether the order is a power of a prime.",
      example = "brd> IsPGroup(DihedralGroup(8));\ntrue")
  public static boolean isPGroup(PermGroup group) {
    return Series.isPrimePower(group);
  }

  @Builtin(
      name = "IsNilpotent IsNilpotentGroup",
      doc = "Whether the lower central series reaches the trivial group.",
      example = "brd> IsNilpotent(SymmetricGroup(3));\nfalse")
  public static boolean isNilpotent(PermGroup group) {
    return Series.isNilpotent(group);
  }

  @Builtin(
      name = "IsSolvable IsSolvableGroup",
      doc = "Whether the derived series reaches the trivial group.",
      example = "brd> IsSolvable(SymmetricGroup(4));\ntrue")
  public static boolean isSolvable(PermGroup group) {
    return Series.isSolvable(group);
  }

  @Builtin(
      name = "IsPerfect IsPerfectGroup",
      doc = "Whether the group is its own derived subgroup.",
      example = "brd> IsPerfect(AlternatingGroup(5));\ntrue")
  public static boolean isPerfect(PermGroup group) {
    return Series.isPerfect(group);
  }

  @Builtin(
      name = "IsSimple IsSimpleGroup",
      doc = "Whether the group has exactly two normal subgroups.",
      example = "brd> IsSimple(PSL(2, 7));\ntrue")
  public static boolean isSimple(PermGroup group) {
    return NormalSubgroups.isSimple(group);
  }

  @Builtin(
      name = "IsNaturalSymmetricGroup",
      doc = "Whether the group is the symmetric group on its moved points.",
      example = "brd> IsNaturalSymmetricGroup(Group((1,2), (2,3)));\ntrue")
  public static boolean isNaturalSymmetric(PermGroup group) {
    return group.isNaturalSymmetric();
  }

  @Builtin(
      name = "IsNaturalAlternatingGroup",
      doc = "Whether the group is the alternating group on its moved points.",
      example = "brd> IsNaturalAlternatingGroup(Group((1,2,3), (3,4,5)));\ntrue")
  public static boolean isNaturalAlternating(PermGroup group) {
    return group.isNaturalAlternating();
  }

  @Builtin(
      name = "Exponent",
      doc = "The least common multiple of the orders of the elements.",
      example = "brd> Exponent(SymmetricGroup(4));\n12")
  public static BigInteger exponent(PermGroup group) {
    return Series.exponent(group);
  }

  @Builtin(
      name = "AbelianInvariants",
      doc = "The prime power orders of the cyclic factors of G/G', increasing.",
      example = "brd> AbelianInvariants(AbelianGroup([4, 6]));\n[ 2, 3, 4 ]")
  public static List<Long> abelianInvariants(PermGroup group) {
    return Series.abelianInvariants(group);
  }
}
