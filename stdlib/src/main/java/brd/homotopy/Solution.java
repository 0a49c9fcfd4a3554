package brd.homotopy;

import brd.job.Internal;
import brd.number.Dyadic;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An approximate solution, held to enough bits to tell it from the others. It never changes. */
@Internal
public final class Solution {
  static final int DOUBLE_BITS = 53;

  /** Real and imaginary parts in turn. */
  final double[] parts;

  final int bits;
  private final @Nullable List<Dyadic> precise;

  private Solution(double[] parts, @Nullable List<Dyadic> precise, int bits) {
    this.parts = parts;
    this.precise = precise;
    this.bits = bits;
  }

  static Solution of(double[] parts) {
    return new Solution(parts, null, DOUBLE_BITS);
  }

  public static Solution of(List<Dyadic> coordinates, int bits) {
    double[] parts = new double[2 * coordinates.size()];
    for (int j = 0; j < coordinates.size(); j++) {
      parts[2 * j] = coordinates.get(j).real();
      parts[2 * j + 1] = coordinates.get(j).imaginary();
    }
    return new Solution(parts, bits > DOUBLE_BITS ? List.copyOf(coordinates) : null, bits);
  }

  public int bits() {
    return bits;
  }

  public List<Dyadic> coordinates() {
    return precise != null
        ? precise
        : IntStream.range(0, parts.length / 2)
            .mapToObj(j -> Dyadic.of(parts[2 * j], parts[2 * j + 1]))
            .toList();
  }

  /** The binary logarithm of the size below which a coordinate's error counts as absolute. */
  static int floor(int bits) {
    return -bits / 4;
  }

  /**
   * Whether two polished solutions of one system are the same. A solution is kept at a precision
   * only if the tolerance used here lies well above its error, and well below the distance to any
   * other that its condition number allows.
   */
  public boolean isSameAs(Solution other) {
    int least = Math.min(bits, other.bits);
    if (least == DOUBLE_BITS) {
      double floor = Math.scalb(1.0, floor(least));
      for (int i = 0; i < parts.length; i++) {
        double size = Math.abs(parts[i]) + Math.abs(parts[i ^ 1]) + floor;
        if (!(Math.abs(parts[i] - other.parts[i]) <= 1e-11 * size)) {
          return false;
        }
      }
      return true;
    }
    for (int j = 0; j < parts.length / 2; j++) {
      Dyadic x = coordinates().get(j);
      if (x.minus(other.coordinates().get(j)).magnitude()
          > Math.max(x.magnitude(), floor(least)) - least / 2) {
        return false;
      }
    }
    return true;
  }
}
