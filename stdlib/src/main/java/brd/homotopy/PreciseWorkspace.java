package brd.homotopy;

import brd.job.Job;
import brd.number.Dyadic;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A path at any precision, a hundred times slower than in doubles. The order of the series grows
 * with the precision, since sheets that run close together need a close prediction.
 */
final class PreciseWorkspace extends Workspace {
  private final Program program;
  private final int n;
  private final Dyadic[][] series;
  // The binary logarithm of the largest term in each slot.
  private final double[] sizes;
  private final Dyadic[][] terms;
  private final int[] weights;
  private final Dyadic[][] lu;
  private final int[] origin;
  private Dyadic[] trial;
  private boolean singular;

  PreciseWorkspace(Program program, int bits) {
    super(bits, Math.max(6, bits / 12 - 8), program.unknowns);
    this.program = program;
    n = program.unknowns;
    series = new Dyadic[order + 1][];
    Arrays.setAll(series, k -> zeros(k <= 1 ? program.size : program.firstJacobianOperation));
    sizes = new double[program.size];
    for (int s = 0; s < program.firstParameter; s++) {
      series[0][s] = Dyadic.of(program.constants.get(s), bits);
      sizes[s] = series[0][s].log2();
    }
    terms = new Dyadic[order + 1][];
    weights = new int[n];
    lu = new Dyadic[n][n];
    origin = new int[n];
    trial = zeros(n);
  }

  private static Dyadic[] zeros(int count) {
    Dyadic[] zeros = new Dyadic[count];
    Arrays.fill(zeros, Dyadic.ZERO);
    return zeros;
  }

  @Override
  void load(Solution solution) {
    trial = solution.coordinates().toArray(new Dyadic[0]);
  }

  @Override
  double newton(Segment segment, double r, boolean polishing) {
    evaluate(segment, r);
    if (singular) {
      noise = Double.POSITIVE_INFINITY;
      return noise;
    }
    noise =
        norm(
            solve(i -> Dyadic.of(scatter(2 * i), scatter(2 * i + 1)).scale(rowSize(i) + 6 - bits)));
    Dyadic[] step = solve(i -> series[0][program.values[i]]);
    for (int j = 0; j < n; j++) {
      Dyadic x = trial[j].plus(step[j].negate(), bits);
      trial[j] = x.magnitude() < -2 * bits ? Dyadic.ZERO : x;
    }
    return norm(step);
  }

  private int rowSize(int i) {
    return (int) Math.max(sizes[program.values[i]], Dyadic.NO_MAGNITUDE);
  }

  private void evaluate(Segment segment, double r) {
    Dyadic[] v = series[0];
    for (int i = 0; i < program.parameters; i++) {
      int slot = program.firstParameter + i;
      v[slot] = segment.span.get(i).times(Dyadic.of(r, 0)).plus(segment.end.get(i)).round(bits);
      sizes[slot] = v[slot].log2();
    }
    for (int j = 0; j < n; j++) {
      v[program.firstUnknown + j] = trial[j];
      weights[j] = Math.max(trial[j].magnitude(), Solution.floor(bits));
      sizes[program.firstUnknown + j] = Math.max(trial[j].log2(), Solution.floor(bits));
    }
    run(program.firstOperation, program.size);
    for (int s = program.firstOperation; s < program.firstJacobianOperation; s++) {
      sizes[s] = Math.max(sizes[program.a[s]] + sizes[program.b[s]], sizes[program.c[s]]);
    }
    factor();
  }

  private void run(int from, int to) {
    Job.poll();
    Dyadic[] v = series[0];
    for (int s = from; s < to; s++) {
      v[s] = multiplyAdd(v[program.a[s]], v[program.b[s]], v[program.c[s]]);
    }
  }

  private Dyadic multiplyAdd(Dyadic a, Dyadic b, Dyadic c) {
    return a.isZero() || b.isZero() ? c : a.times(b).plus(c, bits);
  }

  /** Leaves the negated multipliers below the diagonal, and the inverse pivots on it. */
  private void factor() {
    for (int i = 0; i < n; i++) {
      origin[i] = i;
      for (int j = 0; j < n; j++) {
        lu[i][j] = series[0][program.jacobian[i * n + j]];
      }
    }
    for (int k = 0; k < n; k++) {
      Job.poll();
      int best = k;
      for (int i = k; i < n; i++) {
        if (lu[i][k].magnitude() - rowSize(origin[i])
            > lu[best][k].magnitude() - rowSize(origin[best])) {
          best = i;
        }
      }
      Dyadic[] pivot = lu[best];
      lu[best] = lu[k];
      lu[k] = pivot;
      int from = origin[best];
      origin[best] = origin[k];
      origin[k] = from;
      singular = pivot[k].isZero();
      if (singular) {
        return;
      }
      pivot[k] = Dyadic.ONE.divide(pivot[k], bits);
      for (int i = k + 1; i < n; i++) {
        lu[i][k] = lu[i][k].times(pivot[k]).round(bits).negate();
        for (int j = k + 1; j < n; j++) {
          lu[i][j] = multiplyAdd(lu[i][k], pivot[j], lu[i][j]);
        }
      }
    }
  }

  private Dyadic[] solve(IntFunction<Dyadic> right) {
    Dyadic[] x = new Dyadic[n];
    for (int i = 0; i < n; i++) {
      x[i] = right.apply(origin[i]);
      for (int j = 0; j < i; j++) {
        x[i] = multiplyAdd(lu[i][j], x[j], x[i]);
      }
    }
    for (int i = n - 1; i >= 0; i--) {
      Dyadic sum = Dyadic.ZERO;
      for (int j = i + 1; j < n; j++) {
        sum = multiplyAdd(lu[i][j], x[j], sum);
      }
      x[i] = x[i].plus(sum.negate(), bits).times(lu[i][i]).round(bits);
    }
    return x;
  }

  private double norm(Dyadic[] vector) {
    double sum = 0;
    for (int j = 0; j < n; j++) {
      sum += Math.hypot(vector[j].real(-weights[j]), vector[j].imaginary(-weights[j]));
    }
    return sum;
  }

  @Override
  double resolution() {
    return 16 * (noise + Math.scalb((double) n, 3 - bits));
  }

  @Override
  double noiseLimit() {
    return Math.scalb(1.0, -11 * bits / 20);
  }

  @Override
  double keepingLimit() {
    return Math.scalb(1.0, -3 * bits / 5);
  }

  @Override
  void accept() {
    terms[0] = trial.clone();
  }

  @Override
  Solution point() {
    return Solution.of(term(0), bits);
  }

  @Override
  void expand(Segment segment, double unit, int upTo) {
    int end = program.firstJacobianOperation;
    System.arraycopy(terms[0], 0, series[0], program.firstUnknown, n);
    run(program.firstValueOperation, end);
    for (int i = 0; i < program.parameters; i++) {
      series[1][program.firstParameter + i] =
          segment.span.get(i).times(Dyadic.of(-unit, 0)).round(bits);
    }
    Dyadic[] middleTerms = zeros(end);
    for (int k = 1; k <= upTo; k++) {
      Job.poll();
      Dyadic[] v = series[k];
      Arrays.fill(v, program.firstUnknown, program.firstOperation, Dyadic.ZERO);
      for (int s = program.firstOperation; s < end; s++) {
        Dyadic sum = Dyadic.ZERO;
        for (int i = Math.min(k - 1, program.degree[program.a[s]]); i > 0; i--) {
          sum = multiplyAdd(series[i][program.a[s]], series[k - i][program.b[s]], sum);
        }
        middleTerms[s] = sum;
      }
      runOrder(v, middleTerms, program.firstOperation, end);
      terms[k] = solve(i -> v[program.values[i]].negate());
      for (int j = 0; j < n; j++) {
        v[program.firstUnknown + j] = terms[k][j];
        weighted[k][2 * j] = terms[k][j].real(-weights[j]);
        weighted[k][2 * j + 1] = terms[k][j].imaginary(-weights[j]);
      }
      if (k < upTo) {
        runOrder(v, middleTerms, program.firstValueOperation, end);
      }
    }
  }

  private void runOrder(Dyadic[] w, Dyadic[] middleTerms, int from, int to) {
    Dyadic[] v = series[0];
    for (int s = from; s < to; s++) {
      int a = program.a[s];
      int b = program.b[s];
      Dyadic rest = middleTerms[s].plus(w[program.c[s]], bits);
      w[s] = multiplyAdd(v[a], w[b], multiplyAdd(w[a], v[b], rest));
    }
  }

  @Override
  void predict(double s, double factorRe, double factorIm) {
    Dyadic at = Dyadic.of(s, 0);
    for (int j = 0; j < n; j++) {
      trial[j] = terms[order][j].times(Dyadic.of(factorRe, factorIm));
      for (int k = order - 1; k >= 0; k--) {
        trial[j] = multiplyAdd(trial[j], at, terms[k][j]);
      }
    }
  }

  @Override
  List<Dyadic> term(int k) {
    return List.of(terms[k]);
  }

  @Override
  Dyadic jacobianGrowth() {
    runOrder(series[1], zeros(program.size), program.firstValueOperation, program.size);
    Dyadic trace = Dyadic.ZERO;
    for (int j = 0; j < n; j++) {
      int column = j;
      trace = trace.plus(solve(i -> series[1][program.jacobian[i * n + column]])[j], bits);
    }
    return trace;
  }
}
