package brd.monodromy;

import brd.homotopy.Family;
import brd.homotopy.Segment;
import brd.homotopy.Solution;
import brd.number.Dyadic;
import brd.perm.Perm;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A cover restricted to a line of parameters, with its sheets numbered over one point. */
interface Curve {
  int degree();

  Certainty degreeCertainty();

  /** How sure it is that the line shows the group and the symmetries of the whole cover. */
  Certainty lineCertainty();

  Branching branching();

  /**
   * How many idle random loops are cheap beside the search for the branch points, and so are worth
   * a try first; 0 if that search is cheap itself.
   */
  int cheapLoops();

  /** Whether the search for the branch points is of a size to be tried at all. */
  default boolean canFindBranching() {
    return true;
  }

  /** A permutation of the sheets, and how sure it is. */
  record Loop(Perm monodromy, Certainty certainty) {}

  /** The random loop of this number, or null if it was lost or is not {@code wanted}. */
  @Nullable Loop randomLoop(int number, Predicate<Perm> wanted);

  /**
   * The parameters origin + t direction, and the solutions over t = base, scaled as the family is.
   */
  record Model(
      Family family,
      List<Dyadic> origin,
      List<Dyadic> direction,
      Dyadic base,
      List<Solution> fibre) {
    List<Dyadic> parameters(Dyadic t) {
      return IntStream.range(0, origin.size())
          .mapToObj(i -> origin.get(i).plus(direction.get(i).times(t)))
          .toList();
    }

    List<Segment> segments(List<Dyadic> path) {
      return Segment.through(path.stream().map(this::parameters).toList());
    }
  }

  Model model();
}
