package brd.belyi;

import brd.number.Cyclotomic;
import brd.number.FiniteFieldElement;
import brd.number.GaloisField;
import brd.number.Integers;
import brd.number.Scalar;
import brd.poly.Polynomial;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The constants of a tower, as polynomials in one generator z: a cyclotomic field, or a finite
 * field of odd characteristic. A constant is a {@link Dense} of degree 0.
 */
abstract class Constants {
  /** The dimension over the prime field. */
  final int dimension;

  final BigInteger characteristic;
  // The minimal polynomial of z, without its leading 1.
  final BigInteger[] modulus;

  Constants(BigInteger characteristic, BigInteger[] modulus) {
    this.characteristic = characteristic;
    this.modulus = modulus;
    dimension = modulus.length;
  }

  /** The least field that holds the coefficients of the polynomials, and {@code one}. */
  static Constants of(Scalar one, List<Polynomial> polynomials) {
    List<Scalar> scalars =
        polynomials.stream()
            .flatMap(f -> f.terms().stream())
            .map(Polynomial.Term::coefficient)
            .toList();
    if (one instanceof FiniteFieldElement first) {
      return FiniteConstants.of(
          scalars.stream()
              .map(c -> ((FiniteFieldElement) c).field())
              .reduce(first.field(), GaloisField::join));
    }
    return CyclotomicConstants.of(
        scalars.stream()
            .map(c -> BigInteger.valueOf(((Cyclotomic) c).conductor()))
            .reduce(BigInteger.ONE, Integers::lcm));
  }

  Dense integer(long n) {
    return Dense.of(this, new BigInteger[] {BigInteger.valueOf(n)}, BigInteger.ONE);
  }

  /** z^k. */
  Dense power(int k) {
    BigInteger[] power = Dense.zeros(k + 1);
    power[k] = BigInteger.ONE;
    return Dense.constant(this, power, BigInteger.ONE);
  }

  /** The polynomial x. */
  Dense variable() {
    return integer(1).shift(1);
  }

  abstract Dense fromScalar(Scalar scalar);

  abstract Scalar toScalar(Dense constant);

  abstract Dense inverse(Dense constant);

  /** A square root in this field, or null. */
  abstract @Nullable Dense sqrt(Dense constant);

  /** Constants that are different modulo squares, 1 first, and that cover every unit we meet. */
  abstract List<Dense> squareClasses();
}
