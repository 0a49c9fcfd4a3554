package brd.builtin.sweep;

import brd.builtin.belyi.PassportValue;
import brd.builtin.belyi.TowerValue;
import brd.builtin.braid.ActionValue;
import brd.builtin.braid.OrbitValue;
import brd.builtin.data.Dictionary;
import brd.builtin.group.GroupKinds;
import brd.builtin.monodromy.ComplexValue;
import brd.builtin.monodromy.CoverValue;
import brd.builtin.poly.PolynomialKinds;
import brd.number.Cyclotomic;
import brd.number.Rational;
import brd.perm.Perm;
import brd.value.BrdError;
import brd.value.Fail;
import brd.value.Infinity;
import brd.value.Kinds;
import brd.value.Numbers;
import brd.value.Printer;
import brd.value.SavedKind;
import brd.value.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Every kind of value that can be saved, other than lists, records and functions. */
final class SavedKinds {
  private static final List<SavedKind<?>> PLAIN =
      List.of(
          new SavedKind<>(
              "integer",
              BigInteger.class,
              n -> List.of(HexFormat.of().formatHex(n.toByteArray())),
              parts -> Numbers.of(new BigInteger(HexFormat.of().parseHex(parts.text())))),
          new SavedKind<>(
              "rational",
              Rational.class,
              x -> List.of(Numbers.of(x.numerator()), Numbers.of(x.denominator())),
              parts ->
                  Numbers.of(
                      Rational.of(parts.next(Numbers::integer), parts.next(Numbers::integer)))),
          new SavedKind<>("cyclotomic", Cyclotomic.class, SavedKinds::terms, SavedKinds::sum),
          new SavedKind<>(
              "float",
              Double.class,
              x -> List.of(Double.toHexString(x)),
              parts -> Double.valueOf(parts.text())),
          new SavedKind<>(
              "character", Character.class, c -> List.of("" + c), parts -> parts.text().charAt(0)),
          new SavedKind<>(
              "permutation",
              Perm.class,
              g -> List.of(g.toString()),
              parts -> Perm.parse(parts.text())),
          new SavedKind<>("fail", Fail.class, fail -> List.of(), parts -> Fail.FAIL),
          new SavedKind<>(
              "infinity",
              Infinity.class,
              bound -> List.of(bound == Infinity.POSITIVE),
              parts -> parts.next(Kinds::truth) ? Infinity.POSITIVE : Infinity.NEGATIVE),
          new SavedKind<>(
              "symbol",
              Symbol.class,
              symbol -> List.of(symbol.name()),
              parts -> new Symbol(parts.text())),
          Dictionary.SAVED);

  private static final List<SavedKind<?>> COVERS =
      List.of(
          OrbitValue.SAVED,
          ActionValue.SAVED,
          ComplexValue.SAVED,
          CoverValue.SAVED,
          TowerValue.SAVED,
          PassportValue.SAVED);

  private static final Map<String, SavedKind<?>> BY_NAME = new HashMap<>();
  private static final Map<Class<?>, SavedKind<?>> BY_TYPE = new HashMap<>();

  static {
    for (List<SavedKind<?>> area : List.of(PLAIN, GroupKinds.ALL, PolynomialKinds.ALL, COVERS)) {
      for (SavedKind<?> kind : area) {
        BY_NAME.put(kind.name(), kind);
        BY_TYPE.put(kind.type(), kind);
      }
    }
  }

  private SavedKinds() {}

  static SavedKind<?> named(String name) {
    return Objects.requireNonNull(BY_NAME.get(name));
  }

  static SavedKind<?> of(Object value) {
    SavedKind<?> kind = BY_TYPE.get(value.getClass());
    if (kind == null) {
      throw unsaved(value);
    }
    return kind;
  }

  static BrdError unsaved(Object value) {
    return new BrdError(
        Printer.brief(value) + " cannot go into a journal or between the machines of a cluster",
        "make it inside the function, and return only what you need of it");
  }

  /** The conductor n, and then each exponent of E(n) that occurs, with its coefficient. */
  private static List<Object> terms(Cyclotomic z) {
    List<Object> parts = new ArrayList<>(List.of((long) z.conductor()));
    Rational[] coefficients = z.coefficients(z.conductor());
    for (int k = 0; k < coefficients.length; k++) {
      if (coefficients[k].signum() != 0) {
        parts.addAll(List.of((long) k, Numbers.of(coefficients[k])));
      }
    }
    return parts;
  }

  private static Object sum(SavedKind.Parts parts) {
    Rational[] coefficients = new Rational[parts.next(Kinds::smallInt)];
    Arrays.fill(coefficients, Rational.ZERO);
    while (parts.hasNext()) {
      coefficients[parts.next(Kinds::smallInt)] = parts.next(Numbers::rational);
    }
    return Numbers.of(Cyclotomic.of(coefficients.length, coefficients));
  }
}
