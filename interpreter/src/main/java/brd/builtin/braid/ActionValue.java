package brd.builtin.braid;

import static java.util.Objects.requireNonNull;

import brd.builtin.group.GroupValue;
import brd.codegen.Accepts;
import brd.group.PermGroup;
import brd.perm.CycleType;
import brd.perm.Perm;
import brd.triples.MinimalAction;
import brd.triples.Signature;
import brd.triples.Verdict;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Numbers;
import brd.value.Printer;
import brd.value.RecordValue;
import brd.value.SavedKind;
import brd.value.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A minimal action as a value, whose components read like a record's. */
public record ActionValue(PermGroup group, MinimalAction action) implements Value {
  /**
   * As its group, genus and witness, and each signature with its reasons; the one that acts first.
   */
  public static final SavedKind<ActionValue> SAVED =
      new SavedKind<>(
          "minimal action", ActionValue.class, ActionValue::parts, ActionValue::restore);

  private List<Object> parts() {
    List<Object> parts =
        new ArrayList<>(
            List.of(
                GroupValue.of(group),
                Numbers.of(action.genus()),
                ListValue.of(requireNonNull(action.found().witness()))));
    for (Verdict verdict :
        Stream.concat(Stream.of(action.found()), action.rejected().stream()).toList()) {
      parts.add((long) verdict.signature().baseGenus());
      parts.add(ListValue.of(verdict.signature().orders(), Numbers::of));
      parts.add(String.join("\n", verdict.reasons()));
    }
    return parts;
  }

  private static Object restore(SavedKind.Parts parts) {
    PermGroup group = parts.next(GroupValue::group);
    BigInteger genus = parts.next(Numbers::integer);
    List<Perm> witness = parts.next(Kinds::perms);
    List<Verdict> verdicts = new ArrayList<>();
    while (parts.hasNext()) {
      Signature signature =
          new Signature(
              parts.next(Kinds::smallInt), parts.next(list -> Kinds.listOf(list, Kinds::smallInt)));
      verdicts.add(
          Verdict.trusted(
              group,
              signature,
              verdicts.isEmpty() ? witness : null,
              parts.text().lines().toList()));
    }
    return new ActionValue(
        group, new MinimalAction(genus, verdicts.get(0), verdicts.subList(1, verdicts.size())));
  }

  @Accepts("a minimal action")
  public static @Nullable ActionValue minimalAction(Object value) {
    return value instanceof ActionValue own ? own : null;
  }

  static RecordValue record(Verdict verdict) {
    return new RecordValue()
        .put("baseGenus", (long) verdict.signature().baseGenus())
        .put("orders", ListValue.of(verdict.signature().orders(), Numbers::of));
  }

  @Override
  public @Nullable Object component(String name) {
    return switch (name) {
      case "genus" -> Numbers.of(action.genus());
      case "tuple" -> ListValue.of(requireNonNull(action.found().witness()));
      case "rejected" ->
          ListValue.of(
              action.rejected(),
              verdict ->
                  record(verdict)
                      .put("reasons", ListValue.of(verdict.reasons(), ListValue::ofText)));
      default -> record(action.found()).component(name);
    };
  }

  @Override
  public void print(Printer printer) {
    printer.text(
        "<action of least genus "
            + action.genus()
            + ", with signature "
            + action.found().signature()
            + ">");
  }

  String display() {
    StringBuilder text =
        new StringBuilder(
            "The strong symmetric genus is "
                + action.genus()
                + ", with signature "
                + action.found().signature()
                + ". A witness:\n");
    for (Perm g : requireNonNull(action.found().witness())) {
      text.append("  ")
          .append(group.degree() <= 100 ? g : "an element of cycle type " + CycleType.of(g))
          .append('\n');
    }
    text.append(
        action.rejected().isEmpty()
            ? "No signature gives a smaller genus.\n"
            : "The signatures of smaller genus, and why they fail:\n");
    for (Verdict verdict : action.rejected()) {
      text.append("  ")
          .append(verdict.signature())
          .append(", genus ")
          .append(verdict.signature().genus(group.order()))
          .append('\n');
      verdict.reasons().forEach(reason -> text.append("    ").append(reason).append('\n'));
    }
    return text.toString();
  }
}
