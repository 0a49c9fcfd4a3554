package brd.monodromy;

import static java.util.Objects.requireNonNull;

import brd.homotopy.Family;
import brd.homotopy.Fibre;
import brd.homotopy.Terms;
import brd.job.Job;
import brd.job.MathException;
import brd.job.Memory;
import brd.monodromy.BranchedCover.Definition;
import brd.monodromy.BranchedCover.Solver;
import brd.number.Rational;
import brd.poly.Indeterminate;
import brd.poly.Polynomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the definition of a cover, and chooses between the exact and the numerical model. */
final class Curves {
  private static final double MAX_START_PATHS = 1e8;

  private Curves() {}

  static Curve of(Definition definition) {
    List<Indeterminate> variables =
        Stream.concat(definition.unknowns().stream(), definition.parameters().stream()).toList();
    validate(definition.equations(), definition.unknowns(), variables, definition.nonzero());
    Curve curve = exact(definition);
    curve = curve == null ? numerical(definition, variables) : curve;
    if (curve.degree() == 0) {
      throw noSolutions(curve.degreeCertainty() == Certainty.LOWER_BOUND);
    }
    return curve;
  }

  private static @Nullable Curve exact(Definition definition) {
    if (definition.solver() != Solver.AUTOMATIC
        || (definition.unknowns().size() > 1 && definition.parameters().size() > 1)) {
      return null;
    }
    Elimination.PlaneModel plane =
        Elimination.planeModel(definition.equations(), definition.unknowns(), definition.nonzero());
    return plane == null
        ? null
        : PlaneCurve.of(plane.factors(), plane.x(), definition.parameters());
  }

  private static Curve numerical(Definition definition, List<Indeterminate> variables) {
    Family family =
        new Family(
            terms(definition.equations(), variables),
            terms(definition.nonzero(), variables),
            definition.parameters().size());
    Solver solver = definition.solver();
    if (solver == Solver.TOTAL_DEGREE && Fibre.startPaths(family) > MAX_START_PATHS) {
      throw new MathException(
          "the start system has "
              + Memory.figure(Fibre.startPaths(family))
              + " paths, too many to follow",
          "use method := \"monodromy\"");
    }
    return new SystemCurve(
        family,
        solver == Solver.AUTOMATIC
            ? Fibre.hasSmallStartSystem(family)
            : solver == Solver.TOTAL_DEGREE);
  }

  private static void validate(
      List<Polynomial> equations,
      List<Indeterminate> unknowns,
      List<Indeterminate> variables,
      List<Polynomial> nonzero) {
    if (unknowns.isEmpty() || unknowns.size() == variables.size()) {
      throw new MathException(
          "a cover needs at least one " + (unknowns.isEmpty() ? "unknown" : "parameter"));
    }
    for (Indeterminate x : variables) {
      if (variables.indexOf(x) != variables.lastIndexOf(x)) {
        boolean isBoth = unknowns.contains(x) && variables.lastIndexOf(x) >= unknowns.size();
        throw new MathException(
            x + (isBoth ? " is both an unknown and a parameter" : " is listed twice"));
      }
    }
    if (equations.size() != unknowns.size()) {
      boolean isMore = equations.size() > unknowns.size();
      throw new MathException(
          "there are "
              + (isMore ? "more" : "fewer")
              + " equations than unknowns: "
              + equations.size()
              + " against "
              + unknowns.size(),
          isMore
              ? "take as many random combinations of them as there are unknowns, and drop the extra solutions with `nonzero`"
              : "make some of the unknowns parameters, or add equations");
    }
    for (Polynomial f : Stream.concat(equations.stream(), nonzero.stream()).toList()) {
      requireRational(f);
      PlaneCurve.requireDegree(f.degree());
      for (Indeterminate x : f.indeterminates()) {
        if (!variables.contains(x)) {
          throw new MathException(
              "the indeterminate " + x + " is neither an unknown nor a parameter",
              "list it as one, or give it a value with Value");
        }
      }
    }
    if (equations.stream().anyMatch(f -> Collections.disjoint(f.indeterminates(), unknowns))
        || unknowns.stream().anyMatch(x -> equations.stream().allMatch(f -> f.degree(x) <= 0))) {
      throw noSolutions(false);
    }
  }

  static void requireRational(Polynomial f) {
    if (!f.hasRationalCoefficients()) {
      throw new MathException(
          "the coefficients must be rational",
          "for an algebraic number, add an unknown and its minimal polynomial");
    }
  }

  private static MathException noSolutions(boolean isUnsure) {
    return new MathException(
        isUnsure
            ? "no isolated solutions were found from random seeds"
            : "the system has no isolated solutions at general parameters",
        isUnsure
            ? "method := \"total degree\" looks for all of them"
            : "only nonsingular solutions count, and none on which an entry of `nonzero` vanishes");
  }

  private static List<Terms> terms(List<Polynomial> polynomials, List<Indeterminate> variables) {
    List<Terms> all = new ArrayList<>();
    for (Polynomial f : polynomials) {
      Map<List<Integer>, Rational> coefficients = new LinkedHashMap<>();
      for (Polynomial.Term term : f.terms()) {
        Job.poll();
        coefficients.put(
            variables.stream().map(term.monomial()::exponent).toList(),
            requireNonNull(term.rational()));
      }
      all.add(new Terms(coefficients));
    }
    return all;
  }
}
