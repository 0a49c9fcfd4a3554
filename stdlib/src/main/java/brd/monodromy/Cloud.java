package brd.monodromy;

import brd.number.Dyadic;
import java.util.List;

/** Exact points of the plane, whose differences come fast and to 30 bits however close they are. */
final class Cloud {
  private final Dyadic[] points;
  private final Wide[] rounded;

  // The last row: point j minus the chosen point is (re[j] + im[j] i) 2^exponent[j].
  final double[] re;
  final double[] im;
  final int[] exponent;

  Cloud(List<Dyadic> points) {
    this.points = points.toArray(new Dyadic[0]);
    rounded = points.stream().map(Wide::of).toArray(Wide[]::new);
    re = new double[points.size()];
    im = new double[points.size()];
    exponent = new int[points.size()];
  }

  int size() {
    return points.length;
  }

  Dyadic get(int i) {
    return points[i];
  }

  List<Dyadic> list() {
    return List.of(points);
  }

  void set(int i, Dyadic point) {
    points[i] = point;
    rounded[i] = Wide.of(point);
  }

  /**
   * Works out the row of differences from point i. Each is 0, or between 2^-20 and 6 times
   * 2^exponent.
   */
  void row(int i) {
    row(points[i], rounded[i], i);
  }

  void row(Dyadic point) {
    row(point, Wide.of(point), -1);
  }

  private void row(Dyadic point, Wide from, int self) {
    for (int j = 0; j < points.length; j++) {
      Wide to = rounded[j];
      int top = Math.max(from.exponent(), to.exponent());
      double a = Wide.power(to.exponent() - top);
      double b = Wide.power(from.exponent() - top);
      re[j] = to.re() * a - from.re() * b;
      im[j] = to.im() * a - from.im() * b;
      exponent[j] = top;
      if (Math.abs(re[j]) + Math.abs(im[j]) < 0x1p-19 && j != self) {
        Wide exact = Wide.of(points[j].minus(point));
        re[j] = exact.re();
        im[j] = exact.im();
        exponent[j] = exact.exponent();
      }
    }
  }

  /** Entry j of the last row. */
  Wide difference(int j) {
    return Wide.of(re[j], im[j], exponent[j]);
  }

  /** The smallest entry of the last row, other than entry {@code skip}; -1 if there is none. */
  int nearest(int skip) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    int unit = 0;
    for (int j = 0; j < points.length; j++) {
      double norm = re[j] * re[j] + im[j] * im[j];
      if (j != skip && (best < 0 || norm * Wide.power(2 * (exponent[j] - unit)) < least)) {
        best = j;
        least = norm;
        unit = exponent[j];
      }
    }
    return best;
  }

  /** The binary logarithm of the distance from point i to the nearest other. It leaves row i. */
  double separation(int i) {
    row(i);
    int j = nearest(i);
    return j < 0 ? Double.POSITIVE_INFINITY : difference(j).log2();
  }
}
