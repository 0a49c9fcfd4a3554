package brd.builtin.braid;

import static java.util.Objects.requireNonNull;

import brd.braid.BraidOrbit;
import brd.braid.TopologicalTypes;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.cover.LiftingInvariants;
import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.perm.Perm;
import brd.triples.Signatures;
import brd.value.BrdError;
import brd.value.ListValue;
import brd.value.Options;
import java.math.BigInteger;
import java.util.List;

/** Group actions on surfaces, and lifting invariants. */
@Topic("Surfaces and invariants")
public final class SurfaceFunctions {
  private SurfaceFunctions() {}

  @Builtin(
      name = "TopologicalTypes",
      doc =
          "One generating vector a1, ..., ag, b1, ..., bg, c1, ..., cr for each topological type of action with this signature: the vectors whose c's have these orders, up to mapping classes and automorphisms of the group.",
      example = "brd> Length(TopologicalTypes(Group((1,2,3,4,5,6,7)), 0, [7, 7, 7]));\n2")
  public static List<List<Perm>> types(PermGroup group, int baseGenus, int[] orders) {
    return TopologicalTypes.of(group, baseGenus, orders);
  }

  @Builtin(
      name = "Signatures",
      doc =
          "The signatures with which the group acts faithfully on a surface of this genus, keeping orientation. Each record has the `baseGenus`, the increasing `orders`, and a generating vector as its `tuple`.",
      example =
          "brd> List(Signatures(SymmetricGroup(3), 3), s -> [s.baseGenus, s.orders]);\n[ [ 0, [ 2, 2, 2, 2, 3 ] ], [ 1, [ 3 ] ] ]")
  public static ListValue signatures(PermGroup group, BigInteger genus) {
    return ListValue.of(
        Signatures.inGenus(group, genus),
        verdict ->
            ActionValue.record(verdict)
                .put("tuple", ListValue.of(requireNonNull(verdict.witness()))));
  }

  @Builtin(
      name = "LiftingInvariant",
      options = "baseGenus",
      doc =
          "The product of the lifts of a tuple's entries through a central extension, given as a homomorphism onto their group. It lies in the kernel, and is the same throughout a braid orbit. An entry of order prime to the kernel's lifts to the same order. Any other class lifts to one fixed class of least order, and the result is the least of the products that this allows.",
      example =
          """
          brd> Q := Group((1,2,3,4)(5,6,7,8), (1,5,3,7)(2,8,4,6));;
          brd> down := GroupHomomorphismByImages(Q, Group((1,2), (3,4)), [Q.1, Q.2], [(1,2), (3,4)]);;
          brd> Order(LiftingInvariant([(1,2), (3,4)], down : baseGenus := 1));
          2
          """)
  public static Perm lifting(List<Perm> tuple, Homomorphism extension, Options options) {
    return LiftingInvariants.of(OrbitOptions.surface(options, tuple), tuple, extension);
  }

  @Form("LiftingInvariant")
  public static Perm lifting(BraidOrbit orbit, Homomorphism extension) {
    if (!orbit.isInner()) {
      throw new BrdError(
          "automorphisms can change the invariant, and this orbit is taken up to some",
          "leave out the option `action`");
    }
    if (!extension.image().contains(orbit.group())) {
      throw new BrdError("the homomorphism must map onto the orbit's group", "");
    }
    return LiftingInvariants.of(orbit.surface(), orbit.representative(), extension);
  }

  @Builtin(
      name = "SpinInvariant",
      options = "baseGenus",
      doc =
          "The lifting invariant, 1 or -1, in the double cover of the alternating group, for a tuple or orbit whose branch cycles have odd order. In genus 0 it is Serre's formula: -1 to the number of cycles of length 3 or 5 modulo 8.",
      example =
          "brd> List(BraidOrbits(AlternatingGroup(5), [\"3\", \"3\", \"3\", \"3\", \"3\"]), SpinInvariant);\n[ -1, 1 ]")
  public static int spin(List<Perm> tuple, Options options) {
    return LiftingInvariants.spin(OrbitOptions.surface(options, tuple), tuple);
  }

  @Form("SpinInvariant")
  public static int spin(BraidOrbit orbit) {
    return LiftingInvariants.spin(orbit.surface(), orbit.representative());
  }
}
