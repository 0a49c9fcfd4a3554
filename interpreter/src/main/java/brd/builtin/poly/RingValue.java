package brd.builtin.poly;

import brd.codegen.Accepts;
import brd.poly.Indeterminate;
import brd.poly.Polynomial;
import brd.value.Printer;
import brd.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A ring of polynomials, which names the field to factor over. */
public record RingValue(FieldValue field, List<Indeterminate> variables) implements Value {
  @Accepts("a polynomial ring")
  public static @Nullable RingValue ring(Object value) {
    return value instanceof RingValue ring ? ring : null;
  }

  List<Polynomial> generators() {
    return variables.stream().map(x -> PolynomialMakers.polynomial(field, x)).toList();
  }

  @Override
  public @Nullable Object component(String name) {
    int at = name.matches("[0-9]{1,9}") ? Integer.parseInt(name) : 0;
    return at < 1 || at > variables.size() ? null : PolynomialValue.of(generators().get(at - 1));
  }

  @Override
  public void print(Printer printer) {
    List<String> names = variables.stream().map(Indeterminate::name).toList();
    if (printer.isView()) {
      printer.value(field).text("[" + String.join(",", names) + "]");
    } else {
      printer.text("PolynomialRing( ").value(field);
      printer.text(", [\"" + String.join("\", \"", names) + "\"] )");
    }
  }
}
