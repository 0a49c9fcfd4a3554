package brd.builtin.group;

import brd.builtin.data.Permutations;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.group.search.Search;
import brd.group.structure.NormalSubgroups;
import brd.group.structure.Series;
import brd.group.structure.SubgroupLattice;
import brd.group.structure.Sylow;
import brd.number.Primes;
import brd.value.Kinds;
import java.util.List;

/** Subgroups and series. */
@Topic("Subgroups")
public final class Subgroups {
  private Subgroups() {}

  @Builtin(
      name = "Centralizer",
      doc =
          "The elements that commute with a permutation, a list of them or a group; for a class, with its representative.",
      example = "brd> Size(Centralizer(SymmetricGroup(7), (1,2)(3,4)));\n48")
  public static PermGroup centralizer(PermGroup group, Permutations.Movers other) {
    return Search.centralizer(group, other.perms());
  }

  @Form("Centralizer")
  public static PermGroup centralizer(ConjugacyClass conjugacyClass) {
    return conjugacyClass.centralizer();
  }

  @Builtin(
      name = "Centre Center",
      doc = "The elements that commute with all others.",
      example = "brd> Size(Centre(DihedralGroup(8)));\n2")
  public static PermGroup centre(PermGroup group) {
    return Search.centre(group);
  }

  @Builtin(
      name = "Normalizer",
      doc = "The elements that conjugate the other group to itself.",
      example = "brd> Size(Normalizer(SymmetricGroup(7), Group((1,2,3,4,5,6,7))));\n42")
  public static PermGroup normalizer(PermGroup group, PermGroup other) {
    return Search.normalizer(group, other);
  }

  @Builtin(
      name = "NormalClosure",
      doc = "The least group that contains `other` and that the group normalises.",
      example = "brd> Size(NormalClosure(SymmetricGroup(5), Group((1,2,3))));\n60")
  public static PermGroup normalClosure(PermGroup group, Permutations.Movers other) {
    return Series.normalClosure(group, other.perms());
  }

  @Builtin(
      name = "Core",
      doc = "The largest subgroup of `other` that the group normalises.",
      example = "brd> Size(Core(SymmetricGroup(4), DihedralGroup(8)));\n4")
  public static PermGroup core(PermGroup group, PermGroup other) {
    return NormalSubgroups.core(group, other);
  }

  @Builtin(
      name = "CommutatorSubgroup",
      doc = "The group that the commutators of the two generate.",
      example = "brd> Size(CommutatorSubgroup(SymmetricGroup(4), AlternatingGroup(4)));\n12")
  public static PermGroup commutatorSubgroup(PermGroup first, PermGroup second) {
    return Series.commutatorSubgroup(first, second);
  }

  @Builtin(
      name = "DerivedSubgroup",
      doc = "The group that all commutators generate.",
      example = "brd> Size(DerivedSubgroup(SymmetricGroup(4)));\n12")
  public static PermGroup derivedSubgroup(PermGroup group) {
    return Series.derivedSubgroup(group);
  }

  @Builtin(
      name = "DerivedSeries DerivedSeriesOfGroup",
      doc = "The group and its derived subgroups in turn, until they stop.",
      example = "brd> List(DerivedSeries(SymmetricGroup(4)), Size);\n[ 24, 12, 4, 1 ]")
  public static List<PermGroup> derivedSeries(PermGroup group) {
    return Series.derived(group);
  }

  @Builtin(
      name = "LowerCentralSeries LowerCentralSeriesOfGroup",
      doc = "The group and its commutator subgroups with each term in turn, until they stop.",
      example = "brd> List(LowerCentralSeries(DihedralGroup(16)), Size);\n[ 16, 4, 2, 1 ]")
  public static List<PermGroup> lowerCentralSeries(PermGroup group) {
    return Series.lowerCentral(group);
  }

  @Builtin(
      name = "CompositionSeries",
      doc = "A series from the group to the trivial one, with simple factors.",
      example = "brd> List(CompositionSeries(SymmetricGroup(5)), Size);\n[ 120, 60, 1 ]")
  public static List<PermGroup> compositionSeries(PermGroup group) {
    return NormalSubgroups.compositionSeries(group);
  }

  @Builtin(
      name = "SylowSubgroup",
      doc = "A Sylow subgroup for the prime p.",
      example = "brd> Size(SylowSubgroup(MathieuGroup(12), 2));\n64")
  public static PermGroup sylow(PermGroup group, int p) {
    return Sylow.subgroup(
        group, Kinds.require(Primes.isPrime(p) ? p : null, "`p`", "a prime", (long) p));
  }

  @Builtin(
      name = "NormalSubgroups",
      doc = "All the normal subgroups, by increasing order.",
      example = "brd> List(NormalSubgroups(SymmetricGroup(4)), Size);\n[ 1, 4, 12, 24 ]")
  public static List<PermGroup> normalSubgroups(PermGroup group) {
    return NormalSubgroups.all(group);
  }

  @Builtin(
      name = "MinimalNormalSubgroups",
      doc = "The minimal normal subgroups, by increasing order.",
      example = "brd> List(MinimalNormalSubgroups(CyclicGroup(6)), Size);\n[ 2, 3 ]")
  public static List<PermGroup> minimalNormalSubgroups(PermGroup group) {
    return NormalSubgroups.minimal(group);
  }

  @Builtin(
      name = "Socle",
      doc = "The product of the minimal normal subgroups.",
      example = "brd> Size(Socle(SymmetricGroup(4)));\n4")
  public static PermGroup socle(PermGroup group) {
    return NormalSubgroups.socle(group);
  }

  @Builtin(
      name = "FittingSubgroup",
      doc = "The largest nilpotent normal subgroup.",
      example = "brd> Size(FittingSubgroup(SymmetricGroup(4)));\n4")
  public static PermGroup fitting(PermGroup group) {
    return NormalSubgroups.fitting(group);
  }

  @Builtin(
      name = "FrattiniSubgroup",
      doc =
          "The intersection of the maximal subgroups. Unless the group is nilpotent, primitive or has no abelian normal subgroup, its order may be up to a million.",
      example = "brd> Size(FrattiniSubgroup(DihedralGroup(16)));\n4")
  public static PermGroup frattini(PermGroup group) {
    return SubgroupLattice.frattini(group);
  }

  @Builtin(
      name = "ConjugacyClassSubgroups",
      doc = "The conjugates of a subgroup, as a collection.",
      example = "brd> Size(ConjugacyClassSubgroups(SymmetricGroup(4), Group((1,2,3))));\n4")
  public static Object classOfSubgroups(PermGroup group, PermGroup subgroup) {
    return new SubgroupClassValue(group, subgroup);
  }

  @Builtin(
      name = "ConjugacyClassesSubgroups",
      doc = "The classes of subgroups, by increasing order, for a group of order up to a million.",
      example = "brd> List(ConjugacyClassesSubgroups(SymmetricGroup(3)), Size);\n[ 1, 3, 1, 1 ]")
  public static List<Object> classesOfSubgroups(PermGroup group) {
    return SubgroupLattice.classes(group).stream()
        .map(each -> classOfSubgroups(group, each.representative()))
        .toList();
  }

  @Builtin(
      name = "MaximalSubgroupClassReps",
      doc =
          "One maximal subgroup from each class, by increasing order, for a group of order up to a million.",
      example = "brd> List(MaximalSubgroupClassReps(AlternatingGroup(5)), Size);\n[ 6, 10, 12 ]")
  public static List<PermGroup> maximalSubgroups(PermGroup group) {
    return SubgroupLattice.classes(group).stream()
        .filter(SubgroupLattice.SubgroupClass::maximal)
        .map(SubgroupLattice.SubgroupClass::representative)
        .toList();
  }
}
