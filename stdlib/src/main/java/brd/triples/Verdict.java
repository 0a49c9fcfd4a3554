package brd.triples;

import brd.cover.Obstructions;
import brd.cover.Triples;
import brd.cover.Tuples;
import brd.group.PermGroup;
import brd.group.character.CharacterTable;
import brd.group.classes.ConjugacyClass;
import brd.group.classes.ConjugacyClasses;
import brd.group.structure.Series;
import brd.job.Internal;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Whether a group acts with a signature: a generating vector, or why each choice of classes fails.
 */
public final class Verdict {
  private static final int MAX_TYPES = 3000;

  /** Above this size, the character table costs more than the double cosets that it saves. */
  static final int MAX_TABLE_ORDER_BITS = 29;

  private static final int MAX_TABLE_CLASSES = 60;

  private final PermGroup group;
  private final Signature signature;
  // Some reasons are dear, so they are worked out when asked for.
  private final List<Supplier<String>> reasons = new ArrayList<>();
  private @Nullable List<Perm> witness;

  private Verdict(PermGroup group, Signature signature) {
    this.group = group;
    this.signature = signature;
  }

  /** Decides for certain. The orders may come in any order, and the witness follows it. */
  public static Verdict of(PermGroup group, Signature signature) {
    Verdict verdict = new Verdict(group, signature);
    verdict.decide();
    return verdict;
  }

  /** One that was reached before. Nothing is checked. */
  @Internal
  public static Verdict trusted(
      PermGroup group, Signature signature, @Nullable List<Perm> witness, List<String> reasons) {
    Verdict verdict = new Verdict(group, signature);
    verdict.witness = witness;
    reasons.forEach(reason -> verdict.reasons.add(() -> reason));
    return verdict;
  }

  public Signature signature() {
    return signature;
  }

  /**
   * a1, ..., ag, b1, ..., bg, c1, ..., cr with [a1,b1]...[ag,bg] c1...cr = 1; null if there is
   * none.
   */
  public @Nullable List<Perm> witness() {
    return witness;
  }

  /** A line for each type that failed, or one for them all. */
  public List<String> reasons() {
    return reasons.stream().map(Supplier::get).toList();
  }

  private void decide() {
    ConjugacyClasses classes = ConjugacyClasses.of(group);
    List<List<ConjugacyClass>> slots =
        signature.orders().stream()
            .map(
                order ->
                    classes.list().stream()
                        .filter(each -> each.elementOrder().equals(BigInteger.valueOf(order)))
                        .toList())
            .toList();
    if (slots.stream().anyMatch(List::isEmpty)) {
      reasons.add(() -> "the group has no elements of one of these orders");
      return;
    }
    if (signature.area().signum() == 0) {
      // A plane crystallographic group is its translations, extended by a cyclic group of
      // rotations.
      boolean torus = signature.baseGenus() == 1;
      if (!(torus ? group : Series.derivedSubgroup(group)).isAbelian()) {
        reasons.add(
            () -> "a group with this Euclidean signature is " + (torus ? "abelian" : "metabelian"));
        return;
      }
    }
    VectorSearch whole = new VectorSearch(group, signature.baseGenus(), slots);
    if (!whole.hasEnoughEntries()) {
      reasons.add(() -> "too few entries to generate G/G'");
    } else if (signature.baseGenus() > 0
        || slots.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MAX_TYPES) {
      witness = whole.find();
      reasons.add(() -> "no vector generates, by exhaustive search");
    } else {
      List<List<ConjugacyClass>> types = new ArrayList<>();
      classes
          .typesWithOrders(signature.orders())
          .forEach(type -> types.add(type.stream().map(classes::get).toList()));
      // Large classes are the likeliest to generate.
      types.sort(
          Comparator.comparingDouble(
              type ->
                  -type.stream().mapToDouble(each -> Math.log(each.size().doubleValue())).sum()));
      for (int i = 0; i < types.size() && witness == null; i++) {
        tryType(types.get(i));
      }
    }
    if (witness != null) {
      reasons.clear();
    }
  }

  private void tryType(List<ConjugacyClass> type) {
    ConjugacyClasses classes = ConjugacyClasses.of(group);
    int[] numbers = classes.indicesOf(type);
    String name =
        Arrays.stream(numbers)
            .mapToObj(classes.names()::get)
            .collect(Collectors.joining(", ", "(", "): "));
    String obstruction = obstruction(type, numbers);
    if (obstruction != null) {
      reasons.add(() -> name + obstruction);
    } else if (type.size() == 3) {
      witness = Triples.find(type, triple -> Tuples.generate(group, triple));
      reasons.add(() -> name + subgroups(type));
    } else {
      witness = new VectorSearch(group, 0, type.stream().map(List::of).toList()).find();
      reasons.add(() -> name + "no tuple generates, by exhaustive search");
    }
  }

  private @Nullable String obstruction(List<ConjugacyClass> type, int[] numbers) {
    if (!Obstructions.passesAbelianTest(group, type)) {
      return "the structure constant is zero";
    }
    if (!Obstructions.passesRee(group, type)) {
      return "fails Ree's inequality";
    }
    if (!Obstructions.generateNormally(group, type)) {
      return "the classes lie in a proper normal subgroup";
    }
    ConjugacyClasses classes = ConjugacyClasses.of(group);
    if (group.order().bitLength() > MAX_TABLE_ORDER_BITS || classes.size() > MAX_TABLE_CLASSES) {
      return null;
    }
    CharacterTable table = CharacterTable.of(group);
    if (table.structureConstant(numbers).signum() == 0) {
      return "the structure constant is zero";
    }
    return table.irreducibles().stream()
        .filter(chi -> !Scott.allows(chi, classes, type))
        .findFirst()
        .map(chi -> "fails Scott's bound for a character of degree " + chi.get(0))
        .orElse(null);
  }

  private static String subgroups(List<ConjugacyClass> type) {
    List<String> orders =
        TripleClass.all(type).stream().map(each -> each.order().toString()).distinct().toList();
    return orders.isEmpty()
        ? "the structure constant is zero"
        : "its triples generate only subgroups of order " + String.join(", ", orders);
  }
}
