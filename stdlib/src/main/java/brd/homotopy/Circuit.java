package brd.homotopy;

import brd.job.Internal;
import brd.job.Job;
import brd.number.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Polynomials as a graph of operations a b + c on constants, unknowns and parameters. A node is a
 * number, larger than those of its operands, and equal operations are one node.
 */
@Internal
public final class Circuit {
  public static final int ZERO = 0;
  public static final int ONE = 1;

  /** The node a b + c. */
  record Operation(int a, int b, int c) {}

  final int unknowns;
  final int parameters;
  final Map<Integer, Rational> constants = new HashMap<>();
  final List<@Nullable Operation> operations = new ArrayList<>();
  private final Map<Object, Integer> nodes = new HashMap<>();

  public Circuit(int unknowns, int parameters) {
    this.unknowns = unknowns;
    this.parameters = parameters;
    constant(Rational.ZERO);
    constant(Rational.ONE);
    operations.addAll(Collections.nCopies(unknowns + parameters, null));
  }

  public int unknown(int i) {
    return 2 + i;
  }

  public int parameter(int i) {
    return 2 + unknowns + i;
  }

  /** The unknowns, and then the parameters. */
  public int[] inputs() {
    return IntStream.range(2, 2 + unknowns + parameters).toArray();
  }

  public int constant(Rational value) {
    int node = intern(value, null);
    constants.put(node, value);
    return node;
  }

  private int intern(Object key, @Nullable Operation operation) {
    Integer known = nodes.putIfAbsent(key, operations.size());
    if (known != null) {
      return known;
    }
    Job.poll();
    operations.add(operation);
    return operations.size() - 1;
  }

  /** The node a b + c. */
  public int multiplyAdd(int a, int b, int c) {
    int low = Math.min(a, b);
    int high = Math.max(a, b);
    if (low == ZERO || (low == ONE && c == ZERO)) {
      return low == ZERO ? c : high;
    }
    Rational x = constants.get(a);
    Rational y = constants.get(b);
    Rational z = constants.get(c);
    if (x != null && y != null && z != null) {
      return constant(x.multiply(y).add(z));
    }
    Operation operation = new Operation(low, high, c);
    return intern(operation, operation);
  }

  int power(int base, int exponent) {
    if (exponent == 0) {
      return ONE;
    }
    int half = power(base, exponent / 2);
    int square = multiplyAdd(half, half, ZERO);
    return exponent % 2 == 0 ? square : multiplyAdd(square, base, ZERO);
  }

  /**
   * The polynomial at these nodes, by Horner's rule. The first {@code leading} variables are taken
   * out first, so that what depends on the others alone is worked out apart.
   */
  public int evaluate(Terms polynomial, int[] at, int leading) {
    List<Term> terms = new ArrayList<>();
    polynomial
        .coefficients()
        .forEach((exponents, coefficient) -> terms.add(new Term(exponents, constant(coefficient))));
    return horner(terms, at, leading);
  }

  private static final class Term {
    final int[] exponents;
    final int coefficient;

    Term(List<Integer> exponents, int coefficient) {
      this.exponents = exponents.stream().mapToInt(Integer::intValue).toArray();
      this.coefficient = coefficient;
    }
  }

  private int horner(List<Term> terms, int[] at, int leading) {
    int variable = commonest(terms, 0, leading);
    if (variable < 0) {
      variable = commonest(terms, leading, at.length);
    }
    if (variable < 0) {
      return terms.isEmpty() ? ZERO : terms.get(0).coefficient;
    }
    TreeMap<Integer, List<Term>> byExponent = new TreeMap<>();
    for (Term term : terms) {
      byExponent.computeIfAbsent(term.exponents[variable], key -> new ArrayList<>()).add(term);
      term.exponents[variable] = 0;
    }
    int sum = ZERO;
    int above = byExponent.lastKey();
    for (Map.Entry<Integer, List<Term>> entry : byExponent.descendingMap().entrySet()) {
      int coefficient = horner(entry.getValue(), at, leading);
      sum = multiplyAdd(sum, power(at[variable], above - entry.getKey()), coefficient);
      above = entry.getKey();
    }
    return multiplyAdd(sum, power(at[variable], above), ZERO);
  }

  /** The variable of this range that is in the most terms, or -1 if none is in any. */
  private static int commonest(List<Term> terms, int from, int to) {
    int best = -1;
    int most = 0;
    for (int variable = from; variable < to; variable++) {
      int count = 0;
      for (Term term : terms) {
        count += term.exponents[variable] > 0 ? 1 : 0;
      }
      if (count > most) {
        best = variable;
        most = count;
      }
    }
    return best;
  }

  /** The program for these nodes and their derivatives by the unknowns. */
  public Program compile(int... values) {
    int count = operations.size();
    int[] jacobian = new int[values.length * unknowns];
    for (int j = 0; j < unknowns; j++) {
      int[] derivative = new int[count];
      derivative[unknown(j)] = ONE;
      for (int node = 0; node < count; node++) {
        Operation op = operations.get(node);
        if (op != null) {
          int rest = multiplyAdd(op.a, derivative[op.b], derivative[op.c]);
          derivative[node] = multiplyAdd(derivative[op.a], op.b, rest);
        }
      }
      for (int i = 0; i < values.length; i++) {
        jacobian[i * unknowns + j] = derivative[values[i]];
      }
    }
    return new Program(this, values, jacobian);
  }
}
