package brd.poly;

import static java.util.Objects.requireNonNull;

import brd.job.MathException;
import brd.job.Memory;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A product of powers of indeterminates. The order is GAP's: by degree, then lexicographic. */
public final class Monomial implements Comparable<Monomial> {
  public static final Monomial ONE = new Monomial(new Indeterminate[0], new int[0]);

  // Increasing, with positive exponents.
  private final Indeterminate[] variables;
  private final int[] exponents;
  private final int degree;
  private final int hash;

  private Monomial(Indeterminate[] variables, int[] exponents) {
    this.variables = variables;
    this.exponents = exponents;
    long total = 0;
    long mixed = 0;
    for (int i = 0; i < exponents.length; i++) {
      total += exponents[i];
      mixed = (mixed + exponents[i] + ((long) variables[i].number() << 20)) * 0x9E3779B97F4A7C15L;
      mixed ^= mixed >>> 29;
    }
    degree = requireDegree((double) total);
    hash = Long.hashCode(mixed);
  }

  static int requireDegree(double degree) {
    if (degree > 1e9) {
      throw new MathException(
          "the result would have degree " + Memory.figure(degree),
          "a polynomial may have degree up to 10^9");
    }
    return (int) degree;
  }

  public static Monomial of(Indeterminate variable, int exponent) {
    if (exponent < 0) {
      throw new MathException("an exponent in a monomial cannot be negative");
    }
    return exponent == 0 ? ONE : new Monomial(new Indeterminate[] {variable}, new int[] {exponent});
  }

  /** How many indeterminates occur. */
  public int size() {
    return variables.length;
  }

  /** The i-th indeterminate that occurs, in increasing order. */
  public Indeterminate indeterminateAt(int i) {
    return variables[i];
  }

  public int exponentAt(int i) {
    return exponents[i];
  }

  public int exponent(Indeterminate variable) {
    for (int i = 0; i < variables.length; i++) {
      if (variables[i].equals(variable)) {
        return exponents[i];
      }
    }
    return 0;
  }

  public int degree() {
    return degree;
  }

  public Monomial multiply(Monomial other) {
    return degree == 0 ? other : requireNonNull(combine(other, 1));
  }

  /** The quotient, or null if the other does not divide this. */
  public @Nullable Monomial divide(Monomial other) {
    return combine(other, -1);
  }

  public Monomial without(Indeterminate variable) {
    return requireNonNull(divide(of(variable, exponent(variable))));
  }

  private @Nullable Monomial combine(Monomial other, int sign) {
    if (other.degree == 0) {
      return this;
    }
    Indeterminate[] names = new Indeterminate[size() + other.size()];
    int[] powers = new int[names.length];
    int count = 0;
    for (int i = 0, j = 0; i < size() || j < other.size(); ) {
      int order =
          i == size() ? 1 : j == other.size() ? -1 : order(variables[i], other.variables[j]);
      names[count] = order <= 0 ? variables[i] : other.variables[j];
      int power =
          (order <= 0 ? exponents[i++] : 0) + (order >= 0 ? sign * other.exponents[j++] : 0);
      if (power < 0) {
        return null;
      }
      powers[count] = power;
      count += power > 0 ? 1 : 0;
    }
    return new Monomial(Arrays.copyOf(names, count), Arrays.copyOf(powers, count));
  }

  Monomial gcd(Monomial other) {
    Monomial common = ONE;
    for (int i = 0; i < size(); i++) {
      common =
          common.multiply(of(variables[i], Math.min(exponents[i], other.exponent(variables[i]))));
    }
    return common;
  }

  Monomial pow(int n) {
    requireDegree((double) degree * n);
    int[] powers = new int[size()];
    Arrays.setAll(powers, i -> exponents[i] * n);
    return n == 0 ? ONE : new Monomial(variables, powers);
  }

  @SuppressWarnings("ReferenceEquality")
  private static int order(Indeterminate a, Indeterminate b) {
    return a == b ? 0 : a.compareTo(b);
  }

  @Override
  public int compareTo(Monomial other) {
    int order = Integer.compare(degree, other.degree);
    for (int i = 0; order == 0 && i < size(); i++) {
      order = order(other.variables[i], variables[i]);
      order = order != 0 ? order : Integer.compare(exponents[i], other.exponents[i]);
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that && hash == that.hash && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    StringJoiner product = new StringJoiner("*").setEmptyValue("1");
    for (int i = 0; i < size(); i++) {
      product.add(variables[i].name() + (exponents[i] == 1 ? "" : "^" + exponents[i]));
    }
    return product.toString();
  }
}
