package brd.monodromy;

import brd.job.Job;
import brd.job.Parallel;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The squarefree part of a polynomial R over Z, as coefficients from the constant term up.
 *
 * <p>Modulo each prime, R'/R is brought to lowest terms T/S, where S has R's leading coefficient.
 * The degree of S is at most the number of distinct roots of R. Primes are added until the lifts
 * are so short that R' S = R T must hold over Z; then each root of R is a root of S.
 */
final class Radical {
  private Radical() {}

  /** The polynomial that has each root of each of these non-zero ones, once. */
  static List<BigInteger> ofProduct(List<List<BigInteger>> polynomials) {
    List<BigInteger> product = List.of(BigInteger.ONE);
    for (List<BigInteger> f : polynomials) {
      product = multiply(product, of(f));
    }
    return polynomials.size() > 1 ? of(product) : product;
  }

  private static List<BigInteger> of(List<BigInteger> polynomial) {
    List<BigInteger> f = primitive(withoutOuterZeros(polynomial));
    int degree = f.size() - 1;
    List<PrimeField> fields = new ArrayList<>();
    List<long[]> images = new ArrayList<>();
    List<PrimeField> batch = PrimeField.fields(0, 1, List.of(f.get(degree)));
    while (degree > 1) {
      List<PrimeField> current = batch;
      long[][] found = new long[batch.size()][];
      Parallel.run(
          found.length,
          i ->
              found[i] =
                  lowestTerms(f.stream().mapToLong(current.get(i)::of).toArray(), current.get(i)));
      for (int i = 0; i < found.length; i++) {
        if (!images.isEmpty() && found[i].length > images.get(0).length) {
          fields.clear();
          images.clear();
        }
        if (images.isEmpty() || found[i].length == images.get(0).length) {
          fields.add(batch.get(i));
          images.add(found[i]);
        }
      }
      int roots = images.get(0).length / 2;
      if (roots == degree) {
        break;
      }
      List<BigInteger> lifted = ChineseRemainders.lift(fields, images);
      // Each side of the identity sums fewer than 2^15 products, with factors below 2^15 from R'.
      if (height(f) + height(lifted) + 32 < (long) PrimeField.BITS * fields.size()) {
        return primitive(lifted.subList(0, roots + 1));
      }
      batch =
          PrimeField.fields(
              batch.get(batch.size() - 1).prime,
              Math.max(2 + height(f) / PrimeField.BITS - fields.size(), 1 + fields.size() / 2),
              List.of(f.get(degree)));
    }
    return f;
  }

  /** Without leading zeros, and with a root at 0 made simple. */
  private static List<BigInteger> withoutOuterZeros(List<BigInteger> f) {
    int from = 0;
    int to = f.size();
    while (f.get(to - 1).signum() == 0) {
      to--;
    }
    while (f.get(from).signum() == 0 && f.get(from + 1).signum() == 0) {
      from++;
    }
    return f.subList(from, to);
  }

  private static int height(List<BigInteger> f) {
    return f.stream().mapToInt(BigInteger::bitLength).max().orElseThrow();
  }

  private static List<BigInteger> primitive(List<BigInteger> f) {
    BigInteger content = f.get(f.size() - 1);
    for (BigInteger c : f) {
      Job.poll();
      content = content.gcd(c.remainder(content));
    }
    BigInteger divisor = content;
    return f.stream().map(c -> c.divide(divisor)).toList();
  }

  private static List<BigInteger> multiply(List<BigInteger> f, List<BigInteger> g) {
    List<BigInteger> product =
        new ArrayList<>(Collections.nCopies(f.size() + g.size() - 1, BigInteger.ZERO));
    for (int i = 0; i < f.size(); i++) {
      Job.poll();
      for (int j = 0; j < g.size(); j++) {
        product.set(i + j, product.get(i + j).add(f.get(i).multiply(g.get(j))));
      }
    }
    return product;
  }

  /** The coefficients of S and then those of T. */
  static long[] lowestTerms(long[] image, PrimeField field) {
    long[] derivative = field.derivative(image);
    long[] gcd = image;
    for (long[] next = derivative; next.length > 0; ) {
      long[] divisor = monic(next, field);
      long[] divided = divide(gcd, divisor, field);
      int length = divisor.length - 1;
      while (length > 0 && divided[length - 1] == 0) {
        length--;
      }
      next = Arrays.copyOf(divided, length);
      gcd = divisor;
    }
    int skipped = gcd.length - 1;
    return LongStream.concat(
            Arrays.stream(divide(image, gcd, field)).skip(skipped),
            Arrays.stream(divide(derivative, gcd, field)).skip(skipped))
        .toArray();
  }

  private static long[] monic(long[] f, PrimeField field) {
    long inverse = field.inverse(f[f.length - 1]);
    return Arrays.stream(f).map(c -> field.times(c, inverse)).toArray();
  }

  /** The remainder by a monic divisor of degree d in the first d places, and then the quotient. */
  private static long[] divide(long[] f, long[] divisor, PrimeField field) {
    long[] result = f.clone();
    int degree = divisor.length - 1;
    for (int top = f.length - 1; top >= degree; top--) {
      Job.poll();
      for (int j = 0; j < degree; j++) {
        int at = top - degree + j;
        result[at] = field.minus(result[at], field.times(result[top], divisor[j]));
      }
    }
    return result;
  }
}
