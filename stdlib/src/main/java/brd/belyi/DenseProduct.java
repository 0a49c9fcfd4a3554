package brd.belyi;

import brd.job.Job;
import brd.job.Memory;
import java.math.BigInteger;
import java.util.Arrays;

/** The digits of a product of {@link Dense} polynomials, on longs where they cannot overflow. */
final class DenseProduct {
  private DenseProduct() {}

  /** The first {@code terms} coefficients. */
  static BigInteger[] multiply(Constants ring, BigInteger[] a, BigInteger[] b, int terms) {
    int width = ring.dimension;
    // Each power of x gets room for the powers of z in a product, before they are reduced.
    int wide = 2 * width - 1;
    Memory.require((double) terms * wide, 60, "coefficients");
    int[] left = occupied(a, terms * width);
    int[] right = occupied(b, terms * width);
    int[] places = new int[right.length];
    Arrays.setAll(places, j -> right[j] / width * wide + right[j] % width);
    int growth = 32 - Integer.numberOfLeadingZeros(Math.min(left.length, right.length));
    BigInteger[] product = new BigInteger[terms * wide];
    if (bits(a, left) + bits(b, right) + growth < 63) {
      long[] factors = new long[right.length];
      Arrays.setAll(factors, j -> b[right[j]].longValue());
      long[] sums = new long[product.length];
      for (int i : left) {
        Job.poll();
        long factor = a[i].longValue();
        int start = i / width * wide + i % width;
        int end = sums.length - i / width * wide;
        for (int j = 0; j < places.length && places[j] < end; j++) {
          sums[start + places[j]] += factor * factors[j];
        }
      }
      Arrays.setAll(product, k -> BigInteger.valueOf(sums[k]));
    } else {
      Arrays.fill(product, BigInteger.ZERO);
      for (int i : left) {
        int start = i / width * wide + i % width;
        int end = product.length - i / width * wide;
        for (int j = 0; j < places.length && places[j] < end; j++) {
          Job.poll();
          product[start + places[j]] = product[start + places[j]].add(a[i].multiply(b[right[j]]));
        }
      }
    }
    if (width == 1) {
      return product;
    }
    BigInteger[] reduced = new BigInteger[terms * width];
    for (int i = 0; i < terms; i++) {
      reduce(ring, product, i * wide, wide);
      System.arraycopy(product, i * wide, reduced, i * width, width);
    }
    return reduced;
  }

  /** Rewrites a run of powers of z in the first {@code dimension} of them. */
  static void reduce(Constants ring, BigInteger[] powers, int from, int count) {
    for (int k = from + count - 1; k >= from + ring.dimension; k--) {
      if (powers[k].signum() == 0) {
        continue;
      }
      Job.poll();
      BigInteger top =
          ring.characteristic.signum() > 0 && powers[k].bitLength() > 62
              ? powers[k].mod(ring.characteristic)
              : powers[k];
      for (int j = 0; j < ring.dimension; j++) {
        if (ring.modulus[j].signum() != 0) {
          int at = k - ring.dimension + j;
          powers[at] = powers[at].subtract(top.multiply(ring.modulus[j]));
        }
      }
    }
  }

  private static int[] occupied(BigInteger[] digits, int limit) {
    int[] found = new int[Math.min(limit, digits.length)];
    int count = 0;
    for (int i = 0; i < found.length; i++) {
      if (digits[i].signum() != 0) {
        found[count++] = i;
      }
    }
    return count == found.length ? found : Arrays.copyOf(found, count);
  }

  private static int bits(BigInteger[] digits, int[] occupied) {
    int bits = 0;
    for (int i : occupied) {
      bits = Math.max(bits, digits[i].bitLength());
    }
    return bits;
  }
}
