package brd.builtin.data;

import brd.builtin.poly.PolynomialFunctions;
import brd.builtin.poly.PolynomialValue;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.job.Job;
import brd.number.Integers;
import brd.number.Primes;
import brd.number.Rational;
import brd.value.BrdError;
import brd.value.Copies;
import brd.value.Infinity;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Numbers;
import brd.value.Printer;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** Integers. */
@Topic("Integers")
public final class IntegerFunctions {
  private IntegerFunctions() {}

  private static BigInteger nonZero(BigInteger n, String name) {
    if (n.signum() == 0) {
      throw new BrdError("`" + name + "` must not be zero", "");
    }
    return n;
  }

  @Builtin(name = "IsEvenInt", doc = "Whether n is even.", example = "brd> IsEvenInt(-3);\nfalse")
  public static boolean isEven(BigInteger n) {
    return !n.testBit(0);
  }

  @Form("IsEvenInt")
  public static boolean isEven(long n) {
    return n % 2 == 0;
  }

  @Builtin(name = "IsOddInt", doc = "Whether n is odd.", example = "brd> IsOddInt(-3);\ntrue")
  public static boolean isOdd(BigInteger n) {
    return n.testBit(0);
  }

  @Builtin(
      name = "QuoInt",
      doc = "The quotient, rounded towards zero.",
      example = "brd> QuoInt(-17, 5);\n-3")
  public static BigInteger quotient(BigInteger n, BigInteger m) {
    return Integers.divide(n, nonZero(m, "m"));
  }

  @Form("QuoInt")
  public static Object quotient(long n, long m) {
    return m > 0
        ? (Object) (n / m)
        : Numbers.of(quotient(BigInteger.valueOf(n), BigInteger.valueOf(m)));
  }

  @Builtin(
      name = "RemInt",
      doc = "The remainder, with the sign of n.",
      example = "brd> RemInt(-17, 5);\n-2")
  public static BigInteger remainder(BigInteger n, BigInteger m) {
    return Integers.remainder(n, nonZero(m, "m"));
  }

  @Builtin(
      name = "SignInt",
      doc = "1, 0 or -1, as n is positive, zero or negative.",
      example = "brd> SignInt(-4);\n-1")
  public static long sign(Rational n) {
    return n.signum();
  }

  @Builtin(
      name = "GcdInt",
      doc = "The greatest common divisor of two integers.",
      example = "brd> GcdInt(84, 36);\n12")
  public static BigInteger gcdInt(BigInteger n, BigInteger m) {
    return Integers.gcd(n, m);
  }

  @Builtin(
      name = "Gcd",
      doc = "The greatest common divisor of integers or polynomials, or of a list of them.",
      example = "brd> Gcd(8, 12, 18);\n2")
  public static Object gcd(Object... values) {
    ListValue list = Lists.oneOrMany(values);
    return list.peek(0) instanceof PolynomialValue
        ? PolynomialFunctions.gcd(list)
        : Numbers.of(integers(list).stream().reduce(BigInteger.ZERO, Integers::gcd));
  }

  @Builtin(
      name = "Lcm LcmInt",
      doc = "The least common multiple of integers or polynomials, or of a list of them.",
      example = "brd> Lcm([4, 6]);\n12")
  public static Object lcm(Object... values) {
    ListValue list = Lists.oneOrMany(values);
    return list.peek(0) instanceof PolynomialValue
        ? PolynomialFunctions.lcm(list)
        : Numbers.of(integers(list).stream().reduce(BigInteger.ONE, Integers::lcm));
  }

  private static List<BigInteger> integers(ListValue list) {
    return Kinds.require(
        list.isEmpty() ? null : Kinds.listOf(list, Numbers::integer),
        "the arguments",
        "one integer or more",
        list);
  }

  @Builtin(
      name = "Factorial",
      doc = "The product of the integers from 1 to n.",
      example = "brd> Factorial(20);\n2432902008176640000")
  public static BigInteger factorial(int n) {
    return Integers.factorial(Kinds.atLeast(0, "n", n));
  }

  @Builtin(
      name = "Binomial",
      doc = "n choose k, for any integer n.",
      example = "brd> Binomial(-3, 2);\n6")
  public static BigInteger binomial(BigInteger n, BigInteger k) {
    if (n.signum() < 0 && k.signum() >= 0) {
      BigInteger size = binomial(k.subtract(n).subtract(BigInteger.ONE), k);
      return k.testBit(0) ? size.negate() : size;
    }
    if (k.signum() < 0 || k.compareTo(n) > 0) {
      return BigInteger.ZERO;
    }
    BigInteger fewer = k.min(n.subtract(k));
    Integers.requireBits(fewer.doubleValue() * n.bitLength());
    BigInteger falling =
        n.bitLength() < 63
            ? Integers.product(n.longValue() - fewer.longValue() + 1, n.longValue())
            : BigInteger.ONE;
    for (int i = 0; n.bitLength() >= 63 && i < fewer.intValue(); i++) {
      Job.poll();
      falling = falling.multiply(n.subtract(BigInteger.valueOf(i)));
    }
    return falling.divide(Integers.factorial(fewer.longValue()));
  }

  @Builtin(
      name = "RootInt",
      doc = "The k-th root, rounded towards zero; k is 2 unless given.",
      example = "brd> RootInt(-28, 3);\n-3")
  public static BigInteger root(BigInteger n) {
    return root(n, 2);
  }

  @Form("RootInt")
  public static BigInteger root(BigInteger n, int k) {
    if (n.signum() < 0 && k % 2 == 0) {
      throw new BrdError(
          "`n` must not be negative for an even root, but is " + Printer.brief(Numbers.of(n)), "");
    }
    return Integers.root(n.abs(), Kinds.atLeast(1, "k", k))
        .multiply(BigInteger.valueOf(n.signum()));
  }

  @Builtin(
      name = "LogInt",
      doc = "The logarithm of a positive n, rounded down.",
      example = "brd> LogInt(1023, 2);\n9")
  public static long log(BigInteger n, BigInteger base) {
    if (n.signum() <= 0 || base.compareTo(BigInteger.ONE) <= 0) {
      throw new BrdError(
          "`n` must be positive and `base` above 1, not "
              + Printer.brief(Numbers.of(n))
              + " and "
              + Printer.brief(Numbers.of(base)),
          "");
    }
    if (n.compareTo(base) < 0) {
      return 0;
    }
    long half = log(n, Integers.multiply(base, base));
    return 2 * half
        + (Integers.pow(base, BigInteger.valueOf(2 * half + 1)).compareTo(n) <= 0 ? 1 : 0);
  }

  @Builtin(
      name = "PowerModInt",
      doc = "a to the power e, modulo m. A negative e needs a prime to m.",
      example = "brd> PowerModInt(3, -1, 7);\n5")
  public static BigInteger powerMod(BigInteger a, BigInteger e, BigInteger m) {
    if (e.signum() < 0 && !Integers.gcd(a, m).equals(BigInteger.ONE)) {
      throw new BrdError(
          Printer.brief(Numbers.of(a)) + " has no inverse modulo " + Printer.brief(Numbers.of(m)),
          "");
    }
    return Integers.powMod(a, e, nonZero(m, "m").abs());
  }

  @Builtin(
      name = "IsPrimeInt IsPrime",
      doc = "Whether n or -n is prime. Above 3.3e24 \"true\" is not proved, and a note says so.",
      example = "brd> IsPrimeInt(2^61 - 1);\ntrue")
  public static boolean isPrime(BigInteger n) {
    return Primes.isPrime(n.abs());
  }

  @Builtin(
      name = "Factors FactorsInt",
      doc =
          "The prime factors, increasing, with the sign of n on the first. Of a polynomial, the irreducible factors over the field of its coefficients or of a ring; all but the first are monic.",
      example = "brd> FactorsInt(-12);\n[ -2, 2, 3 ]")
  public static List<BigInteger> factors(BigInteger n) {
    if (n.abs().compareTo(BigInteger.ONE) <= 0) {
      return List.of(n);
    }
    List<BigInteger> factors = Primes.factors(n.abs());
    factors.set(0, n.signum() < 0 ? factors.get(0).negate() : factors.get(0));
    return factors;
  }

  @Builtin(
      name = "Primes",
      constant = true,
      doc = "The primes below 1000.",
      example = "brd> Primes[168];\n997")
  public static ListValue primes() {
    return Copies.freeze(
        ListValue.ofInts(IntStream.range(2, 1000).filter(Primes::isPrime).toArray(), 0));
  }

  @Builtin(
      name = "PValuation",
      doc = "The exponent of p in a rational.",
      example = "brd> PValuation(5/27, 3);\n-3")
  public static Object valuation(Rational x, BigInteger p) {
    if (p.compareTo(BigInteger.ONE) <= 0) {
      throw new BrdError("`p` must be above 1, not " + Printer.brief(Numbers.of(p)), "");
    }
    return x.signum() == 0
        ? Infinity.POSITIVE
        : Numbers.of(Integers.valuation(x.numerator(), p) - Integers.valuation(x.denominator(), p));
  }
}
