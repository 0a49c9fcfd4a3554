package brd.number;

import brd.job.Job;
import java.math.BigInteger;

/**
 * An exact element of a field: a cyclotomic, or an element of a finite field. A rational acts on
 * both kinds; any other mix of characteristics is an error.
 */
public sealed interface Scalar permits Cyclotomic, FiniteFieldElement {
  /** Zero or a prime. */
  BigInteger characteristic();

  boolean isZero();

  boolean isOne();

  Scalar add(Scalar other);

  Scalar multiply(Scalar other);

  Scalar negate();

  Scalar inverse();

  /** The other as an element of this characteristic. */
  Scalar coerce(Scalar other);

  /** GAP's order, against an element of the same kind. */
  int order(Scalar other);

  default Scalar valueOf(long n) {
    return coerce(Cyclotomic.of(Rational.of(n)));
  }

  default Scalar subtract(Scalar other) {
    return add(other.negate());
  }

  default Scalar divide(Scalar other) {
    return multiply((other instanceof Cyclotomic ? coerce(other) : other).inverse());
  }

  default Scalar pow(BigInteger exponent) {
    Scalar base = exponent.signum() < 0 ? inverse() : this;
    BigInteger n = exponent.abs();
    Scalar power = valueOf(1);
    for (int bit = n.bitLength() - 1; bit >= 0; bit--) {
      Job.poll();
      power = power.multiply(power);
      power = n.testBit(bit) ? power.multiply(base) : power;
    }
    return power;
  }
}
