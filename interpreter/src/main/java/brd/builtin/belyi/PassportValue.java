package brd.builtin.belyi;

import brd.belyi.Passport;
import brd.codegen.Accepts;
import brd.codegen.Wraps;
import brd.value.Printer;
import brd.value.Value;
import org.jspecify.annotations.Nullable;

/** A passport of any of the three kinds. */
public record PassportValue(Passport passport) implements Value {
  @Wraps
  public static Object of(Passport passport) {
    return new PassportValue(passport);
  }

  @Accepts(value = "a passport", generality = 5)
  public static @Nullable Passport passport(Object value) {
    return value instanceof PassportValue wrapped ? wrapped.passport : null;
  }

  @Override
  public void print(Printer printer) {
    printer.text(passport.toString());
  }

  @Override
  public int order(Value other) {
    return passport.compareTo(((PassportValue) other).passport);
  }
}
