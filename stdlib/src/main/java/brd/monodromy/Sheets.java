package brd.monodromy;

import brd.job.MathException;
import brd.number.ComplexFloat;
import brd.number.Dyadic;
import brd.perm.Perm;
import java.util.List;

/** A cover of the t-line whose fibres, of type F, can be moved. Several threads may use it. */
interface Sheets<F> {
  F baseFibre();

  /**
   * The fibre at the last point of a broken line, given that at the first. Sheets keep their
   * places.
   */
  F follow(F fibre, List<Dyadic> path);

  /** The permutation that takes the place of each moved sheet to its place in the original. */
  Perm match(F moved, F original);

  /** The monodromy of a closed broken line. */
  default Perm around(F fibre, List<Dyadic> loop) {
    return match(follow(fibre, loop), fibre);
  }

  static MathException lost(Dyadic t) {
    return new MathException(
        "the sheets could not be followed near " + ComplexFloat.of(t, 20) + " at any precision",
        "sheets may be too close together or too different in size; a change of variables can help");
  }
}
