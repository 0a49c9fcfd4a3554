package brd.homotopy;

import brd.job.Internal;
import brd.number.Dyadic;
import java.util.ArrayList;
import java.util.List;

/** The parameters end + r (start - end), as r falls from 1 to 0, where doubles are finest. */
@Internal
public final class Segment {
  final List<Dyadic> end;
  final List<Dyadic> span = new ArrayList<>();
  // Each as four doubles: the real and imaginary parts, and what rounding them left out.
  final double[] endParts;
  final double[] spanParts;

  public Segment(List<Dyadic> start, List<Dyadic> end) {
    this.end = end;
    for (int i = 0; i < end.size(); i++) {
      span.add(start.get(i).minus(end.get(i)));
    }
    endParts = parts(end);
    spanParts = parts(span);
  }

  /** The segments from each point to the next. */
  public static List<Segment> through(List<List<Dyadic>> points) {
    List<Segment> segments = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      segments.add(new Segment(points.get(i - 1), points.get(i)));
    }
    return segments;
  }

  static double[] parts(List<Dyadic> numbers) {
    double[] parts = new double[4 * numbers.size()];
    for (int i = 0; i < numbers.size(); i++) {
      Dyadic z = numbers.get(i);
      parts[4 * i] = z.real();
      parts[4 * i + 1] = z.imaginary();
      if (z.magnitude() < Double.MAX_EXPONENT) {
        Dyadic rest = z.minus(Dyadic.of(parts[4 * i], parts[4 * i + 1]));
        parts[4 * i + 2] = rest.real();
        parts[4 * i + 3] = rest.imaginary();
      }
    }
    return parts;
  }
}
