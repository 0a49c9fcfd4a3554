package brd.builtin.group;

import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.group.classes.ConjugacyClasses;
import brd.group.search.Search;
import brd.perm.CycleType;
import brd.perm.Perm;
import brd.value.Copies;
import brd.value.ListValue;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/** Conjugacy classes and their names. */
@Topic("Conjugacy classes")
public final class Classes {
  private Classes() {}

  @Builtin(
      name = "ConjugacyClasses",
      doc =
          "The classes of a group or table: by element order, then by size, then as in the ATLAS or else by least element, which is the representative.",
      example = "brd> ConjugacyClasses(SymmetricGroup(3));\n[ ()^G, (2,3)^G, (1,2,3)^G ]")
  public static ListValue classes(ConjugacyClasses group) {
    return Copies.freeze(ListValue.of(group.list(), ConjugacyClassValue::of));
  }

  @Builtin(
      name = "NrConjugacyClasses",
      doc = "The number of classes of a group or table.",
      example = "brd> NrConjugacyClasses(MathieuGroup(24));\n26")
  public static BigInteger count(TableValue group) {
    return ConjugacyClasses.count(group.group());
  }

  @Form("NrConjugacyClasses")
  public static BigInteger count(PermGroup group) {
    return ConjugacyClasses.count(group);
  }

  @Builtin(
      name = "ConjugacyClass",
      doc = "The class of an element, also written g^group.",
      example = "brd> Size(ConjugacyClass(AlternatingGroup(5), (1,2,3,4,5)));\n12")
  public static ConjugacyClass conjugacyClass(PermGroup group, Perm g) {
    return ConjugacyClassValue.resolve(group, g, "`g`");
  }

  @Builtin(
      name = "ClassOf",
      doc =
          "The class that an element, a name such as \"2A\" or a cycle type such as \"4^2.2\" stands for. Every function that takes classes takes all of these.",
      example = "brd> Size(ClassOf(MathieuGroup(24), \"2^8\"));\n11385")
  public static ConjugacyClass classOf(PermGroup group, Object spec) {
    return ConjugacyClassValue.resolve(group, spec, "`spec`");
  }

  @Builtin(
      name = "ClassNames",
      doc =
          "The names of the classes, in their order. For a table they are in lower case, as in GAP.",
      example = "brd> ClassNames(AlternatingGroup(5));\n[ \"1A\", \"2A\", \"3A\", \"5A\", \"5B\" ]")
  public static List<String> names(PermGroup group) {
    return ConjugacyClasses.of(group).names();
  }

  @Form("ClassNames")
  public static List<String> names(TableValue table) {
    return names(table.group()).stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
  }

  @Builtin(
      name = "ClassName",
      doc = "The name of the class of an element, or of a class given in any way.",
      example = "brd> ClassName(SymmetricGroup(4), (1,2));\n\"2B\"")
  public static String name(PermGroup group, Object g) {
    ConjugacyClasses classes = ConjugacyClasses.of(group);
    return classes
        .names()
        .get(classes.indexOf(ConjugacyClassValue.resolve(group, g, "`g`").representative()));
  }

  @Builtin(
      name = "CycleType",
      doc = "The cycle type of a permutation, or of a class, as ClassOf reads it.",
      example = "brd> CycleType((1,2)(3,4)(5,6,7));\n\"3.2^2\"")
  public static String cycleType(Perm g) {
    return CycleType.of(g).toString();
  }

  @Form("CycleType")
  public static String cycleType(ConjugacyClass g) {
    return g.cycleType().toString();
  }

  @Builtin(
      name = "IsConjugate",
      doc = "Whether two permutations, or two groups, are conjugate under the group.",
      example = "brd> IsConjugate(AlternatingGroup(4), (1,2,3), (1,3,2));\nfalse")
  public static boolean isConjugate(PermGroup group, Perm x, Perm y) {
    return Search.conjugator(group, List.of(x), List.of(y)) != null;
  }

  @Form("IsConjugate")
  public static boolean isConjugate(PermGroup group, PermGroup x, PermGroup y) {
    return Search.conjugator(group, x, y) != null;
  }
}
