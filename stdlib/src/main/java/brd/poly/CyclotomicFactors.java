package brd.poly;

import brd.job.Job;
import brd.number.Cyclotomic;
import brd.number.Integers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Factors over the field of z = E(n), from those of the norm over the rationals, after Trager. The
 * method in Rings calls some reducible polynomials irreducible, such as (x - 2)^2 over Q(i).
 *
 * <p>A rational irreducible N splits into at most phi(n) conjugates, so a divisor of N whose degree
 * is that of N over phi(n) is irreducible. Nearly every shift of the variables by multiples of z
 * makes each gcd of f with a factor of its norm such a divisor.
 */
final class CyclotomicFactors {
  private final Cyclotomic root;
  private final int[] automorphisms;
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<Polynomial> irreducibles = new ArrayList<>();

  private CyclotomicFactors(int n) {
    root = Cyclotomic.rootOfUnity(n);
    automorphisms = IntStream.range(1, n).filter(k -> Integers.gcd(k, n) == 1).toArray();
  }

  /** The monic irreducible factors, with repeats. */
  static List<Polynomial> of(Polynomial f, int n) {
    CyclotomicFactors search = new CyclotomicFactors(n);
    search.split(f, 0);
    List<Polynomial> factors = new ArrayList<>();
    for (Polynomial factor : search.irreducibles) {
      for (Polynomial rest = f.divide(factor); rest != null; rest = rest.divide(factor)) {
        factors.add(factor);
      }
    }
    return factors;
  }

  /** Finds each irreducible factor once, with shifts of up to {@code reach} times z. */
  private void split(Polynomial f, int reach) {
    Map<Indeterminate, Polynomial> there = new HashMap<>();
    Map<Indeterminate, Polynomial> back = new HashMap<>();
    for (Indeterminate x : f.indeterminates()) {
      Polynomial shift = Polynomial.of(root).multiply(root.valueOf(multiple(reach)));
      there.put(x, Polynomial.of(x).add(shift));
      back.put(x, Polynomial.of(x).subtract(shift));
    }
    Polynomial shifted = f.substitute(there).monic();
    for (Polynomial rational : new TreeSet<>(Factoring.factors(norm(shifted), Cyclotomic.ONE))) {
      Polynomial part = shifted.gcd(rational).substitute(back).monic();
      if (part.degree() == 1 || part.degree() * automorphisms.length == rational.degree()) {
        irreducibles.add(part);
      } else {
        split(part, reach + 1);
      }
    }
  }

  private int multiple(int reach) {
    return reach == 0 ? 0 : random.nextInt(1, 2 * reach + 1);
  }

  /** The product of the different conjugates. */
  private Polynomial norm(Polynomial f) {
    Set<Polynomial> conjugates = new TreeSet<>();
    for (int k : automorphisms) {
      Job.poll();
      conjugates.add(f.map(root, c -> ((Cyclotomic) c).galois(k)));
    }
    return conjugates.stream().reduce(f.constant(1), Polynomial::multiply);
  }
}
