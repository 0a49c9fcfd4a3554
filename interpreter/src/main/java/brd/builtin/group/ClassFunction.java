package brd.builtin.group;

import brd.codegen.Accepts;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClasses;
import brd.number.Cyclotomic;
import brd.perm.Perm;
import brd.value.Arithmetic;
import brd.value.Copies;
import brd.value.ListValue;
import brd.value.Numbers;
import brd.value.Printer;
import brd.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class function: the list of its values, with pointwise arithmetic and {@code g^chi}. */
public record ClassFunction(PermGroup group, ListValue values) implements Value {
  static ClassFunction of(PermGroup group, List<Cyclotomic> values) {
    return new ClassFunction(group, Copies.freeze(ListValue.of(values, Numbers::of)));
  }

  @Accepts("a class function")
  public static @Nullable ClassFunction classFunction(Object value) {
    return value instanceof ClassFunction own ? own : null;
  }

  @Override
  public ListValue asList() {
    return values;
  }

  @Override
  public @Nullable Object operate(char operator, Object left, Object right) {
    if (operator == '^' && left instanceof Perm g) {
      return values.get(
          ConjugacyClasses.of(group).indexOf(GroupValue.member(group, g, "the element")));
    }
    ListValue result = new ListValue();
    for (int i = 0; i < values.size(); i++) {
      Object a = valueAt(left, i);
      Object b = valueAt(right, i);
      if (a == null || b == null) {
        return null;
      }
      result.add(operator == '^' ? Arithmetic.power(a, b) : Arithmetic.apply(operator, a, b));
    }
    return new ClassFunction(group, Copies.freeze(result));
  }

  private @Nullable Object valueAt(Object operand, int i) {
    if (operand instanceof ClassFunction other) {
      return i > 0 || other.group.equals(group) ? other.values.get(i) : null;
    }
    return Numbers.cyclotomic(operand) == null ? null : operand;
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClassFunction that
        && values.equals(that.values)
        && group.equals(that.group);
  }

  @Override
  public void print(Printer printer) {
    printer.text("Character( ").value(new TableValue(group)).text(", ").value(values).text(" )");
  }
}
