package brd.monodromy;

import brd.job.Job;
import brd.job.MathException;
import brd.job.Memory;
import brd.job.Parallel;
import brd.number.Dyadic;
import brd.number.Primes;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * The values of t over which F(x, t) has fewer than n roots: the zeros of the resultant of F and
 * its derivative in x, which is the discriminant times the leading coefficient. It is interpolated
 * modulo as many primes as Hadamard's bound asks for, so it is exact. Cost: n^2 products for each
 * prime and each of its coefficients.
 */
final class CriticalValues {

  private static final double MAX_WORK = 1e12;
  private static final int MAX_LENGTH = 20_000;

  private CriticalValues() {}

  /** A bound on the resultant's degree, from the rows of Sylvester's matrix. */
  private static long degreeBound(Bivariate f) {
    int n = f.degreeInX();
    int inDerivative = f.degreeInT();
    while (f.rows().get(inDerivative).subList(1, n + 1).stream().allMatch(c -> c.signum() == 0)) {
      inDerivative--;
    }
    return (n - 1L) * f.degreeInT() + (long) n * inDerivative;
  }

  /** About how many there are: their number modulo one prime, or a bound if that is dear. */
  static long estimate(Bivariate f) {
    long bound = degreeBound(f);
    if (bound >= MAX_LENGTH || (double) bound * f.degreeInX() * f.degreeInX() > 1e9) {
      return bound;
    }
    PrimeField field = PrimeField.fields(0, 1, f.column(f.degreeInX())).get(0);
    long[] image = resultant(f, (int) bound + 1, field);
    int length = image.length;
    while (length > 0 && image[length - 1] == 0) {
      length--;
    }
    return length < 2 ? 0 : Radical.lowestTerms(Arrays.copyOf(image, length), field).length / 2;
  }

  /** The polynomial whose roots are the critical values of all the factors, once each. */
  static DyadicPolynomial of(List<Bivariate> factors) {
    return DyadicPolynomial.of(
        Radical.ofProduct(factors.stream().map(CriticalValues::resultant).toList()));
  }

  static List<BigInteger> resultant(Bivariate f) {
    int n = f.degreeInX();
    BigInteger row = BigInteger.ZERO;
    for (int j = 0; j <= n; j++) {
      BigInteger norm =
          f.column(j).stream().map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
      row = row.add(norm.multiply(norm));
    }
    double bits = (n - 0.5) * Dyadic.of(row).log2() + n * Math.log(n) / Math.log(2) + 4;
    double primeCount = Math.ceil(bits / PrimeField.BITS);
    double length = degreeBound(f) + 1.0;
    if (primeCount * length * (n * (2.0 * n + f.degreeInT()) + length) > MAX_WORK
        || length > MAX_LENGTH) {
      throw new MathException(
          "the discriminant may have degree "
              + Memory.figure(length - 1)
              + " and coefficients of "
              + Memory.figure(bits)
              + " bits, which is too large",
          "MonodromyGroup with method := \"loops\" needs no branch points");
    }
    List<PrimeField> fields = PrimeField.fields(0, (int) primeCount, f.column(n));
    long[][] images = new long[fields.size()][];
    try (Job job = Job.begin("discriminant", fields.size())) {
      Parallel.run(
          fields.size(),
          i -> {
            images[i] = resultant(f, (int) length, fields.get(i));
            job.advance(1);
          });
    }
    return ChineseRemainders.lift(fields, List.of(images));
  }

  private static long[][] reduce(Bivariate f, PrimeField field) {
    return f.rows().stream()
        .map(row -> row.stream().mapToLong(field::of).toArray())
        .toArray(long[][]::new);
  }

  private static long[] at(long[][] rows, long t, PrimeField field) {
    long[] sum = rows[rows.length - 1].clone();
    for (int k = rows.length - 2; k >= 0; k--) {
      for (int j = 0; j < sum.length; j++) {
        sum[j] = field.plus(field.times(sum[j], t), rows[k][j]);
      }
    }
    return sum;
  }

  /** Newton's interpolation, at consecutive integers where the degree in x does not drop. */
  private static long[] resultant(Bivariate f, int length, PrimeField field) {
    long[][] rows = reduce(f, field);
    long[] values = new long[length];
    long start = 1 << 20;
    for (int k = 0; k < length; ) {
      Job.poll();
      long[] polynomial = at(rows, field.of(start + k), field);
      if (polynomial[f.degreeInX()] == 0) {
        start += k + 1;
        k = 0;
      } else {
        values[k++] = field.resultantWithDerivative(polynomial);
      }
    }
    long factorial = field.one;
    for (int k = 1; k < length; k++) {
      Job.poll();
      for (int j = length - 1; j >= k; j--) {
        values[j] = field.minus(values[j], values[j - 1]);
      }
      factorial = field.times(factorial, field.of(k));
    }
    long inverseFactorial = field.inverse(factorial);
    for (int k = length - 1; k >= 0; k--) {
      Job.poll();
      values[k] = field.times(values[k], inverseFactorial);
      inverseFactorial = field.times(inverseFactorial, field.of(k));
      long node = field.of(start + k);
      for (int j = k; j < length - 1; j++) {
        values[j] = field.minus(values[j], field.times(node, values[j + 1]));
      }
    }
    return values;
  }

  /** Whether F has n distinct roots at a Gaussian dyadic t, as seen modulo a prime 1 mod 4. */
  static boolean isRegular(Bivariate f, Dyadic t, int attempt) {
    long p = (1L << PrimeField.BITS) + 1 + 4000L * attempt;
    while (!Primes.isPrime(BigInteger.valueOf(p))) {
      p += 4;
    }
    PrimeField field = new PrimeField(p);
    long i = field.one;
    for (long g = 2; field.plus(field.times(i, i), field.one) != 0; g++) {
      i = field.power(field.of(g), (p - 1) / 4);
    }
    long mantissa =
        field.plus(field.of(t.realMantissa()), field.times(i, field.of(t.imaginaryMantissa())));
    long scale = field.power(field.of(2), Math.floorMod(t.exponent(), p - 1));
    long[] polynomial = at(reduce(f, field), field.times(mantissa, scale), field);
    return polynomial[f.degreeInX()] != 0 && field.resultantWithDerivative(polynomial) != 0;
  }
}
