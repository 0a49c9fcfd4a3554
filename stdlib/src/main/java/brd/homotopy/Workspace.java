package brd.homotopy;

import brd.job.Seeds;
import brd.number.Dyadic;
import java.util.List;

/**
 * The arithmetic of one path at one precision: a point, its Taylor series, and a trial point. Norms
 * are relative, coordinate by coordinate, down to {@link Solution#floor}.
 */
abstract class Workspace {
  final int bits;

  /** The highest order of the series. */
  final int order;

  /** The terms of the series, each coordinate divided by its weight. */
  final double[][] weighted;

  /** How far rounding at this precision could move the point of the last Newton step. */
  double noise;

  Workspace(int bits, int order, int unknowns) {
    this.bits = bits;
    this.order = order;
    weighted = new double[order + 1][2 * unknowns];
  }

  /** Makes this the trial point. */
  abstract void load(Solution solution);

  /** Takes a Newton step from the trial point, with a new Jacobian, and returns its norm. */
  abstract double newton(Segment segment, double r, boolean polishing);

  /** The norm below which the last Newton step says nothing. */
  abstract double resolution();

  /** The most noise at which a path is followed at this precision. */
  abstract double noiseLimit();

  /** The most noise at which a solution is kept at this precision. */
  abstract double keepingLimit();

  /** Makes the trial point the point. */
  abstract void accept();

  abstract Solution point();

  /**
   * Works out the series up to an order, in s at r - s unit, with the last Newton step's Jacobian.
   */
  abstract void expand(Segment segment, double unit, int upTo);

  /** Makes the sum of the series at s the trial point, with its last term times a factor. */
  abstract void predict(double s, double factorRe, double factorIm);

  abstract List<Dyadic> term(int k);

  /** The derivative in s of the logarithm of the Jacobian's determinant, after order 1. */
  abstract Dyadic jacobianGrowth();

  /** A fixed number of size about 1 with no pattern, to stand for a rounding error. */
  static double scatter(int i) {
    return Seeds.mix(i) * 0x1p-63;
  }
}
