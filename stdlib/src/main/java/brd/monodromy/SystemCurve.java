package brd.monodromy;

import static java.util.Objects.requireNonNull;

import brd.homotopy.Family;
import brd.homotopy.Fibre;
import brd.homotopy.Solution;
import brd.homotopy.SolutionSet;
import brd.homotopy.Transport;
import brd.job.MathException;
import brd.job.Seeds;
import brd.number.Dyadic;
import brd.perm.Perm;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A cover in several unknowns, followed in floating point. */
final class SystemCurve implements Curve, Sheets<List<Solution>> {
  private static final int MAX_BRANCHING_DEGREE = 300;

  private final Fibre fibre;
  private final Model model;

  SystemCurve(Family family, boolean byStartSystem) {
    fibre = new Fibre(family, byStartSystem);
    int m = family.parameters();
    List<Dyadic> direction = Family.randomPoint(m, 1, Seeds.random(0x11e));
    model =
        m == 1
            ? new Model(
                family,
                List.of(Dyadic.ZERO),
                List.of(Dyadic.ONE),
                fibre.base().get(0),
                fibre.solutions())
            : new Model(family, fibre.base(), direction, Dyadic.ZERO, fibre.solutions());
  }

  @Override
  public int degree() {
    return fibre.size();
  }

  @Override
  public Certainty degreeCertainty() {
    return fibre.isExhaustive() ? Certainty.CHECKED : Certainty.LOWER_BOUND;
  }

  @Override
  public Certainty lineCertainty() {
    return Certainty.CHECKED;
  }

  @Override
  public int cheapLoops() {
    return degree() > 30 ? RandomLoops.PATIENCE : 0;
  }

  @Override
  public boolean canFindBranching() {
    return degree() <= MAX_BRANCHING_DEGREE;
  }

  @Override
  public Branching branching() {
    if (!canFindBranching()) {
      throw new MathException(
          "the branch points of a system are found only up to degree "
              + MAX_BRANCHING_DEGREE
              + ", and this one has degree "
              + degree(),
          "MonodromyGroup with method := \"loops\" needs no branch points");
    }
    Map<Dyadic, Integer> units = new LinkedHashMap<>();
    for (PoleSearch.Pole pole : new PoleSearch(model).singularPoints()) {
      units.put(pole.position(), pole.errorMagnitude());
    }
    LoopTree tree = new LoopTree(model.base(), List.copyOf(units.keySet()));
    List<LoopTree.Vertex> vertices = tree.walk(this);
    Family family = model.family();
    int shift = family.parameters() == 1 ? family.shift(family.unknowns()) : 0;
    return new Branching(
        tree,
        vertices,
        vertices.stream()
            .map(v -> Branching.display(v, requireNonNull(units.get(v.centre)), shift))
            .toList(),
        degreeCertainty(),
        lineCertainty());
  }

  /**
   * A path that jumps can still give a permutation, so a loop counts only if shorter steps agree.
   */
  @Override
  public @Nullable Loop randomLoop(int number, Predicate<Perm> wanted) {
    int[] images = fibre.permutation(number, 1);
    return images != null
            && wanted.test(Perm.wrap(images))
            && Arrays.equals(images, fibre.permutation(number, 1.7))
        ? new Loop(Perm.wrap(images), Certainty.CHECKED)
        : null;
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public List<Solution> baseFibre() {
    return model.fibre();
  }

  @Override
  public List<Solution> follow(List<Solution> solutions, List<Dyadic> path) {
    List<Solution> ends =
        Transport.all(model.family().program(), solutions, model.segments(path), 1);
    if (ends == null) {
      throw Sheets.lost(path.get(0));
    }
    return ends;
  }

  @Override
  public Perm match(List<Solution> moved, List<Solution> original) {
    return Perm.ofImages(Fibre.match(moved, SolutionSet.of(original)));
  }
}
