package brd.value;

import brd.job.Job;
import brd.job.Memory;
import brd.number.IntList;
import brd.number.Rational;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gaussian elimination on lists of rows, over whatever numbers they hold. */
public final class Matrices {
  /**
   * The result of elimination: the pivot column of each leading row, and the signed product of the
   * pivots.
   */
  public record Echelon(IntList pivots, Object scale) {}

  private Matrices() {}

  public static boolean isMatrix(ListValue list) {
    for (int i = 0; i < list.size(); i++) {
      if (!(list.peek(i) instanceof ListValue row) || row.isEmpty() || !row.isDense()) {
        return false;
      }
      for (Object entry : row) {
        if (!(entry instanceof Double)
            && Numbers.cyclotomic(entry) == null
            && !isRingElement(entry)) {
          return false;
        }
      }
    }
    return !list.isEmpty();
  }

  private static boolean isRingElement(Object entry) {
    return entry instanceof Value value && !(value instanceof Domain) && value.one() != null;
  }

  /** The identity of the entries: 1, unless they are polynomials or the like. */
  public static Object oneOfEntries(Object[][] rows) {
    for (Object[] row : rows) {
      for (Object entry : row) {
        if (isRingElement(entry)) {
          return Arithmetic.one(entry);
        }
      }
    }
    return 1L;
  }

  static Object one(Object[][] square) {
    Object one = oneOfEntries(square);
    return one.equals(1L)
        ? identity(square.length)
        : Arithmetic.multiply(one, identity(square.length));
  }

  /** A copy of the entries of a matrix whose rows have one length. */
  public static Object[][] rows(ListValue matrix) {
    Object[][] rows = new Object[Memory.require(matrix.length(), 32, "rows")][];
    for (int i = 0; i < rows.length; i++) {
      if (!(matrix.peek(i) instanceof ListValue row) || (i > 0 && row.length() != rows[0].length)) {
        throw new BrdError(
            Printer.brief(matrix) + " is not a matrix", "a matrix is a list of rows of one length");
      }
      rows[i] = row.toArray();
    }
    return rows;
  }

  public static Object[][] square(ListValue matrix) {
    Object[][] rows = rows(matrix);
    if (rows.length == 0 || rows.length != rows[0].length) {
      throw new BrdError(Printer.brief(matrix) + " is not a square matrix", "");
    }
    return rows;
  }

  /**
   * A lower bound for the bits that each further factor adds to a power of this rational matrix or
   * number; else 0. Some eigenvalue is at least the mean of the diagonal in size.
   */
  static double leastGrowth(Object value) {
    int n = value instanceof ListValue list ? list.size() : 1;
    Rational trace = Rational.ZERO;
    for (int i = 0; i < n; i++) {
      Object entry =
          value instanceof ListValue list
              ? list.peek(i) instanceof ListValue row ? row.peek(i) : null
              : value;
      Rational x = entry == null ? null : Numbers.rational(entry);
      if (x == null) {
        return 0;
      }
      trace = trace.add(x);
    }
    return Math.max(
        0,
        trace.numerator().bitLength()
            - trace.denominator().bitLength()
            - 1
            - Math.log(n) / Math.log(2));
  }

  public static ListValue identity(int n) {
    Memory.require((double) n * n, 8, "entries");
    ListValue matrix = new ListValue(n);
    for (int i = 0; i < n; i++) {
      Object[] row = new Object[n];
      Arrays.fill(row, 0L);
      row[i] = 1L;
      matrix.add(ListValue.wrap(row));
    }
    return matrix;
  }

  /**
   * Brings the rows to reduced echelon form in place, with pivots among the first {@code columns}.
   */
  public static Echelon reduce(Object[][] rows, int columns) {
    IntList pivots = new IntList();
    Object scale = oneOfEntries(rows);
    if (!scale.equals(1L)) {
      // An integer among elements of a finite field may be zero there.
      for (Object[] row : rows) {
        for (int j = 0; j < row.length; j++) {
          row[j] = Arithmetic.multiply(row[j], scale);
        }
      }
    }
    for (int column = 0; column < columns; column++) {
      int rank = pivots.size();
      int found = pivotRow(rows, rank, column);
      if (found < 0) {
        continue;
      }
      Object[] pivot = rows[found];
      Object lead = pivot[column];
      rows[found] = rows[rank];
      rows[rank] = pivot;
      scale = Arithmetic.multiply(scale, found == rank ? lead : Arithmetic.negate(lead));
      Object inverse = Arithmetic.divide(1L, lead);
      Arrays.setAll(pivot, j -> Arithmetic.multiply(pivot[j], inverse));
      for (int i = 0; i < rows.length; i++) {
        Job.poll();
        Object factor = rows[i][column];
        for (int j = column; j < pivot.length && i != rank && !Arithmetic.isZero(factor); j++) {
          rows[i][j] = Arithmetic.subtract(rows[i][j], Arithmetic.multiply(factor, pivot[j]));
        }
      }
      pivots.add(column);
    }
    return new Echelon(pivots, scale);
  }

  /** The first entry that is not zero; among floats, the largest. */
  private static int pivotRow(Object[][] rows, int from, int column) {
    int best = -1;
    for (int i = from; i < rows.length; i++) {
      if (best < 0
          ? !Arithmetic.isZero(rows[i][column])
          : rows[i][column] instanceof Double x
              && rows[best][column] instanceof Double y
              && Math.abs(x) > Math.abs(y)) {
        best = i;
      }
    }
    return best;
  }

  static @Nullable ListValue inverse(ListValue matrix) {
    Object[][] rows = square(matrix);
    int n = rows.length;
    for (int i = 0; i < n; i++) {
      rows[i] = Arrays.copyOf(rows[i], 2 * n);
      Arrays.fill(rows[i], n, 2 * n, 0L);
      rows[i][n + i] = 1L;
    }
    return reduce(rows, n).pivots.size() < n
        ? null
        : ListValue.of(
            Arrays.asList(rows), row -> ListValue.wrap(Arrays.copyOfRange(row, n, 2 * n)));
  }
}
