package brd.belyi;

import brd.job.MathException;
import brd.number.Scalar;
import brd.perm.Perm;
import brd.poly.Indeterminate;
import brd.poly.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A Belyi map x, on a curve that is given by a tower of quadratic equations. Everything that it
 * reports is proved from the equations alone. It need not be Galois.
 */
public final class BelyiTower {
  private final List<Polynomial> equations;
  private final List<Indeterminate> variables;
  private final Scalar one;
  private final boolean hasUnitRadicands;
  private final List<int[]> partitions = new ArrayList<>();
  private final @Nullable Sheets sheets;

  private BelyiTower(List<Polynomial> equations, List<Indeterminate> variables, Scalar one) {
    this.equations = List.copyOf(equations);
    this.variables = List.copyOf(variables);
    this.one = one.valueOf(1);
    Radicals tower = TowerReader.read(equations, variables, this.one);
    OtherZeros zeros = OtherZeros.unramified(tower, variables.get(0));
    hasUnitRadicands = zeros.isEmpty();
    boolean finite = tower.constants instanceof FiniteConstants;
    sheets = finite ? null : Continuation.monodromy(tower);
    if (sheets == null) {
      expandAtCusps(finite ? tower : zeros.goodReduction().of(tower));
    } else {
      sheets.triple().forEach(entry -> partitions.add(Passport.partition(entry, degree())));
      requireConnected(sheets);
    }
  }

  /** For a tower in odd characteristic. */
  private void expandAtCusps(Radicals tower) {
    List<Places> fibres =
        List.of(
            Places.over(tower, tower.constants.integer(0)),
            Places.over(tower, tower.constants.integer(1)),
            Places.over(tower, null));
    fibres.forEach(fibre -> partitions.add(fibre.partition()));
    requireIrreducible(tower, fibres);
  }

  /**
   * Reads and checks equations. The variables are x and then the one that each equation adds.
   *
   * @param one the identity of the coefficients, which gives the characteristic
   */
  public static BelyiTower of(
      List<Polynomial> equations, List<Indeterminate> variables, Scalar one) {
    return new BelyiTower(equations, variables, one);
  }

  /** A radicand with an odd valuation is no square; any other is tested. */
  private static void requireIrreducible(Radicals tower, List<Places> fibres) {
    for (int level = 1; level <= tower.height(); level++) {
      int at = level;
      if (fibres.stream().noneMatch(fibre -> fibre.ramifies(at))
          && SquareRoots.of(tower, tower.radicand(level), level - 1) != null) {
        throw reducible(level);
      }
    }
  }

  /** The low bits of a sheet are its image in each lower storey. */
  private static void requireConnected(Sheets sheets) {
    int[] reached = sheets.reached();
    for (int level = 1; reached.length < sheets.degree(); level++) {
      int size = 1 << level;
      if (Arrays.stream(reached).map(sheet -> sheet % size).distinct().count() < size) {
        throw reducible(level);
      }
    }
  }

  private static MathException reducible(int level) {
    return new MathException(
        "the curve is reducible: equation " + level + " factors over the curve below it",
        "its radicand is a square there, up to a constant");
  }

  public List<Polynomial> equations() {
    return equations;
  }

  /** x, and then the variable of each equation. */
  public List<Indeterminate> variables() {
    return variables;
  }

  /** The identity of the coefficients. */
  public Scalar one() {
    return one;
  }

  public int degree() {
    return 1 << equations.size();
  }

  /** By Riemann-Hurwitz; the ramification is tame. */
  public int genus() {
    return (2 + degree() - partitions.stream().mapToInt(partition -> partition.length).sum()) / 2;
  }

  /** Over each of 0, 1 and infinity, the index of every point, decreasing. */
  public List<int[]> ramificationTypes() {
    return partitions.stream().map(int[]::clone).toList();
  }

  /** The largest index over each of 0, 1 and infinity. In a Galois cover it is the only one. */
  public int[] ramificationIndices() {
    return partitions.stream().mapToInt(partition -> partition[0]).toArray();
  }

  /** The lifts of anticlockwise loops round 0 and 1, and the inverse of their product. */
  public List<Perm> monodromy() {
    if (sheets == null && one.characteristic().signum() == 0) {
      throw new MathException(
          "the monodromy could not be proved in double precision",
          "the radicands cancel too heavily, or their coefficients are too large or too small");
    }
    if (sheets == null) {
      throw new MathException(
          "a tower in characteristic " + one.characteristic() + " has no loops to follow",
          "use RamificationIndices, or the tower in characteristic 0");
    }
    return sheets.triple();
  }

  /** Whether the norm of each radicand is c x^j (x - 1)^k. */
  boolean hasUnitRadicands() {
    return hasUnitRadicands;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BelyiTower that
        && equations.equals(that.equations)
        && variables.equals(that.variables)
        && one.equals(that.one);
  }

  @Override
  public int hashCode() {
    return equations.hashCode();
  }

  @Override
  public String toString() {
    return ("<Belyi map of degree " + degree() + " and genus " + genus())
        + (one.characteristic().signum() > 0 ? " in characteristic " + one.characteristic() : "")
        + partitions.stream()
            .map(Passport::describe)
            .collect(Collectors.joining(", ", ", ramification (", ")>"));
  }
}
