package brd.poly;

import static java.util.Objects.requireNonNull;

import brd.job.Job;
import brd.job.Seeds;
import brd.number.Cyclotomic;
import brd.number.Integers;
import brd.number.Rational;
import brd.poly.Polynomial.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The product of polynomials over the rationals. Denominators are cleared first, so the inner loop
 * takes no gcd. Where it fits, a monomial is packed into one long, whose digits in a mixed radix
 * are its exponents; multiplying monomials is then adding longs.
 */
final class IntegerProduct {
  private final BigInteger denominator;
  private final List<Term> terms;
  private final BigInteger[] numerators;

  private IntegerProduct(Polynomial f) {
    terms = f.terms();
    denominator = denominator(f);
    numerators = new BigInteger[terms.size()];
    for (int i = 0; i < numerators.length; i++) {
      Rational c = requireNonNull(terms.get(i).rational());
      numerators[i] = c.numerator().multiply(denominator.divide(c.denominator()));
    }
  }

  /** The least common denominator of rational coefficients. */
  static BigInteger denominator(Polynomial f) {
    BigInteger common = BigInteger.ONE;
    for (Term term : f.terms()) {
      Job.poll();
      common = Integers.lcm(common, requireNonNull(term.rational()).denominator());
    }
    return common;
  }

  /** A term of the product so far. Small products gather in a long. */
  private static final class Sum {
    final long key;
    final Monomial monomial;
    BigInteger large = BigInteger.ZERO;
    long small;
    @Nullable Sum next;

    Sum(long key, Monomial monomial) {
      this.key = key;
      this.monomial = monomial;
    }
  }

  static Polynomial multiply(Polynomial f, Polynomial g) {
    IntegerProduct a = new IntegerProduct(f);
    IntegerProduct b = new IntegerProduct(g);
    Map<Indeterminate, Long> weights = new HashMap<>();
    boolean packed = pack(f, g, weights);
    long[] left = a.keys(weights);
    long[] right = b.keys(weights);
    int bits = a.bits() + b.bits();
    Integers.requireBits(bits);
    boolean small = bits + 32 - Integer.numberOfLeadingZeros(left.length) < 63;
    List<Sum> sums = new ArrayList<>();
    @Nullable Sum[] table = new Sum[16];
    for (int i = 0; i < left.length; i++) {
      long factor = a.numerators[i].longValue();
      for (int j = 0; j < right.length; j++) {
        Job.poll();
        long key = left[i] + right[j];
        Monomial monomial = packed ? null : a.monomial(i).multiply(b.monomial(j));
        Sum sum = table[slot(key, table.length)];
        while (sum != null && !(sum.key == key && (packed || sum.monomial.equals(monomial)))) {
          sum = sum.next;
        }
        if (sum == null) {
          sum = new Sum(key, monomial != null ? monomial : a.monomial(i).multiply(b.monomial(j)));
          sums.add(sum);
          TermSum.requireRoom(sums.size(), bits);
          table = insertLast(sums, table);
        }
        if (small) {
          sum.small += factor * b.numerators[j].longValue();
        } else {
          sum.large = sum.large.add(a.numerators[i].multiply(b.numerators[j]));
        }
      }
    }
    BigInteger denominator = a.denominator.multiply(b.denominator);
    List<Term> terms = new ArrayList<>(sums.size());
    for (Sum sum : sums) {
      Job.poll();
      BigInteger numerator = small ? BigInteger.valueOf(sum.small) : sum.large;
      terms.add(new Term(Cyclotomic.of(Rational.of(numerator, denominator)), sum.monomial));
    }
    return TermSum.sorted(f.one(), terms);
  }

  /** Gives each indeterminate a weight; false if keys are mere hashes, as the digits overflow. */
  private static boolean pack(Polynomial f, Polynomial g, Map<Indeterminate, Long> weights) {
    Map<Indeterminate, Integer> radices = new HashMap<>();
    for (Polynomial factor : List.of(f, g)) {
      Map<Indeterminate, Integer> degrees = new HashMap<>();
      for (Term term : factor.terms()) {
        Monomial m = term.monomial();
        for (int i = 0; i < m.size(); i++) {
          degrees.merge(m.indeterminateAt(i), m.exponentAt(i), Math::max);
        }
      }
      degrees.forEach((variable, degree) -> radices.merge(variable, degree, Integer::sum));
    }
    double span = radices.values().stream().mapToDouble(d -> d + 1.0).reduce(1, (x, y) -> x * y);
    long weight = 1;
    for (Map.Entry<Indeterminate, Integer> radix : radices.entrySet()) {
      weights.put(radix.getKey(), span < 1e18 ? weight : Seeds.mix(weights.size()));
      weight *= radix.getValue() + 1L;
    }
    return span < 1e18;
  }

  private static int slot(long key, int slots) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> (64 - Integer.numberOfTrailingZeros(slots)));
  }

  private static @Nullable Sum[] insertLast(List<Sum> sums, @Nullable Sum[] table) {
    boolean full = sums.size() > table.length / 2;
    @Nullable Sum[] target = full ? new Sum[4 * table.length] : table;
    for (int i = full ? 0 : sums.size() - 1; i < sums.size(); i++) {
      Sum sum = sums.get(i);
      sum.next = target[slot(sum.key, target.length)];
      target[slot(sum.key, target.length)] = sum;
    }
    return target;
  }

  private Monomial monomial(int i) {
    return terms.get(i).monomial();
  }

  private int bits() {
    return Arrays.stream(numerators).mapToInt(BigInteger::bitLength).max().orElse(0);
  }

  private long[] keys(Map<Indeterminate, Long> weights) {
    long[] keys = new long[terms.size()];
    for (int k = 0; k < keys.length; k++) {
      Monomial m = monomial(k);
      for (int i = 0; i < m.size(); i++) {
        keys[k] += requireNonNull(weights.get(m.indeterminateAt(i))) * m.exponentAt(i);
      }
    }
    return keys;
  }
}
