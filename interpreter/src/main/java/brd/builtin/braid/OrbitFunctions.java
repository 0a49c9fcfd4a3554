package brd.builtin.braid;

import brd.braid.BraidOrbit;
import brd.braid.BraidOrbits;
import brd.braid.HurwitzCurves;
import brd.builtin.group.ConjugacyClassValue;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.perm.Perm;
import brd.value.Copies;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Options;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Braid orbits. */
@Topic("Braid orbits")
public final class OrbitFunctions {
  private OrbitFunctions() {}

  @Builtin(
      name = "BraidOrbits",
      options = {"generating", "action", "braids", "product", "method", "baseGenus"},
      doc =
          """
          The braid orbits of generating tuples with product one from these classes, up to conjugation, longest first. A class is an element, a conjugacy class, a name or a cycle type. Size, Representative, Elements, Random, `in`, `=` and `for` work on an orbit.

          - `generating := false` gives the orbits of all tuples.
          - `action := "absolute"`, `"automorphisms"` or a normalising group counts tuples up to that.
          - `braids := "pure"`, a partition of the positions, or a list of words allows only those braids.
          - `baseGenus := g` gives the orbits of the mapping class group on a1, ..., ag, b1, ..., bg, c1, ..., cr with [a1,b1]...[ag,bg] c1...cr = 1.
          - `product := g` asks for that product, and counts up to the centraliser of g.
          - `method := "enumerate"`, `"levels"` or `"nodes"` overrides the choice by estimated cost.
          """,
      example =
          """
          brd> BraidOrbits(PSL(2, 7), ["3A", "3A", "3A", "3A"]);
          [ <braid orbit of length 144 and type (3A, 3A, 3A, 3A)>, <braid orbit of length 90 and type (3A, 3A, 3A, 3A)> ]
          """)
  public static List<OrbitValue> braidOrbits(PermGroup group, ListValue classes, Options options) {
    List<ConjugacyClass> resolved = ConjugacyClassValue.resolveAll(group, classes);
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < resolved.size(); i++) {
      String given = Kinds.string(classes.get(i));
      labels.add(given == null ? resolved.get(i).cycleType().toString() : given);
    }
    List<OrbitValue> orbits = new ArrayList<>();
    for (BraidOrbit orbit :
        BraidOrbits.of(group, resolved, OrbitOptions.read(options, group, resolved.size()))) {
      orbits.add(new OrbitValue(orbit, labels));
    }
    return orbits;
  }

  @Builtin(
      name = "BraidOrbit",
      options = {"action", "braids", "product", "method", "baseGenus"},
      doc =
          "The orbit of one tuple, which need not generate the group. The options are those of BraidOrbits.",
      example = "brd> Size(BraidOrbit(SymmetricGroup(3), [(1,2), (1,2), (2,3), (2,3)]));\n4")
  public static BraidOrbit braidOrbit(PermGroup group, List<Perm> tuple, Options options) {
    return BraidOrbits.through(
        group,
        tuple,
        OrbitOptions.read(options, group, OrbitOptions.surface(options, tuple).points()));
  }

  @Form("Elements")
  public static ListValue elements(BraidOrbit collection) {
    return Copies.freeze(OrbitValue.of(collection).elements());
  }

  @Form("Length")
  public static BigInteger length(BraidOrbit orbit) {
    return orbit.size();
  }

  @Builtin(
      name = "BraidGenerators",
      doc =
          "The words that generate an orbit's braids. For positions i < j, in that order: the pure braid Q_ij if they may not be exchanged, and a half twist if j is the next that may. Over a positive base genus the twists follow; see BraidMove.",
      example =
          "brd> BraidGenerators(BraidOrbit(SymmetricGroup(3), [(1,2), (2,3), (1,2,3)]));\n[ [ 1 ], [ 2, 1, 1, -2 ], [ 2, 2 ] ]")
  public static List<int[]> generators(BraidOrbit orbit) {
    return orbit.generators();
  }

  @Builtin(
      name = "BraidPermutations",
      doc = "The permutations of Elements(orbit) under the BraidGenerators.",
      example =
          "brd> BraidPermutations(BraidOrbit(SymmetricGroup(3), [(1,2), (1,2), (2,3), (2,3)]));\n[ (2,3,4), (1,2,4), (2,3,4) ]")
  public static List<Perm> permutations(BraidOrbit orbit) {
    return orbit.permutations();
  }

  @Builtin(
      name = "PureBraidPermutations",
      doc = "The permutations of Elements(orbit) under the pure braids Q_12, Q_13, ..., Q_23, ...",
      example =
          "brd> Length(PureBraidPermutations(BraidOrbit(SymmetricGroup(3), [(1,2), (1,2), (2,3), (2,3)])));\n6")
  public static List<Perm> purePermutations(BraidOrbit orbit) {
    return orbit.purePermutations();
  }

  @Builtin(
      name = "BraidAction",
      doc =
          "The permutation of Elements(orbit) under a move or a list of moves that keeps the classes in place.",
      example =
          "brd> BraidAction(BraidOrbit(SymmetricGroup(3), [(1,2), (1,2), (2,3), (2,3)]), [1, -3]);\n()")
  public static Perm action(BraidOrbit orbit, int[] word) {
    return orbit.action(word);
  }

  @Form("BraidAction")
  public static Perm action(BraidOrbit orbit, int i) {
    return orbit.action(i);
  }

  @Builtin(
      name = "HurwitzCurveGenus",
      doc = "For four entries, the genus of the reduced Hurwitz curve.",
      example =
          "brd> List(BraidOrbits(MathieuGroup(11), [\"2A\", \"2A\", \"3A\", \"4A\"]), HurwitzCurveGenus);\n[ 2 ]")
  public static long curveGenus(BraidOrbit orbit) {
    return HurwitzCurves.genus(orbit);
  }

  @Builtin(
      name = "StraightHurwitzCurveGenus",
      doc =
          "For four entries, the genus of the curve with ordered branch points: the cover that Q1^2, Q2^2 and their product give on one pure orbit.",
      example =
          "brd> List(BraidOrbits(MathieuGroup(11), [\"2A\", \"2A\", \"3A\", \"4A\"]), StraightHurwitzCurveGenus);\n[ 10 ]")
  public static long straightCurveGenus(BraidOrbit orbit) {
    return HurwitzCurves.straightGenus(orbit);
  }

  @Builtin(
      name = "Cusps",
      doc = "For four entries, the widths of the cusps of the reduced Hurwitz curve, increasing.",
      example =
          "brd> Cusps(BraidOrbit(SymmetricGroup(3), [(1,2), (1,2), (2,3), (2,3)]));\n[ 1, 3 ]")
  public static List<Integer> cusps(BraidOrbit orbit) {
    return HurwitzCurves.cuspWidths(orbit);
  }
}
