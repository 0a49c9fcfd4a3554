package brd.monodromy;

import brd.job.Job;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Integers from their residues modulo distinct primes, combined along a balanced tree. */
final class ChineseRemainders {
  /** For some primes: their product, and the sums of each share times the other primes. */
  private record Combination(BigInteger modulus, List<BigInteger> sums) {}

  private ChineseRemainders() {}

  /** The integers of least size whose residues in field i are the entries of image i. */
  static List<BigInteger> lift(List<PrimeField> fields, List<long[]> images) {
    Combination all = combine(fields, images, 0, fields.size());
    BigInteger half = all.modulus.shiftRight(1);
    List<BigInteger> lifted = new ArrayList<>();
    for (BigInteger sum : all.sums) {
      Job.poll();
      lifted.add(sum.add(half).mod(all.modulus).subtract(half));
    }
    return lifted;
  }

  private static Combination combine(
      List<PrimeField> fields, List<long[]> images, int from, int to) {
    if (to - from == 1) {
      return share(fields, fields.get(from), images.get(from));
    }
    Combination a = combine(fields, images, from, (from + to) / 2);
    Combination b = combine(fields, images, (from + to) / 2, to);
    List<BigInteger> sums = new ArrayList<>();
    for (int k = 0; k < a.sums.size(); k++) {
      Job.poll();
      sums.add(a.sums.get(k).multiply(b.modulus).add(b.sums.get(k).multiply(a.modulus)));
    }
    return new Combination(a.modulus.multiply(b.modulus), sums);
  }

  /** The image divided by the product of the other primes. */
  private static Combination share(List<PrimeField> fields, PrimeField field, long[] image) {
    long others = field.one;
    for (PrimeField other : fields) {
      others = other.prime == field.prime ? others : field.times(others, field.of(other.prime));
    }
    long factor = field.inverse(others);
    return new Combination(
        BigInteger.valueOf(field.prime),
        Arrays.stream(image)
            .mapToObj(c -> BigInteger.valueOf(field.toLong(field.times(c, factor))))
            .toList());
  }
}
