package brd.builtin.braid;

import brd.braid.BraidOrbits;
import brd.builtin.group.ConjugacyClassValue;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.cover.Tuples;
import brd.group.PermGroup;
import brd.perm.Perm;
import brd.value.ListValue;
import brd.value.Options;
import java.math.BigInteger;
import java.util.List;

/** Single tuples, and counts of them. */
@Topic("Tuples")
public final class TupleFunctions {
  private TupleFunctions() {}

  @Builtin(
      name = "Genus",
      options = "baseGenus",
      doc =
          "The genus of the cover of the sphere with these branch cycles. They must multiply, left to right, to (), and be transitive on their moved points. With `baseGenus := g` the tuple is a1, ..., ag, b1, ..., bg, c1, ..., cr.",
      example = "brd> Genus([(1,2), (2,3), (1,2,3)]);\n0")
  public static long genus(List<Perm> tuple, Options options) {
    return OrbitOptions.surface(options, tuple).coverGenus(tuple);
  }

  @Builtin(
      name = "BraidMove",
      options = "baseGenus",
      doc =
          "The tuple after a move, or a list of moves. Move i turns entries i and i + 1 from a, b into b, a^b, and move -i undoes that. With `baseGenus := g` the moves count from c1, and moves r + 1 to r + 3g are the Dehn twists, three for each handle.",
      example = "brd> BraidMove([(1,2), (2,3)], 1);\n[ (2,3), (1,3) ]")
  public static List<Perm> move(List<Perm> tuple, int[] word, Options options) {
    return OrbitOptions.surface(options, tuple).move(tuple, word);
  }

  @Form("BraidMove")
  public static List<Perm> move(List<Perm> tuple, int i, Options options) {
    return move(tuple, new int[] {i}, options);
  }

  @Builtin(
      name = "IsIsomorphicTuple",
      doc = "Whether the tuples are conjugate in a symmetric group.",
      example = "brd> IsIsomorphicTuple([(1,2), (2,3)], [(4,5), (3,4)]);\ntrue")
  public static boolean isIsomorphic(List<Perm> first, List<Perm> second) {
    return Tuples.areIsomorphic(first, second);
  }

  @Builtin(
      name = "StructureConstant",
      options = "baseGenus",
      doc =
          "The number of tuples from these classes with product one, not up to conjugation. `baseGenus` is as for BraidOrbits.",
      example = "brd> StructureConstant(SymmetricGroup(3), [\"2\", \"2\", \"2\", \"2\"]);\n27")
  public static BigInteger structureConstant(PermGroup group, ListValue classes, Options options) {
    return BraidOrbits.structureConstant(
        group, OrbitOptions.baseGenus(options), ConjugacyClassValue.resolveAll(group, classes));
  }

  @Builtin(
      name = "NrGeneratingTuples",
      options = "baseGenus",
      doc = "How many of the tuples that StructureConstant counts generate the group.",
      example = "brd> NrGeneratingTuples(SymmetricGroup(3), [\"2\", \"2\", \"2\", \"2\"]);\n24")
  public static BigInteger nrGeneratingTuples(PermGroup group, ListValue classes, Options options) {
    return BraidOrbits.countGeneratingTuples(
        group, OrbitOptions.baseGenus(options), ConjugacyClassValue.resolveAll(group, classes));
  }
}
