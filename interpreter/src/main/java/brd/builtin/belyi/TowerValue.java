package brd.builtin.belyi;

import brd.belyi.BelyiTower;
import brd.codegen.Accepts;
import brd.codegen.Wraps;
import brd.value.Printer;
import brd.value.Value;
import org.jspecify.annotations.Nullable;

/** A Belyi map with its equations. */
public record TowerValue(BelyiTower tower) implements Value {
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
