package brd.belyi;

import brd.job.Job;
import brd.job.Memory;
import brd.job.Seeds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The finite field F[x]/(h) for an irreducible h, written in the powers of one generator over the
 * prime field. A random element nearly always is one.
 */
final class FieldExtension {
  final FiniteConstants field;
  // Row i is digit i of F[x]/(h) in the new basis.
  private final BigInteger[][] rows;
  private final Dense minimal;

  private FieldExtension(Dense minimal, BigInteger[][] rows, Dense lastPower) {
    this.minimal = minimal;
    this.rows = rows;
    BigInteger p = minimal.ring.characteristic;
    BigInteger[] modulus = convert(lastPower, 0, rows.length);
    Arrays.setAll(modulus, i -> modulus[i].negate().mod(p));
    field = new FiniteConstants(p, modulus, null);
  }

  static FieldExtension of(Dense h) {
    FiniteConstants base = (FiniteConstants) h.ring;
    int n = h.degree() * base.dimension;
    Memory.require(2.0 * n * n, 60, "entries in the field of a zero of a radicand");
    SplittableRandom random = Seeds.random(n);
    while (true) {
      Dense generator = base.random(h.degree(), random);
      Dense power = base.integer(1);
      BigInteger[][] matrix = new BigInteger[n][];
      for (int i = 0; i < n; i++, power = power.multiply(generator).divide(h).get(1)) {
        matrix[i] = Dense.zeros(2 * n);
        for (int j = 0; j < n; j++) {
          matrix[i][j] = power.digit(j);
        }
        matrix[i][n + i] = BigInteger.ONE;
      }
      if (eliminate(matrix, base.characteristic)) {
        Arrays.setAll(matrix, i -> Arrays.copyOfRange(matrix[i], n, 2 * n));
        return new FieldExtension(h, matrix, power);
      }
    }
  }

  /** Makes the left half the identity, if it is invertible. */
  private static boolean eliminate(BigInteger[][] matrix, BigInteger p) {
    for (int column = 0; column < matrix.length; column++) {
      int found = column;
      while (found < matrix.length && matrix[found][column].signum() == 0) {
        found++;
      }
      if (found == matrix.length) {
        return false;
      }
      BigInteger[] pivot = matrix[found];
      matrix[found] = matrix[column];
      matrix[column] = pivot;
      BigInteger scale = pivot[column].modInverse(p);
      Arrays.setAll(pivot, j -> pivot[j].multiply(scale).mod(p));
      for (int i = 0; i < matrix.length; i++) {
        Job.poll();
        BigInteger[] row = matrix[i];
        BigInteger factor = row[column];
        if (i != column && factor.signum() != 0) {
          Arrays.setAll(row, j -> row[j].subtract(factor.multiply(pivot[j])).mod(p));
        }
      }
    }
    return true;
  }

  private BigInteger[] convert(Dense f, int from, int count) {
    BigInteger[] sum = Dense.zeros(rows.length);
    for (int i = 0; i < count; i++) {
      BigInteger digit = f.digit(from + i);
      for (int j = 0; j < sum.length && digit.signum() != 0; j++) {
        sum[j] = sum[j].add(digit.multiply(rows[i][j]));
      }
    }
    return sum;
  }

  /** A root of h. */
  Dense root() {
    Dense x = minimal.ring.variable().divide(minimal).get(1);
    return Dense.of(field, convert(x, 0, rows.length), BigInteger.ONE);
  }

  /** A polynomial over F, as one over the extension. */
  Dense embed(Dense f) {
    int width = f.ring.dimension;
    BigInteger[] digits = new BigInteger[(f.degree() + 1) * rows.length];
    for (int i = 0; i <= f.degree(); i++) {
      System.arraycopy(convert(f, i * width, width), 0, digits, i * rows.length, rows.length);
    }
    return Dense.of(field, digits, BigInteger.ONE);
  }
}
