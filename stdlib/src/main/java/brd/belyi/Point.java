package brd.belyi;

import java.util.List;

/**
 * A complex number, for the periods that guide the search. Nothing that is returned rests on it.
 */
record Point(double re, double im) {
  static final Point ONE = new Point(1, 0);

  static Point of(Dense f, Point x) {
    Point value = new Point(0, 0);
    for (int i = f.degree(); i >= 0; i--) {
      Ball c = ((CyclotomicConstants) f.ring).approximate(f, i);
      value = value.times(x).plus(new Point(c.re(), c.im()));
    }
    return value;
  }

  /** The value where x and the roots have the given values, in that order. */
  static Point of(TowerElement u, List<Point> place) {
    return u instanceof TowerElement.Sum sum
        ? of(sum.a(), place).plus(of(sum.b(), place).times(place.get(sum.level())))
        : of(((TowerElement.Base) u).polynomial(), place.get(0));
  }

  Point plus(Point other) {
    return new Point(re + other.re, im + other.im);
  }

  Point minus(Point other) {
    return plus(other.negate());
  }

  Point negate() {
    return new Point(-re, -im);
  }

  Point times(Point other) {
    return new Point(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  Point over(Point other) {
    double norm = other.re * other.re + other.im * other.im;
    return times(new Point(other.re / norm, -other.im / norm));
  }

  boolean pointsAlong(Point other) {
    return re * other.re + im * other.im >= 0;
  }

  /** The square root on the side of {@code near}. */
  Point sqrt(Point near) {
    double larger = Math.sqrt((Ball.length(re, im) + Math.abs(re)) / 2);
    Point root =
        re >= 0 ? new Point(larger, im / (2 * larger)) : new Point(im / (2 * larger), larger);
    return root.pointsAlong(near) ? root : root.negate();
  }

  /** From 0 to 3, anticlockwise. */
  int quadrant() {
    return im >= 0 ? (re >= 0 ? 0 : 1) : re < 0 ? 2 : 3;
  }
}
