package brd.builtin.group;

import brd.builtin.data.Lists;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.group.RightCosets;
import brd.perm.Perm;
import brd.value.Copies;
import brd.value.ListValue;
import brd.value.Numbers;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cosets and double cosets. */
@Topic("Cosets")
public final class Cosets {
  private Cosets() {}

  private static RightCosets cosets(PermGroup group, PermGroup subgroup) {
    return new RightCosets(group, GroupValue.subgroup(group, subgroup));
  }

  private static List<Perm> representatives(RightCosets cosets) {
    return IntStream.range(0, cosets.size()).mapToObj(cosets::representative).toList();
  }

  @Builtin(
      name = "RightCoset",
      doc = "The coset of g, also written subgroup * g.",
      example = "brd> Elements(RightCoset(Group((1,2)), (2,3)));\n[ (2,3), (1,3,2) ]")
  public static Object rightCoset(PermGroup subgroup, Perm g) {
    return new CosetValue(subgroup, g);
  }

  @Builtin(
      name = "RightCosets",
      doc = "All the right cosets of a subgroup.",
      example = "brd> Length(RightCosets(SymmetricGroup(3), Group((1,2))));\n3")
  public static ListValue rightCosets(PermGroup group, PermGroup subgroup) {
    return ListValue.of(representatives(cosets(group, subgroup)), g -> rightCoset(subgroup, g));
  }

  @Builtin(
      name = "RightTransversal",
      doc = "The least element of each right coset. The group acts on it by OnRight.",
      example = "brd> RightTransversal(SymmetricGroup(3), Group((1,2,3)));\n[ (), (2,3) ]")
  public static Object rightTransversal(PermGroup group, PermGroup subgroup) {
    RightCosets cosets = cosets(group, subgroup);
    return new TransversalValue(
        group, cosets, Copies.freeze(ListValue.of(representatives(cosets))));
  }

  @Builtin(
      name = "PositionCanonical",
      doc =
          "In a transversal, the position of the coset of a value; in any other list, of the value.",
      example =
          "brd> PositionCanonical(RightTransversal(SymmetricGroup(3), Group((1,2,3))), (1,2));\n2")
  public static @Nullable Long positionCanonical(TransversalValue list, Object value) {
    int index = list.indexOf(value);
    return index < 0 ? null : index + 1L;
  }

  @Form("PositionCanonical")
  public static @Nullable Long positionCanonical(ListValue list, Object value) {
    return Lists.position(list, value);
  }

  @Builtin(
      name = "CanonicalRightCosetElement",
      doc = "The least element of the coset of g.",
      example = "brd> CanonicalRightCosetElement(Group((1,2)), (1,3,2));\n(2,3)")
  public static Perm canonicalElement(PermGroup subgroup, Perm g) {
    return RightCosets.least(subgroup, g);
  }

  @Builtin(
      name = "FactorCosetAction",
      doc = "The action on the right cosets of a subgroup, whose own coset is point 1.",
      example = "brd> Size(Image(FactorCosetAction(SymmetricGroup(4), DihedralGroup(8))));\n6")
  public static Homomorphism factorCosetAction(PermGroup group, PermGroup subgroup) {
    return cosets(group, subgroup).action();
  }

  @Builtin(
      name = "DoubleCoset",
      doc = "The products of an element of `left`, g, and an element of `right`.",
      example = "brd> Size(DoubleCoset(Group((1,2)), (2,3), Group((1,2))));\n4")
  public static Object doubleCoset(PermGroup left, Perm g, PermGroup right) {
    return new DoubleCosetValue(left, g, right);
  }

  @Builtin(
      name = "DoubleCosetRepsAndSizes",
      doc =
          "An element and the size of each double coset. The cosets of the larger subgroup must fit in memory.",
      example =
          "brd> DoubleCosetRepsAndSizes(SymmetricGroup(3), Group((1,2)), Group((1,2)));\n[ [ (), 2 ], [ (1,2,3), 4 ] ]")
  public static ListValue repsAndSizes(PermGroup group, PermGroup left, PermGroup right) {
    return ListValue.of(
        RightCosets.doubleCosets(
            group, GroupValue.subgroup(group, left), GroupValue.subgroup(group, right)),
        each -> ListValue.wrap(each.representative(), Numbers.of(each.size())));
  }
}
