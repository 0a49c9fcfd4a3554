package brd.monodromy;

import static java.util.Objects.requireNonNull;

import brd.number.Rational;
import brd.poly.Indeterminate;
import brd.poly.Polynomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Brings a system down to one equation in one unknown, where that is cheap and certain. */
final class Elimination {
  private static final int MAX_PRODUCT_OF_DEGREES = 30;
  private static final int MAX_LINEAR_DEGREE = 100;

  /** Distinct irreducible polynomials whose roots in x are the sheets. */
  record PlaneModel(List<Polynomial> factors, Indeterminate x) {}

  private Elimination() {}

  /** The factors of f that occur once, contain x, and divide none of {@code nonzero}. */
  static List<Polynomial> simpleFactors(Polynomial f, Indeterminate x, List<Polynomial> nonzero) {
    PlaneCurve.requireDegree(f.degree(x));
    List<Polynomial> factors = f.isConstant() ? List.of() : factors(f, x);
    return factors.stream()
        .filter(g -> Collections.frequency(factors, g) == 1)
        .filter(g -> nonzero.stream().allMatch(h -> h.divide(g) == null))
        .toList();
  }

  /** Those that contain x. They are monic if there are several, so that repeats are equal. */
  private static List<Polynomial> factors(Polynomial f, Indeterminate x) {
    for (Indeterminate t : f.indeterminates()) {
      // Linear in t with coprime coefficients, as the cover of a rational function is.
      if (f.degree(t) == 1 && f.coefficients(t).get(0).gcd(f.coefficients(t).get(1)).isConstant()) {
        return f.degree(x) > 0 ? List.of(f) : List.of();
      }
    }
    return f.monic().factors(f.one()).stream().filter(g -> g.degree(x) > 0).toList();
  }

  /**
   * A plane curve with the same sheets, or null. An unknown that an equation gives as a polynomial
   * in the rest is substituted. Of the last two, one goes by a resultant, after a shear that makes
   * an equation monic in it. Each root of the resultant then counts the solutions above it with
   * their multiplicities, so if the roots are simple they are the sheets.
   */
  static @Nullable PlaneModel planeModel(
      List<Polynomial> equations, List<Indeterminate> unknowns, List<Polynomial> nonzero) {
    if (unknowns.size() == 1) {
      return new PlaneModel(
          simpleFactors(equations.get(0), unknowns.get(0), nonzero), unknowns.get(0));
    }
    int degree = equations.stream().mapToInt(Polynomial::degree).max().orElseThrow();
    for (Polynomial f : equations) {
      for (Indeterminate y : unknowns) {
        if (f.degree(y) == 1
            && f.coefficients(y).get(1).isConstant()
            && (long) f.degree() * degree <= MAX_LINEAR_DEGREE) {
          Polynomial value =
              requireNonNull(f.coefficients(y).get(0).divide(f.coefficients(y).get(1)));
          Map<Indeterminate, Polynomial> solved = Map.of(y, value.negate());
          List<Polynomial> rest = new ArrayList<>(equations);
          rest.remove(f);
          return planeModel(
              rest.stream().map(g -> g.substitute(solved)).toList(),
              unknowns.stream().filter(z -> !z.equals(y)).toList(),
              nonzero.stream().map(g -> g.substitute(solved)).toList());
        }
      }
    }
    boolean isSmall =
        unknowns.size() == 2
            && (long) equations.get(0).degree() * equations.get(1).degree()
                <= MAX_PRODUCT_OF_DEGREES;
    return isSmall && nonzero.isEmpty()
        ? byResultant(equations, unknowns.get(0), unknowns.get(1))
        : null;
  }

  private static @Nullable PlaneModel byResultant(
      List<Polynomial> equations, Indeterminate x, Indeterminate y) {
    for (int shear : new int[] {0, 1, -2, 5}) {
      Polynomial sheared =
          Polynomial.of(y).multiply(Polynomial.of(Rational.of(shear))).add(Polynomial.of(x));
      List<Polynomial> pair =
          equations.stream().map(f -> f.substitute(Map.of(x, sheared))).toList();
      if (pair.stream().allMatch(f -> f.degree(y) > 0)
          && pair.stream().anyMatch(f -> f.byPowers(y).lastEntry().getValue().degree(x) == 0)) {
        Polynomial resultant = pair.get(0).resultant(pair.get(1), y);
        List<Polynomial> factors = simpleFactors(resultant, x, List.of());
        if (factors.stream().mapToInt(f -> f.degree(x)).sum() == resultant.degree(x)) {
          return new PlaneModel(factors, x);
        }
      }
    }
    return null;
  }
}
