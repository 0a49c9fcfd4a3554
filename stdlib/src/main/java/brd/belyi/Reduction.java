package brd.belyi;

import brd.number.GaloisField;
import brd.poly.Polynomial;
import java.math.BigInteger;

/**
 * Reduction at a prime over p, which does not divide the conductor n. It takes E(n) to the power of
 * Z(q) with exponent (q - 1)/n, as Brauer characters do, so it is one map for all n.
 */
final class Reduction {
  private final CyclotomicConstants source;
  private final FiniteConstants target;
  private final Dense root;

  Reduction(CyclotomicConstants source, BigInteger p) {
    this.source = source;
    BigInteger n = BigInteger.valueOf(source.conductor);
    int degree = 1;
    while (p.pow(degree).subtract(BigInteger.ONE).mod(n).signum() != 0) {
      degree++;
    }
    GaloisField field = GaloisField.of(p, degree);
    target = FiniteConstants.of(field);
    root =
        target.fromScalar(field.generator().pow(field.size().subtract(BigInteger.ONE).divide(n)));
  }

  /** For a denominator that is prime to p. */
  Dense of(Dense f) {
    Dense image = target.integer(0);
    for (int k = source.dimension - 1; k >= 0; k--) {
      BigInteger[] digits = Dense.zeros((f.degree() + 1) * target.dimension);
      for (int i = 0; i <= f.degree(); i++) {
        digits[i * target.dimension] = f.digit(i * source.dimension + k);
      }
      image = image.multiply(root).add(Dense.of(target, digits, f.denominator));
    }
    return image;
  }

  Radicals of(Radicals tower) {
    return tower.map(target, this::of);
  }

  Polynomial of(Polynomial f) {
    return f.map(target.toScalar(root), c -> target.toScalar(of(source.fromScalar(c))));
  }
}
