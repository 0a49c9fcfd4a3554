package brd.number;

import brd.job.Job;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The ring F_p[z]/(m) for a monic m. An element is its coefficients, the lowest first, each from 0
 * to p - 1.
 */
final class Residues {
  private final BigInteger p;
  private final BigInteger[] modulus;

  /** The modulus is given without its leading 1. */
  Residues(BigInteger p, BigInteger[] modulus) {
    this.p = p;
    this.modulus = modulus;
  }

  BigInteger[] modulus() {
    return modulus.clone();
  }

  BigInteger[] constant(BigInteger c) {
    BigInteger[] element = new BigInteger[modulus.length];
    Arrays.fill(element, BigInteger.ZERO);
    element[0] = c.mod(p);
    return element;
  }

  /** The class of z. */
  BigInteger[] root() {
    if (modulus.length == 1) {
      return constant(modulus[0].negate());
    }
    BigInteger[] z = constant(BigInteger.ZERO);
    z[1] = BigInteger.ONE;
    return z;
  }

  /** a + c b. */
  BigInteger[] addMultiple(BigInteger[] a, BigInteger c, BigInteger[] b) {
    BigInteger[] sum = new BigInteger[a.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = a[i].add(c.multiply(b[i])).mod(p);
    }
    return sum;
  }

  BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
    int k = modulus.length;
    BigInteger[] product = new BigInteger[2 * k - 1];
    Arrays.fill(product, BigInteger.ZERO);
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < k && a[i].signum() != 0; j++) {
        product[i + j] = product[i + j].add(a[i].multiply(b[j]));
      }
    }
    for (int i = 2 * k - 2; i >= 0; i--) {
      product[i] = product[i].mod(p);
      for (int j = 0; j < k && i >= k && product[i].signum() != 0; j++) {
        product[i - k + j] = product[i - k + j].subtract(product[i].multiply(modulus[j]));
      }
    }
    return Arrays.copyOf(product, k);
  }

  BigInteger[] pow(BigInteger[] a, BigInteger exponent) {
    BigInteger[] power = constant(BigInteger.ONE);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      Job.poll();
      power = multiply(power, power);
      power = exponent.testBit(bit) ? multiply(a, power) : power;
    }
    return power;
  }

  /** Whether the element is a root of the other ring's modulus. */
  boolean isRootOf(Residues other, BigInteger[] element) {
    BigInteger[] one = constant(BigInteger.ONE);
    BigInteger[] value = one;
    for (int i = other.modulus.length - 1; i >= 0; i--) {
      value = addMultiple(multiply(value, element), other.modulus[i], one);
    }
    return Arrays.equals(value, constant(BigInteger.ZERO));
  }
}
