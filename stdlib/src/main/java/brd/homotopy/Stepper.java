package brd.homotopy;

/**
 * Chooses and takes the steps of one path.
 *
 * <p>The predictor is the Taylor series, with its tail summed as a geometric series: a Pade
 * approximant with one pole. The growth of the last terms estimates the distance to the nearest
 * singularity, and a step stays within a fraction of it. A step is kept only if Newton's method
 * contracts at once. The rate at which it does estimates the distance to the nearest other
 * solution, and the next prediction aims at a small fraction of that.
 */
final class Stepper {
  private static final double CONTRACTION = 0.125;
  private static final int MAX_HALVINGS = 60;

  private final double care;
  private double separation = 1;
  private double lastStep = 1;
  // The last Newton step: how far from the point its Jacobian was taken.
  private double staleness;

  /** A care of 1 is usual; a larger one takes shorter steps. */
  Stepper(double care) {
    this.care = care;
  }

  void beginPath() {
    separation = 1;
  }

  void beginSegment() {
    lastStep = 1;
  }

  /** Refines the trial point, which must be near a solution, as far as the precision allows. */
  boolean converge(Workspace space, Segment segment, double r, boolean polishing) {
    double last = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 12; i++) {
      double size = space.newton(segment, r, polishing);
      if (!(space.noise <= (polishing ? space.keepingLimit() : space.noiseLimit()))) {
        return false;
      }
      if (size <= space.resolution()) {
        space.accept();
        staleness = size;
        return true;
      }
      if (!(size < 2 * CONTRACTION * last && size < 1)) {
        return false;
      }
      last = size;
    }
    return false;
  }

  /** Takes one step down from r and returns where it ends, or NaN if this precision cannot. */
  double step(Workspace space, Segment segment, double r) {
    int order = space.order;
    double[][] terms = space.weighted;
    // A power of two, so that scaling by it is exact.
    double unit = Math.scalb(1.0, Math.getExponent(Math.min(lastStep, r)));
    space.expand(segment, unit, order);
    for (int i = 0; i < 8 && !(norm(terms[order]) < 1e100); i++) {
      unit *= 0x1p-10;
      space.expand(segment, unit, order);
    }
    double high = norm(terms[order]) + norm(terms[order - 1]);
    double low = norm(terms[order - 2]) + norm(terms[order - 3]) + space.resolution();
    double growth = Math.sqrt(high / low);
    double error = 2 * growth * departure(terms[order - 2], terms[order - 1], terms[order]);
    double tolerance = Math.min(0.02, 0.03 * separation) / (care * care * care);
    double s = Math.min(0.45 / (growth * care), Math.pow(tolerance / error, 1.0 / (order + 1)));

    double size = dot(terms[order - 1], terms[order - 1], 0) + Double.MIN_NORMAL;
    double ratioRe = dot(terms[order - 1], terms[order], 0) / size;
    double ratioIm = dot(terms[order - 1], terms[order], 1) / size;
    double speed = norm(terms[1]);
    // An error e in the point puts the velocity out by e / separation of itself. Paths side by side
    // err in opposite directions, so they could change places without ever meeting.
    double drift = speed * (space.noise + Math.max(staleness, space.resolution() / 8) / separation);
    s = Math.min(s, tolerance / drift);
    int noisy = 0;
    for (int i = 0; i < MAX_HALVINGS && noisy < 3 && s * unit > 0x1p-48 * r; i++) {
      double h = s * unit;
      double next = h >= r ? 0 : h >= r / 2 && h < 0.6 * r ? r / 2 : r - h;
      s = (r - next) / unit;
      boolean hasPole = s * s * (ratioRe * ratioRe + ratioIm * ratioIm) < 0.7;
      double re = hasPole ? 1 - ratioRe * s : 1;
      double im = hasPole ? ratioIm * s : 0;
      space.predict(s, re / (re * re + im * im), im / (re * re + im * im));
      // Solutions may be far closer at the end of a step than they were at its start.
      if (corrects(space, segment, next, 10 * tolerance, speed * s)
          && Math.max(error * Math.pow(s, order + 1), drift * s) <= 0.2 * separation) {
        space.accept();
        lastStep = r - next;
        return next;
      }
      noisy += space.noise <= space.noiseLimit() ? 0 : 1;
      s /= 2;
    }
    return Double.NaN;
  }

  private boolean corrects(Workspace space, Segment segment, double r, double limit, double moved) {
    double last = space.newton(segment, r, false);
    if (!(space.noise <= space.noiseLimit() && last <= Math.max(limit, space.resolution()))) {
      return false;
    }
    double apart = Math.min(1, 2 * separation);
    for (int i = 0; last > space.resolution(); i++) {
      double size = space.newton(segment, r, false);
      boolean resolved = size > space.resolution();
      if (!(space.noise <= space.noiseLimit())
          || (resolved && !(size <= CONTRACTION * last))
          || i == 10) {
        return false;
      }
      if (i == 0) {
        double estimate = last / (size + Double.MIN_NORMAL) * last;
        apart = resolved ? estimate : Math.max(apart, Math.min(1, estimate));
      }
      last = size;
      // The Jacobian is out of date by size / apart, and the next series will be too.
      if (size <= 1e-3 * apart * Math.min(1, apart / moved)) {
        break;
      }
    }
    separation = apart;
    staleness = last;
    return true;
  }

  /** How far c is from following b as b follows a in a geometric series. */
  private static double departure(double[] a, double[] b, double[] c) {
    double size = dot(a, a, 0) + Double.MIN_NORMAL;
    double re = dot(a, b, 0) / size;
    double im = dot(a, b, 1) / size;
    double sum = 0;
    for (int i = 0; i < a.length; i += 2) {
      double x = c[i] - (re * b[i] - im * b[i + 1]);
      double y = c[i + 1] - (re * b[i + 1] + im * b[i]);
      sum += x * x + y * y;
    }
    return Math.min(Math.sqrt(sum), norm(b) + norm(c));
  }

  /** Part 0, the real, or part 1 of the sum of conj(a) b. */
  static double dot(double[] a, double[] b, int part) {
    double sum = 0;
    for (int i = 0; i < a.length; i += 2) {
      sum += part == 0 ? a[i] * b[i] + a[i + 1] * b[i + 1] : a[i] * b[i + 1] - a[i + 1] * b[i];
    }
    return sum;
  }

  private static double norm(double[] a) {
    return Math.sqrt(dot(a, a, 0));
  }
}
