package brd.monodromy;

import static java.util.Objects.requireNonNull;

import brd.job.Job;
import brd.job.MathException;
import brd.job.Parallel;
import brd.number.Dyadic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Isolates the roots of a squarefree polynomial, by Aberth's iteration with as many bits as each
 * value needs. A disc of radius n |p / p'| holds a root, so n such discs that are disjoint hold one
 * each. The iteration creeps towards a tight cluster; so it is started again at the cluster's
 * centre, a root of a derivative, on the circles of the Newton polygon there (Bini).
 */
final class Roots {
  private static final int RESTART_EVERY = 6;
  private static final double GAP_BITS = 2.5;

  private final DyadicPolynomial polynomial;
  private final DyadicPolynomial derivative;
  private final int n;
  private final Cloud points;
  // Newton's correction at each point, or null if the point has moved since.
  private final @Nullable Wide[] corrections;
  private final int[][] lastBits;

  private Roots(DyadicPolynomial polynomial) {
    this.polynomial = polynomial;
    derivative = polynomial.taylor(1);
    n = polynomial.degree();
    points = new Cloud(onNewtonPolygon(Dyadic.ZERO, n));
    corrections = new Wide[n];
    lastBits = new int[2 * n][1];
  }

  /** The roots, each to within 2^-bits of its size and of its distance from the others. */
  static List<Dyadic> of(DyadicPolynomial polynomial, int bits) {
    return polynomial.degree() == 0 ? List.of() : new Roots(polynomial).isolate(bits);
  }

  private List<Dyadic> isolate(int bits) {
    restart(IntStream.range(0, n).toArray());
    try (Job job = Job.begin("isolating roots", n)) {
      int done = 0;
      for (int sweep = 1; sweep < 2000 + 20 * n; sweep++) {
        int[] moved = IntStream.range(0, n).filter(i -> corrections[i] == null).toArray();
        if (moved.length * (long) n > 2000) {
          Parallel.run(moved.length, k -> correct(moved[k]));
        } else {
          Arrays.stream(moved).forEach(this::correct);
        }
        BitSet far = new BitSet();
        int active = 0;
        for (int i = 0; i < n; i++) {
          Job.poll();
          Wide correction = requireNonNull(corrections[i]);
          double radius = correction.times(2.0 * n).log2();
          double separation = points.separation(i);
          if (radius > Math.min(separation, points.get(i).log2()) - bits) {
            far.set(i, radius > separation - 2);
            move(i, correction);
            active++;
          }
        }
        if (active == 0) {
          return points.list();
        }
        job.advance(Math.max(0, n - active - done));
        done = Math.max(done, n - active);
        if (sweep % RESTART_EVERY == 0) {
          restartClusters(far);
        }
      }
    }
    throw new MathException("the roots of a polynomial of degree " + n + " could not be separated");
  }

  private void correct(int i) {
    Dyadic z = points.get(i);
    Wide value = polynomial.accurateValue(z, lastBits[2 * i]);
    Wide slope = derivative.accurateValue(z, lastBits[2 * i + 1]);
    // At a critical point the correction is infinite, and Aberth's step has a limit.
    corrections[i] = value.times(slope.isZero() ? Wide.of(1, 0, 1 << 24) : slope.inverse());
  }

  /** Aberth's step, given row i. */
  private void move(int i, Wide correction) {
    Wide sum = correction.inverse();
    for (int j = 0; j < n; j++) {
      Wide difference = points.difference(j);
      sum = difference.isZero() ? sum : sum.plus(difference.inverse());
    }
    Wide step = sum.isZero() ? correction : sum.inverse();
    points.set(i, points.get(i).minus(step.toDyadic()));
    corrections[i] = null;
  }

  /** Restarts each set of unsettled points that lies well away from all other points. */
  private void restartClusters(BitSet far) {
    for (int i = far.nextSetBit(0); i >= 0; i = far.nextSetBit(i + 1)) {
      Job.poll();
      points.row(i);
      double[] distances = new double[n];
      Arrays.setAll(distances, j -> points.difference(j).log2());
      double[] sorted = distances.clone();
      Arrays.sort(sorted);
      for (int m = 2; m < n; m++) {
        if (sorted[m] > sorted[m - 1] + GAP_BITS) {
          double reach = sorted[m - 1];
          int[] members = IntStream.range(0, n).filter(j -> distances[j] <= reach).toArray();
          if (Arrays.stream(members).allMatch(far::get)) {
            restart(members);
            Arrays.stream(members).forEach(far::clear);
          }
          break;
        }
      }
    }
  }

  /** Replaces the points by new ones round their roots' centre, if those lie much closer. */
  private void restart(int[] members) {
    int m = members.length;
    Dyadic first = points.get(members[0]);
    List<Dyadic> offsets =
        Arrays.stream(members).mapToObj(j -> points.get(j).minus(first)).toList();
    double width = offsets.stream().mapToDouble(Dyadic::log2).max().orElseThrow();
    if (m < 2) {
      return;
    }
    Dyadic sum = offsets.stream().reduce(Dyadic.ZERO, Dyadic::plus);
    Dyadic centre = first.plus(Wide.of(sum).times(1.0 / m).toDyadic());
    DyadicPolynomial below = polynomial.taylor(m - 1);
    DyadicPolynomial top = polynomial.taylor(m);
    for (double last = width + 4; ; ) {
      Wide lead = top.accurateValue(centre, null);
      if (lead.isZero()) {
        return;
      }
      Wide step = below.accurateValue(centre, null).times(lead.times(m).inverse());
      // The geometric mean of the distances to the roots: the centre need be no better than that.
      double radius = (polynomial.accurateValue(centre, null).log2() - lead.log2()) / m;
      if (step.log2() > last - 2 || step.log2() <= radius - 4) {
        break;
      }
      last = step.log2();
      centre = centre.minus(step.toDyadic());
    }
    List<Dyadic> fresh = onNewtonPolygon(centre, m);
    if (fresh.size() == m && fresh.get(m - 1).minus(centre).log2() < width - 4) {
      for (int k = 0; k < m; k++) {
        points.set(members[k], fresh.get(k));
        corrections[members[k]] = null;
      }
    }
  }

  /** Points at the likely distances of the m roots nearest the centre, the farthest last. */
  private List<Dyadic> onNewtonPolygon(Dyadic centre, int m) {
    double[] heights = new double[m + 1];
    Arrays.setAll(
        heights,
        k ->
            centre.isZero()
                ? polynomial.coefficient(k).log2()
                : polynomial.taylor(k).accurateValue(centre, null).log2());
    List<Dyadic> result = new ArrayList<>();
    if (Double.isInfinite(heights[0])) {
      result.add(centre);
    }
    for (int from = result.size(); from < m; from = result.size()) {
      int to = from + 1;
      for (int k = to; k <= m; k++) {
        double slope = (heights[k] - heights[from]) / (k - from);
        to = slope >= (heights[to] - heights[from]) / (to - from) ? k : to;
      }
      double radius = (heights[from] - heights[to]) / (to - from);
      if (!Double.isFinite(radius)) {
        break;
      }
      for (int k = from; k < to; k++) {
        double angle = 0.7 + 2.4 * from + 2 * Math.PI * (k - from + 0.23) / (to - from);
        result.add(centre.plus(Wide.polar(radius, angle).toDyadic()));
      }
    }
    return result;
  }
}
