package brd.belyi;

import brd.cover.Tuples;
import brd.job.MathException;
import brd.perm.Perm;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cover of the line without 0 and 1: where the loops round 0 and round 1 take each sheet. */
final class Sheets {
  static final Sheets LINE = new Sheets(new int[1], new int[1]);

  private final int[][] loops;

  Sheets(int[] round0, int[] round1) {
    loops = new int[][] {round0, round1};
  }

  /** A transitive triple with product one, on its moved points. */
  static Sheets of(List<Perm> triple) {
    if (triple.size() != 3) {
      throw new MathException("a triple has three permutations, not " + triple.size());
    }
    Tuples.requireProduct(triple, Perm.IDENTITY);
    int[] points = Perm.movedPoints(triple);
    int[] number = new int[Perm.degree(triple)];
    int[][] loops = new int[2][Math.max(1, points.length)];
    for (int i = 0; i < points.length; i++) {
      number[points[i]] = i;
    }
    for (int i = 0; i < points.length; i++) {
      loops[0][i] = number[triple.get(0).image(points[i])];
      loops[1][i] = number[triple.get(1).image(points[i])];
    }
    Sheets sheets = new Sheets(loops[0], loops[1]);
    if (!sheets.isConnected()) {
      throw new MathException(
          "the triple is not transitive on its moved points, so its cover is not connected",
          "restrict it to one orbit with RestrictedPerm");
    }
    return sheets;
  }

  /** As {@link #of}, for a triple that must be regular, of a degree that is a power of 2. */
  static Sheets ofTwoGroup(List<Perm> triple) {
    Sheets sheets = of(triple);
    if (Integer.bitCount(sheets.degree()) != 1) {
      throw new MathException(
          "the triple has degree " + sheets.degree() + ", which is not a power of 2");
    }
    if (!sheets.isRegular()) {
      throw new MathException(
          "the triple is not regular: its group is larger than its degree, " + sheets.degree(),
          "its Galois closure is List(t, s -> Permutation(s, Elements(Group(t)), OnRight))");
    }
    return sheets;
  }

  int degree() {
    return loops[0].length;
  }

  int next(int loop, int sheet) {
    return loops[loop][sheet];
  }

  /** The images under one loop, which must not be changed. */
  int[] loop(int loop) {
    return loops[loop];
  }

  List<Perm> triple() {
    Perm first = Perm.wrap(loops[0]);
    Perm second = Perm.wrap(loops[1]);
    return List.of(first, second, first.times(second).inverse());
  }

  /** The sheets that sheet 0 reaches, breadth first. */
  int[] reached() {
    boolean[] seen = new boolean[degree()];
    int[] queue = new int[degree()];
    int size = 1;
    seen[0] = true;
    for (int i = 0; i < size; i++) {
      for (int[] loop : loops) {
        if (!seen[loop[queue[i]]]) {
          seen[loop[queue[i]]] = true;
          queue[size++] = loop[queue[i]];
        }
      }
    }
    return size == queue.length ? queue : Arrays.copyOf(queue, size);
  }

  boolean isConnected() {
    return reached().length == degree();
  }

  /** For a connected cover, the map onto another that takes sheet 0 to {@code start}, or null. */
  int @Nullable [] onto(Sheets other, int start) {
    int[] map = new int[degree()];
    Arrays.fill(map, -1);
    map[0] = start;
    for (int sheet : reached()) {
      for (int loop = 0; loop < 2; loop++) {
        int image = other.next(loop, map[sheet]);
        if (map[next(loop, sheet)] >= 0 && map[next(loop, sheet)] != image) {
          return null;
        }
        map[next(loop, sheet)] = image;
      }
    }
    return map;
  }

  boolean isRegular() {
    return onto(this, next(0, 0)) != null && onto(this, next(1, 0)) != null;
  }

  /** The double cover that changes halves where {@code twists[2 sheet + loop]} is odd. */
  Sheets doubled(int[] twists) {
    int d = degree();
    int[][] lifted = new int[2][2 * d];
    for (int sheet = 0; sheet < 2 * d; sheet++) {
      for (int loop = 0; loop < 2; loop++) {
        int half = (sheet / d + twists[2 * (sheet % d) + loop]) & 1;
        lifted[loop][sheet] = next(loop, sheet % d) + half * d;
      }
    }
    return new Sheets(lifted[0], lifted[1]);
  }
}
