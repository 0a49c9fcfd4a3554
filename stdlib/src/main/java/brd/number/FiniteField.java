package brd.number;

import brd.job.Internal;
import brd.job.Job;
import brd.job.MathException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A small finite field. Element 0 is zero, and element k + 1 is the k-th power of a root of the
 * Conway polynomial, which is GAP's Z(q).
 */
@Internal
public final class FiniteField {
  private final int characteristic;
  private final int size;
  // Each element's coefficients as digits in base p, and the inverse table.
  private final int[] digits;
  private final int[] element;

  public FiniteField(int size) {
    int[] primes = size < 2 ? new int[0] : Primes.smallPrimeDivisors(BigInteger.valueOf(size));
    if (primes.length != 1) {
      throw new MathException(
          "there is no field with " + size + " elements", "the size must be a prime power");
    }
    this.size = size;
    characteristic = primes[0];
    digits = new int[size];
    element = new int[size];
    int degree = Integers.valuation(BigInteger.valueOf(size), BigInteger.valueOf(characteristic));
    List<FiniteField> subfields = new ArrayList<>();
    for (int d = 1, q = characteristic; d < degree; d++, q *= characteristic) {
      if (degree % d == 0) {
        subfields.add(new FiniteField(q));
      }
    }
    int candidate = 1;
    while (!(tabulate(candidate, degree) && subfields.stream().allMatch(this::extendsField))) {
      Job.poll();
      candidate++;
    }
  }

  /**
   * Tries x^d = a_(d-1) x^(d-1) - a_(d-2) x^(d-2) + ..., where the a_i are the candidate's digits.
   * Returns whether x then generates the multiplicative group.
   */
  private boolean tabulate(int candidate, int degree) {
    int p = characteristic;
    int reduction = 0;
    for (int i = 0, unit = 1; i < degree; i++, unit *= p) {
      int digit = candidate / unit % p;
      reduction += ((degree - i) % 2 == 1 ? digit : (p - digit) % p) * unit;
    }
    int power = 1;
    for (int k = 1; k < size; k++) {
      if (power == 0 || (k > 1 && power == 1)) {
        return false;
      }
      digits[k] = power;
      element[power] = k;
      power = addDigits(power % (size / p) * p, reduction, power / (size / p));
    }
    return power == 1;
  }

  /** Whether taking the subfield's root to the norm of ours respects addition. */
  private boolean extendsField(FiniteField subfield) {
    IntUnaryOperator embed = x -> x == 0 ? 0 : 1 + (x - 1) * ((size - 1) / (subfield.size - 1));
    return IntStream.range(0, subfield.size)
        .allMatch(x -> embed.applyAsInt(subfield.add(x, 1)) == add(embed.applyAsInt(x), 1));
  }

  /** a + times * b, digit by digit. */
  private int addDigits(int a, int b, long times) {
    int sum = 0;
    for (int unit = 1; unit < size; unit *= characteristic) {
      sum += (int) ((a / unit + times * (b / unit)) % characteristic) * unit;
    }
    return sum;
  }

  public int size() {
    return size;
  }

  public int characteristic() {
    return characteristic;
  }

  /** The k-th power of the root. */
  public int power(long k) {
    return 1 + Math.floorMod(k, size - 1);
  }

  public int add(int a, int b) {
    return element[addDigits(digits[a], digits[b], 1)];
  }

  public int multiply(int a, int b) {
    return a == 0 || b == 0 ? 0 : power(a + b - 2L);
  }

  public int inverse(int a) {
    return power(1L - a);
  }

  /** The elements in GAP's order: by the least field that holds them, then by exponent. */
  public int[] sorted() {
    Set<Integer> order = new LinkedHashSet<>(List.of(0));
    for (long q = characteristic; q <= size; q *= characteristic) {
      for (int k = 0; (size - 1) % (q - 1) == 0 && k < q - 1; k++) {
        order.add(power(k * ((size - 1) / (q - 1))));
      }
    }
    return order.stream().mapToInt(Integer::intValue).toArray();
  }
}
