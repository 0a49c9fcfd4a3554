package brd.number;

import brd.job.Internal;
import brd.job.Job;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Primality and factorisation. */
@Internal
public final class Primes {
  // No composite below this is a strong pseudoprime to the first 13 primes (Sorenson and Webster).
  private static final BigInteger PROVED_BELOW = new BigInteger("3317044064679887385961981");
  private static final int[] BASES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41};
  private static final int TRIAL_BOUND = 1 << 16;

  private Primes() {}

  public static boolean isPrime(long n) {
    if (n >= 1L << 32) {
      return isPrime(BigInteger.valueOf(n));
    }
    if (n < 4 || n % 2 == 0 || n % 3 == 0) {
      return n == 2 || n == 3;
    }
    for (long d = 5; d * d <= n; d += 6) {
      if (n % d == 0 || n % (d + 2) == 0) {
        return false;
      }
    }
    return true;
  }

  /** Certain below 3.3e24. Above, "composite" is certain, and "prime" comes with a notice. */
  public static boolean isPrime(BigInteger n) {
    if (n.bitLength() <= 32) {
      return isPrime(n.longValue());
    }
    if (n.signum() < 0 || !n.testBit(0)) {
      return false;
    }
    for (int base : BASES) {
      if (!passesMillerRabin(n, BigInteger.valueOf(base))) {
        return false;
      }
    }
    if (n.compareTo(PROVED_BELOW) < 0) {
      return true;
    }
    if (!Integers.stoppably(Math.pow(n.bitLength(), 3) / 30, () -> n.isProbablePrime(100))) {
      return false;
    }
    Job.notice(
        "a number above 3.3e24 that brd calls prime has passed the Miller-Rabin and Lucas tests, which is not a proof");
    return true;
  }

  private static boolean passesMillerRabin(BigInteger n, BigInteger base) {
    Job.poll();
    BigInteger minusOne = n.subtract(BigInteger.ONE);
    int twos = minusOne.getLowestSetBit();
    BigInteger x = Integers.powMod(base, minusOne.shiftRight(twos), n);
    if (x.equals(BigInteger.ONE)) {
      return true;
    }
    for (int i = 1; i < twos && !x.equals(minusOne); i++) {
      Job.poll();
      x = Integers.mod(Integers.multiply(x, x), n);
    }
    return x.equals(minusOne);
  }

  /** The prime factors of a positive number, with repeats, in increasing order. */
  public static List<BigInteger> factors(BigInteger n) {
    List<BigInteger> factors = new ArrayList<>();
    long d = 2;
    for (; n.bitLength() > 62 && d < TRIAL_BOUND; d += d == 2 ? 1 : 2) {
      for (; Integers.divides(d, n); n = n.divide(BigInteger.valueOf(d))) {
        factors.add(BigInteger.valueOf(d));
      }
    }
    if (n.bitLength() <= 62) {
      long rest = n.longValue();
      for (; d < TRIAL_BOUND && d * d <= rest; d += d == 2 ? 1 : 2) {
        for (; rest % d == 0; rest /= d) {
          factors.add(BigInteger.valueOf(d));
        }
      }
      n = BigInteger.valueOf(rest);
    }
    split(n, factors);
    Collections.sort(factors);
    return factors;
  }

  /** The distinct primes of a number whose primes are all small, such as a group's order. */
  public static int[] smallPrimeDivisors(BigInteger n) {
    IntList primes = new IntList();
    for (BigInteger p : factors(n)) {
      if (primes.isEmpty() || primes.last() != p.intValueExact()) {
        primes.add(p.intValueExact());
      }
    }
    return primes.toArray();
  }

  /** For n free of the primes below the trial bound, or prime. */
  private static void split(BigInteger n, List<BigInteger> factors) {
    if (n.equals(BigInteger.ONE)) {
      return;
    }
    if (n.bitLength() <= 32 || isPrime(n)) {
      factors.add(n);
      return;
    }
    BigInteger divisor = n;
    for (int k = 2; k <= n.bitLength() / 16 && divisor.equals(n); k++) {
      BigInteger root = Integers.root(n, k);
      divisor = root.pow(k).equals(n) ? root : n;
    }
    for (int shift = 1; divisor.equals(n); shift++) {
      divisor = rho(n, BigInteger.valueOf(shift));
    }
    split(divisor, factors);
    split(n.divide(divisor), factors);
  }

  /** Pollard's method in Brent's form: a divisor above 1, which with bad luck is n. */
  private static BigInteger rho(BigInteger n, BigInteger shift) {
    BigInteger x = BigInteger.TWO;
    for (long lap = 1; ; lap *= 2) {
      BigInteger saved = x;
      BigInteger product = BigInteger.ONE;
      for (long step = 1; step <= lap; step++) {
        x = x.multiply(x).add(shift).mod(n);
        product = product.multiply(x.subtract(saved)).mod(n);
        if (step % 64 == 0 || step == lap) {
          Job.poll();
          BigInteger divisor = product.gcd(n);
          if (!divisor.equals(BigInteger.ONE)) {
            return divisor;
          }
        }
      }
    }
  }
}
