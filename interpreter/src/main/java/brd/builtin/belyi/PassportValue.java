package brd.builtin.belyi;

import brd.belyi.Passport;
import brd.codegen.Accepts;
import brd.codegen.Wraps;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Printer;
import brd.value.SavedKind;
import brd.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A passport of any of the three kinds. */
public record PassportValue(Passport passport) implements Value {
  public static final SavedKind<PassportValue> SAVED =
      new SavedKind<>(
          "passport",
          PassportValue.class,
          value ->
              List.of(ListValue.of(value.passport.representative()), value.passport.kind().name()),
          parts -> of(Passport.of(parts.next(Kinds::perms), Passport.Kind.valueOf(parts.text()))));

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
