package brd.number;

import static java.util.Objects.requireNonNull;

import brd.job.Job;
import brd.job.MathException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A rational combination of roots of unity. It is held in the Zumbroich basis of the least
 * cyclotomic field that contains it, as in GAP, so equal numbers are equal arrays and print alike.
 */
public final class Cyclotomic implements Scalar, Comparable<Cyclotomic> {
  private static final int[] CONSTANT = {0};
  public static final Cyclotomic ZERO = of(Rational.ZERO);
  public static final Cyclotomic ONE = of(Rational.ONE);
  private static final int MAX_CONDUCTOR = 1_000_000;

  private final int conductor;
  private final int[] exponents;
  private final Rational[] coefficients;

  private Cyclotomic(int conductor, int[] exponents, Rational[] coefficients) {
    this.conductor = conductor;
    this.exponents = exponents;
    this.coefficients = coefficients;
  }

  public static Cyclotomic of(Rational value) {
    return value.signum() == 0
        ? new Cyclotomic(1, new int[0], new Rational[0])
        : new Cyclotomic(1, CONSTANT, new Rational[] {value});
  }

  /** The sum of coefficients[k] exp(2 pi i k / n). */
  public static Cyclotomic of(int n, Rational[] coefficients) {
    Terms terms = new Terms(n);
    for (int k = 0; k < coefficients.length; k++) {
      terms.add(k, coefficients[k]);
    }
    return terms.reduce();
  }

  /** exp(2 pi i / n). */
  public static Cyclotomic rootOfUnity(long n) {
    Terms terms = new Terms(n);
    terms.add(1, Rational.ONE);
    return terms.reduce();
  }

  /** The n-th cyclotomic polynomial's coefficients, the lowest first, without its leading 1. */
  public static BigInteger[] minimalPolynomial(int n) {
    int[] primes = Primes.smallPrimeDivisors(BigInteger.valueOf(requireOrder(n)));
    int degree = n;
    for (int p : primes) {
      degree = degree / p * (p - 1);
    }
    // The product of the (1 - z^(n/m))^mu(m), as a power series.
    BigInteger[] series = new BigInteger[degree];
    Arrays.fill(series, BigInteger.ZERO);
    series[0] = BigInteger.valueOf(n == 1 ? -1 : 1);
    for (int subset = 0; subset < 1 << primes.length; subset++) {
      Job.poll();
      int step = n;
      for (int i = 0; i < primes.length; i++) {
        step /= (subset >> i & 1) == 1 ? primes[i] : 1;
      }
      for (int k = step; k < degree; k++) {
        if (Integer.bitCount(subset) % 2 == 1) {
          series[k] = series[k].add(series[k - step]);
        } else {
          int down = degree - 1 + step - k;
          series[down] = series[down].subtract(series[down - step]);
        }
      }
    }
    return series;
  }

  private static int requireOrder(long order) {
    if (order > MAX_CONDUCTOR) {
      throw new MathException(
          "this needs roots of unity of order " + order,
          "their order may be up to " + MAX_CONDUCTOR + "; Float gives an approximation");
    }
    return (int) order;
  }

  /** The sum of multiplicities[k] z^k, where z is the root of unity of the array's length. */
  public static Cyclotomic sumOfRoots(long[] multiplicities) {
    Terms terms = new Terms(multiplicities.length);
    for (int k = 0; k < multiplicities.length; k++) {
      terms.add(k, Rational.of(multiplicities[k]));
    }
    return terms.reduce();
  }

  /** The root that is positive, or on the positive imaginary axis, from Gauss sums. */
  public static Cyclotomic sqrt(Rational value) {
    if (value.signum() == 0) {
      return ZERO;
    }
    BigInteger whole = value.numerator().abs().multiply(value.denominator());
    BigInteger outside = BigInteger.ONE;
    Set<BigInteger> unpaired = new TreeSet<>();
    for (BigInteger p : Primes.factors(whole)) {
      if (!unpaired.add(p)) {
        unpaired.remove(p);
        outside = outside.multiply(p);
      }
    }
    Cyclotomic root = of(Rational.of(outside, value.denominator()));
    // The Gauss sum of a prime that is 3 modulo 4 is i times its root.
    int quarterTurns = value.signum() < 0 ? 1 : 0;
    for (BigInteger prime : unpaired) {
      long p = prime.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
      Terms sum = new Terms(p == 2 ? 8 : p);
      for (long k = 0; k < p; k++) {
        sum.add(p == 2 ? 1 + 6 * k : k * k, Rational.ONE);
      }
      root = root.multiply(sum.reduce());
      quarterTurns -= p % 4 == 3 ? 1 : 0;
    }
    Terms turn = new Terms(4);
    turn.add(quarterTurns, Rational.ONE);
    return root.multiply(turn.reduce());
  }

  /** The least n for which the n-th cyclotomic field holds this number. */
  public int conductor() {
    return conductor;
  }

  /** This number as a rational, or null if it is not one. */
  public @Nullable Rational asRational() {
    if (conductor > 1) {
      return null;
    }
    return exponents.length == 0 ? Rational.ZERO : coefficients[0];
  }

  /**
   * One way to write this as {@link #of(int, Rational[])} does, for a multiple of the conductor.
   */
  public Rational[] coefficients(int n) {
    Rational[] dense = new Rational[n];
    Arrays.fill(dense, Rational.ZERO);
    for (int i = 0; i < exponents.length; i++) {
      dense[exponents[i] * (n / conductor)] = coefficients[i];
    }
    return dense;
  }

  /** The bits of all its numerators and denominators. */
  public double bitLength() {
    double bits = 0;
    for (Rational c : coefficients) {
      bits += c.numerator().abs().bitLength() + c.denominator().bitLength();
    }
    return bits;
  }

  @Override
  public BigInteger characteristic() {
    return BigInteger.ZERO;
  }

  @Override
  public boolean isZero() {
    return exponents.length == 0;
  }

  @Override
  public boolean isOne() {
    return conductor == 1 && !isZero() && coefficients[0].equals(Rational.ONE);
  }

  @Override
  public Cyclotomic coerce(Scalar other) {
    if (other instanceof Cyclotomic z) {
      return z;
    }
    throw new MathException(other + " has no value in characteristic 0");
  }

  @Override
  public Cyclotomic valueOf(long n) {
    return n == 1 ? ONE : of(Rational.of(n));
  }

  @Override
  public int order(Scalar other) {
    return compareTo(coerce(other));
  }

  @Override
  public Cyclotomic negate() {
    Rational[] negated = new Rational[coefficients.length];
    for (int i = 0; i < negated.length; i++) {
      negated[i] = coefficients[i].negate();
    }
    return new Cyclotomic(conductor, exponents, negated);
  }

  @Override
  public Scalar pow(BigInteger exponent) {
    Rational rational = asRational();
    if (rational != null) {
      return of(rational.pow(exponent));
    }
    if (!multiply(galois(-1)).isOne()) {
      Integers.requireBits(exponent.abs().doubleValue());
    }
    return Scalar.super.pow(exponent);
  }

  @Override
  public Scalar add(Scalar other) {
    return other instanceof Cyclotomic z ? add(z) : other.add(this);
  }

  public Cyclotomic add(Cyclotomic other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (conductor == 1 && other.conductor == 1) {
      return of(coefficients[0].add(other.coefficients[0]));
    }
    Terms sum = new Terms(commonConductor(other));
    for (Cyclotomic part : List.of(this, other)) {
      for (int i = 0; i < part.exponents.length; i++) {
        sum.add((long) part.exponents[i] * (sum.order / part.conductor), part.coefficients[i]);
      }
    }
    return sum.reduce();
  }

  public Cyclotomic multiply(Rational factor) {
    if (factor.signum() == 0) {
      return ZERO;
    }
    Rational[] scaled = new Rational[coefficients.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = coefficients[i].multiply(factor);
    }
    return new Cyclotomic(conductor, exponents, scaled);
  }

  @Override
  public Scalar multiply(Scalar other) {
    return other instanceof Cyclotomic z ? multiply(z) : other.multiply(this);
  }

  public Cyclotomic multiply(Cyclotomic other) {
    if (other.conductor == 1) {
      return other.isZero() ? other : other.isOne() ? this : multiply(other.coefficients[0]);
    }
    if (conductor == 1) {
      return other.multiply(this);
    }
    Terms product = new Terms(commonConductor(other));
    long mine = product.order / conductor;
    long theirs = product.order / other.conductor;
    for (int i = 0; i < exponents.length; i++) {
      Job.poll();
      for (int j = 0; j < other.exponents.length; j++) {
        product.add(
            exponents[i] * mine + other.exponents[j] * theirs,
            coefficients[i].multiply(other.coefficients[j]));
      }
    }
    return product.reduce();
  }

  /** The product of the other conjugates, over the norm. */
  @Override
  public Cyclotomic inverse() {
    if (conductor == 1) {
      return of(requireNonNull(asRational()).inverse());
    }
    Cyclotomic others = galois(-1);
    if (multiply(others).asRational() == null) {
      Set<Cyclotomic> conjugates = new HashSet<>(List.of(this));
      others = ONE;
      for (int k = 2; k < conductor; k++) {
        if (Integers.gcd(k, conductor) == 1 && conjugates.add(galois(k))) {
          others = others.multiply(galois(k));
        }
      }
    }
    return others.multiply(requireNonNull(multiply(others).asRational()).inverse());
  }

  /** The image when each root of unity in the basis goes to its k-th power. */
  public Cyclotomic galois(long k) {
    Terms image = new Terms(conductor);
    for (int i = 0; i < exponents.length; i++) {
      image.add(exponents[i] * (k % conductor), coefficients[i]);
    }
    return image.reduce();
  }

  private long commonConductor(Cyclotomic other) {
    return conductor / Integers.gcd(conductor, other.conductor) * other.conductor;
  }

  /** GAP's order: by conductor, then by the coefficients in turn. */
  @Override
  public int compareTo(Cyclotomic other) {
    int order = Integer.compare(conductor, other.conductor);
    for (int i = 0; order == 0 && i < Math.max(exponents.length, other.exponents.length); i++) {
      int mine = i < exponents.length ? exponents[i] : conductor;
      int theirs = i < other.exponents.length ? other.exponents[i] : conductor;
      order =
          (mine <= theirs ? coefficients[i] : Rational.ZERO)
              .compareTo(theirs <= mine ? other.coefficients[i] : Rational.ZERO);
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cyclotomic that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(exponents) + Arrays.hashCode(coefficients) + conductor;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < exponents.length; i++) {
      String coefficient = coefficients[i].toString();
      text.append(i > 0 && coefficients[i].signum() > 0 ? "+" : "");
      if (exponents[i] == 0) {
        text.append(coefficient);
        continue;
      }
      text.append(
          coefficient.equals("1") ? "" : coefficient.equals("-1") ? "-" : coefficient + "*");
      text.append("E(").append(conductor).append(exponents[i] == 1 ? ")" : ")^" + exponents[i]);
    }
    return exponents.length == 0 ? "0" : text.toString();
  }

  /** A sum of multiples of the powers of one root of unity, not yet reduced. */
  private static final class Terms {
    private int order;
    private Rational[] dense;

    Terms(long order) {
      this.order = requireOrder(order);
      dense = new Rational[this.order];
      Arrays.fill(dense, Rational.ZERO);
    }

    void add(long exponent, Rational coefficient) {
      int k = Math.floorMod(exponent, order);
      dense[k] = dense[k].signum() == 0 ? coefficient : dense[k].add(coefficient);
    }

    Cyclotomic reduce() {
      int[] primes = Primes.smallPrimeDivisors(BigInteger.valueOf(order));
      for (int p : primes) {
        moveIntoBasis(p);
      }
      for (int p : primes) {
        while (order % p == 0 && liesInSubfield(p)) {
          descend(p);
        }
      }
      IntList exponents = new IntList();
      List<Rational> coefficients = new ArrayList<>();
      for (int k = 0; k < order; k++) {
        if (dense[k].signum() != 0) {
          exponents.add(k);
          coefficients.add(dense[k]);
        }
      }
      return new Cyclotomic(order, exponents.toArray(), coefficients.toArray(new Rational[0]));
    }

    /** The p roots z^(k + j n/p) sum to zero, and the basis leaves out one of each such set. */
    private void moveIntoBasis(int p) {
      int q = p;
      while (order / q % p == 0) {
        q *= p;
      }
      int low = p == 2 ? q / 2 : -(q / p - 1) / 2;
      for (long j = low; j < low + q / p; j++) {
        for (int k = Math.floorMod(j * (order / q), q); k < order; k += q) {
          if (dense[k].signum() != 0) {
            Rational moved = dense[k].negate();
            dense[k] = Rational.ZERO;
            for (long step = 1; step < p; step++) {
              add(k + step * (order / p), moved);
            }
          }
        }
      }
    }

    private boolean hasSimpleOddFactor(int p) {
      return p > 2 && order / p % p != 0;
    }

    private boolean liesInSubfield(int p) {
      for (int k = 0; k < order; k += p) {
        for (int j = 1; j < p; j++) {
          boolean fits =
              hasSimpleOddFactor(p)
                  ? dense[(k + j * (order / p)) % order].equals(dense[(k + order / p) % order])
                  : dense[k + j].signum() == 0;
          if (!fits) {
            return false;
          }
        }
      }
      return true;
    }

    private void descend(int p) {
      Rational[] smaller = new Rational[order / p];
      for (int k = 0; k < order; k += p) {
        smaller[k / p] = hasSimpleOddFactor(p) ? dense[(k + order / p) % order].negate() : dense[k];
      }
      dense = smaller;
      order /= p;
    }
  }
}
