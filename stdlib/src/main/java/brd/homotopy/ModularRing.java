package brd.homotopy;

import brd.job.Job;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Polynomials modulo a prime below 2^31, in a few variables, with a budget of work.
 *
 * <p>A monomial is a long: its degree in the top byte, minus its exponents in a byte each. So
 * monomials multiply by addition, and compare as longs in the graded reverse lexicographic order. A
 * polynomial is an array of monomials in descending order, each followed by its coefficient.
 */
final class ModularRing {
  static final int MAX_VARIABLES = 7;
  static final int MAX_DEGREE = 127;
  static final long[] ZERO = {};

  private static final int DEGREE_SHIFT = 8 * MAX_VARIABLES;
  private static final long EXPONENTS = (1L << DEGREE_SHIFT) - 1;
  private static final long HIGH_BITS = 0x80808080808080L;

  /** The budget is spent, or a degree does not fit. */
  static final class TooLarge extends Exception {
    private static final long serialVersionUID = 1;

    TooLarge() {
      super(null, null, false, false);
    }
  }

  final int prime;
  private long budget;

  ModularRing(int prime, long budget) {
    this.prime = prime;
    this.budget = budget;
  }

  static long variable(int index) {
    return (1L << DEGREE_SHIFT) - (1L << (8 * index));
  }

  static int exponent(long monomial, int variable) {
    return (int) (-monomial >> (8 * variable)) & 0xff;
  }

  static int degree(long monomial) {
    return (int) ((monomial + (-monomial & EXPONENTS)) >> DEGREE_SHIFT);
  }

  static boolean divides(long a, long b) {
    return (((-b | HIGH_BITS) - -a) & HIGH_BITS) == HIGH_BITS;
  }

  static long lcm(long a, long b) throws TooLarge {
    long lcm = a;
    int degree = degree(a);
    for (int i = 0; i < MAX_VARIABLES; i++) {
      int more = Math.max(0, exponent(b, i) - exponent(a, i));
      lcm += more * variable(i);
      degree += more;
    }
    requireDegree(degree);
    return lcm;
  }

  static void requireDegree(int degree) throws TooLarge {
    if (degree > MAX_DEGREE) {
      throw new TooLarge();
    }
  }

  void spend(long work) throws TooLarge {
    Job.poll();
    budget -= work;
    if (budget < 0) {
      throw new TooLarge();
    }
  }

  long inverse(long residue) {
    return BigInteger.valueOf(residue).modInverse(BigInteger.valueOf(prime)).longValue();
  }

  /** f + c m g, for a residue c and a monomial m. */
  long[] addMultiple(long[] f, long c, long m, long[] g) throws TooLarge {
    if (c == 0 || g.length == 0) {
      return f;
    }
    requireDegree(degree(m) + degree(g[0]));
    spend((f.length + g.length) / 2);
    long[] sum = new long[f.length + g.length];
    int size = 0;
    int i = 0;
    for (int j = 0; j < g.length; j += 2) {
      long monomial = m + g[j];
      while (i < f.length && f[i] > monomial) {
        sum[size++] = f[i++];
        sum[size++] = f[i++];
      }
      boolean isShared = i < f.length && f[i] == monomial;
      long coefficient = (c * g[j + 1] + (isShared ? f[i + 1] : 0)) % prime;
      i += isShared ? 2 : 0;
      if (coefficient != 0) {
        sum[size++] = monomial;
        sum[size++] = coefficient;
      }
    }
    System.arraycopy(f, i, sum, size, f.length - i);
    return Arrays.copyOf(sum, size + f.length - i);
  }

  /** f + c g h. */
  long[] addProduct(long[] f, long c, long[] g, long[] h) throws TooLarge {
    long[] sum = f;
    for (int i = 0; i < g.length; i += 2) {
      sum = addMultiple(sum, c * g[i + 1] % prime, g[i], h);
    }
    return sum;
  }

  long[] derivative(long[] f, int variable) {
    long[] terms = new long[f.length];
    int size = 0;
    for (int i = 0; i < f.length; i += 2) {
      if (exponent(f[i], variable) > 0) {
        terms[size++] = f[i] - variable(variable);
        terms[size++] = f[i + 1] * exponent(f[i], variable) % prime;
      }
    }
    return Arrays.copyOf(terms, size);
  }
}
