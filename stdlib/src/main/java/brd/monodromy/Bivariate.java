package brd.monodromy;

import static java.util.Objects.requireNonNull;

import brd.homotopy.Terms;
import brd.job.Memory;
import brd.number.Dyadic;
import brd.number.Integers;
import brd.number.Rational;
import brd.poly.Indeterminate;
import brd.poly.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A polynomial F(x, t) over Z. Row k holds the coefficients of t^k, from x^0 to x^n. */
record Bivariate(List<List<BigInteger>> rows) {
  /** A multiple of a rational polynomial in these two indeterminates alone. */
  static Bivariate of(Polynomial f, Indeterminate x, Indeterminate t) {
    int n = f.degree(x);
    Memory.require((n + 1.0) * (f.degree(t) + 1.0), 200, "coefficients");
    BigInteger denominator = BigInteger.ONE;
    for (Polynomial.Term term : f.terms()) {
      denominator = Integers.lcm(denominator, requireNonNull(term.rational()).denominator());
    }
    List<List<BigInteger>> rows = new ArrayList<>();
    for (int k = 0; k <= f.degree(t); k++) {
      rows.add(new ArrayList<>(Collections.nCopies(n + 1, BigInteger.ZERO)));
    }
    for (Polynomial.Term term : f.terms()) {
      Rational scaled = requireNonNull(term.rational()).multiply(Rational.of(denominator));
      rows.get(term.monomial().exponent(t)).set(term.monomial().exponent(x), scaled.numerator());
    }
    return new Bivariate(rows);
  }

  int degreeInX() {
    return rows.get(0).size() - 1;
  }

  int degreeInT() {
    return rows.size() - 1;
  }

  /** The coefficient of x^j, as a polynomial in t. */
  List<BigInteger> column(int j) {
    return rows.stream().map(row -> row.get(j)).toList();
  }

  /** The polynomial in x at this t. */
  DyadicPolynomial at(Dyadic t) {
    return new DyadicPolynomial(
        IntStream.rangeClosed(0, degreeInX())
            .mapToObj(j -> DyadicPolynomial.of(column(j)).value(t, 1 << 28))
            .toList());
  }

  Terms terms() {
    Map<List<Integer>, Rational> terms = new LinkedHashMap<>();
    for (int k = 0; k <= degreeInT(); k++) {
      for (int j = 0; j <= degreeInX(); j++) {
        if (rows.get(k).get(j).signum() != 0) {
          terms.put(List.of(j, k), Rational.of(rows.get(k).get(j)));
        }
      }
    }
    return new Terms(terms);
  }
}
