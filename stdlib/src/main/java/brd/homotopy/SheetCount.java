package brd.homotopy;

import static brd.homotopy.ModularRing.ZERO;

import brd.homotopy.ModularRing.TooLarge;
import brd.number.Primes;
import brd.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;

/**
 * Counts the sheets of a family exactly, at random parameters modulo a random prime of 31 bits. By
 * Hensel's lemma each nonsingular solution lifts, so the count is never above the degree of the
 * cover. It is below it only at a rare prime, or on the branch locus.
 */
final class SheetCount {
  /** Operations on terms: about a twentieth of a second. */
  private static final long BUDGET = 20_000_000;

  private static final long[] ONE = {0, 1};

  private final Family family;
  private final ModularRing ring;
  private final GroebnerBasis ideal;
  private final long[] parameters;

  private SheetCount(Family family, SplittableRandom random) {
    this.family = family;
    int prime;
    do {
      prime = random.nextInt(1 << 30, Integer.MAX_VALUE) | 1;
    } while (!Primes.isPrime(prime));
    ring = new ModularRing(prime, BUDGET);
    ideal = new GroebnerBasis(ring);
    parameters = random.longs(family.parameters(), 0, prime).toArray();
  }

  /**
   * The count, or nothing if it would take long. If there are just so many solutions of any kind as
   * nonsingular ones have been found, it is spared the work of telling the kinds apart.
   */
  static OptionalInt of(Family family, int found, SplittableRandom random) {
    if (family.unknowns() >= ModularRing.MAX_VARIABLES) {
      return OptionalInt.empty();
    }
    try {
      return new SheetCount(family, random).count(found);
    } catch (TooLarge e) {
      return OptionalInt.empty();
    }
  }

  private OptionalInt count(int found) throws TooLarge {
    int n = family.unknowns();
    List<long[]> equations = new ArrayList<>();
    for (Terms equation : family.equations()) {
      equations.add(specialize(equation));
    }
    ideal.addAll(equations);
    if (ideal.zeros(n).orElse(-1) == found) {
      return OptionalInt.of(found);
    }
    long[] unit = jacobian(equations);
    for (Terms factor : family.nonzero()) {
      unit = ideal.reduce(ring.addProduct(ZERO, 1, specialize(factor), unit));
    }
    // One more unknown stands for minus the inverse of what must not vanish.
    ideal.addAll(List.of(ring.addMultiple(ONE, 1, ModularRing.variable(n), unit)));
    return ideal.zeros(n + 1);
  }

  /** The determinant modulo the ideal, by the minors of the first rows in each set of columns. */
  private long[] jacobian(List<long[]> equations) throws TooLarge {
    long[][] minors = new long[1 << equations.size()][];
    minors[0] = ONE;
    for (int columns = 1; columns < minors.length; columns++) {
      long[] row = equations.get(Integer.bitCount(columns) - 1);
      long[] sum = ZERO;
      long sign = 1;
      for (int j = equations.size() - 1; j >= 0; j--) {
        if ((columns & (1 << j)) != 0) {
          sum = ring.addProduct(sum, sign, ring.derivative(row, j), minors[columns - (1 << j)]);
          sign = ring.prime - sign;
        }
      }
      minors[columns] = ideal.reduce(sum);
    }
    return minors[minors.length - 1];
  }

  private long[] specialize(Terms polynomial) throws TooLarge {
    int n = family.unknowns();
    ModularRing.requireDegree(polynomial.degreeInFirst(n));
    BigInteger prime = BigInteger.valueOf(ring.prime);
    long[] sum = ZERO;
    for (Map.Entry<List<Integer>, Rational> term : polynomial.coefficients().entrySet()) {
      long denominator = term.getValue().denominator().mod(prime).longValue();
      if (denominator == 0) {
        throw new TooLarge();
      }
      long numerator = term.getValue().numerator().mod(prime).longValue();
      long coefficient = numerator * ring.inverse(denominator) % ring.prime;
      long monomial = 0;
      for (int j = 0; j < term.getKey().size(); j++) {
        for (int k = 0; k < term.getKey().get(j); k++) {
          if (j < n) {
            monomial += ModularRing.variable(j);
          } else {
            coefficient = coefficient * parameters[j - n] % ring.prime;
          }
        }
      }
      sum = ring.addMultiple(sum, coefficient, monomial, ONE);
    }
    return sum;
  }
}
