package brd.belyi;

import brd.belyi.TowerElement.Base;
import brd.job.Job;
import brd.job.MathException;
import brd.number.Scalar;
import brd.poly.Indeterminate;
import brd.poly.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns equations into a tower of square roots. Equation i is c y_i^2 + b y_i + a, in the variables
 * before y_i; its root is Y = c y_i + b/2, with Y^2 = b^2/4 - ac.
 */
final class TowerReader {
  private static final int MAX_HEIGHT = 16;
  private static final int MAX_DEGREE = 4096;

  private final Radicals tower;
  private final List<Indeterminate> variables;
  // Each y_i as a quotient.
  private final List<TowerElement> numerators = new ArrayList<>();
  private final List<TowerElement> denominators = new ArrayList<>();

  private TowerReader(Radicals tower, List<Indeterminate> variables) {
    this.tower = tower;
    this.variables = variables;
  }

  static Radicals read(List<Polynomial> equations, List<Indeterminate> variables, Scalar one) {
    requireOddCharacteristic(one.characteristic());
    if (variables.size() != equations.size() + 1) {
      throw new MathException(
          equations.size()
              + " equations need "
              + (equations.size() + 1)
              + " variables, not "
              + variables.size(),
          "list x first, and then the variable that each equation adds");
    }
    if (Set.copyOf(variables).size() < variables.size()) {
      throw new MathException("a variable is listed twice");
    }
    requireHeight(equations.size());
    for (int level = 1; level <= equations.size(); level++) {
      requireShape(equations.get(level - 1), level, variables, one);
    }
    TowerReader reader = new TowerReader(new Radicals(Constants.of(one, equations)), variables);
    equations.forEach(reader::add);
    return reader.tower;
  }

  static void requireOddCharacteristic(BigInteger characteristic) {
    if (characteristic.equals(BigInteger.TWO)) {
      throw new MathException(
          "there are no such towers in characteristic 2, where a square root is inseparable",
          "use 0 or an odd prime");
    }
  }

  static void requireHeight(int height) {
    if (height > MAX_HEIGHT) {
      throw new MathException("a tower may have up to " + MAX_HEIGHT + " equations, not " + height);
    }
  }

  private static void requireShape(
      Polynomial equation, int level, List<Indeterminate> variables, Scalar one) {
    String name = "equation " + level;
    if (!equation.characteristic().equals(one.characteristic())) {
      throw new MathException(name + " and the variables have different characteristics");
    }
    for (Indeterminate used : equation.indeterminates()) {
      if (!variables.subList(0, level + 1).contains(used)) {
        throw new MathException(
            name
                + " uses "
                + used
                + ", which is "
                + (variables.contains(used) ? "a later variable" : "not a variable"),
            "equation i may use only x and y1, ..., yi");
      }
    }
    if (equation.degree(variables.get(level)) != 2) {
      throw new MathException(
          name + " is not quadratic in " + variables.get(level),
          "each equation adds one square root, as y^2 - f does");
    }
    if (equation.degree() > MAX_DEGREE) {
      throw new MathException(name + " has degree " + equation.degree() + ", above " + MAX_DEGREE);
    }
  }

  private void add(Polynomial equation) {
    int below = tower.height();
    List<TowerElement> parts =
        equation.coefficients(variables.get(below + 1)).stream()
            .map(part -> evaluate(part, below, equation))
            .toList();
    TowerElement c = parts.get(2);
    if (c.isZero()) {
      throw new MathException(
          "equation "
              + (below + 1)
              + " is not quadratic: its leading coefficient vanishes on the curve");
    }
    TowerElement halfB = parts.get(1).map(Dense::half);
    TowerElement root = adjoin(tower.square(halfB).subtract(tower.multiply(parts.get(0), c)));
    numerators.add(root.subtract(halfB));
    denominators.add(c);
  }

  /** Squares of x and x - 1 stay outside the root, where they cost no precision. */
  private TowerElement adjoin(TowerElement radicand) {
    if (radicand.isZero()) {
      return tower.adjoin(radicand);
    }
    TowerElement.Stripped parts = radicand.strip();
    return tower
        .adjoin(parts.rest().timesCusps(parts.atZero() % 2, parts.atOne() % 2))
        .timesCusps(parts.atZero() / 2, parts.atOne() / 2);
  }

  /** A part of the equation, times the powers of the denominators that clear the whole of it. */
  private TowerElement evaluate(Polynomial part, int level, Polynomial equation) {
    if (level == 0 || part.isZero()) {
      return new Base(dense(tower.constants, part, variables.get(0)));
    }
    Map<Integer, Polynomial> powers = part.byPowers(variables.get(level));
    TowerElement sum = tower.integer(0);
    TowerElement scale = tower.integer(1);
    for (int k = equation.degree(variables.get(level)); k >= 0; k--) {
      sum = tower.multiply(sum, numerators.get(level - 1));
      Polynomial coefficient = powers.get(k);
      if (coefficient != null) {
        sum = sum.add(tower.multiply(evaluate(coefficient, level - 1, equation), scale));
      }
      scale = tower.multiply(scale, denominators.get(level - 1));
    }
    return sum;
  }

  /** A polynomial in x alone. */
  static Dense dense(Constants constants, Polynomial f, Indeterminate x) {
    Dense sum = constants.integer(0);
    for (Polynomial.Term term : f.terms()) {
      Job.poll();
      sum = sum.add(constants.fromScalar(term.coefficient()).shift(term.monomial().exponent(x)));
    }
    return sum;
  }
}
