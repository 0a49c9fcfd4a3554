package brd.belyi;

import static java.util.Objects.requireNonNull;

import brd.job.Seeds;
import brd.number.FiniteFieldElement;
import brd.number.GaloisField;
import brd.number.Integers;
import brd.number.Scalar;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A finite field of odd characteristic: one of GAP's, or an extension made along the way. */
final class FiniteConstants extends Constants {
  private static final Map<GaloisField, FiniteConstants> KNOWN = new ConcurrentHashMap<>();
  private static final int MAX_REMEMBERED = 1 << 12;

  private final @Nullable GaloisField named;
  private final BigInteger units;
  // The same few leading coefficients come up again and again.
  private final Map<Dense, Dense> inverses = new ConcurrentHashMap<>();
  private final Map<Dense, Optional<Dense>> roots = new ConcurrentHashMap<>();
  private volatile @Nullable Dense nonSquare;
  private @Nullable FieldExtension quadratic;

  FiniteConstants(BigInteger p, BigInteger[] modulus, @Nullable GaloisField named) {
    super(p, modulus);
    this.named = named;
    units = p.pow(dimension).subtract(BigInteger.ONE);
  }

  static FiniteConstants of(GaloisField field) {
    return KNOWN.computeIfAbsent(
        field, unused -> new FiniteConstants(field.characteristic(), field.modulus(), field));
  }

  @Override
  Dense fromScalar(Scalar scalar) {
    BigInteger[] digits = requireNonNull(named).coordinates((FiniteFieldElement) scalar);
    return Dense.of(this, digits, BigInteger.ONE);
  }

  @Override
  Scalar toScalar(Dense constant) {
    BigInteger[] digits = new BigInteger[dimension];
    Arrays.setAll(digits, constant::digit);
    return requireNonNull(named).element(digits);
  }

  /** A polynomial of degree below n. */
  Dense random(int n, SplittableRandom random) {
    BigInteger[] digits = new BigInteger[n * dimension];
    Arrays.setAll(digits, i -> Integers.random(characteristic, random));
    return Dense.of(this, digits, BigInteger.ONE);
  }

  private Dense pow(Dense c, BigInteger exponent) {
    Dense power = integer(1);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = power.multiply(power);
      power = exponent.testBit(bit) ? power.multiply(c) : power;
    }
    return power;
  }

  private static <T> T remembered(Map<Dense, T> known, Dense key, Function<Dense, T> compute) {
    T value = known.get(key);
    if (value == null) {
      value = compute.apply(key);
      if (known.size() >= MAX_REMEMBERED) {
        known.clear();
      }
      known.put(key, value);
    }
    return value;
  }

  @Override
  Dense inverse(Dense constant) {
    return remembered(inverses, constant, c -> pow(c, units.subtract(BigInteger.ONE)));
  }

  @Override
  @Nullable Dense sqrt(Dense constant) {
    return remembered(roots, constant, this::tonelliShanks).orElse(null);
  }

  /** Keeps root^2 = c error, and lowers the order of the error, a power of 2. */
  private Optional<Dense> tonelliShanks(Dense c) {
    int twos = units.getLowestSetBit();
    BigInteger odd = units.shiftRight(twos);
    Dense root = pow(c, odd.shiftRight(1).add(BigInteger.ONE));
    Dense error = pow(c, odd);
    Dense generator = pow(nonSquare(), odd);
    if (!pow(error, BigInteger.ONE.shiftLeft(twos - 1)).isOne()) {
      return Optional.empty();
    }
    for (int k = twos - 2; k >= 0; k--, generator = generator.multiply(generator)) {
      if (!pow(error, BigInteger.ONE.shiftLeft(k)).isOne()) {
        root = root.multiply(generator);
        error = error.multiply(generator).multiply(generator);
      }
    }
    return Optional.of(root);
  }

  private Dense nonSquare() {
    Dense found = nonSquare;
    if (found == null) {
      SplittableRandom random = Seeds.random(dimension);
      do {
        found = random(1, random);
      } while (found.isZero() || pow(found, units.shiftRight(1)).isOne());
      nonSquare = found;
    }
    return found;
  }

  @Override
  List<Dense> squareClasses() {
    return List.of(integer(1), nonSquare());
  }

  /** The extension in which each of these constants is a square. */
  synchronized FieldExtension quadratic() {
    if (quadratic == null) {
      quadratic = FieldExtension.of(integer(1).shift(2).subtract(nonSquare()));
    }
    return quadratic;
  }
}
