package brd.belyi;

/** A complex number that lies within a radius of a known point. */
record Ball(double re, double im, double radius) {
  /** More than the relative error of one complex operation. */
  static final double ROUNDING = 0x1p-50;

  /** More than the error of any result that underflows. */
  static final double UNDERFLOW = 0x1p-1000;

  Ball negate() {
    return new Ball(-re, -im, radius);
  }

  /**
   * For balls whose numbers are equal or opposite: 1 or -1 accordingly, or 0 if it is not clear.
   */
  int signAgainst(Ball other) {
    double reach = 1.001 * (radius + other.radius);
    return length(re + other.re, im + other.im) > reach
        ? 1
        : length(re - other.re, im - other.im) > reach ? -1 : 0;
  }

  /** Not a number on overflow, so that every comparison fails. */
  static double length(double re, double im) {
    double length = Math.sqrt(re * re + im * im);
    return Double.isInfinite(length) ? Double.NaN : length;
  }
}
