package brd.builtin.poly;

import brd.number.FiniteFieldElement;
import brd.number.GaloisField;
import brd.number.Scalar;
import brd.poly.Indeterminate;
import brd.poly.Monomial;
import brd.poly.Polynomial;
import brd.poly.RationalFunction;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Numbers;
import brd.value.SavedKind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** How fields, polynomials and their rings are saved. */
public final class PolynomialKinds {
  public static final List<SavedKind<?>> ALL =
      List.of(
          new SavedKind<>(
              "finite field element",
              FiniteFieldValue.class,
              value -> parts(value.element()),
              PolynomialKinds::restoreElement),
          new SavedKind<>(
              "field",
              FieldValue.class,
              field -> List.of(FiniteFieldValue.of(field.generator())),
              parts -> new FieldValue(parts.next(FiniteFieldValue::scalar))),
          new SavedKind<>(
              "rational function",
              PolynomialValue.class,
              value -> parts(value.function()),
              PolynomialKinds::restoreFunction),
          new SavedKind<>(
              "polynomial ring",
              RingValue.class,
              ring -> List.of(ring.field(), ListValue.of(ring.generators(), PolynomialValue::of)),
              parts ->
                  new RingValue(
                      parts.next(FieldValue::field), parts.next(PolynomialValue::indeterminates))));

  private PolynomialKinds() {}

  /** The characteristic, and the coordinates in the powers of the field's generator. */
  private static List<Object> parts(FiniteFieldElement element) {
    return Stream.concat(
            Stream.of(element.characteristic()), Stream.of(element.field().coordinates(element)))
        .map(Numbers::of)
        .toList();
  }

  private static Object restoreElement(SavedKind.Parts parts) {
    BigInteger p = parts.next(Numbers::integer);
    List<BigInteger> coordinates = parts.rest(Numbers::integer);
    return FiniteFieldValue.of(
        GaloisField.of(p, coordinates.size()).element(coordinates.toArray(new BigInteger[0])));
  }

  /** The one of its field, the terms above and below, and each variable's number and name. */
  private static List<Object> parts(RationalFunction function) {
    List<Indeterminate> variables = function.indeterminates();
    List<Object> parts = new ArrayList<>(List.of(FiniteFieldValue.of(function.numerator().one())));
    for (Polynomial f : List.of(function.numerator(), function.denominator())) {
      parts.add(
          ListValue.of(
              f.terms(),
              term ->
                  ListValue.wrap(
                      FiniteFieldValue.of(term.coefficient()),
                      ListValue.of(variables, x -> (long) term.monomial().exponent(x)))));
    }
    variables.forEach(x -> parts.addAll(List.of((long) x.number(), x.name())));
    return parts;
  }

  private static Object restoreFunction(SavedKind.Parts parts) {
    Scalar one = parts.next(FiniteFieldValue::scalar);
    ListValue above = parts.next(Kinds::list);
    ListValue below = parts.next(Kinds::list);
    Indeterminates known = Indeterminates.of(parts.context, one.characteristic());
    List<Indeterminate> variables = new ArrayList<>();
    while (parts.hasNext()) {
      variables.add(known.adopt(new Indeterminate(parts.next(Kinds::smallInt), parts.text())));
    }
    return PolynomialValue.of(
        RationalFunction.of(sum(one, above, variables), sum(one, below, variables)));
  }

  private static Polynomial sum(Scalar one, ListValue saved, List<Indeterminate> variables) {
    List<Polynomial.Term> terms = new ArrayList<>();
    for (Object entry : saved) {
      ListValue term = (ListValue) entry;
      int[] exponents = Objects.requireNonNull(Kinds.ints(term.get(1)));
      Monomial monomial = Monomial.ONE;
      for (int i = 0; i < exponents.length; i++) {
        monomial = monomial.multiply(Monomial.of(variables.get(i), exponents[i]));
      }
      terms.add(
          new Polynomial.Term(
              Objects.requireNonNull(FiniteFieldValue.scalar(term.get(0))), monomial));
    }
    return Polynomial.sum(one, terms);
  }
}
