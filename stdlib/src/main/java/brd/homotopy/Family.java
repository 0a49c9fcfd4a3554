package brd.homotopy;

import brd.job.Internal;
import brd.job.Job;
import brd.number.Dyadic;
import brd.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * A square system with parameters. Unknowns, parameters and equations are scaled by powers of two
 * to bring the coefficients near 1, and all solutions and parameters here are the scaled ones.
 */
@Internal
public final class Family {
  private final int unknowns;
  private final int parameters;
  private final int[] shifts;
  private final List<Terms> given;
  private final List<Terms> equations;
  private final List<Terms> nonzero;
  private final Program program;
  private final int closeness;

  /**
   * The variables of the polynomials are the unknowns, one for each equation, and the parameters.
   */
  public Family(List<Terms> equations, List<Terms> nonzero, int parameters) {
    unknowns = equations.size();
    this.parameters = parameters;
    given = equations;
    shifts = balance(equations, unknowns + parameters);
    this.equations = equations.stream().map(this::normalize).toList();
    this.nonzero = nonzero.stream().map(this::normalize).toList();
    Circuit circuit = new Circuit(unknowns, parameters);
    program = circuit.compile(nodes(circuit, circuit.inputs()));
    closeness =
        Stream.concat(equations.stream(), nonzero.stream())
            .mapToInt(
                f ->
                    (int)
                        Math.min(
                            1 << 20,
                            f.height() * Math.max(1, f.degreeInFirst(unknowns + parameters) / 4.0)))
            .max()
            .orElse(0);
  }

  /** The least-squares shifts that make the coefficients of each equation alike in size. */
  private static int[] balance(List<Terms> equations, int count) {
    double[][] normal = new double[count][count + 1];
    for (Terms equation : equations) {
      double[] sum = new double[count + 1];
      equation
          .coefficients()
          .forEach(
              (exponents, coefficient) -> {
                double[] row = new double[count + 1];
                Arrays.setAll(
                    row, j -> j < count ? exponents.get(j) : Terms.magnitude(coefficient));
                addOuterProduct(normal, row, 1);
                Arrays.setAll(sum, j -> sum[j] + row[j]);
              });
      addOuterProduct(normal, sum, -1.0 / Math.max(1, equation.coefficients().size()));
    }
    double[] shifts = new double[count];
    for (int sweep = 0; sweep < 300; sweep++) {
      Job.poll();
      for (int i = 0; i < count; i++) {
        double slope = normal[i][count];
        for (int j = 0; j < count; j++) {
          slope += normal[i][j] * shifts[j];
        }
        // A slight pull towards zero settles the scalings that change nothing.
        shifts[i] -= (slope + 0.01 * shifts[i]) / (normal[i][i] + 0.01);
      }
    }
    return Arrays.stream(shifts).mapToInt(s -> Math.abs(s) < 2 ? 0 : (int) Math.round(s)).toArray();
  }

  private static void addOuterProduct(double[][] matrix, double[] row, double factor) {
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; row[i] != 0 && j < row.length; j++) {
        matrix[i][j] += factor * row[i] * row[j];
      }
    }
  }

  private Terms normalize(Terms polynomial) {
    Terms scaled = polynomial.scaled(shifts, 0);
    int largest =
        scaled.coefficients().values().stream().mapToInt(Terms::magnitude).max().orElse(0);
    return scaled.scaled(new int[0], -largest);
  }

  public int unknowns() {
    return unknowns;
  }

  public int parameters() {
    return parameters;
  }

  /** A variable of the given system is 2^shift times that of this one. */
  public int shift(int variable) {
    return shifts[variable];
  }

  public Program program() {
    return program;
  }

  /**
   * About how many bits it may take to tell solutions or branch points apart. It is the length of
   * the coefficients, and more in high degree: two roots of x^d - 2 (a x - 1)^2 are a^(-d/2) apart
   * (Mignotte). It is a guide to the precision, not a bound.
   */
  public int closeness() {
    return closeness;
  }

  /** The equations before scaling. */
  public List<Terms> given() {
    return given;
  }

  List<Terms> equations() {
    return equations;
  }

  List<Terms> nonzero() {
    return nonzero;
  }

  /** The equations in a circuit, at these nodes for the unknowns and the parameters. */
  public int[] nodes(Circuit circuit, int[] at) {
    return equations.stream().mapToInt(f -> circuit.evaluate(f, at, unknowns)).toArray();
  }

  /** Independent complex normal numbers. */
  public static List<Dyadic> randomPoint(int count, double scale, SplittableRandom random) {
    List<Dyadic> point = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double size = scale * Math.sqrt(-Math.log(1 - random.nextDouble()));
      double angle = 2 * Math.PI * random.nextDouble();
      point.add(Dyadic.of(size * Math.cos(angle), size * Math.sin(angle)));
    }
    return point;
  }

  /** A random triangle. In few dimensions its size varies, to reach branch points at any scale. */
  List<Segment> randomLoop(List<Dyadic> base, SplittableRandom random) {
    double spread = parameters > 2 ? 0.3 : 1 + Math.min(closeness, 40) * random.nextDouble() / 2;
    double scale = Math.pow(2, 0.5 + spread * random.nextGaussian());
    return Segment.through(
        List.of(
            base,
            randomPoint(parameters, scale, random),
            randomPoint(parameters, scale, random),
            base));
  }

  /** Whether no polynomial of the nonzero list vanishes at a polished solution. */
  boolean keeps(Solution solution, List<Dyadic> at) {
    if (nonzero.stream().allMatch(f -> exceeds(f, solution, at, 24))) {
      return true;
    }
    int last = Tracker.PRECISIONS.size() - 1;
    Solution precise =
        new Tracker(program, 1)
            .polish(solution, new Segment(at, at), Math.min(last, 1 + closeness / 32), last);
    return precise != null
        && nonzero.stream().allMatch(f -> exceeds(f, precise, at, precise.bits / 2));
  }

  /** Whether the value is more than 2^-bits of the largest term. */
  private static boolean exceeds(Terms polynomial, Solution solution, List<Dyadic> at, int bits) {
    List<Dyadic> values = new ArrayList<>(solution.coordinates());
    values.addAll(at);
    Dyadic sum = Dyadic.ZERO;
    double largest = Double.NEGATIVE_INFINITY;
    for (Map.Entry<List<Integer>, Rational> entry : polynomial.coefficients().entrySet()) {
      Job.poll();
      Dyadic term = Dyadic.of(entry.getValue(), solution.bits);
      double size = term.log2();
      for (int j = 0; j < values.size(); j++) {
        for (int k = 0; k < entry.getKey().get(j); k++) {
          term = term.times(values.get(j)).round(solution.bits);
          size += Math.max(values.get(j).log2(), Solution.floor(solution.bits));
        }
      }
      sum = sum.plus(term, solution.bits);
      largest = Math.max(largest, size);
    }
    return sum.log2() > largest - bits;
  }
}
