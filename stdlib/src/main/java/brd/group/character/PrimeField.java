package brd.group.character;

import brd.job.Job;
import brd.job.Seeds;
import brd.number.IntList;
import brd.number.Primes;
import brd.perm.Images;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Arithmetic, linear algebra and roots of polynomials modulo an odd prime below 2^62. */
final class PrimeField {
  final long p;
  private final SplittableRandom random = Seeds.random(4);

  PrimeField(long p) {
    this.p = p;
  }

  long of(BigInteger n) {
    return n.mod(BigInteger.valueOf(p)).longValue();
  }

  long add(long a, long b) {
    return a + b >= p ? a + b - p : a + b;
  }

  long subtract(long a, long b) {
    return a < b ? a - b + p : a - b;
  }

  long multiply(long a, long b) {
    if (p < 1L << 50) {
      // The quotient from doubles is off by at most one, and the wrapped products mend that.
      long rest = a * b - ((long) ((double) a * b / p)) * p;
      return rest < 0 ? rest + p : rest >= p ? rest - p : rest;
    }
    return of(BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)));
  }

  long power(long a, long exponent) {
    long power = 1;
    for (; exponent > 0; exponent >>= 1, a = multiply(a, a)) {
      power = exponent % 2 == 1 ? multiply(power, a) : power;
    }
    return power;
  }

  long inverse(long a) {
    return power(a, p - 2);
  }

  /** The integer of least absolute value with this residue. */
  long lift(long a) {
    return 2 * a > p ? a - p : a;
  }

  /** An element of this order, which divides p - 1. */
  long elementOfOrder(long order) {
    int[] primes = Primes.smallPrimeDivisors(BigInteger.valueOf(order));
    for (long a = 1; ; a++) {
      long z = power(a, (p - 1) / order);
      if (Arrays.stream(primes).allMatch(q -> power(z, order / q) != 1)) {
        return z;
      }
    }
  }

  /** The root below p/2 of a square. */
  long sqrt(long a) {
    return Collections.min(roots(new long[] {subtract(0, a), 0, 1}));
  }

  long[] scale(long[] v, long factor) {
    long[] scaled = new long[v.length];
    addMultiple(scaled, v, factor);
    return scaled;
  }

  /** target += factor * v. */
  void addMultiple(long[] target, long[] v, long factor) {
    for (int i = 0; factor != 0 && i < v.length; i++) {
      target[i] = add(target[i], multiply(v[i], factor));
    }
  }

  long dot(long[] a, long[] b) {
    long sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum = a[i] == 0 ? sum : add(sum, multiply(a[i], b[i]));
    }
    return sum;
  }

  /**
   * Reduces the rows in place, trying columns in the given order; returns the pivot of each row
   * that is left.
   */
  int[] echelon(long[][] rows, int[] columns) {
    IntList pivots = new IntList();
    for (int column : columns) {
      Job.poll();
      int rank = pivots.size();
      int found = rank;
      while (found < rows.length && rows[found][column] == 0) {
        found++;
      }
      if (found == rows.length) {
        continue;
      }
      long[] pivot = scale(rows[found], inverse(rows[found][column]));
      rows[found] = rows[rank];
      rows[rank] = pivot;
      for (int i = 0; i < rows.length; i++) {
        addMultiple(rows[i], pivot, i == rank ? 0 : subtract(0, rows[i][column]));
      }
      pivots.add(column);
    }
    return pivots.toArray();
  }

  /** A basis of the column vectors v with matrix * v = value * v. */
  List<long[]> eigenvectors(long[][] matrix, long value) {
    int n = matrix.length;
    long[][] rows = new long[n][];
    for (int i = 0; i < n; i++) {
      rows[i] = matrix[i].clone();
      rows[i][i] = subtract(rows[i][i], value);
    }
    int[] pivots = echelon(rows, Images.identity(n));
    List<long[]> basis = new ArrayList<>();
    for (int free = 0; free < n; free++) {
      if (Arrays.binarySearch(pivots, free) < 0) {
        long[] v = new long[n];
        v[free] = 1;
        for (int i = 0; i < pivots.length; i++) {
          v[pivots[i]] = subtract(0, rows[i][free]);
        }
        basis.add(v);
      }
    }
    return basis;
  }

  /**
   * Most likely all the eigenvalues of a diagonalisable matrix: those that a random vector shows.
   */
  List<Long> someEigenvalues(long[][] matrix) {
    int n = matrix.length;
    long[] v = random.longs(n, 0, p).toArray();
    // Each row is a Krylov vector, reduced, and then the polynomial that makes it.
    List<long[]> rows = new ArrayList<>();
    IntList pivots = new IntList();
    for (int k = 0; ; k++) {
      long[] row = Arrays.copyOf(v, 2 * n + 1);
      row[n + k] = 1;
      for (int i = 0; i < k; i++) {
        addMultiple(row, rows.get(i), subtract(0, row[pivots.get(i)]));
      }
      int pivot = IntStream.range(0, n).filter(i -> row[i] != 0).findFirst().orElse(-1);
      if (pivot < 0) {
        return roots(Arrays.copyOfRange(row, n, n + k + 1));
      }
      rows.add(scale(row, inverse(row[pivot])));
      pivots.add(pivot);
      long[] before = v;
      v = Arrays.stream(matrix).mapToLong(each -> dot(each, before)).toArray();
    }
  }

  /** The roots of a monic product of distinct linear factors, by Cantor and Zassenhaus. */
  private List<Long> roots(long[] f) {
    if (f.length <= 2) {
      return f.length == 2 ? List.of(subtract(0, f[0])) : List.of();
    }
    while (true) {
      Job.poll();
      long[] power = {1};
      long[] square = {random.nextLong(p), 1};
      for (long e = (p - 1) / 2; e > 0; e >>= 1, square = remainder(product(square, square), f)) {
        power = e % 2 == 1 ? remainder(product(power, square), f) : power;
      }
      long[] minus = Arrays.copyOf(power, f.length);
      minus[0] = subtract(minus[0], 1);
      long[] factor = gcd(f, remainder(minus, f));
      if (factor.length > 1 && factor.length < f.length) {
        long[] rest = f.clone();
        List<Long> roots = new ArrayList<>(roots(factor));
        roots.addAll(roots(divide(rest, factor)));
        return roots;
      }
    }
  }

  private long[] product(long[] f, long[] g) {
    long[] product = new long[f.length + g.length];
    for (int i = 0; i < f.length; i++) {
      for (int j = 0; j < g.length; j++) {
        product[i + j] = add(product[i + j], multiply(f[i], g[j]));
      }
    }
    return product;
  }

  /** The quotient by a monic g; the remainder is left in f. */
  private long[] divide(long[] f, long[] g) {
    long[] quotient = new long[Math.max(0, f.length - g.length + 1)];
    for (int shift = quotient.length - 1; shift >= 0; shift--) {
      quotient[shift] = f[shift + g.length - 1];
      for (int j = 0; j < g.length; j++) {
        f[shift + j] = subtract(f[shift + j], multiply(quotient[shift], g[j]));
      }
    }
    return quotient;
  }

  private long[] remainder(long[] f, long[] g) {
    long[] rest = f.clone();
    divide(rest, g);
    int length = rest.length;
    while (length > 0 && rest[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(rest, length);
  }

  private long[] gcd(long[] monic, long[] g) {
    if (g.length == 0) {
      return monic;
    }
    long[] next = scale(g, inverse(g[g.length - 1]));
    return gcd(next, remainder(monic, next));
  }
}
