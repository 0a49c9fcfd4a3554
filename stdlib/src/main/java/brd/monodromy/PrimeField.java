package brd.monodromy;

import brd.job.Job;
import brd.number.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Arithmetic modulo an odd prime below 2^61, on residues times 2^64 (Montgomery). */
final class PrimeField {
  /** The fields that {@link #fields} gives have more than 2^BITS elements. */
  static final int BITS = 60;

  final long prime;
  final long one;
  private final long inverseOfPrime;
  private final long square;

  PrimeField(long prime) {
    this.prime = prime;
    BigInteger p = BigInteger.valueOf(prime);
    inverseOfPrime = p.modInverse(BigInteger.ONE.shiftLeft(64)).longValue();
    square = BigInteger.ONE.shiftLeft(128).mod(p).longValue();
    one = of(1);
  }

  /** The fields of the next primes after a bound, but for those that divide all of some numbers. */
  static List<PrimeField> fields(long after, int count, List<BigInteger> numbers) {
    List<PrimeField> fields = new ArrayList<>();
    for (long p = (Math.max(after, 1L << BITS) + 1) | 1; fields.size() < count; p += 2) {
      Job.poll();
      BigInteger prime = BigInteger.valueOf(p);
      if (Primes.isPrime(prime) && numbers.stream().anyMatch(c -> c.mod(prime).signum() != 0)) {
        fields.add(new PrimeField(p));
      }
    }
    return fields;
  }

  long of(long n) {
    return times(n % prime, square);
  }

  long of(BigInteger n) {
    return of(n.bitLength() < 64 ? n.longValue() : n.mod(BigInteger.valueOf(prime)).longValue());
  }

  long toLong(long residue) {
    return times(residue, 1);
  }

  long times(long a, long b) {
    return reduce(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverseOfPrime, prime));
  }

  long minus(long a, long b) {
    return reduce(a - b);
  }

  long plus(long a, long b) {
    return reduce(a + b - prime);
  }

  private long reduce(long n) {
    return n + (n >> 63 & prime);
  }

  long power(long base, long exponent) {
    long result = one;
    for (int bit = 63 - Long.numberOfLeadingZeros(exponent); bit >= 0; bit--) {
      result = times(result, result);
      result = (exponent >> bit & 1) == 0 ? result : times(result, base);
    }
    return result;
  }

  long inverse(long a) {
    return power(a, prime - 2);
  }

  long[] derivative(long[] polynomial) {
    long[] derivative = new long[polynomial.length - 1];
    Arrays.setAll(derivative, j -> times(polynomial[j + 1], of(j + 1L)));
    return derivative;
  }

  /** The resultant of a polynomial, whose last coefficient is not zero, and its derivative. */
  long resultantWithDerivative(long[] polynomial) {
    int m = polynomial.length - 1;
    int n = m - 1;
    long[] a = polynomial.clone();
    long[] b = derivative(polynomial);
    long numerator = one;
    long denominator = one;
    while (n > 0) {
      // Each step of pseudo-division multiplies the resultant by lead^n.
      long lead = b[n];
      int degree = m;
      long steps = 0;
      while (degree >= n) {
        long top = a[degree];
        int shift = degree - n;
        for (int j = 0; j < shift; j++) {
          a[j] = times(a[j], lead);
        }
        for (int j = shift; j < degree; j++) {
          a[j] = minus(times(a[j], lead), times(top, b[j - shift]));
        }
        steps++;
        do {
          degree--;
        } while (degree >= 0 && a[degree] == 0);
      }
      if (degree < 0) {
        return 0;
      }
      numerator =
          times(m % 2 * (n % 2) == 0 ? numerator : minus(0, numerator), power(lead, m - degree));
      denominator = times(denominator, power(lead, steps * n));
      long[] rest = a;
      a = b;
      b = rest;
      m = n;
      n = degree;
    }
    return times(times(numerator, power(b[0], m)), inverse(denominator));
  }
}
