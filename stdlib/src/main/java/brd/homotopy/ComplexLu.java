package brd.homotopy;

/** Gaussian elimination on a square matrix of complex doubles, with scaled partial pivoting. */
final class ComplexLu {
  private static final double RANGE = 1e250;

  private final int n;

  /** Rows of real and imaginary parts in turn. Factoring reorders and overwrites them. */
  final double[][] rows;

  private final int[] origin;
  private final double[] inversePivots;

  ComplexLu(int n) {
    this.n = n;
    rows = new double[n][2 * n];
    origin = new int[n];
    inversePivots = new double[2 * n];
  }

  /**
   * Factors the matrix, in which row i counts times scales[i]. One that is singular, or near the
   * end of the range of doubles, gives NaN later.
   */
  void factor(double[] scales) {
    for (int i = 0; i < n; i++) {
      origin[i] = i;
    }
    for (int k = 0; k < n; k++) {
      int at = 2 * k;
      int best = k;
      double largest = -1;
      for (int i = k; i < n; i++) {
        double size = (Math.abs(rows[i][at]) + Math.abs(rows[i][at + 1])) * scales[origin[i]];
        if (size > largest) {
          largest = size;
          best = i;
        }
      }
      double[] pivot = rows[best];
      rows[best] = rows[k];
      rows[k] = pivot;
      int from = origin[best];
      origin[best] = origin[k];
      origin[k] = from;

      // An inverse that underflowed would make every Newton step zero, and any point a solution.
      double width = Math.abs(pivot[at]) + Math.abs(pivot[at + 1]);
      double scale = width > 1 / RANGE && width < RANGE ? 1 / width : Double.NaN;
      double a = pivot[at] * scale;
      double b = pivot[at + 1] * scale;
      double factor = scale / (a * a + b * b);
      double pr = a * factor;
      double pi = -b * factor;
      inversePivots[at] = pr;
      inversePivots[at + 1] = pi;
      int end = 2 * n;
      while (end > at + 2 && pivot[end - 1] == 0 && pivot[end - 2] == 0) {
        end -= 2;
      }
      for (int i = k + 1; i < n; i++) {
        double[] row = rows[i];
        if (row[at] != 0 || row[at + 1] != 0) {
          double re = row[at] * pr - row[at + 1] * pi;
          double im = row[at] * pi + row[at + 1] * pr;
          row[at] = re;
          row[at + 1] = im;
          for (int j = at + 2; j < end; j += 2) {
            double x = pivot[j];
            double y = pivot[j + 1];
            row[j] -= re * x - im * y;
            row[j + 1] -= re * y + im * x;
          }
        }
      }
    }
  }

  /** Solves A x = b, for different arrays. */
  void solve(double[] b, double[] x) {
    for (int i = 0; i < n; i++) {
      double[] row = rows[i];
      double re = b[2 * origin[i]];
      double im = b[2 * origin[i] + 1];
      for (int j = 0; j < 2 * i; j += 2) {
        re -= row[j] * x[j] - row[j + 1] * x[j + 1];
        im -= row[j] * x[j + 1] + row[j + 1] * x[j];
      }
      x[2 * i] = re;
      x[2 * i + 1] = im;
    }
    for (int i = n - 1; i >= 0; i--) {
      double[] row = rows[i];
      double re = x[2 * i];
      double im = x[2 * i + 1];
      for (int j = 2 * n - 2; j > 2 * i; j -= 2) {
        re -= row[j] * x[j] - row[j + 1] * x[j + 1];
        im -= row[j] * x[j + 1] + row[j + 1] * x[j];
      }
      x[2 * i] = re * inversePivots[2 * i] - im * inversePivots[2 * i + 1];
      x[2 * i + 1] = re * inversePivots[2 * i + 1] + im * inversePivots[2 * i];
    }
  }
}
