package brd.perm;

import brd.number.Primes;
import java.util.Arrays;

/**
 * The order of a permutation of at most 64 points, without allocation or division. Each prime power
 * up to 64 has a bit, so the least common multiple is an "or", and is read off nine bits at a time.
 */
final class SmallOrders {
  static final int MAX_DEGREE = 64;

  private static final int[] DIVISOR_BITS = new int[MAX_DEGREE + 1];
  private static final long[] PRODUCTS = new long[3 << 9];

  static {
    Arrays.fill(PRODUCTS, 1);
    int bit = 0;
    for (int p = 2; p <= MAX_DEGREE; p++) {
      for (int q = p; q <= MAX_DEGREE && Primes.isPrime(p); q *= p, bit++) {
        for (int length = q; length <= MAX_DEGREE; length += q) {
          DIVISOR_BITS[length] |= 1 << bit;
        }
        for (int bits = 0; bits < 1 << 9; bits++) {
          PRODUCTS[512 * (bit / 9) + bits] *= ((bits >> (bit % 9)) & 1) == 1 ? p : 1;
        }
      }
    }
  }

  private SmallOrders() {}

  static long of(int[] images) {
    int bits = 0;
    for (long left = images.length == 0 ? 0 : -1L >>> -images.length; left != 0; ) {
      int start = Long.numberOfTrailingZeros(left);
      int length = 0;
      int point = start;
      do {
        left ^= 1L << point;
        point = images[point];
        length++;
      } while (point != start);
      bits |= DIVISOR_BITS[length];
    }
    return PRODUCTS[bits & 511] * PRODUCTS[512 + (bits >> 9 & 511)] * PRODUCTS[1024 + (bits >> 18)];
  }
}
