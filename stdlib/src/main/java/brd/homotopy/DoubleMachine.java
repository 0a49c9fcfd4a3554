package brd.homotopy;

import brd.number.Dyadic;
import java.util.Arrays;

/** Runs a program on complex doubles, on power series of them, and on double-doubles. */
final class DoubleMachine {
  /** For each order of the series, the real and imaginary parts of each slot in turn. */
  final double[][] series;

  /** For each slot, what it would be if no terms cancelled. It scales the rounding error. */
  final double[] sizes;

  /** Four doubles for each slot: its two parts, and what rounding them left out. */
  final double[] extended;

  private final Program program;
  private final int[] a;
  private final int[] b;
  private final int[] c;
  private final double[] middleTerms;

  DoubleMachine(Program program, int order) {
    this.program = program;
    a = program.a;
    b = program.b;
    c = program.c;
    series = new double[order + 1][2 * program.size];
    sizes = new double[program.size];
    middleTerms = new double[2 * program.firstJacobianOperation];
    extended =
        Arrays.copyOf(
            Segment.parts(program.constants.stream().map(x -> Dyadic.of(x, 120)).toList()),
            4 * program.firstJacobianOperation);
    for (int s = 0; s < program.firstParameter; s++) {
      series[0][2 * s] = extended[4 * s];
      sizes[s] = Math.abs(extended[4 * s]);
    }
  }

  void run(int from, int to) {
    double[] v = series[0];
    for (int s = from; s < to; s++) {
      int i = 2 * a[s];
      int j = 2 * b[s];
      int k = 2 * c[s];
      double re = v[i] * v[j] - v[i + 1] * v[j + 1] + v[k];
      double im = v[i] * v[j + 1] + v[i + 1] * v[j] + v[k + 1];
      v[2 * s] = re;
      v[2 * s + 1] = im;
    }
  }

  /** Works out {@link #sizes}, given those of the inputs. */
  void measure() {
    for (int s = program.firstOperation; s < program.firstJacobianOperation; s++) {
      sizes[s] = sizes[a[s]] * sizes[b[s]] + sizes[c[s]];
    }
  }

  /** Works out the part of each product's term of this order that lower orders determine. */
  void beginOrder(int order) {
    int[] degree = program.degree;
    for (int s = program.firstOperation; s < program.firstJacobianOperation; s++) {
      int i = 2 * a[s];
      int j = 2 * b[s];
      double re = 0;
      double im = 0;
      for (int k = Math.min(order - 1, degree[a[s]]); k > 0; k--) {
        double[] x = series[k];
        double[] y = series[order - k];
        re += x[i] * y[j] - x[i + 1] * y[j + 1];
        im += x[i] * y[j + 1] + x[i + 1] * y[j];
      }
      middleTerms[2 * s] = re;
      middleTerms[2 * s + 1] = im;
    }
  }

  /** Works out the terms of the order last begun. The Jacobian's slots have only order 1. */
  void runOrder(int order, int from, int to) {
    double[] v = series[0];
    double[] w = series[order];
    for (int s = from; s < to; s++) {
      int i = 2 * a[s];
      int j = 2 * b[s];
      int k = 2 * c[s];
      double re = v[i] * w[j] - v[i + 1] * w[j + 1] + (w[i] * v[j] - w[i + 1] * v[j + 1]);
      double im = v[i] * w[j + 1] + v[i + 1] * w[j] + (w[i] * v[j + 1] + w[i + 1] * v[j]);
      if (order > 1) {
        re += middleTerms[2 * s];
        im += middleTerms[2 * s + 1];
      }
      w[2 * s] = re + w[k];
      w[2 * s + 1] = im + w[k + 1];
    }
  }

  /** Works out the values in {@link #extended}, to about twice the bits. */
  void runExtended() {
    double[] v = extended;
    for (int s = program.firstOperation; s < program.firstJacobianOperation; s++) {
      int i = 4 * a[s];
      int j = 4 * b[s];
      for (int part = 0; part < 2; part++) {
        int to = 4 * s + part;
        double sign = 2 * part - 1;
        v[to] = v[4 * c[s] + part];
        v[to + 2] = v[4 * c[s] + part + 2];
        addProduct(v, to, v[i], v[i + 2], v[j + part], v[j + part + 2]);
        addProduct(v, to, sign * v[i + 1], sign * v[i + 3], v[j + 1 - part], v[j + 3 - part]);
      }
    }
  }

  /** Adds (x + xLow)(y + yLow) to v[at] + v[at + 2], by error-free sums and products. */
  static void addProduct(double[] v, int at, double x, double xLow, double y, double yLow) {
    double product = x * y;
    double sum = v[at] + product;
    double added = sum - v[at];
    double low = (v[at] - (sum - added)) + (product - added);
    low += Math.fma(x, y, -product) + (x * yLow + xLow * y) + v[at + 2];
    v[at] = sum + low;
    v[at + 2] = low - (v[at] - sum);
  }
}
