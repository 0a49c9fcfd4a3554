package brd.number;

import brd.job.Internal;
import brd.job.Interruptible;
import brd.job.Job;
import brd.job.MathException;
import brd.job.Memory;
import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Functions on integers that BigInteger lacks. */
@Internal
public final class Integers {
  /** The longest integer, in bits, that a power, product or factorial may make. */
  public static final long MAX_BITS = 1L << 28;

  // About the bit operations that BigInteger does in a twentieth of a second by a quadratic method.
  private static final double QUICK_WORK = 1e9;

  private Integers() {}

  /** Runs work that takes about so many bit operations. BigInteger itself never polls. */
  public static <T> T stoppably(double bitOperations, Supplier<T> work) {
    return bitOperations < QUICK_WORK ? work.get() : Interruptible.call(work);
  }

  /** Whether multiplying or dividing them is too quick to need {@link #stoppably}. */
  private static boolean isQuick(BigInteger a, BigInteger b) {
    return (double) a.bitLength() * b.bitLength() < 300 * QUICK_WORK;
  }

  public static BigInteger multiply(BigInteger a, BigInteger b) {
    requireBits((double) a.bitLength() + b.bitLength());
    return isQuick(a, b) ? a.multiply(b) : Interruptible.call(() -> a.multiply(b));
  }

  /** Rounded towards zero. */
  public static BigInteger divide(BigInteger a, BigInteger b) {
    return isQuick(a, b) ? a.divide(b) : Interruptible.call(() -> a.divide(b));
  }

  /** With the sign of a. */
  public static BigInteger remainder(BigInteger a, BigInteger b) {
    return isQuick(a, b) ? a.remainder(b) : Interruptible.call(() -> a.remainder(b));
  }

  /** For a positive modulus. */
  public static BigInteger mod(BigInteger a, BigInteger modulus) {
    BigInteger rest = remainder(a, modulus);
    return rest.signum() < 0 ? rest.add(modulus) : rest;
  }

  public static BigInteger powMod(BigInteger a, BigInteger exponent, BigInteger modulus) {
    double bits = Math.max(a.bitLength(), modulus.bitLength());
    if (modulus.bitLength() < 50_000 || exponent.signum() < 0) {
      return stoppably(
          bits * modulus.bitLength() * (1 + exponent.bitLength() / 300.0),
          () -> a.modPow(exponent, modulus));
    }
    // At this size one step of modPow holds up every thread of the JVM.
    BigInteger base = mod(a, modulus);
    BigInteger power = BigInteger.ONE;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      Job.poll();
      power = mod(multiply(power, power), modulus);
      power = exponent.testBit(bit) ? mod(multiply(power, base), modulus) : power;
    }
    return power;
  }

  public static String decimal(BigInteger n) {
    return isQuick(n, n) ? n.toString() : Interruptible.call(n::toString);
  }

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
        : (double) a.bitLength() * b.bitLength() < QUICK_WORK
            ? a.gcd(b)
            : Interruptible.call(() -> a.gcd(b));
  }

  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.signum() == 0 ? a : multiply(divide(a, gcd(a, b)), b).abs();
  }

  public static boolean divides(long divisor, BigInteger n) {
    Job.poll();
    return n.mod(BigInteger.valueOf(divisor)).signum() == 0;
  }

  /** The exponent of p in n, which is not zero. */
  public static int valuation(BigInteger n, BigInteger p) {
    int exponent = 0;
    for (; remainder(n, p).signum() == 0; n = divide(n, p)) {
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
    double bits = log2 * exponent.doubleValue();
    return stoppably(bits * bits / 300, () -> base.pow(exponent.intValueExact()));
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
    return multiply(product(low, middle), product(middle + 1, high));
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
              .add(divide(n, pow(x, BigInteger.valueOf(k - 1L))))
              .divide(BigInteger.valueOf(k));
      if (next.compareTo(x) >= 0) {
        return x;
      }
      x = next;
    }
  }
}
