package brd.poly;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Determinants of square matrices of polynomials, without fractions. */
public final class Determinants {
  private static final int MAX_EXPANDED = 16;

  private Determinants() {}

  /** For a square matrix with at least one row. */
  public static Polynomial of(List<List<Polynomial>> matrix) {
    long variables =
        matrix.stream()
            .flatMap(List::stream)
            .flatMap(entry -> entry.indeterminates().stream())
            .distinct()
            .count();
    // With many indeterminates, the products that elimination divides are far larger than minors.
    return variables > 2 && matrix.size() <= MAX_EXPANDED
        ? byMinors(matrix)
        : byElimination(matrix);
  }

  /** Keeps the minors of the rows so far, by their sets of columns. */
  static Polynomial byMinors(List<List<Polynomial>> matrix) {
    Polynomial any = matrix.get(0).get(0);
    Map<Integer, Polynomial> minors = Map.of(0, any.constant(1));
    for (List<Polynomial> row : matrix) {
      Map<Integer, Polynomial> larger = new HashMap<>();
      minors.forEach(
          (columns, minor) -> {
            for (int j = 0; j < row.size(); j++) {
              if ((columns >> j & 1) == 0 && !row.get(j).isZero()) {
                boolean odd = Integer.bitCount(columns >> j) % 2 == 1;
                Polynomial entry = odd ? row.get(j).negate() : row.get(j);
                larger.merge(columns | 1 << j, minor.multiply(entry), Polynomial::add);
              }
            }
          });
      minors = larger;
    }
    return minors.getOrDefault((1 << matrix.size()) - 1, any.constant(0));
  }

  /** Bareiss's method: each entry stays a minor. */
  static Polynomial byElimination(List<List<Polynomial>> matrix) {
    List<List<Polynomial>> rows = new ArrayList<>();
    matrix.forEach(row -> rows.add(new ArrayList<>(row)));
    int n = rows.size();
    Polynomial last = matrix.get(0).get(0).constant(1);
    boolean negative = false;
    for (int k = 0; k < n; k++) {
      int found = k;
      while (found < n && rows.get(found).get(k).isZero()) {
        found++;
      }
      if (found == n) {
        return last.constant(0);
      }
      Collections.swap(rows, k, found);
      negative ^= found != k;
      List<Polynomial> pivot = rows.get(k);
      for (List<Polynomial> row : rows.subList(k + 1, n)) {
        for (int j = k + 1; j < n; j++) {
          Polynomial cross =
              row.get(j).multiply(pivot.get(k)).subtract(row.get(k).multiply(pivot.get(j)));
          row.set(j, requireNonNull(cross.divide(last)));
        }
      }
      last = pivot.get(k);
    }
    return negative ? last.negate() : last;
  }
}
