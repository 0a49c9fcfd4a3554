package brd.homotopy;

import brd.number.Dyadic;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A path in doubles. Where rounding would stall Newton's method, residuals are taken in
 * double-doubles. A step allocates nothing.
 */
final class DoubleWorkspace extends Workspace {
  private static final int ORDER = 5;
  private static final double ROUNDING = 0x1p-53;
  private static final double FLOOR = Math.scalb(1.0, Solution.floor(Solution.DOUBLE_BITS));

  private final Program program;
  private final int n;
  private final DoubleMachine machine;
  private final ComplexLu lu;
  private final double[][] terms;
  private final double[] trial;
  private final double[] inverseWeights;
  private final double[] rowScales;
  private final double[] right;
  private final double[] step;
  private final double[] phases;
  private boolean extended;

  DoubleWorkspace(Program program) {
    super(Solution.DOUBLE_BITS, ORDER, program.unknowns);
    this.program = program;
    n = program.unknowns;
    machine = new DoubleMachine(program, ORDER);
    lu = new ComplexLu(n);
    terms = new double[ORDER + 1][2 * n];
    trial = new double[2 * n];
    inverseWeights = new double[n];
    rowScales = new double[n];
    right = new double[2 * n];
    step = new double[2 * n];
    phases = IntStream.range(0, 2 * n).mapToDouble(Workspace::scatter).toArray();
  }

  @Override
  void load(Solution solution) {
    System.arraycopy(solution.parts, 0, trial, 0, 2 * n);
  }

  @Override
  double newton(Segment segment, double r, boolean polishing) {
    evaluate(segment, r);
    for (int i = 0; i < 2 * n; i++) {
      right[i] = phases[i] * machine.sizes[program.values[i / 2]];
    }
    lu.solve(right, step);
    noise = ROUNDING * norm(step);
    extended = noise > (polishing ? 1e-13 : 1e-12);
    if (extended) {
      extendedResidual(segment, r);
    } else {
      gather(machine.series[0], program.values, 0, 1, right);
    }
    lu.solve(right, step);
    for (int i = 0; i < 2 * n; i++) {
      double x = trial[i] - step[i];
      // A coordinate that is identically zero would shrink to slow subnormal numbers.
      trial[i] = Math.abs(x) < 1e-40 ? 0 : x;
    }
    return norm(step);
  }

  /** Runs the program at the trial point and factors the Jacobian. */
  private void evaluate(Segment segment, double r) {
    double[] v = machine.series[0];
    for (int i = 0; i < program.parameters; i++) {
      int slot = program.firstParameter + i;
      double re = r * segment.spanParts[4 * i];
      double im = r * segment.spanParts[4 * i + 1];
      v[2 * slot] = segment.endParts[4 * i] + re;
      v[2 * slot + 1] = segment.endParts[4 * i + 1] + im;
      machine.sizes[slot] = size(v[2 * slot], v[2 * slot + 1]) + 0.125 * size(re, im);
    }
    System.arraycopy(trial, 0, v, 2 * program.firstUnknown, 2 * n);
    for (int j = 0; j < n; j++) {
      double weight = size(trial[2 * j], trial[2 * j + 1]) + FLOOR;
      machine.sizes[program.firstUnknown + j] = weight;
      inverseWeights[j] = 1 / weight;
    }
    machine.run(program.firstOperation, program.size);
    machine.measure();
    for (int i = 0; i < n; i++) {
      gather(v, program.jacobian, i * n, 1, lu.rows[i]);
      rowScales[i] = 1 / machine.sizes[program.values[i]];
    }
    lu.factor(rowScales);
  }

  private static double size(double re, double im) {
    return Math.sqrt(re * re + im * im);
  }

  private void extendedResidual(Segment segment, double r) {
    double[] v = machine.extended;
    int first = 4 * program.firstParameter;
    System.arraycopy(segment.endParts, 0, v, first, segment.endParts.length);
    for (int i = 0; i < 2 * program.parameters; i++) {
      int at = 4 * (i / 2) + i % 2;
      DoubleMachine.addProduct(
          v, first + at, segment.spanParts[at], segment.spanParts[at + 2], r, 0);
    }
    for (int i = 0; i < 2 * n; i++) {
      v[4 * (program.firstUnknown + i / 2) + i % 2] = trial[i];
    }
    machine.runExtended();
    for (int i = 0; i < 2 * n; i++) {
      right[i] = v[4 * program.values[i / 2] + i % 2];
    }
  }

  /** Copies the n slots slots[first], slots[first + stride], and so on. */
  private void gather(double[] v, int[] slots, int first, int stride, double[] out) {
    for (int i = 0; i < n; i++) {
      int at = 2 * slots[first + i * stride];
      out[2 * i] = v[at];
      out[2 * i + 1] = v[at + 1];
    }
  }

  private double norm(double[] vector) {
    double sum = 0;
    for (int j = 0; j < n; j++) {
      double re = vector[2 * j] * inverseWeights[j];
      double im = vector[2 * j + 1] * inverseWeights[j];
      sum += re * re + im * im;
    }
    return Math.sqrt(sum);
  }

  @Override
  double resolution() {
    return 16 * ROUNDING * Math.sqrt(n) + (extended ? 0 : 16 * noise);
  }

  @Override
  double noiseLimit() {
    return 1e-4;
  }

  @Override
  double keepingLimit() {
    return 1e-7;
  }

  @Override
  void accept() {
    System.arraycopy(trial, 0, terms[0], 0, 2 * n);
  }

  @Override
  Solution point() {
    return Solution.of(terms[0].clone());
  }

  @Override
  void expand(Segment segment, double unit, int upTo) {
    int unknowns = 2 * program.firstUnknown;
    int end = program.firstJacobianOperation;
    System.arraycopy(terms[0], 0, machine.series[0], unknowns, 2 * n);
    machine.run(program.firstValueOperation, end);
    for (int i = 0; i < 2 * program.parameters; i++) {
      machine.series[1][2 * program.firstParameter + i] =
          -unit * segment.spanParts[4 * (i / 2) + i % 2];
    }
    // The term of order k of the equations is J x_k plus what they give with x_k = 0.
    for (int k = 1; k <= upTo; k++) {
      double[] v = machine.series[k];
      Arrays.fill(v, unknowns, unknowns + 2 * n, 0);
      if (k > 1) {
        machine.beginOrder(k);
      }
      machine.runOrder(k, program.firstOperation, end);
      gather(v, program.values, 0, 1, right);
      lu.solve(right, step);
      for (int i = 0; i < 2 * n; i++) {
        terms[k][i] = -step[i];
        v[unknowns + i] = -step[i];
        weighted[k][i] = -step[i] * inverseWeights[i / 2];
      }
      if (k < upTo) {
        machine.runOrder(k, program.firstValueOperation, end);
      }
    }
  }

  @Override
  void predict(double s, double factorRe, double factorIm) {
    for (int i = 0; i < 2 * n; i += 2) {
      double re = terms[ORDER][i] * factorRe - terms[ORDER][i + 1] * factorIm;
      double im = terms[ORDER][i] * factorIm + terms[ORDER][i + 1] * factorRe;
      for (int k = ORDER - 1; k >= 0; k--) {
        re = re * s + terms[k][i];
        im = im * s + terms[k][i + 1];
      }
      trial[i] = re;
      trial[i + 1] = im;
    }
  }

  @Override
  List<Dyadic> term(int k) {
    return Solution.of(terms[k]).coordinates();
  }

  @Override
  Dyadic jacobianGrowth() {
    machine.runOrder(1, program.firstValueOperation, program.size);
    double re = 0;
    double im = 0;
    for (int j = 0; j < n; j++) {
      gather(machine.series[1], program.jacobian, j, n, right);
      lu.solve(right, step);
      re += step[2 * j];
      im += step[2 * j + 1];
    }
    return Dyadic.of(re, im);
  }
}
