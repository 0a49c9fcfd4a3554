package brd.poly;

import brd.job.Job;
import brd.number.Scalar;
import brd.poly.Polynomial.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Proves a factor in several variables irreducible, or splits it. Rings misreads some flat Newton
 * polygons, and so leaves whole a product such as (x^2 - xy + y^2)(x^2 - 2xy + 4y^2).
 *
 * <p>A divisor keeps its degree in x when the other variables get values that keep the degree of
 * the whole. So there is none if no degree is a sum of degrees of factors under all values tried.
 * Over Q some values show that (Hilbert). A finite field may have none, and then Kronecker's
 * substitution decides.
 */
final class Irreducibles {
  private static final int TRIES = 8;

  private final Scalar generator;
  private final Function<Polynomial, List<Polynomial>> factoring;
  private final SplittableRandom random = new SplittableRandom(1);
  private int reach = 50;

  /**
   * @param generator of the field, which is Q or finite
   * @param factoring gives monic factors without content, which are irreducible in one variable
   */
  Irreducibles(Scalar generator, Function<Polynomial, List<Polynomial>> factoring) {
    this.generator = generator;
    this.factoring = factoring;
  }

  /** The monic irreducible factors, with repeats. */
  List<Polynomial> of(Polynomial f) {
    return factoring.apply(f).stream().flatMap(factor -> split(factor).stream()).toList();
  }

  private List<Polynomial> split(Polynomial f) {
    while (!isProved(f)) {
      boolean isFinite = f.characteristic().signum() > 0;
      Polynomial divisor = isFinite ? byKronecker(f) : byShifting(f);
      Polynomial rest = divisor == null ? null : f.divide(divisor);
      if (divisor != null && rest != null) {
        List<Polynomial> factors = new ArrayList<>(of(divisor));
        factors.addAll(of(rest));
        return factors;
      }
      if (isFinite) {
        break;
      }
      reach *= 2;
    }
    return List.of(f);
  }

  private boolean isProved(Polynomial f) {
    List<Indeterminate> variables = f.indeterminates();
    Indeterminate x = Collections.min(variables, Comparator.comparingInt(f::degree));
    if (variables.size() == 1) {
      return true;
    }
    // Bit k stands for a divisor of degree k.
    BigInteger possible = BigInteger.ONE.shiftLeft(f.degree(x)).subtract(BigInteger.TWO);
    for (int i = 0; i < TRIES && possible.signum() > 0; i++) {
      Map<Indeterminate, Polynomial> values = new HashMap<>();
      variables.forEach(y -> values.put(y, y.equals(x) ? variable(x) : sample()));
      Polynomial image = f.substitute(values);
      if (image.degree() == f.degree(x)) {
        BigInteger sums = BigInteger.ONE;
        for (Polynomial factor : factoring.apply(image)) {
          sums = sums.or(sums.shiftLeft(factor.degree()));
        }
        possible = possible.and(sums);
      }
    }
    return possible.signum() == 0;
  }

  private Polynomial variable(Indeterminate x) {
    return Polynomial.of(generator.valueOf(1), Monomial.of(x, 1));
  }

  private Polynomial sample() {
    Scalar power = generator.pow(BigInteger.valueOf(random.nextInt(reach)));
    return Polynomial.of(power.add(generator.valueOf(random.nextInt(-reach, reach))));
  }

  /** A proper divisor, if one shows once a shift has filled the Newton polygon. */
  private @Nullable Polynomial byShifting(Polynomial f) {
    Map<Indeterminate, Polynomial> there = new HashMap<>();
    Map<Indeterminate, Polynomial> back = new HashMap<>();
    for (Indeterminate x : f.indeterminates()) {
      Polynomial shift = sample();
      there.put(x, variable(x).add(shift));
      back.put(x, variable(x).subtract(shift));
    }
    List<Polynomial> factors = factoring.apply(f.substitute(there));
    return factors.size() > 1 ? factors.get(0).substitute(back) : null;
  }

  /** A proper divisor, if there is one. Exponents become the digits of the exponent of x. */
  private @Nullable Polynomial byKronecker(Polynomial f) {
    Indeterminate x = f.indeterminates().get(0);
    Map<Indeterminate, Polynomial> powers = new HashMap<>();
    Polynomial power = variable(x);
    for (Indeterminate y : f.indeterminates()) {
      powers.put(y, power);
      power = power.pow(f.degree(y) + 1);
    }
    List<Polynomial> pieces = factoring.apply(f.substitute(powers)).stream().sorted().toList();
    return divisor(f, f.constant(1), pieces, 0);
  }

  /** Tries the product, times each choice among the sorted pieces from this one on. */
  private @Nullable Polynomial divisor(
      Polynomial f, Polynomial product, List<Polynomial> pieces, int from) {
    Job.poll();
    Polynomial found = unpack(product, f);
    if (!found.isConstant() && found.degree() < f.degree() && f.divide(found) != null) {
      return found;
    }
    for (int i = from; i < pieces.size(); i++) {
      boolean isRepeat = i > from && pieces.get(i).equals(pieces.get(i - 1));
      found = isRepeat ? null : divisor(f, product.multiply(pieces.get(i)), pieces, i + 1);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static Polynomial unpack(Polynomial packed, Polynomial f) {
    List<Indeterminate> variables = f.indeterminates();
    List<Term> terms = new ArrayList<>();
    for (Term term : packed.terms()) {
      int rest = term.monomial().degree();
      Monomial monomial = Monomial.ONE;
      for (Indeterminate y : variables) {
        monomial = monomial.multiply(Monomial.of(y, rest % (f.degree(y) + 1)));
        rest /= f.degree(y) + 1;
      }
      terms.add(new Term(term.coefficient(), monomial));
    }
    return Polynomial.sum(f.one(), terms);
  }
}
