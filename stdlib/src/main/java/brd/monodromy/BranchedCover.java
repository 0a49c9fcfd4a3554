package brd.monodromy;

import brd.cover.Tuples;
import brd.group.Blocks;
import brd.group.PermGroup;
import brd.job.MathException;
import brd.perm.Perm;
import brd.poly.Indeterminate;
import brd.poly.Polynomial;
import brd.poly.RationalFunction;
import java.math.BigInteger;
import java.util.List;

/**
 * The cover of a space of parameters by the isolated nonsingular solutions of a square system over
 * Q. Sheets are numbered once, from 0. The base is the parameter's line if there is one parameter,
 * and else a random line. A cover never changes, and threads may share it.
 */
public final class BranchedCover {
  /** How the first fibre is found. */
  public enum Solver {
    /** Exactly if one unknown is left after a cheap elimination; else by the size of the system. */
    AUTOMATIC,
    /** By a homotopy with as many paths as Bezout's number. */
    TOTAL_DEGREE,
    /** From random seeds, spread along loops. */
    MONODROMY
  }

  /** How the group is found. */
  public enum Method {
    /** By branch points, unless they are dear and a few random loops reach an upper bound. */
    AUTOMATIC,
    BRANCH_POINTS,
    /** By random loops, which may give a subgroup. */
    LOOPS
  }

  /**
   * What a cover is made from. Equal definitions give the same cover, with the same numbering.
   *
   * @param nonzero the components on which one of these vanishes are left out
   */
  public record Definition(
      List<Polynomial> equations,
      List<Indeterminate> unknowns,
      List<Indeterminate> parameters,
      List<Polynomial> nonzero,
      Solver solver) {
    public Definition {
      equations = List.copyOf(equations);
      unknowns = List.copyOf(unknowns);
      parameters = List.copyOf(parameters);
      nonzero = List.copyOf(nonzero);
    }
  }

  private final Definition definition;
  private final Curve curve;
  private final Lazy<Branching> branching;
  private final Lazy<Monodromy> byBranchPoints;
  private final Lazy<Monodromy> byLoops;
  private final Lazy<Monodromy> automatic;

  private BranchedCover(Definition definition) {
    this.definition = definition;
    curve = Curves.of(definition);
    branching = new Lazy<>(curve::branching);
    byBranchPoints = new Lazy<>(this::groupOfTuple);
    byLoops = new Lazy<>(() -> RandomLoops.of(curve, RandomLoops.PATIENCE).monodromy());
    automatic = new Lazy<>(this::cheapestGroup);
  }

  /** The cover p(x) - t q(x) = 0 of a rational function p / q in one indeterminate. */
  public static BranchedCover of(RationalFunction f) {
    if (f.indeterminates().size() != 1) {
      throw new MathException(
          "a rational function is a cover only if it has one indeterminate, and this has "
              + f.indeterminates().size(),
          "use BranchedCover(polys, vars, params)");
    }
    Indeterminate x = f.indeterminates().get(0);
    Indeterminate t = new Indeterminate(x.number() + 1, x.name().equals("t") ? "s" : "t");
    Curves.requireRational(f.numerator());
    Curves.requireRational(f.denominator());
    Polynomial equation = f.numerator().subtract(f.denominator().multiply(Polynomial.of(t)));
    return of(List.of(equation), List.of(x), List.of(t));
  }

  public static BranchedCover of(
      List<Polynomial> equations, List<Indeterminate> unknowns, List<Indeterminate> parameters) {
    return of(new Definition(equations, unknowns, parameters, List.of(), Solver.AUTOMATIC));
  }

  public static BranchedCover of(Definition definition) {
    return new BranchedCover(definition);
  }

  public Definition definition() {
    return definition;
  }

  /** The number of sheets. */
  public int degree() {
    return curve.degree();
  }

  public Certainty degreeCertainty() {
    return curve.degreeCertainty();
  }

  public Branching branching() {
    return branching.get();
  }

  /** The group over C. */
  public Monodromy monodromy(Method method) {
    return switch (method) {
      case AUTOMATIC -> automatic.get();
      case BRANCH_POINTS -> byBranchPoints.get();
      case LOOPS -> byLoops.get();
    };
  }

  private Monodromy groupOfTuple() {
    Branching found = branching();
    PermGroup group = PermGroup.of(found.tuple());
    // Any line gives a subgroup, so the symmetric group needs no general one.
    boolean isWhole =
        found.loopCertainty != found.certainty()
            && RandomLoops.upperBound(curve, group) == Certainty.PROVED;
    return new Monodromy(group, isWhole ? found.loopCertainty : found.certainty());
  }

  private Monodromy cheapestGroup() {
    if (!curve.canFindBranching()) {
      return byLoops.get();
    }
    int patience = curve.cheapLoops();
    RandomLoops.Result loops = patience > 0 ? RandomLoops.of(curve, patience) : null;
    return loops != null && loops.meetsUpperBound() ? loops.monodromy() : byBranchPoints.get();
  }

  /** The genus of the cover of the line, which must be connected. */
  public long genus() {
    List<Perm> cycles = branching().cycles();
    if (!RandomLoops.isTransitive(PermGroup.of(cycles), degree())) {
      throw new MathException(
          "the cover is not connected, so it has no genus",
          "restrict its BranchCycles to one orbit with RestrictedPerm");
    }
    return Tuples.genus(cycles, degree());
  }

  /** The lengths of the group's orbits on tuples of s distinct sheets, sorted. */
  public List<BigInteger> fibreProductDegrees(int s, Method method) {
    requireLength(s);
    return s > degree() ? List.of() : TupleOrbits.lengths(monodromy(method).group(), degree(), s);
  }

  /** The same, as the degrees of the components of the fibre product, found by the trace test. */
  public List<BigInteger> fibreProductDegreesByTrace(int s) {
    requireLength(s);
    return s > degree()
        ? List.of()
        : TraceDecomposition.components(curve.model(), s).stream()
            .map(component -> BigInteger.valueOf(component.size()))
            .sorted()
            .toList();
  }

  private static void requireLength(int s) {
    if (s < 1) {
      throw new MathException("`s` must be at least 1, not " + s);
    }
  }

  /** Whether the group is transitive on the sheets and keeps no partition of them. */
  public boolean isPrimitive(Method method) {
    PermGroup group = monodromy(method).group();
    return RandomLoops.isTransitive(group, degree()) && Blocks.isPrimitive(group);
  }

  /** The same, by Higman's test on the components of the fibre square. */
  public boolean isPrimitiveByTrace() {
    return degree() == 1
        || TupleOrbits.areConnected(TraceDecomposition.components(curve.model(), 2), degree());
  }

  /** How sure the answers by the trace test are. */
  public Certainty traceCertainty() {
    return degreeCertainty().and(Certainty.CHECKED);
  }
}
