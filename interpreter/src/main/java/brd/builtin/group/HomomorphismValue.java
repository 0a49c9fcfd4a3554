package brd.builtin.group;

import brd.codegen.Accepts;
import brd.codegen.Wraps;
import brd.group.Homomorphism;
import brd.perm.Perm;
import brd.value.ListValue;
import brd.value.Printer;
import brd.value.Value;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A homomorphism as a value. {@code a * b} is a and then b. */
public record HomomorphismValue(Homomorphism map) implements Value {
  @Wraps
  public static Object of(Homomorphism map) {
    return new HomomorphismValue(map);
  }

  @Accepts("a homomorphism")
  public static @Nullable Homomorphism homomorphism(Object value) {
    return value instanceof HomomorphismValue own ? own.map : null;
  }

  @Override
  public @Nullable Object operate(char operator, Object left, Object right) {
    if (operator == '*'
        && left instanceof HomomorphismValue first
        && right instanceof HomomorphismValue second) {
      return of(first.map.andThen(second.map));
    }
    if (operator == '^' && right instanceof Long n) {
      Homomorphism power =
          Homomorphism.trusted(map.source(), map.source(), map.source().generators());
      Homomorphism step = n < 0 ? map.inverse() : map;
      for (long rest = Math.abs(n); rest > 1; rest /= 2, step = step.andThen(step)) {
        power = rest % 2 == 1 ? power.andThen(step) : power;
      }
      return of(n == 0 ? power : Math.abs(n) == 1 ? step : power.andThen(step));
    }
    if (operator == '^' && left instanceof Perm g) {
      return map.apply(g);
    }
    return operator == '^' && left instanceof GroupValue subgroup
        ? GroupValue.of(map.image(subgroup.group))
        : null;
  }

  @Override
  public int order(Value other) {
    Homomorphism that = ((HomomorphismValue) other).map;
    if (!map.source().equals(that.source())) {
      return Value.super.order(other);
    }
    List<Perm> generators = map.source().generators();
    return ListValue.of(map.apply(generators)).order(ListValue.of(that.apply(generators)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HomomorphismValue that
        && map.source().equals(that.map.source())
        && map.range().equals(that.map.range())
        && order(that) == 0;
  }

  @Override
  public int hashCode() {
    // The least elements of the source do not depend on its generators.
    int hash = 0;
    Iterator<Perm> elements = map.source().iterator();
    for (int i = 0; i < 4 && elements.hasNext(); i++) {
      hash = 31 * hash + map.apply(elements.next()).hashCode();
    }
    return hash;
  }

  @Override
  public void print(Printer printer) {
    ListValue generators = ListValue.of(map.source().generators());
    ListValue images = ListValue.of(map.apply(map.source().generators()));
    if (printer.isView()) {
      printer.value(generators).text(" -> ").value(images);
    } else {
      printer
          .text("GroupHomomorphismByImages( ")
          .value(GroupValue.of(map.source()))
          .text(", ")
          .value(GroupValue.of(map.range()));
      printer.text(", ").value(generators).text(", ").value(images).text(" )");
    }
  }
}
