package brd.builtin.monodromy;

import brd.codegen.Accepts;
import brd.monodromy.BranchedCover;
import brd.value.Printer;
import brd.value.Value;
import org.jspecify.annotations.Nullable;

/** A branched cover as a value. */
public record CoverValue(BranchedCover cover) implements Value {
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
