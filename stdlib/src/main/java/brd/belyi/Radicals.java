package brd.belyi;

import brd.belyi.TowerElement.Base;
import brd.belyi.TowerElement.Sum;
import brd.poly.Indeterminate;
import brd.poly.Monomial;
import brd.poly.Polynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The ring of a tower y_i^2 = f_i, where each radicand f_i uses only the roots before it. */
final class Radicals {
  /** For an element u: u times the cofactor is the product, a polynomial in x alone. */
  record Inverse(TowerElement cofactor, Dense product) {}

  final Constants constants;
  private final List<TowerElement> radicands = new ArrayList<>();

  Radicals(Constants constants) {
    this.constants = constants;
  }

  int height() {
    return radicands.size();
  }

  /** Levels count from 1. */
  TowerElement radicand(int level) {
    return radicands.get(level - 1);
  }

  TowerElement integer(long n) {
    return new Base(constants.integer(n));
  }

  /** Returns the new root. */
  TowerElement adjoin(TowerElement radicand) {
    radicands.add(radicand);
    return new Sum(height(), integer(0), integer(1));
  }

  /** The lowest storeys. */
  Radicals first(int count) {
    Radicals lower = new Radicals(constants);
    radicands.subList(0, count).forEach(lower::adjoin);
    return lower;
  }

  /** The tower over other constants. */
  Radicals map(Constants target, UnaryOperator<Dense> function) {
    Radicals image = new Radicals(target);
    radicands.forEach(f -> image.adjoin(f.map(function)));
    return image;
  }

  TowerElement multiply(TowerElement u, TowerElement v) {
    if (u.level() < v.level()) {
      return multiply(v, u);
    }
    if (v instanceof Base base) {
      return v.isZero() ? v : u.times(base.polynomial());
    }
    Sum s = (Sum) u;
    Sum t = (Sum) v;
    if (t.level() < s.level()) {
      return TowerElement.sum(s.level(), multiply(s.a(), v), multiply(s.b(), v));
    }
    return TowerElement.sum(
        s.level(),
        multiply(s.a(), t.a()).add(multiply(multiply(s.b(), t.b()), radicand(s.level()))),
        multiply(s.a(), t.b()).add(multiply(s.b(), t.a())));
  }

  TowerElement square(TowerElement u) {
    if (!(u instanceof Sum s)) {
      return multiply(u, u);
    }
    TowerElement cross = multiply(s.a(), s.b());
    return TowerElement.sum(
        s.level(),
        square(s.a()).add(multiply(square(s.b()), radicand(s.level()))),
        cross.add(cross));
  }

  /** a^2 - b^2 f, one level down. */
  TowerElement norm(Sum u) {
    return square(u.a()).subtract(multiply(square(u.b()), radicand(u.level())));
  }

  /**
   * A polynomial with the zeros of the norm to the line, apart from 0 and 1. It is a constant, and
   * not zero, exactly when u is a unit away from those two points.
   */
  Dense otherZeros(TowerElement u) {
    while (!u.isZero() && u.strip().rest() instanceof Sum sum) {
      u = sum.a().isZero() ? multiply(sum.b(), radicand(sum.level())) : norm(sum);
    }
    return ((Base) (u.isZero() ? u : u.strip().rest())).polynomial();
  }

  /** For an element of a tower that is a field, which is not zero. */
  Inverse inverse(TowerElement u) {
    TowerElement.Stripped stripped = u.strip();
    if (!(stripped.rest() instanceof Sum sum)) {
      return new Inverse(integer(1), ((Base) u).polynomial());
    }
    boolean pure = sum.a().isZero();
    Inverse below = inverse(pure ? multiply(sum.b(), radicand(sum.level())) : norm(sum));
    TowerElement conjugate = new Sum(sum.level(), sum.a(), pure ? integer(1) : sum.b().negate());
    return new Inverse(
        multiply(conjugate, below.cofactor),
        below.product.timesCusps(stripped.atZero(), stripped.atOne()));
  }

  /** An element in the given x, y_1, y_2, ... */
  Polynomial polynomial(TowerElement u, List<Indeterminate> variables) {
    List<Polynomial.Term> terms = new ArrayList<>();
    u.coefficients()
        .forEach(
            (roots, coefficient) -> {
              Monomial product = Monomial.ONE;
              for (int level = 1; level <= u.level(); level++) {
                product =
                    product.multiply(Monomial.of(variables.get(level), roots >> (level - 1) & 1));
              }
              for (int i = 0; i <= coefficient.degree(); i++) {
                terms.add(
                    new Polynomial.Term(
                        constants.toScalar(coefficient.coefficient(i)),
                        product.multiply(Monomial.of(variables.get(0), i))));
              }
            });
    return Polynomial.sum(constants.toScalar(constants.integer(1)), terms);
  }
}
