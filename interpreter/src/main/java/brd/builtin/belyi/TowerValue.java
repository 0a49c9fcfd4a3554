package brd.builtin.belyi;

import brd.belyi.BelyiTower;
import brd.builtin.poly.PolynomialValue;
import brd.codegen.Accepts;
import brd.codegen.Wraps;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Printer;
import brd.value.SavedKind;
import brd.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Belyi map with its equations. */
public record TowerValue(BelyiTower tower) implements Value {
  /** As its equations and variables, from which it is checked again. */
  public static final SavedKind<TowerValue> SAVED =
      new SavedKind<>(
          "Belyi map",
          TowerValue.class,
          value ->
              List.of(
                  ListValue.of(value.tower.equations(), PolynomialValue::of),
                  ListValue.of(TowerFunctions.variables(value.tower), PolynomialValue::of)),
          parts -> of(TowerFunctions.tower(parts.next(Kinds::list), parts.next(Kinds::list))));

  @Wraps
  public static Object of(BelyiTower tower) {
    return new TowerValue(tower);
  }

  @Accepts(value = "a Belyi map", generality = 5)
  public static @Nullable BelyiTower tower(Object value) {
    return value instanceof TowerValue wrapped ? wrapped.tower : null;
  }

  @Override
  public void print(Printer printer) {
    printer.text(tower.toString());
  }
}
