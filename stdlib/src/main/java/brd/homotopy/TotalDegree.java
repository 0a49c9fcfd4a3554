package brd.homotopy;

import brd.job.Job;
import brd.job.Memory;
import brd.job.Parallel;
import brd.number.Dyadic;
import brd.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The homotopy from x_i^(d_i) = 1, where d_i is the degree of equation i. For almost every constant
 * that multiplies the start system, each nonsingular solution ends exactly one of its paths.
 */
final class TotalDegree {
  /** Until here a path has no cause to be lost. Nearer its end, it may diverge or turn singular. */
  private static final double ENDGAME = 0x1p-6;

  /** The nonsingular ends, and whether no path was lost early or met another. */
  record Run(List<Solution> solutions, boolean isClean) {}

  private final Family family;
  private final int[] degrees;
  private final int closeness;
  private final Program program;

  /** A patience of 1 is usual; a larger one follows paths further before it gives them up. */
  TotalDegree(Family family, int patience) {
    this.family = family;
    int n = family.unknowns();
    int m = family.parameters();
    degrees = family.equations().stream().mapToInt(f -> f.degreeInFirst(n)).toArray();
    // Long coefficients allow solutions so large or so close that they show only very near the end.
    // One of size M parts from the diverging paths only when r is below M^-degree.
    long highest = Math.max(2, Arrays.stream(degrees).max().orElse(1));
    closeness = (int) Math.min(1 << 20, patience * highest * family.closeness() / 2);
    Circuit circuit = new Circuit(n, m + 2);
    int[] values = family.nodes(circuit, Arrays.copyOf(circuit.inputs(), n + m));
    int minusOne = circuit.constant(Rational.of(-1));
    for (int i = 0; i < n; i++) {
      int start =
          circuit.multiplyAdd(circuit.power(circuit.unknown(i), degrees[i]), Circuit.ONE, minusOne);
      int target = circuit.multiplyAdd(circuit.parameter(m + 1), values[i], Circuit.ZERO);
      values[i] = circuit.multiplyAdd(circuit.parameter(m), start, target);
    }
    program = circuit.compile(values);
  }

  /** Bezout's number. */
  static double paths(Family family) {
    return family.equations().stream()
        .mapToDouble(f -> f.degreeInFirst(family.unknowns()))
        .reduce(1, (a, b) -> a * b);
  }

  Run solve(List<Dyadic> parameters, double care, SplittableRandom random) {
    double angle = 2 * Math.PI * random.nextDouble();
    List<Dyadic> from = new ArrayList<>(parameters);
    from.addAll(List.of(Dyadic.of(Math.cos(angle), Math.sin(angle)), Dyadic.ZERO));
    List<Dyadic> to = new ArrayList<>(parameters);
    to.addAll(List.of(Dyadic.ZERO, Dyadic.ONE));
    Segment segment = new Segment(from, to);

    int last = Tracker.PRECISIONS.size() - 1;
    int topLevel = closeness <= 12 ? 0 : Math.min(last, 1 + closeness / 32);
    double depth = Math.scalb(1.0, topLevel == 0 ? -40 : -Math.min(900, 40 + 3 * closeness));

    int count = Memory.require(paths(family), 8, "paths");
    @Nullable Solution[] ends = new Solution[count];
    AtomicInteger lost = new AtomicInteger();
    try (Job job = Job.begin("solving one fibre", count)) {
      Parallel.runWith(
          count,
          () -> {
            Tracker tracker = new Tracker(program, care);
            return i -> {
              Tracker.Ending end = tracker.approach(start(i), segment, 1, ENDGAME, last);
              if (end.r() > ENDGAME) {
                lost.incrementAndGet();
              } else if (end.r() > 0) {
                end = tracker.approach(end.solution(), segment, end.r(), depth, topLevel);
              }
              ends[i] = end.r() > 0 ? null : tracker.polish(end.solution(), segment);
              job.advance(1);
            };
          });
    }
    List<Solution> found = Arrays.stream(ends).filter(Objects::nonNull).toList();
    List<Solution> distinct = SolutionSet.of(found).list();
    return new Run(distinct, lost.get() == 0 && distinct.size() == found.size());
  }

  private Solution start(int index) {
    double[] parts = new double[2 * degrees.length];
    int rest = index;
    for (int i = 0; i < degrees.length; i++) {
      double angle = 2 * Math.PI * (rest % degrees[i]) / degrees[i];
      rest /= degrees[i];
      parts[2 * i] = Math.cos(angle);
      parts[2 * i + 1] = Math.sin(angle);
    }
    return Solution.of(parts);
  }
}
