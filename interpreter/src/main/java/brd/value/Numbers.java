package brd.value;

import brd.codegen.Accepts;
import brd.codegen.Wraps;
import brd.number.Cyclotomic;
import brd.number.Rational;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Moves exact numbers between their Java types and their least form as values. */
public final class Numbers {
  private Numbers() {}

  @Wraps
  public static Object of(int n) {
    return (long) n;
  }

  @Wraps
  public static Object of(BigInteger n) {
    return n.bitLength() < 64 ? (Object) n.longValue() : n;
  }

  @Wraps
  public static Object of(Rational x) {
    return x.isInteger() ? of(x.numerator()) : x;
  }

  @Wraps
  public static Object of(Cyclotomic x) {
    Rational rational = x.asRational();
    return rational == null ? x : of(rational);
  }

  @Accepts(value = "an integer", generality = 2)
  public static @Nullable BigInteger integer(Object value) {
    return value instanceof Long n
        ? BigInteger.valueOf(n)
        : value instanceof BigInteger n ? n : null;
  }

  @Accepts(value = "a rational", generality = 3)
  public static @Nullable Rational rational(Object value) {
    BigInteger n = integer(value);
    return n != null ? Rational.of(n) : value instanceof Rational x ? x : null;
  }

  @Accepts(value = "a cyclotomic", generality = 4)
  public static @Nullable Cyclotomic cyclotomic(Object value) {
    Rational x = rational(value);
    return x != null ? Cyclotomic.of(x) : value instanceof Cyclotomic z ? z : null;
  }

  /** A float or a rational, as a float. */
  public static @Nullable Double approximate(Object value) {
    Rational x = rational(value);
    return x != null ? Double.valueOf(x.doubleValue()) : value instanceof Double d ? d : null;
  }
}
