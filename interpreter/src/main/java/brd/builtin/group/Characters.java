package brd.builtin.group;

import brd.builtin.data.NumberFunctions;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.group.PermGroup;
import brd.group.catalogue.SporadicGroups;
import brd.group.character.CharacterTable;
import brd.group.classes.ConjugacyClass;
import brd.group.classes.ConjugacyClasses;
import brd.number.Cyclotomic;
import brd.number.Rational;
import brd.perm.CycleType;
import brd.perm.Perm;
import brd.value.Context;
import brd.value.Copies;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Numbers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Character tables. Classes are numbered as ConjugacyClasses lists them. */
@Topic("Characters")
public final class Characters {
  private Characters() {}

  private static int column(ConjugacyClasses table, int number) {
    return Kinds.require(
        number >= 1 && number <= table.size() ? number - 1 : null,
        "the number of a class",
        "from 1 to " + table.size(),
        (long) number);
  }

  @Builtin(
      name = "CharacterTable",
      doc = "The table of a group, or of a sporadic one by name, which Display shows.",
      example =
          "brd> Display(CharacterTable(SymmetricGroup(3)));\ncentraliser   6   2   3\n2P           1A  1A  3A\n3P           1A  2A  1A\nclass        1A  2A  3A\nX.1           1   1   1\nX.2           1  -1   1\nX.3           2   .  -1")
  public static TableValue table(PermGroup group) {
    return new TableValue(group);
  }

  @Form("CharacterTable")
  public static TableValue table(String name) {
    return new TableValue(SporadicGroups.named(name));
  }

  @Form("Display")
  public static void display(Context context, TableValue value) {
    context.out.text(value.display());
  }

  @Form("Size")
  public static BigInteger size(TableValue collection) {
    return collection.group().order();
  }

  @Builtin(
      name = "Irr",
      doc = "The irreducible characters, by degree, with the trivial one first.",
      example = "brd> List(Irr(AlternatingGroup(5)), chi -> chi[1]);\n[ 1, 3, 3, 4, 5 ]")
  public static ListValue irr(ConjugacyClasses table) {
    PermGroup group = table.group();
    return group.attribute(
        ClassFunction.class,
        ListValue.class,
        () ->
            Copies.freeze(
                ListValue.of(
                    CharacterTable.of(group).irreducibles(), row -> ClassFunction.of(group, row))));
  }

  @Builtin(
      name = "TrivialCharacter",
      doc = "The character with all values 1.",
      example = "brd> ValuesOfClassFunction(TrivialCharacter(SymmetricGroup(3)));\n[ 1, 1, 1 ]")
  public static ClassFunction trivial(ConjugacyClasses table) {
    return ClassFunction.of(table.group(), Collections.nCopies(table.size(), Cyclotomic.ONE));
  }

  @Builtin(
      name = "PermutationCharacter",
      callsBack = true,
      doc = "The numbers of fixed points on the cosets of a subgroup, or on a domain.",
      example =
          "brd> ValuesOfClassFunction(PermutationCharacter(SymmetricGroup(3), Group((1,2))));\n[ 3, 1, 0 ]")
  public static ClassFunction permutationCharacter(PermGroup group, PermGroup subgroup) {
    return ClassFunction.of(
        group, CharacterTable.permutationCharacter(group, GroupValue.subgroup(group, subgroup)));
  }

  @Form("PermutationCharacter")
  public static ClassFunction permutationCharacter(
      Context context, PermGroup group, ListValue domain, Object... act) {
    Actions.acting(context, group.generators(), act).requirePermutations(domain);
    List<Perm> perms =
        Actions.acting(
                context,
                ConjugacyClasses.of(group).list().stream()
                    .map(ConjugacyClass::representative)
                    .toList(),
                act)
            .requirePermutations(domain);
    return ClassFunction.of(
        group,
        perms.stream()
            .map(g -> Cyclotomic.of(Rational.of(domain.length() - CycleType.of(g).movedPoints())))
            .toList());
  }

  @Builtin(
      name = "ValuesOfClassFunction",
      doc = "The values as a plain list.",
      example = "brd> ValuesOfClassFunction(Irr(SymmetricGroup(3))[3]);\n[ 2, 0, -1 ]")
  public static ListValue values(ClassFunction chi) {
    return chi.values();
  }

  @Form("ComplexConjugate")
  public static ClassFunction conjugate(ClassFunction chi) {
    return galois(chi, -1);
  }

  @Form("GaloisCyc")
  public static ClassFunction galois(ClassFunction chi, long k) {
    return new ClassFunction(
        chi.group(), Copies.freeze((ListValue) NumberFunctions.galois(chi.values(), k)));
  }

  @Builtin(
      name = "ScalarProduct",
      doc = "The scalar product of two class functions; after a table, they may be plain lists.",
      example = "brd> chi := Irr(SymmetricGroup(3))[3];; ScalarProduct(chi, chi * chi);\n1")
  public static Cyclotomic scalarProduct(ClassFunction chi, ClassFunction psi) {
    Kinds.require(
        chi.group().equals(psi.group()) ? psi : null,
        "`psi`",
        "a class function of the same group",
        psi);
    return scalarProduct(ConjugacyClasses.of(chi.group()), chi.values(), psi.values());
  }

  @Form("ScalarProduct")
  public static Cyclotomic scalarProduct(ConjugacyClasses table, ListValue chi, ListValue psi) {
    return CharacterTable.scalarProduct(table, numbers(table, chi), numbers(table, psi));
  }

  private static List<Cyclotomic> numbers(ConjugacyClasses table, ListValue values) {
    return Kinds.require(
        values.length() == table.size() ? Kinds.listOf(values, Numbers::cyclotomic) : null,
        "a class function",
        "a list of " + table.size() + " cyclotomics",
        values);
  }

  @Builtin(
      name = "OrdersClassRepresentatives",
      doc = "The order of the elements of each class.",
      example = "brd> OrdersClassRepresentatives(CharacterTable(SymmetricGroup(3)));\n[ 1, 2, 3 ]")
  public static List<BigInteger> orders(ConjugacyClasses table) {
    return table.list().stream().map(ConjugacyClass::elementOrder).toList();
  }

  @Builtin(
      name = "SizesConjugacyClasses",
      doc = "The size of each class.",
      example = "brd> SizesConjugacyClasses(CharacterTable(SymmetricGroup(3)));\n[ 1, 3, 2 ]")
  public static List<BigInteger> sizes(ConjugacyClasses table) {
    return table.list().stream().map(ConjugacyClass::size).toList();
  }

  @Builtin(
      name = "SizesCentralizers",
      doc = "The order of the centraliser for each class.",
      example = "brd> SizesCentralizers(CharacterTable(SymmetricGroup(3)));\n[ 6, 2, 3 ]")
  public static List<BigInteger> centralizerSizes(ConjugacyClasses table) {
    return sizes(table).stream().map(table.group().order()::divide).toList();
  }

  @Builtin(
      name = "PowerMap",
      doc = "For each class, the number of the class of its n-th powers.",
      example = "brd> PowerMap(CharacterTable(SymmetricGroup(3)), 2);\n[ 1, 1, 3 ]")
  public static int[] powerMap(ConjugacyClasses table, long n) {
    return IntStream.range(0, table.size()).map(i -> table.power(i, n) + 1).toArray();
  }

  @Builtin(
      name = "ClassStructureCharTable",
      doc = "The number of tuples with product one from the classes of these numbers.",
      example =
          "brd> ClassStructureCharTable(CharacterTable(SymmetricGroup(3)), [2, 2, 2, 2]);\n27")
  public static BigInteger classStructure(ConjugacyClasses table, int[] numbers) {
    return CharacterTable.structureConstant(
        table, Arrays.stream(numbers).map(number -> column(table, number)).toArray());
  }

  @Builtin(
      name = "ClassMultiplicationCoefficient",
      doc = "In how many ways an element of class k is a product from classes i and j.",
      example =
          "brd> ClassMultiplicationCoefficient(CharacterTable(SymmetricGroup(3)), 2, 2, 3);\n3")
  public static BigInteger coefficient(ConjugacyClasses table, int i, int j, int k) {
    return classStructure(table, new int[] {i, j, table.power(column(table, k), -1) + 1})
        .divide(table.get(k - 1).size());
  }
}
