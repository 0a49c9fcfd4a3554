package brd.homotopy;

import brd.job.Internal;
import brd.number.IntList;
import brd.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A straight-line program for a system and its Jacobian. Its slots hold, in order: constants,
 * parameters, unknowns, operations on parameters alone, the other operations that the values need,
 * and those that only the Jacobian needs. An operation in slot s is a[s] b[s] + c[s].
 */
@Internal
public final class Program {
  /** The degree, along a line of parameters, of whatever depends on an unknown. */
  static final int UNBOUNDED = 1 << 20;

  final int unknowns;
  final int parameters;
  final List<Rational> constants = new ArrayList<>();
  final int firstParameter;
  final int firstUnknown;
  final int firstOperation;
  final int firstValueOperation;
  final int firstJacobianOperation;
  final int size;
  final int[] a;
  final int[] b;
  final int[] c;
  final int[] degree;
  final int[] values;
  final int[] jacobian;

  Program(Circuit circuit, int[] valueNodes, int[] jacobianNodes) {
    unknowns = circuit.unknowns;
    parameters = circuit.parameters;
    int count = circuit.operations.size();
    boolean[] forValues = needed(circuit, valueNodes);
    boolean[] forJacobian = needed(circuit, jacobianNodes);
    int[] degrees = degrees(circuit);

    IntList order = new IntList();
    for (int node = 0; node < count; node++) {
      Rational constant = circuit.constants.get(node);
      if (constant != null && (node == Circuit.ZERO || forValues[node] || forJacobian[node])) {
        order.add(node);
        constants.add(constant);
      }
    }
    firstParameter = order.size();
    IntStream.range(0, parameters).forEach(i -> order.add(circuit.parameter(i)));
    firstUnknown = order.size();
    IntStream.range(0, unknowns).forEach(i -> order.add(circuit.unknown(i)));
    int[] starts = new int[3];
    for (int part = 0; part < 3; part++) {
      starts[part] = order.size();
      for (int node = 0; node < count; node++) {
        if (circuit.operations.get(node) != null
            && (forValues[node] || forJacobian[node])
            && part == (degrees[node] < UNBOUNDED ? 0 : forValues[node] ? 1 : 2)) {
          order.add(node);
        }
      }
    }
    firstOperation = starts[0];
    firstValueOperation = starts[1];
    firstJacobianOperation = starts[2];
    size = order.size();

    int[] slot = new int[count];
    a = new int[size];
    b = new int[size];
    c = new int[size];
    degree = new int[size];
    for (int s = 0; s < size; s++) {
      slot[order.get(s)] = s;
      degree[s] = degrees[order.get(s)];
      Circuit.Operation op = circuit.operations.get(order.get(s));
      if (op != null) {
        // The factor of lower degree goes first: it bounds the terms of a product of series.
        boolean swap = degrees[op.a()] > degrees[op.b()];
        a[s] = slot[swap ? op.b() : op.a()];
        b[s] = slot[swap ? op.a() : op.b()];
        c[s] = slot[op.c()];
      }
    }
    values = Arrays.stream(valueNodes).map(node -> slot[node]).toArray();
    jacobian = Arrays.stream(jacobianNodes).map(node -> slot[node]).toArray();
  }

  private static boolean[] needed(Circuit circuit, int[] outputs) {
    boolean[] needed = new boolean[circuit.operations.size()];
    for (int node : outputs) {
      needed[node] = true;
    }
    for (int node = needed.length - 1; node >= 0; node--) {
      Circuit.Operation op = circuit.operations.get(node);
      if (op != null && needed[node]) {
        needed[op.a()] = true;
        needed[op.b()] = true;
        needed[op.c()] = true;
      }
    }
    return needed;
  }

  private static int[] degrees(Circuit circuit) {
    int[] degrees = new int[circuit.operations.size()];
    for (int node = 0; node < degrees.length; node++) {
      Circuit.Operation op = circuit.operations.get(node);
      if (op != null) {
        degrees[node] =
            Math.min(UNBOUNDED, Math.max(degrees[op.a()] + degrees[op.b()], degrees[op.c()]));
      } else if (!circuit.constants.containsKey(node)) {
        degrees[node] = node < circuit.parameter(0) ? UNBOUNDED : 1;
      }
    }
    return degrees;
  }

  public int unknowns() {
    return unknowns;
  }

  /** About how many complex products one step along a path takes. */
  public double stepCost() {
    return 2.0 * size + 20.0 * firstJacobianOperation + Math.pow(unknowns, 3) / 2 + 400;
  }
}
