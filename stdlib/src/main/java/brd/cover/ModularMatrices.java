package brd.cover;

import brd.job.Internal;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Square matrices modulo a small prime, acting on row vectors, and the modules made from them. */
@Internal
public record ModularMatrices(int p) {
  public int rank(int[][] matrix) {
    int[][] rows = Arrays.stream(matrix).map(int[]::clone).toArray(int[][]::new);
    int rank = 0;
    for (int column = 0; rank < rows.length && column < rows[0].length; column++) {
      for (int i = rank; i < rows.length && rows[rank][column] == 0; i++) {
        int[] row = rows[i];
        rows[i] = rows[rank];
        rows[rank] = row;
      }
      if (rows[rank][column] != 0) {
        for (int i = rank + 1; i < rows.length; i++) {
          eliminate(rows[i], rows[rank], column);
        }
        rank++;
      }
    }
    return rank;
  }

  private void eliminate(int[] row, int[] pivot, int column) {
    long factor = row[column];
    for (int j = column; factor != 0 && j < row.length; j++) {
      row[j] = Math.floorMod((long) row[j] * pivot[column] - factor * pivot[j], p);
    }
  }

  int[][] minusOne(int[][] a) {
    return build(a.length, (i, j) -> a[i][j] - (i == j ? 1 : 0));
  }

  int[][] transpose(int[][] a) {
    return build(a.length, (i, j) -> a[j][i]);
  }

  int[][] tensor(int[][] a, int[][] b) {
    int n = b.length;
    return build(a.length * n, (i, j) -> a[i / n][j / n] * b[i % n][j % n]);
  }

  /** The symmetric square for the sign 1, and the exterior square for -1. */
  int[][] square(int[][] a, int sign) {
    int n = a.length;
    int[] pairs =
        IntStream.range(0, n * n)
            .filter(pair -> pair / n < pair % n || (sign > 0 && pair / n == pair % n))
            .toArray();
    return build(
        pairs.length,
        (row, column) -> {
          int[] first = a[pairs[row] / n];
          int[] second = a[pairs[row] % n];
          int k = pairs[column] / n;
          int l = pairs[column] % n;
          return first[k] * second[l] + (k == l ? 0 : sign * first[l] * second[k]);
        });
  }

  int[][] build(int size, IntBinaryOperator entry) {
    int[][] matrix = new int[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][j] = Math.floorMod(entry.applyAsInt(i, j), p);
      }
    }
    return matrix;
  }
}
