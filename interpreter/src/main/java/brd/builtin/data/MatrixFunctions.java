package brd.builtin.data;

import brd.codegen.Builtin;
import brd.codegen.Topic;
import brd.number.IntList;
import brd.value.Arithmetic;
import brd.value.Copies;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matrices, as lists of rows. */
@Topic("Matrices")
public final class MatrixFunctions {
  private MatrixFunctions() {}

  @Builtin(
      name = "IdentityMat",
      doc = "The identity matrix with n rows.",
      example = "brd> IdentityMat(2);\n[ [ 1, 0 ], [ 0, 1 ] ]")
  public static ListValue identity(int n) {
    return Matrices.identity(Kinds.atLeast(0, "n", n));
  }

  @Builtin(
      name = "TransposedMat",
      doc = "The transpose, immutable. Rows of unequal length leave holes.",
      example = "brd> TransposedMat([[1, 2]]);\n[ [ 1 ], [ 2 ] ]")
  public static Object transposed(ListValue matrix) {
    List<ListValue> rows =
        Kinds.require(Kinds.listOf(matrix, Kinds::list), "`matrix`", "a list of lists", matrix);
    List<ListValue> columns = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < rows.get(i).size(); j++) {
        if (j == columns.size()) {
          columns.add(new ListValue(rows.size()));
        }
        Object entry = rows.get(i).peek(j);
        if (entry != null) {
          columns.get(j).set(i, entry);
        }
      }
    }
    return Copies.immutable(ListValue.of(columns));
  }

  @Builtin(
      name = "DeterminantMat Determinant",
      doc = "The determinant of a square matrix.",
      example = "brd> DeterminantMat([[1, 2], [3, 4]]);\n-2")
  public static Object determinant(ListValue matrix) {
    Object[][] rows = Matrices.square(matrix);
    Matrices.Echelon echelon = Matrices.reduce(rows, rows.length);
    return echelon.pivots().size() < rows.length ? zero(rows) : echelon.scale();
  }

  private static Object zero(Object[][] rows) {
    return Arithmetic.multiply(0L, Matrices.oneOfEntries(rows));
  }

  @Builtin(
      name = "RankMat",
      doc = "The rank of a matrix.",
      example = "brd> RankMat([[1, 2], [2, 4]]);\n1")
  public static long rank(ListValue matrix) {
    Object[][] rows = Matrices.rows(matrix);
    return rows.length == 0 ? 0 : Matrices.reduce(rows, rows[0].length).pivots().size();
  }

  @Builtin(
      name = "SolutionMat",
      doc = "A vector x with x * matrix = vector, or fail.",
      example = "brd> SolutionMat([[1, 2], [3, 4]], [5, 8]);\n[ 2, 1 ]")
  public static @Nullable ListValue solution(ListValue matrix, ListValue vector) {
    ListValue both = matrix.copy();
    both.add(vector);
    Object[][] rows = Matrices.rows(both);
    Object[][] columns = new Object[vector.size()][rows.length];
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < rows.length; i++) {
        columns[j][i] = rows[i][j];
      }
    }
    IntList pivots = Matrices.reduce(columns, rows.length).pivots();
    Object[] x = new Object[matrix.size()];
    Arrays.fill(x, zero(columns));
    for (int j = 0; j < pivots.size(); j++) {
      if (pivots.get(j) == x.length) {
        return null;
      }
      x[pivots.get(j)] = columns[j][x.length];
    }
    return ListValue.wrap(x);
  }
}
