package brd.builtin.braid;

import brd.builtin.group.ClassFunction;
import brd.builtin.group.ConjugacyClassValue;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.cover.Obstructions;
import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.group.character.CharacterTable;
import brd.group.classes.ConjugacyClass;
import brd.group.classes.ConjugacyClasses;
import brd.group.structure.Series;
import brd.job.Job;
import brd.number.Cyclotomic;
import brd.perm.Perm;
import brd.triples.MinimalAction;
import brd.triples.RandomConjugates;
import brd.triples.Scott;
import brd.triples.Signature;
import brd.triples.TripleClass;
import brd.triples.Verdict;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Numbers;
import brd.value.Options;
import brd.value.RecordValue;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Triples, obstructions and the symmetric genus. */
@Topic("Triples and symmetric genus")
public final class GenusFunctions {
  private GenusFunctions() {}

  @Builtin(
      name = "TripleClasses",
      options = {"method", "count"},
      doc =
          """
          The product-one triples whose third entry is a fixed z, up to the centraliser of z. Each record has a `triple`, the `size` of its class and the `order` of the group that it generates. z is the third class's representative, or the element given for it.

          - `method := "exact"`, the default, goes through double cosets.
          - `method := "random"` tries random conjugates until it has `count` triples: the structure constant over the size of z's class, worked out unless given. Its records also have `tries` and `expectedTries` for the whole search, and `complete`, which is "proved" or "if the count is right".
          """,
      example =
          "brd> List(TripleClasses(MathieuGroup(12), [\"2A\", \"3B\", \"5A\"]), c -> [c.order, c.size]);\n[ [ 60, 10 ], [ 60, 10 ] ]")
  public static ListValue tripleClasses(PermGroup group, ListValue classes, Options options) {
    String method = options.choice("method", List.of("exact", "random"), "exact");
    BigInteger count = options.optional("count", "an integer", Numbers::integer);
    List<ConjugacyClass> type = ConjugacyClassValue.resolveAll(group, classes);
    if (method.equals("exact")) {
      if (count != null) {
        throw new BrdError("the exact method takes no `count`", "add method := \"random\"");
      }
      return ListValue.of(TripleClass.all(type), GenusFunctions::record);
    }
    RandomConjugates.Result result = RandomConjugates.search(type, count);
    String complete = result.proved() ? "proved" : "if the count is right";
    Job.notice(
        "TripleClasses made "
            + result.tries()
            + " tries, and "
            + result.expectedTries()
            + " were expected; the list is "
            + (result.proved()
                ? "proved complete"
                : "complete if the count " + count + " is right"));
    return ListValue.of(
        result.classes(),
        each ->
            record(each)
                .put("tries", result.tries())
                .put("expectedTries", result.expectedTries())
                .put("complete", ListValue.ofText(complete)));
  }

  private static RecordValue record(TripleClass each) {
    return new RecordValue()
        .put("triple", ListValue.of(each.triple()))
        .put("size", Numbers.of(each.size()))
        .put("order", Numbers.of(each.order()));
  }

  @Builtin(
      name = "ReeTest",
      doc =
          "Whether the classes pass Ree's inequality and its parity condition on each orbit. If not, no product-one tuple from them generates the group.",
      example = "brd> ReeTest(MathieuGroup(24), [\"2A\", \"3A\", \"7A\"]);\nfalse")
  public static boolean reeTest(PermGroup group, ListValue classes) {
    return Obstructions.passesRee(group, ConjugacyClassValue.resolveAll(group, classes));
  }

  @Builtin(
      name = "ScottTest",
      doc =
          "Whether the classes pass Scott's bound for a character, for a permutation action given as a homomorphism, or else for every irreducible character. If not, no product-one tuple from them generates the group.",
      example = "brd> ScottTest(AlternatingGroup(6), [\"2A\", \"3A\", \"5A\"]);\nfalse")
  public static boolean scottTest(PermGroup group, ListValue classes) {
    List<ConjugacyClass> type = ConjugacyClassValue.resolveAll(group, classes);
    return CharacterTable.of(group).irreducibles().stream()
        .allMatch(chi -> Scott.allows(chi, ConjugacyClasses.of(group), type));
  }

  @Form("ScottTest")
  public static boolean scottTest(PermGroup group, ListValue classes, ClassFunction chi) {
    List<Cyclotomic> values =
        Kinds.require(
            chi.group().equals(group) ? Kinds.listOf(chi.values(), Numbers::cyclotomic) : null,
            "`chi`",
            "a character of the group",
            chi);
    return Scott.allows(
        values, ConjugacyClasses.of(group), ConjugacyClassValue.resolveAll(group, classes));
  }

  /** On a permutation module the bound is Ree's, for each orbit. */
  @Form("ScottTest")
  public static boolean scottTest(PermGroup group, ListValue classes, Homomorphism action) {
    PermGroup image = action.image(group);
    return Obstructions.passesRee(
        image,
        ConjugacyClassValue.resolveAll(group, classes).stream()
            .map(each -> ConjugacyClass.of(image, action.apply(each.representative())))
            .toList());
  }

  @Builtin(
      name = "GeneratingTuple",
      doc =
          "A tuple with product one and entries of these orders that generates the group; or fail, when it is proved that there is none.",
      example = "brd> GeneratingTuple(MathieuGroup(12), [2, 3, 8]);\nfail")
  public static @Nullable List<Perm> generatingTuple(PermGroup group, int[] orders) {
    return Verdict.of(
            group,
            new Signature(
                0,
                Arrays.stream(orders)
                    .mapToObj(order -> Kinds.atLeast(1, "orders", order))
                    .toList()))
        .witness();
  }

  @Builtin(
      name = "MinimalAction",
      doc =
          "An action of least genus that keeps orientation. It has the components `genus`, `baseGenus`, `orders`, `tuple` (a1, ..., ag, b1, ..., bg, c1, ..., cr with [a1,b1]...[ag,bg] c1...cr = 1) and `rejected`. Display shows the witness, and why each signature of smaller genus fails.",
      example =
          "brd> MinimalAction(SymmetricGroup(5));\n<action of least genus 4, with signature (0; 2, 4, 5)>")
  public static ActionValue minimalAction(PermGroup group) {
    return new ActionValue(group, MinimalAction.of(group));
  }

  @Form("Display")
  public static void display(Context context, ActionValue value) {
    context.out.text(value.display());
  }

  @Builtin(
      name = "StrongSymmetricGenus",
      doc = "The least genus of a surface on which the group acts faithfully, keeping orientation.",
      example = "brd> StrongSymmetricGenus(MathieuGroup(12));\n3169")
  public static BigInteger strongSymmetricGenus(PermGroup group) {
    return MinimalAction.of(group).genus();
  }

  @Builtin(
      name = "SymmetricGenus",
      doc =
          "The least genus when the action may reverse orientation, for a group with no subgroup of index 2, where it is the strong one.",
      example = "brd> SymmetricGenus(PSL(2, 7));\n3")
  public static BigInteger symmetricGenus(PermGroup group) {
    if (!group.index(Series.derivedSubgroup(group)).testBit(0)) {
      throw new BrdError(
          "the group has a subgroup of index 2, so it may act reversing orientation, and brd has no search over such actions",
          "StrongSymmetricGenus gives an upper bound");
    }
    return strongSymmetricGenus(group);
  }
}
