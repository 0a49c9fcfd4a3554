package brd.monodromy;

import brd.job.Job;
import brd.number.Dyadic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows all the roots of F(x, t) as t moves, with proof.
 *
 * <p>For nodes z_j near the roots, Lagrange's formula gives F / prod (x - z_j) = c + sum w_j / (x -
 * z_j), where c is the leading coefficient and w_j = F(z_j, t) / prod (z_j - z_k). Let s_j be the
 * distance from z_j to the nearest other node. If on the circle of radius 0.4 s_i round z_i the sum
 * is smaller than c, then by Rouche's theorem the disc holds exactly one root. A step is a disc of
 * values of t on which that is true for all i, so no root leaves its disc; then the nodes move.
 *
 * <p>Only F(z_j, t) can suffer from cancellation. It is worked out with as many bits as it needs,
 * and its error is added to w_j. All else has a relative error below 2^-20, which the margins
 * cover. Cost of a step: n^2 operations on doubles, and F at the nodes that move.
 */
final class RootFollower {
  private static final double RADIUS = 0.4;

  /** The share of c that the sum may take up where the nodes are said to be settled. */
  private static final double SETTLED = 0.15;

  private static final int REVIEW_EVERY = 48;
  private static final double MAX_STEPS_AHEAD = 3000;

  private final List<DyadicPolynomial> rows;
  private final List<Dyadic> lead;
  private final int n;
  private final int length;
  private final Cloud nodes;
  private final @Nullable Values[] values;
  private Dyadic t;
  private double stride = Double.POSITIVE_INFINITY;

  // Row j: s_j / (z_i - z_j), and its size.
  private final double[][] ratioRe;
  private final double[][] ratioIm;
  private final double[][] ratio;
  // On circle i, term j of the sum is at most influence[i][j] |w_j| / s_j.
  private final double[][] influence;
  private final Wide[] separations;
  private final Wide[] denominators;
  private double threshold;

  // The series of w_j / (s_j c(t)), and of c / c(t) in row n, in the fraction of the step taken.
  private final double[][] seriesRe;
  private final double[][] seriesIm;
  private final double[] residuals;
  private final double[] changes;

  /** The coefficients in t of F at a node, and the sizes of their terms. */
  private record Values(List<Wide> rough, List<Wide> sizes, List<Dyadic> precise, int bits) {}

  /** For nodes that are settled at t, or better. */
  RootFollower(Bivariate f, Dyadic t, List<Dyadic> start) {
    rows = f.rows().stream().map(DyadicPolynomial::of).toList();
    n = f.degreeInX();
    length = rows.size();
    lead = f.column(n).stream().map(Dyadic::of).toList();
    nodes = new Cloud(start);
    values = new Values[n];
    this.t = t;
    ratioRe = new double[n][n];
    ratioIm = new double[n][n];
    ratio = new double[n][n];
    influence = new double[n][n];
    separations = new Wide[n];
    denominators = new Wide[n];
    seriesRe = new double[n + 1][length];
    seriesIm = new double[n + 1][length];
    residuals = new double[n + 1];
    changes = new double[n + 1];
    measure();
  }

  Dyadic position() {
    return t;
  }

  List<Dyadic> nodes() {
    return nodes.list();
  }

  /** Goes straight to the target; or stops short and returns false, if the steps stay too small. */
  boolean moveTo(Dyadic target) {
    double reviewed = Double.NaN;
    for (int steps = 1; !target.minus(t).isZero(); steps++) {
      Job.poll();
      if (!step(target)) {
        return false;
      }
      if (steps % REVIEW_EVERY == 0) {
        double ahead = Math.pow(2, target.minus(t).log2() - stride);
        if (ahead > MAX_STEPS_AHEAD && Math.abs(stride - reviewed) < 0.1) {
          return false;
        }
        reviewed = stride;
      }
    }
    return true;
  }

  private boolean step(Dyadic target) {
    Wide remaining = Wide.of(target.minus(t));
    Dyadic from = t;
    List<Dyadic> before = nodes.list();
    for (int failures = 0; failures < 12; ) {
      boolean reaches = remaining.log2() <= stride + 1;
      Wide step =
          reaches ? remaining : remaining.times(Wide.polar(stride + 1 - remaining.log2(), 0));
      expand(step);
      if (!isSettled()) {
        return false;
      }
      // The bounds are convex in the length of the step, so a part of it changes them in
      // proportion.
      double load = 0;
      for (int i = 0; i < n; i++) {
        load = Math.max(load, dot(influence[i], changes));
      }
      double part = (0.97 - SETTLED) / (load + changes[n]) / (1 << failures);
      if (part < 0.2 / (1 << failures)) {
        stride = step.log2() + Math.max(-30, Math.log(part) / Math.log(2) / (length - 1)) - 0.5;
        stride = Math.min(stride, step.log2() - 1.5);
        continue;
      }
      part = Math.min(1, part);
      Wide[] scales = separations.clone();
      t = reaches && part == 1 ? target : t.plus(step.times(part).toDyadic());
      if (settle(part, before, scales)) {
        stride = reaches && part == 1 ? Math.max(stride, step.log2()) : step.times(part).log2();
        return true;
      }
      failures++;
      t = from;
      for (int j = 0; j < n; j++) {
        nodes.set(j, before.get(j));
        values[j] = null;
      }
      measure();
    }
    return false;
  }

  /**
   * Moves the nodes to the roots at the new t. A settled node is within 0.14 of the old s_j of a
   * root, and the other old discs are 0.6 s_j away; so if it has moved less than 0.45 s_j, its root
   * is the one that stayed in its old disc.
   */
  private boolean settle(double part, List<Dyadic> before, Wide[] scales) {
    for (int round = 0; round < 5; round++) {
      correct(round == 0 ? part : 0);
      for (int j = 0; j < n; j++) {
        if (values[j] == null
            && !(nodes.get(j).minus(before.get(j)).log2() < scales[j].times(0.45).log2())) {
          return false;
        }
      }
      measure();
      if (holdsRoots()) {
        return true;
      }
    }
    return false;
  }

  /** Whether each node is proved to be close to a root of its own, at the present t. */
  boolean holdsRoots() {
    expand(Wide.ZERO);
    return isSettled();
  }

  private boolean isSettled() {
    return Arrays.stream(residuals, 0, n).allMatch(residual -> residual <= threshold);
  }

  /** Solves Lagrange's form, at a part of the step, for each root that has left its node. */
  private void correct(double part) {
    double[] re = new double[n + 1];
    double[] im = new double[n + 1];
    for (int j = 0; j <= n; j++) {
      for (int k = length - 1; k >= 0; k--) {
        re[j] = re[j] * part + seriesRe[j][k];
        im[j] = im[j] * part + seriesIm[j][k];
      }
    }
    for (int i = 0; i < n; i++) {
      if (Math.hypot(re[i], im[i]) < 0.5 * threshold * Math.hypot(re[n], im[n])) {
        continue;
      }
      double x = 0;
      double y = 0;
      for (int round = 0; round < 3; round++) {
        double sumRe = re[n];
        double sumIm = im[n];
        for (int j = 0; j < n; j++) {
          // Term j at z_i + (x + y i) s_i.
          double a = 1 - (x * ratioRe[i][j] - y * ratioIm[i][j]);
          double b = x * ratioIm[i][j] + y * ratioRe[i][j];
          double u = re[j] * ratioRe[j][i] - im[j] * ratioIm[j][i];
          double v = re[j] * ratioIm[j][i] + im[j] * ratioRe[j][i];
          double inverseNorm = 1 / (a * a + b * b);
          sumRe += (u * a - v * b) * inverseNorm;
          sumIm += (u * b + v * a) * inverseNorm;
        }
        double norm = sumRe * sumRe + sumIm * sumIm;
        x = -(re[i] * sumRe + im[i] * sumIm) / norm;
        y = -(im[i] * sumRe - re[i] * sumIm) / norm;
      }
      if (Double.isFinite(x + y)) {
        Dyadic moved = nodes.get(i).plus(Wide.of(x, y, 0).times(separations[i]).toDyadic());
        nodes.set(i, moved.roundToUnit(separations[i].exponent() - 24));
        values[i] = null;
      }
    }
  }

  /** Works out all that depends on the nodes alone. */
  private void measure() {
    for (int j = 0; j < n; j++) {
      Job.poll();
      nodes.row(j);
      Wide separation = nodes.difference(nodes.nearest(j)).abs();
      Wide product = separation.times(n % 2 == 0 ? -1 : 1);
      double re = 1;
      double im = 0;
      int exponent = 0;
      for (int i = 0; i < n; i++) {
        if (i != j) {
          double x = nodes.re[i];
          double y = nodes.im[i];
          double next = re * x - im * y;
          im = re * y + im * x;
          re = next;
          exponent += nodes.exponent[i];
          double inverseNorm = 1 / (x * x + y * y);
          double scale = separation.re() * Wide.power(separation.exponent() - nodes.exponent[i]);
          ratioRe[j][i] = scale * x * inverseNorm;
          ratioIm[j][i] = -scale * y * inverseNorm;
          ratio[j][i] = scale * Math.sqrt(inverseNorm);
        }
        if (i % 32 == 31 || i == n - 1) {
          product = product.times(Wide.of(re, im, exponent));
          re = 1;
          im = 0;
          exponent = 0;
        }
      }
      separations[j] = separation;
      denominators[j] = product;
    }
    double most = 0;
    for (int i = 0; i < n; i++) {
      double sum = 0;
      for (int j = 0; j < n; j++) {
        influence[i][j] = i == j ? 1 / RADIUS : ratio[j][i] / (1 - RADIUS * ratio[i][j]);
        sum += influence[i][j];
      }
      most = Math.max(most, sum);
    }
    threshold = SETTLED / most;
  }

  /** Works out the series along a step, and bounds on their first terms and on the rest. */
  private void expand(Wide step) {
    int terms = step.isZero() ? 1 : length;
    Wide[] c = shifted(lead, terms, 1 << 28);
    store(n, c, null, c[0].inverse(), step);
    Wide[][] powers = powers(Wide.of(t), terms);
    Wide[][] sizesOfPowers = powers(Wide.of(t).abs(), terms);
    for (int j = 0; j < n; j++) {
      Wide factor = denominators[j].times(c[0]).inverse();
      Values known = values[j] == null ? valuesAt(j, DyadicPolynomial.DOUBLE_BITS) : values[j];
      while (true) {
        boolean isRough = known.bits == DyadicPolynomial.DOUBLE_BITS;
        Wide[] series =
            isRough ? shifted(known.rough, powers) : shifted(known.precise, terms, known.bits);
        Wide[] errors = shifted(known.sizes, sizesOfPowers);
        Wide unit = Wide.of(rows.get(0).errorFactor() + 32.0 * length, 0, -known.bits);
        Arrays.setAll(errors, k -> errors[k].times(unit));
        double excess = store(j, series, errors, factor, step);
        if (excess <= 1) {
          break;
        }
        // With bits to spare, so that they last while the node stays.
        known = valuesAt(j, known.bits + 24 + Math.getExponent(excess));
      }
      values[j] = known;
    }
  }

  /** Fills row j, and returns the ratio of its errors to what they may be. */
  private double store(int j, Wide[] series, Wide @Nullable [] errors, Wide first, Wide step) {
    Wide factor = first;
    double size = 0;
    double error = 0;
    double firstError = 0;
    for (int k = 0; k < series.length; k++) {
      Wide term = series[k].times(factor);
      seriesRe[j][k] = term.real();
      seriesIm[j][k] = term.imaginary();
      size += term.abs().real();
      error += errors == null ? 0 : errors[k].times(factor).abs().real();
      if (k == 0) {
        residuals[j] = size + error;
        firstError = error;
        size = 0;
        error = 0;
      }
      factor = factor.times(step);
    }
    changes[j] = size + error;
    return Math.max(8 * firstError / threshold, error / (threshold / 8 + size / 64));
  }

  private Values valuesAt(int j, int bits) {
    Dyadic z = nodes.get(j);
    Wide near = Wide.of(z);
    List<Wide> rough = new ArrayList<>();
    List<Wide> sizes = new ArrayList<>();
    List<Dyadic> precise = new ArrayList<>();
    for (DyadicPolynomial row : rows) {
      DyadicPolynomial.Estimate estimate = row.estimate(near);
      rough.add(estimate.value());
      sizes.add(estimate.size());
      if (bits > DyadicPolynomial.DOUBLE_BITS) {
        precise.add(row.value(z, bits));
      }
    }
    return new Values(rough, sizes, precise, bits);
  }

  /** Row k has the first coefficients in s of (at + s)^k. */
  private Wide[][] powers(Wide at, int terms) {
    Wide[][] powers = new Wide[length][terms];
    Arrays.setAll(powers[0], i -> i == 0 ? Wide.ONE : Wide.ZERO);
    for (int k = 1; k < length; k++) {
      Wide[] last = powers[k - 1];
      Arrays.setAll(powers[k], i -> last[i].times(at).plus(i == 0 ? Wide.ZERO : last[i - 1]));
    }
    return powers;
  }

  /** The first Taylor coefficients of a polynomial, at the point of these powers. */
  private static Wide[] shifted(List<Wide> coefficients, Wide[][] powers) {
    Wide[] series = new Wide[powers[0].length];
    Arrays.fill(series, Wide.ZERO);
    for (int k = 0; k < powers.length; k++) {
      Wide c = coefficients.get(k);
      for (int i = 0; i <= k && i < series.length && !c.isZero(); i++) {
        series[i] = series[i].plus(c.times(powers[k][i]));
      }
    }
    return series;
  }

  private Wide[] shifted(List<Dyadic> coefficients, int terms, int bits) {
    Dyadic[] c = coefficients.toArray(new Dyadic[0]);
    Wide[] result = new Wide[terms];
    for (int i = 0; i < terms; i++) {
      Job.poll();
      for (int k = c.length - 2; k >= i; k--) {
        c[k] = c[k + 1].times(t).plus(c[k], bits);
      }
      result[i] = Wide.of(c[i]);
    }
    return result;
  }

  private double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < n; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
