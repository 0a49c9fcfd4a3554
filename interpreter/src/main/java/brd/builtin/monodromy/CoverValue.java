package brd.builtin.monodromy;

import brd.builtin.poly.PolynomialValue;
import brd.codegen.Accepts;
import brd.monodromy.BranchedCover;
import brd.poly.Polynomial;
import brd.value.ListValue;
import brd.value.Printer;
import brd.value.SavedKind;
import brd.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A branched cover as a value. */
public record CoverValue(BranchedCover cover) implements Value {
  /** As its definition, from which it is solved again. */
  public static final SavedKind<CoverValue> SAVED =
      new SavedKind<>("branched cover", CoverValue.class, CoverValue::parts, CoverValue::restore);

  private List<Object> parts() {
    BranchedCover.Definition definition = cover.definition();
    return List.of(
        ListValue.of(definition.equations(), PolynomialValue::of),
        ListValue.of(definition.unknowns(), x -> PolynomialValue.of(Polynomial.of(x))),
        ListValue.of(definition.parameters(), t -> PolynomialValue.of(Polynomial.of(t))),
        ListValue.of(definition.nonzero(), PolynomialValue::of),
        definition.solver().name());
  }

  private static Object restore(SavedKind.Parts parts) {
    return new CoverValue(
        BranchedCover.of(
            new BranchedCover.Definition(
                parts.next(PolynomialValue::polynomials),
                parts.next(PolynomialValue::indeterminates),
                parts.next(PolynomialValue::indeterminates),
                parts.next(PolynomialValue::polynomials),
                BranchedCover.Solver.valueOf(parts.text()))));
  }

  @Accepts("a branched cover")
  public static @Nullable CoverValue value(Object value) {
    return value instanceof CoverValue own ? own : null;
  }

  @Override
  public void print(Printer printer) {
    printer.text(
        "<branched cover of degree " + cover.degree() + " (" + cover.degreeCertainty() + ")>");
  }
}
