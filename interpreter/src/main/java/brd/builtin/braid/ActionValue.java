package brd.builtin.braid;

import static java.util.Objects.requireNonNull;

import brd.codegen.Accepts;
import brd.group.PermGroup;
import brd.perm.CycleType;
import brd.perm.Perm;
import brd.triples.MinimalAction;
import brd.triples.Verdict;
import brd.value.ListValue;
import brd.value.Numbers;
import brd.value.Printer;
import brd.value.RecordValue;
import brd.value.Value;
import org.jspecify.annotations.Nullable;

/** A minimal action as a value, whose components read like a record's. */
public record ActionValue(PermGroup group, MinimalAction action) implements Value {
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
