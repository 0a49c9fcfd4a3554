package brd.homotopy;

import brd.job.Job;
import brd.job.Parallel;
import brd.number.Dyadic;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds solutions from nothing. Newton's method on the unknowns and parameters together, with the
 * shortest step, reaches some point of the total space; if its fibre is nonsingular there, the
 * point is followed to the base.
 */
final class Seeder {
  private static final int MAX_ITERATIONS = 100;

  private final Family family;
  private final Program program;

  Seeder(Family family) {
    this.family = family;
    Circuit circuit = new Circuit(family.unknowns() + family.parameters(), 0);
    program = circuit.compile(family.nodes(circuit, circuit.inputs()));
  }

  /** The solutions over the base that so many tries give, with repeats. */
  List<Solution> seeds(List<Dyadic> base, int tries, SplittableRandom random) {
    long[] salts = random.longs(tries).toArray();
    @Nullable Solution[] found = new Solution[tries];
    Parallel.run(tries, i -> found[i] = seed(base, new SplittableRandom(salts[i])));
    return Arrays.stream(found).filter(Objects::nonNull).toList();
  }

  private @Nullable Solution seed(List<Dyadic> base, SplittableRandom random) {
    int n = family.unknowns();
    double scale = Math.pow(2, random.nextDouble(-1, 2));
    double[] point = Solution.of(Family.randomPoint(program.unknowns, scale, random), 0).parts;
    // Parameters that move less reach other components than those that move freely.
    double[] weights = new double[program.unknowns];
    Arrays.fill(weights, 0, n, 1);
    Arrays.fill(weights, n, weights.length, Math.pow(10, -2 * random.nextInt(3)));
    // Long coefficients put solutions at many scales, between which few loops lead.
    double spread =
        random.nextBoolean() ? 0 : Math.min(family.closeness(), 40) * random.nextDouble();
    // Either each unknown has its own scale, or the whole point has one.
    boolean isWhole = random.nextBoolean();
    double common = random.nextGaussian();
    for (int j = 0; j < (isWhole ? program.unknowns : n); j++) {
      double factor = Math.pow(2, spread * (isWhole ? common : random.nextGaussian()));
      point[2 * j] *= factor;
      point[2 * j + 1] *= factor;
    }
    if (!project(point, weights)) {
      return null;
    }
    List<Dyadic> at = Solution.of(Arrays.copyOfRange(point, 2 * n, point.length)).coordinates();
    Tracker tracker = new Tracker(family.program(), 1);
    Solution start =
        tracker.polish(Solution.of(Arrays.copyOf(point, 2 * n)), new Segment(at, at), 0, 0);
    return start == null ? null : tracker.track(start, List.of(new Segment(at, base)));
  }

  /** Moves the point onto the total space, by steps -W J* (J W J*)^-1 F with weights W. */
  private boolean project(double[] point, double[] weights) {
    int n = family.unknowns();
    int width = program.unknowns;
    DoubleMachine machine = new DoubleMachine(program, 0);
    double[] v = machine.series[0];
    ComplexLu gram = new ComplexLu(n);
    double[] scales = new double[n];
    double[] right = new double[2 * n];
    double[] multipliers = new double[2 * n];
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      Job.poll();
      System.arraycopy(point, 0, v, 2 * program.firstUnknown, point.length);
      machine.run(program.firstOperation, program.size);
      for (int i = 0; i < n; i++) {
        Arrays.fill(gram.rows[i], 0);
        for (int j = 0; j < width; j++) {
          int a = 2 * program.jacobian[i * width + j];
          for (int k = 0; a != 0 && k < n; k++) {
            int b = 2 * program.jacobian[k * width + j];
            addProduct(gram.rows[i], 2 * k, weights[j], v, a, v, b);
          }
        }
        scales[i] = 1 / Math.sqrt(gram.rows[i][2 * i]);
        System.arraycopy(v, 2 * program.values[i], right, 2 * i, 2);
      }
      gram.factor(scales);
      gram.solve(right, multipliers);
      double[] step = new double[point.length];
      for (int j = 0; j < width; j++) {
        for (int i = 0; i < n; i++) {
          int b = 2 * program.jacobian[i * width + j];
          addProduct(step, 2 * j, weights[j], multipliers, 2 * i, v, b);
        }
      }
      double size = Math.sqrt(Stepper.dot(step, step, 0) / (1 + Stepper.dot(point, point, 0)));
      Arrays.setAll(point, i -> point[i] - step[i] / Math.max(1, 2 * size));
      if (!(size > 1e-11)) {
        return size <= 1e-11;
      }
    }
    return false;
  }

  /** Adds the weight times x[a] times the conjugate of y[b]. */
  private static void addProduct(
      double[] sum, int at, double weight, double[] x, int a, double[] y, int b) {
    sum[at] += weight * (x[a] * y[b] + x[a + 1] * y[b + 1]);
    sum[at + 1] += weight * (x[a + 1] * y[b] - x[a] * y[b + 1]);
  }
}
