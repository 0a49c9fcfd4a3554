package brd.belyi;

import brd.job.MathException;
import brd.number.Cyclotomic;
import brd.number.Integers;
import brd.number.Rational;
import brd.number.Scalar;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The field of z = exp(2 pi i / n). Inverses and square roots are needed only where n is a power of
 * 2, and descend through the subfields of z^2, z^4, ...
 */
final class CyclotomicConstants extends Constants {
  private static final int MAX_CONDUCTOR = 2000;
  private static final Map<Integer, CyclotomicConstants> KNOWN = new ConcurrentHashMap<>();

  final int conductor;
  private volatile @Nullable List<Dense> squareClasses;

  private CyclotomicConstants(int conductor) {
    super(BigInteger.ZERO, Cyclotomic.minimalPolynomial(conductor));
    this.conductor = conductor;
  }

  static CyclotomicConstants of(BigInteger conductor) {
    if (conductor.compareTo(BigInteger.valueOf(MAX_CONDUCTOR)) > 0) {
      throw new MathException(
          "the coefficients need roots of unity of order " + conductor,
          "in a tower their order may be up to " + MAX_CONDUCTOR);
    }
    return KNOWN.computeIfAbsent(conductor.intValue(), CyclotomicConstants::new);
  }

  @Override
  Dense fromScalar(Scalar scalar) {
    Rational[] parts = ((Cyclotomic) scalar).coefficients(conductor);
    BigInteger denominator =
        Arrays.stream(parts).map(Rational::denominator).reduce(BigInteger.ONE, Integers::lcm);
    BigInteger[] numerators = new BigInteger[parts.length];
    Arrays.setAll(
        numerators, k -> parts[k].numerator().multiply(denominator.divide(parts[k].denominator())));
    return Dense.constant(this, numerators, denominator);
  }

  @Override
  Cyclotomic toScalar(Dense constant) {
    Rational[] parts = new Rational[dimension];
    Arrays.setAll(parts, k -> Rational.of(constant.digit(k), constant.denominator));
    return dimension == 1 ? Cyclotomic.of(parts[0]) : Cyclotomic.of(conductor, parts);
  }

  /** The coefficient of x^i, with a bound on the rounding. */
  Ball approximate(Dense f, int i) {
    double re = 0;
    double im = 0;
    double size = 0;
    for (int k = 0; k < dimension; k++) {
      BigInteger digit = f.digit(i * dimension + k);
      if (digit.signum() != 0) {
        double part = Rational.of(digit, f.denominator).doubleValue();
        re += part * StrictMath.cos(2 * Math.PI * k / conductor);
        im += part * StrictMath.sin(2 * Math.PI * k / conductor);
        size += Math.abs(part);
      }
    }
    return new Ball(re, im, (16 + dimension) * Ball.ROUNDING * size + Ball.UNDERFLOW);
  }

  /** The terms of c, in the field of z^stride, that are odd in that generator. */
  private Dense oddPart(Dense c, int stride) {
    BigInteger[] digits = new BigInteger[dimension];
    Arrays.setAll(digits, k -> (k & stride) != 0 ? c.digit(k) : BigInteger.ZERO);
    return Dense.of(this, digits, c.denominator);
  }

  @Override
  Dense inverse(Dense constant) {
    Dense cofactor = integer(1);
    Dense norm = constant;
    for (int stride = 1; stride < dimension; stride *= 2) {
      Dense odd = oddPart(norm, stride);
      if (!odd.isZero()) {
        Dense conjugate = norm.subtract(odd).subtract(odd);
        cofactor = cofactor.multiply(conjugate);
        norm = norm.multiply(conjugate);
      }
    }
    return cofactor.scale(norm.denominator, norm.digit(0));
  }

  @Override
  @Nullable Dense sqrt(Dense constant) {
    return sqrt(constant, 1);
  }

  /** The same recursion as for a tower, in {@link SquareRoots}. */
  private @Nullable Dense sqrt(Dense c, int stride) {
    if (stride >= dimension) {
      BigInteger whole = c.digit(0).multiply(c.denominator);
      BigInteger root = whole.abs().sqrt();
      return root.multiply(root).equals(whole) ? integer(1).scale(root, c.denominator) : null;
    }
    Dense odd = oddPart(c, stride);
    Dense even = c.subtract(odd);
    if (odd.isZero()) {
      Dense root = sqrt(c, 2 * stride);
      Dense turned =
          root != null ? null : sqrt(c.multiply(power(conductor - 2 * stride)), 2 * stride);
      return turned == null ? root : turned.multiply(power(stride));
    }
    Dense norm = sqrt(even.multiply(even).subtract(odd.multiply(odd)), 2 * stride);
    for (Dense signed : norm == null ? List.<Dense>of() : List.of(norm, norm.negate())) {
      Dense root = sqrt(even.add(signed).half(), 2 * stride);
      if (root != null) {
        return root.add(odd.multiply(inverse(root)).half());
      }
    }
    return null;
  }

  /** Generators of the units away from 2, modulo squares: z, and 1 - z^k for odd k. */
  List<Dense> unitsAwayFromTwo() {
    if (dimension == 1) {
      return List.of(integer(-1), integer(2));
    }
    List<Dense> units = new ArrayList<>(List.of(power(1)));
    for (int k = 1; k < dimension; k += 2) {
      units.add(integer(1).subtract(power(k)));
    }
    return units;
  }

  @Override
  List<Dense> squareClasses() {
    List<Dense> classes = squareClasses;
    if (classes == null) {
      classes = new ArrayList<>(List.of(integer(1)));
      for (Dense unit : unitsAwayFromTwo()) {
        classes.addAll(classes.stream().map(unit::multiply).toList());
      }
      squareClasses = classes;
    }
    return classes;
  }
}
