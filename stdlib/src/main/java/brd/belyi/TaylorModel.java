package brd.belyi;

import org.jspecify.annotations.Nullable;

/**
 * An analytic function on the closed unit disc, as a polynomial and a bound on the difference. The
 * bound covers truncation and rounding.
 */
final class TaylorModel {
  private static final int TERMS = 5;
  private static final double SLACK = 1 + 0x1p-40;

  private final double[] re;
  private final double[] im;
  private final double error;
  // At least the sum of the absolute values of the coefficients.
  private final double size;

  private TaylorModel(double[] re, double[] im, double error) {
    this.re = re;
    this.im = im;
    this.error = error * SLACK + Ball.UNDERFLOW;
    double sum = 0;
    for (int k = 0; k < TERMS; k++) {
      sum += magnitude(k);
    }
    size = sum;
  }

  /** The function that runs from one point to the other as t runs from -1 to 1. */
  static TaylorModel segment(Ball from, Ball to) {
    double[] re = new double[TERMS];
    double[] im = new double[TERMS];
    re[0] = (from.re() + to.re()) / 2;
    im[0] = (from.im() + to.im()) / 2;
    re[1] = (to.re() - from.re()) / 2;
    im[1] = (to.im() - from.im()) / 2;
    double ends = Math.abs(from.re()) + Math.abs(from.im()) + Math.abs(to.re()) + Math.abs(to.im());
    return new TaylorModel(re, im, Math.max(from.radius(), to.radius()) + Ball.ROUNDING * ends);
  }

  private double magnitude(int k) {
    return Math.abs(re[k]) + Math.abs(im[k]);
  }

  /** This plus the other times a sign. */
  TaylorModel add(TaylorModel other, int sign) {
    double[] x = new double[TERMS];
    double[] y = new double[TERMS];
    for (int k = 0; k < TERMS; k++) {
      x[k] = re[k] + sign * other.re[k];
      y[k] = im[k] + sign * other.im[k];
    }
    return new TaylorModel(x, y, error + other.error + Ball.ROUNDING * (size + other.size));
  }

  TaylorModel negate() {
    double[] x = new double[TERMS];
    double[] y = new double[TERMS];
    for (int k = 0; k < TERMS; k++) {
      x[k] = -re[k];
      y[k] = -im[k];
    }
    return new TaylorModel(x, y, error);
  }

  TaylorModel multiply(TaylorModel other) {
    double[] x = new double[TERMS];
    double[] y = new double[TERMS];
    double dropped = 0;
    double tail = 0;
    for (int i = 0; i < TERMS; i++) {
      for (int j = 0; i + j < TERMS; j++) {
        x[i + j] += re[i] * other.re[j] - im[i] * other.im[j];
        y[i + j] += re[i] * other.im[j] + im[i] * other.re[j];
      }
      dropped += magnitude(i) * tail;
      tail += other.magnitude(TERMS - 1 - i);
    }
    double inherited = size * other.error + error * other.size + error * other.error;
    return new TaylorModel(x, y, dropped + inherited + TERMS * Ball.ROUNDING * size * other.size);
  }

  /**
   * A branch of the root, or null if the disc is too large to show that there is one. If s is a
   * polynomial with |s| at least m, and |f - s^2| is at most e, below m^2, then a root of f is
   * analytic and within e/m of s.
   */
  @Nullable TaylorModel sqrt() {
    double[] x = new double[TERMS];
    double[] y = new double[TERMS];
    double length = Ball.length(re[0], im[0]);
    double larger = Math.sqrt((length + Math.abs(re[0])) / 2);
    x[0] = re[0] >= 0 ? larger : im[0] / (2 * larger);
    y[0] = re[0] >= 0 ? im[0] / (2 * larger) : larger;
    double least = Ball.length(x[0], y[0]) / SLACK;
    for (int k = 1; k < TERMS; k++) {
      double u = re[k];
      double v = im[k];
      for (int i = 1; i < k; i++) {
        u -= x[i] * x[k - i] - y[i] * y[k - i];
        v -= x[i] * y[k - i] + y[i] * x[k - i];
      }
      x[k] = (u * x[0] + v * y[0]) / (2 * length);
      y[k] = (v * x[0] - u * y[0]) / (2 * length);
      least -= Ball.length(x[k], y[k]) * SLACK + 0x1p-500;
    }
    TaylorModel guess = new TaylorModel(x, y, 0);
    TaylorModel residual = add(guess.multiply(guess), -1);
    double miss = residual.size + residual.error;
    return least > 0 && miss < least * least / 4 ? new TaylorModel(x, y, miss / least) : null;
  }

  /** The value at t = 1 or -1. */
  Ball at(int t) {
    double x = 0;
    double y = 0;
    for (int k = TERMS - 1; k >= 0; k--) {
      x = x * t + re[k];
      y = y * t + im[k];
    }
    return new Ball(x, y, error + TERMS * Ball.ROUNDING * size);
  }
}
