package brd.group.chain;

import java.util.Arrays;

/** A level whose orbit is all that is left of one list of points, so that it needs no tables. */
abstract class TablelessChain extends Chain {
  // The orbit is points[from], points[from + 1], ...; place is the inverse list, with -1 elsewhere.
  final int[] points;
  final int[] place;
  final int from;

  TablelessChain(int[] points, int[] place, int from) {
    super(place.length);
    this.points = points;
    this.place = place;
    this.from = from;
  }

  static int[] places(int degree, int[] points) {
    int[] place = new int[degree];
    Arrays.fill(place, -1);
    for (int i = 0; i < points.length; i++) {
      place[points[i]] = i;
    }
    return place;
  }

  @Override
  public boolean isTrivial() {
    return false;
  }

  @Override
  public int point() {
    return points[from];
  }

  @Override
  public int orbitSize() {
    return points.length - from;
  }

  @Override
  public int orbitPoint(int index) {
    return points[from + index];
  }

  @Override
  public boolean inOrbit(int point) {
    return place[point] >= from;
  }
}
