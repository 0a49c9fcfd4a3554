package brd.value;

import static java.util.Objects.requireNonNull;

import brd.job.Job;
import brd.number.Cyclotomic;
import brd.number.Integers;
import brd.number.Rational;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The arithmetic operators. Small integers are tried first, and stay off BigInteger. */
public final class Arithmetic {
  private Arithmetic() {}

  public static Object add(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      long sum = x + y;
      if (((x ^ sum) & (y ^ sum)) >= 0) {
        return sum;
      }
    }
    return general('+', a, b);
  }

  public static Object subtract(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      long difference = x - y;
      if (((x ^ y) & (x ^ difference)) >= 0) {
        return difference;
      }
    }
    return general('-', a, b);
  }

  public static Object multiply(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      long product = x * y;
      if (Math.multiplyHigh(x, y) == product >> 63) {
        return product;
      }
    } else if (a instanceof Perm x && b instanceof Perm y) {
      return x.times(y);
    }
    return general('*', a, b);
  }

  public static Object divide(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y && y > 0 && x % y == 0) {
      return x / y;
    }
    return general('/', a, b);
  }

  public static Object mod(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y && y > 0) {
      long rest = x % y;
      return rest < 0 ? rest + y : rest;
    }
    return generalMod(a, b);
  }

  public static Object power(Object a, Object b) {
    if (b instanceof Perm g) {
      if (a instanceof Perm x) {
        return x.conjugate(g);
      }
      if (a instanceof Long point && point > 0) {
        return point <= g.degree() ? (Object) (g.image(point.intValue() - 1) + 1L) : a;
      }
    } else if (b instanceof Long n
        && a instanceof Long x
        && n >= 0
        && n < 64
        && n * (64 - Long.numberOfLeadingZeros(Math.abs(x))) < 64) {
      long power = 1;
      for (int i = 0; i < n; i++) {
        power *= x;
      }
      return power;
    }
    return generalPower(a, b);
  }

  public static Object negate(Object a) {
    if (a instanceof Long n && n != Long.MIN_VALUE) {
      return -n;
    }
    if (a instanceof Infinity bound) {
      return bound.negate();
    }
    if (a instanceof ListValue list) {
      return ListArithmetic.map(list, Arithmetic::negate, list.isMutable());
    }
    if (!(a instanceof Value) && !(a instanceof Double) && Numbers.cyclotomic(a) == null) {
      throw new BrdError(Printer.brief(a) + " has no negative", "");
    }
    return multiply(-1L, a);
  }

  /** For +, -, * or /. */
  public static Object apply(char operator, Object a, Object b) {
    return switch (operator) {
      case '+' -> add(a, b);
      case '-' -> subtract(a, b);
      case '*' -> multiply(a, b);
      default -> divide(a, b);
    };
  }

  private static Object general(char operator, Object a, Object b) {
    Object result =
        a instanceof Double || b instanceof Double ? floats(operator, a, b) : exact(operator, a, b);
    if (result == null) {
      result = byValue(operator, a, b);
    }
    if (result == null && operator == '/') {
      result = quotient(a, b);
    }
    if (result == null && operator != '/' && (a instanceof ListValue || b instanceof ListValue)) {
      result = ListArithmetic.apply(operator, a, b);
    }
    if (result == null) {
      throw undefined(String.valueOf(operator), a, b);
    }
    return result;
  }

  private static @Nullable Object quotient(Object a, Object b) {
    if (b instanceof Perm g && a instanceof Long point && point > 0) {
      return point <= g.degree() ? (Object) (g.preimage(point.intValue() - 1) + 1L) : a;
    }
    boolean defined =
        a instanceof ListValue
            || b instanceof ListValue
            || (b instanceof Perm && (a instanceof Perm || a instanceof Value));
    return defined ? multiply(a, requireInverse(b)) : null;
  }

  private static @Nullable Object byValue(char operator, Object a, Object b) {
    Object result = a instanceof Value value ? value.operate(operator, a, b) : null;
    return result == null && b instanceof Value value ? value.operate(operator, a, b) : result;
  }

  private static @Nullable Object floats(char operator, Object a, Object b) {
    Double x = Numbers.approximate(a);
    Double y = Numbers.approximate(b);
    if (x == null || y == null) {
      return null;
    }
    return switch (operator) {
      case '+' -> x + y;
      case '-' -> x - y;
      case '*' -> x * y;
      // GAP multiplies by the inverse of an exact divisor, which can change the last digit.
      case '/' ->
          b instanceof Double || y == 0
              ? x / y
              : x * requireNonNull(Numbers.approximate(divide(1L, b)));
      default -> Math.pow(x, y);
    };
  }

  private static @Nullable Object exact(char operator, Object a, Object b) {
    BigInteger m = Numbers.integer(a);
    BigInteger n = Numbers.integer(b);
    if (m != null && n != null) {

      return switch (operator) {
        case '+' -> Numbers.of(m.add(n));
        case '-' -> Numbers.of(m.subtract(n));
        case '*' -> Numbers.of(Integers.multiply(m, n));
        default -> Numbers.of(Rational.of(m, n));
      };
    }
    Rational p = Numbers.rational(a);
    Rational q = Numbers.rational(b);
    if (p != null && q != null) {
      return Numbers.of(
          switch (operator) {
            case '+' -> p.add(q);
            case '-' -> p.subtract(q);
            case '*' -> p.multiply(q);
            default -> p.divide(q);
          });
    }
    Cyclotomic x = Numbers.cyclotomic(a);
    Cyclotomic y = Numbers.cyclotomic(b);
    if (x == null || y == null) {
      return null;
    }
    return Numbers.of(
        switch (operator) {
          case '+' -> x.add(y);
          case '-' -> x.add(y.multiply(Rational.of(-1)));
          case '*' -> x.multiply(y);
          default -> x.multiply(y.inverse());
        });
  }

  private static Object generalMod(Object a, Object b) {
    if (a instanceof ListValue list && !(b instanceof ListValue)) {
      return ListArithmetic.map(list, entry -> mod(entry, b), list.isMutable());
    }
    if (b instanceof ListValue list && !(a instanceof ListValue)) {
      return ListArithmetic.map(list, entry -> mod(a, entry), list.isMutable());
    }
    Object remainder = a instanceof Value value ? value.mod(b) : null;
    if (remainder != null) {
      return remainder;
    }
    Rational x = Numbers.rational(a);
    BigInteger n = Numbers.integer(b);
    if (x == null || n == null) {
      throw undefined("mod", a, b);
    }
    if (n.signum() == 0) {
      throw new BrdError("division by zero in `mod`", "");
    }
    if (x.isInteger()) {
      return Numbers.of(Integers.mod(x.numerator(), n.abs()));
    }
    if (!Integers.gcd(x.denominator(), n).equals(BigInteger.ONE)) {
      throw new BrdError(
          "the denominator of " + Printer.brief(a) + " has no inverse modulo " + Printer.brief(b),
          "");
    }
    return Numbers.of(
        Integers.mod(
            Integers.multiply(
                x.numerator(), Integers.powMod(x.denominator(), BigInteger.ONE.negate(), n.abs())),
            n.abs()));
  }

  private static Object generalPower(Object a, Object b) {
    Object result =
        a instanceof Double || b instanceof Double ? floats('^', a, b) : byValue('^', a, b);
    if (result != null) {
      return result;
    }
    BigInteger n = Numbers.integer(b);
    Rational x = Numbers.rational(a);
    if (n != null && x != null) {
      return Numbers.of(x.pow(n));
    }
    if (n != null && a instanceof Perm g) {
      return g.power(n);
    }
    if (a instanceof ListValue && b.equals(-1L)) {
      // As in GAP, this one power of a singular matrix is fail, and the others are errors.
      return Objects.requireNonNullElse(inverse(a), Fail.FAIL);
    }
    if (n != null && (a instanceof Cyclotomic || a instanceof ListValue)) {
      return repeatedSquares(n.signum() < 0 ? requireInverse(a) : a, n.abs());
    }
    if (b instanceof Perm && a instanceof BigInteger point && point.signum() > 0) {
      return a;
    }
    if (a instanceof ListValue list && b instanceof ListValue) {
      return Matrices.isMatrix(list) ? multiply(multiply(requireInverse(b), a), b) : multiply(a, b);
    }
    if (a instanceof Cyclotomic && b instanceof Cyclotomic) {
      return a;
    }
    throw undefined("^", a, b);
  }

  private static Object repeatedSquares(Object base, BigInteger exponent) {
    if (exponent.signum() == 0) {
      return one(base);
    }
    Object power = Copies.structural(base);
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      Job.poll();
      power = multiply(power, power);
      power = exponent.testBit(bit) ? multiply(power, base) : power;
      Integers.requireBits(Math.scalb(Matrices.leastGrowth(power), bit));
    }
    return power;
  }

  public static Object one(Object a) {
    if (a instanceof ListValue list) {
      Object one = Matrices.one(Matrices.square(list));
      return list.isMutable() ? one : Copies.freeze(one);
    }
    Object own = a instanceof Value value ? value.one() : null;
    if (own != null) {
      return own;
    }
    if (!(a instanceof Perm || a instanceof Double) && Numbers.cyclotomic(a) == null) {
      throw new BrdError(Printer.brief(a) + " has no identity element", "");
    }
    return a instanceof Perm ? Perm.IDENTITY : a instanceof Double ? (Object) 1.0 : (Object) 1L;
  }

  public static boolean isZero(Object a) {
    if (a instanceof ListValue list) {
      for (Object entry : list) {
        if (!isZero(entry)) {
          return false;
        }
      }
      return true;
    }
    return (a instanceof Value value && value.isZero()) || Order.equal(a, 0L);
  }

  /** Null for zero or a singular matrix. */
  public static @Nullable Object inverse(Object a) {
    if (a instanceof ListValue list) {
      ListValue inverse = Matrices.inverse(list);
      return inverse == null || list.isMutable() ? inverse : Copies.freeze(inverse);
    }
    if (a instanceof Value value && value.isZero()) {
      return null;
    }
    return a instanceof Perm || a instanceof Value
        ? power(a, -1L)
        : a.equals(0L) ? null : divide(1L, a);
  }

  private static Object requireInverse(Object a) {
    Object inverse = inverse(a);
    if (inverse == null) {
      throw new BrdError(
          a instanceof ListValue ? "the matrix has no inverse" : "division by zero", "");
    }
    return inverse;
  }

  static BrdError undefined(String operator, Object a, Object b) {
    String hint = "";
    if (a == Fail.FAIL || b == Fail.FAIL) {
      hint = "fail comes from an earlier call that had no answer";
    } else if (operator.equals("^") && b instanceof Rational) {
      hint = "use Sqrt or RootInt, or a float";
    } else if (operator.equals("^") && b instanceof Perm) {
      hint = a instanceof ListValue ? "use OnTuples or OnSets" : "a point is a positive integer";
    } else if (a instanceof Character || b instanceof Character) {
      hint = "join strings with Concatenation";
    }
    return new BrdError(
        "`" + operator + "` is not defined for " + Printer.brief(a) + " and " + Printer.brief(b),
        hint);
  }
}
