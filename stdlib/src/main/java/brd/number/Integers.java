package brd.number;

import brd.job.Internal;
import brd.job.Job;
import brd.job.MathException;
import brd.job.Memory;
import java.math.BigInteger;
import java.util.SplittableRandom;

/** Functions on integers that BigInteger lacks. */
@Internal
public final class Integers {
  /** The longest integer, in bits, that a power, product or factorial may make. */
  public static final long MAX_BITS = 1L << 28;

  private Integers() {}

  public static void requireBits(double bits) {
    if (bits > MAX_BITS) {
      throw new MathException(
          "the result would have " + Memory.figure(bits * Math.log10(2)) + " digits",
          "integers may have up to 80 million digits");
    }
  }

  public static long gcd(long a, long b) {
    while (b != 0) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return Math.abs(a);
  }

  public static BigInteger gcd(BigInteger a, BigInteger b) {
    return a.bitLength() < 63 && b.bitLength() < 63
        ? BigInteger.valueOf(gcd(a.longValue(), b.longValue()))
        : a.gcd(b);
  }

  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.signum() == 0 ? a : a.divide(gcd(a, b)).multiply(b).abs();
  }

  public static boolean divides(long divisor, BigInteger n) {
    return n.mod(BigInteger.valueOf(divisor)).signum() == 0;
  }

  /** The exponent of p in n, which is not zero. */
  public static int valuation(BigInteger n, BigInteger p) {
    int exponent = 0;
    for (BigInteger[] step = n.divideAndRemainder(p);
        step[1].signum() == 0;
        step = step[0].divideAndRemainder(p)) {
      Job.poll();
      exponent++;
    }
    return exponent;
  }

  /** The largest power of p that divides n. */
  public static BigInteger part(BigInteger n, int p) {
    return BigInteger.valueOf(p).pow(valuation(n, BigInteger.valueOf(p)));
  }

  /** A uniformly random integer from 0 up to, but not including, a positive bound. */
  public static BigInteger random(BigInteger bound, SplittableRandom random) {
    byte[] bytes = new byte[bound.bitLength() / 8 + 1];
    BigInteger value;
    do {
      random.nextBytes(bytes);
      value = new BigInteger(1, bytes).shiftRight(8 * bytes.length - bound.bitLength());
    } while (value.compareTo(bound) >= 0);
    return value;
  }

  /** For an exponent that is not negative. */
  public static BigInteger pow(BigInteger base, BigInteger exponent) {
    if (base.abs().compareTo(BigInteger.ONE) <= 0) {
      return base.pow(exponent.signum() == 0 ? 0 : exponent.testBit(0) ? 1 : 2);
    }
    double log2 =
        base.bitLength() > 1000
            ? base.bitLength()
            : Math.log(base.abs().doubleValue()) / Math.log(2);
    requireBits(log2 * exponent.doubleValue());
    return base.pow(exponent.intValueExact());
  }

  public static BigInteger factorial(long n) {
    requireBits(n * Math.log(n / Math.E + 1) / Math.log(2));
    return product(1, n);
  }

  /** The product of the integers from low to high, by halves so that the factors stay balanced. */
  public static BigInteger product(long low, long high) {
    if (high - low < 8) {
      BigInteger product = BigInteger.ONE;
      for (long i = low; i <= high; i++) {
        product = product.multiply(BigInteger.valueOf(i));
      }
      return product;
    }
    Job.poll();
    long middle = low + (high - low) / 2;
    return product(low, middle).multiply(product(middle + 1, high));
  }

  /**
   * The integer part of the k-th root of n, which is not negative, by Newton's method from above.
   */
  public static BigInteger root(BigInteger n, int k) {
    if (n.signum() == 0 || k >= n.bitLength()) {
      return n.min(BigInteger.ONE);
    }
    BigInteger x = BigInteger.ONE.shiftLeft((n.bitLength() + k - 1) / k);
    while (true) {
      Job.poll();
      BigInteger next =
          x.multiply(BigInteger.valueOf(k - 1L))
              .add(n.divide(x.pow(k - 1)))
              .divide(BigInteger.valueOf(k));
      if (next.compareTo(x) >= 0) {
        return x;
      }
      x = next;
    }
  }
}
