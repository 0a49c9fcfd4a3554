package brd.group.character;

import brd.group.classes.ConjugacyClass;
import brd.group.classes.ConjugacyClasses;
import brd.job.Job;
import brd.job.MathException;
import brd.job.Memory;
import brd.number.Cyclotomic;
import brd.number.Integers;
import brd.number.Primes;
import brd.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The irreducible characters, as common eigenvectors of the class matrices modulo a prime that is 1
 * modulo the exponent (Dixon), lifted to exact values by a Fourier transform on each cyclic
 * subgroup.
 *
 * <p>A space of dimension d needs only d rows of a class matrix (Schneider). With its basis reduced
 * in order of class size, the second pivot is the smallest class that splits it. Two characters of
 * one degree, which often only large classes would split, are told apart by their norms instead.
 */
final class DixonSchneider {
  private final ConjugacyClasses classes;
  private final int count;
  private final PrimeField field;
  private final long exponent;
  private final int[] bySize;
  // |class| / |G|, and the class of inverses.
  private final long[] weight;
  private final int[] inverse;
  private final List<long[]> found = new ArrayList<>();

  private DixonSchneider(ConjugacyClasses classes) {
    this.classes = classes;
    count = classes.size();
    Memory.require((double) count * count, 100, "character values");
    BigInteger order = classes.group().order();
    BigInteger lcm =
        classes.list().stream()
            .map(ConjugacyClass::elementOrder)
            .reduce(BigInteger.TWO, Integers::lcm);
    BigInteger p =
        (order.bitLength() < 48 ? order : order.sqrt())
            .shiftLeft(2)
            .max(BigInteger.valueOf(1000))
            .divide(lcm)
            .add(BigInteger.ONE)
            .multiply(lcm)
            .add(BigInteger.ONE);
    while (p.bitLength() <= 62 && !Primes.isPrime(p)) {
      p = p.add(lcm);
    }
    if (p.bitLength() > 62) {
      throw new MathException(
          "the group is too large for a character table",
          "its order must be under 10^36, and its exponent under 10^16");
    }
    field = new PrimeField(p.longValue());
    exponent = lcm.longValue();
    bySize =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparing(i -> classes.get(i).size()))
            .mapToInt(Integer::intValue)
            .toArray();
    weight =
        classes.list().stream()
            .mapToLong(each -> field.inverse(field.of(order.divide(each.size()))))
            .toArray();
    inverse = IntStream.range(0, count).map(i -> classes.power(i, -1)).toArray();
  }

  static List<List<Cyclotomic>> irreducibles(ConjugacyClasses classes) {
    DixonSchneider run = new DixonSchneider(classes);
    long[][] all = new long[run.count][run.count];
    for (int i = 0; i < run.count; i++) {
      all[i][i] = 1;
    }
    run.split(all);
    long root = run.field.elementOfOrder(run.exponent);
    List<List<Cyclotomic>> rows = new ArrayList<>();
    run.found.forEach(row -> rows.add(new ArrayList<>()));
    for (int column = 0; column < run.count; column++) {
      run.liftColumn(column, root, rows);
    }
    return rows;
  }

  /** Finds the characters that span a space. */
  private void split(long[][] basis) {
    int[] pivots = field.echelon(basis, bySize);
    int dimension = basis.length;
    if (dimension == 1) {
      found.add(withNorm(basis[0], 1));
      return;
    }
    if (dimension == 2 && splitEqualDegrees(basis)) {
      return;
    }
    // Summed over x in the class, chi(x g) is chi(g) times a number that depends on chi alone.
    long[][] matrix = new long[dimension][dimension];
    for (int i = 0; i < dimension; i++) {
      BigInteger size = classes.get(pivots[i]).size();
      long[] row =
          Arrays.stream(classes.products(pivots[1], pivots[i]))
              .mapToLong(pairs -> field.of(pairs.divide(size)))
              .toArray();
      for (int j = 0; j < dimension; j++) {
        matrix[i][j] = field.dot(row, basis[j]);
      }
    }
    Set<Long> values = new HashSet<>();
    for (int left = dimension; left > 0; ) {
      for (long value : field.someEigenvalues(matrix)) {
        if (values.add(value)) {
          long[][] space =
              field.eigenvectors(matrix, value).stream()
                  .map(v -> combination(basis, v))
                  .toArray(long[][]::new);
          left -= space.length;
          split(space);
        }
      }
    }
  }

  private long[] combination(long[][] basis, long[] coefficients) {
    long[] sum = new long[count];
    for (int i = 0; i < basis.length; i++) {
      field.addMultiple(sum, basis[i], coefficients[i]);
    }
    return sum;
  }

  /**
   * If the plane's two characters have one degree, their difference is the vector that vanishes at
   * the identity and their sum is orthogonal to it, and both have norm 2.
   */
  private boolean splitEqualDegrees(long[][] plane) {
    long[] difference = plane[1];
    if (form(difference, difference) == 0) {
      return false;
    }
    long[] sum = plane[0].clone();
    field.addMultiple(
        sum,
        difference,
        field.subtract(
            0, field.multiply(form(sum, difference), field.inverse(form(difference, difference)))));
    if (!areConjugates(plane) && !onlyEqualDegreesFit(field.inverse(form(sum, sum)))) {
      return false;
    }
    for (long sign : new long[] {1, field.p - 1}) {
      long[] twice = withNorm(sum, 2);
      field.addMultiple(twice, withNorm(difference, 2), sign);
      found.add(field.scale(twice, field.inverse(2)));
    }
    return true;
  }

  /** A power map that keeps the plane and moves a vector swaps its two characters. */
  private boolean areConjugates(long[][] plane) {
    return IntStream.of(-1, 2, 3, 5, 7, 11, 13)
        .mapToLong(this::unitLike)
        .anyMatch(
            unit ->
                !Arrays.equals(galois(plane[1], unit), plane[1])
                    && field.echelon(
                                new long[][] {
                                  plane[0].clone(),
                                  plane[1].clone(),
                                  galois(plane[0], unit),
                                  galois(plane[1], unit)
                                },
                                bySize)
                            .length
                        == 2);
  }

  /**
   * Whether two divisors of the order with this sum of squares, which is exact if p is above it,
   * must be equal.
   */
  private boolean onlyEqualDegreesFit(long squares) {
    BigInteger order = classes.group().order();
    if (order.compareTo(BigInteger.valueOf(field.p)) >= 0) {
      return false;
    }
    for (long lesser = 1; 2 * lesser * lesser < squares; lesser++) {
      long greater = Math.round(Math.sqrt((double) (squares - lesser * lesser)));
      if (lesser * lesser + greater * greater == squares
          && Integers.divides(lesser, order)
          && Integers.divides(greater, order)) {
        return false;
      }
    }
    return true;
  }

  /** The scalar product, in which the characters are orthonormal. */
  private long form(long[] a, long[] b) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum = field.add(sum, field.multiply(weight[i], field.multiply(a[i], b[inverse[i]])));
    }
    return sum;
  }

  /** A number prime to the exponent that is k modulo the part of the exponent prime to k. */
  private long unitLike(long k) {
    return k < 0 || exponent % k != 0
        ? k
        : k + exponent / Integers.part(BigInteger.valueOf(exponent), (int) k).longValue();
  }

  private long[] galois(long[] v, long unit) {
    return IntStream.range(0, count).mapToLong(i -> v[classes.power(i, unit)]).toArray();
  }

  /** The multiple with this norm whose degree, if it has one, is small and positive. */
  private long[] withNorm(long[] v, long norm) {

    long[] scaled = field.scale(v, field.sqrt(field.multiply(norm, field.inverse(form(v, v)))));
    return field.lift(scaled[0]) < 0 ? field.scale(scaled, field.p - 1) : scaled;
  }

  private void liftColumn(int column, long root, List<List<Cyclotomic>> rows) {
    int order = classes.get(column).elementOrder().intValueExact();
    int[] powers = IntStream.range(0, order).map(s -> classes.power(column, s)).toArray();
    long step = field.power(root, exponent / order * (order - 1));
    long[] roots = IntStream.range(0, order).mapToLong(s -> field.power(step, s)).toArray();
    int[] conjugates =
        IntStream.range(0, order)
            .filter(s -> Integers.gcd(s, order) == 1)
            .map(s -> powers[s])
            .distinct()
            .toArray();
    // Characters that agree on the cyclic subgroup have the same value.
    Map<List<Long>, Cyclotomic> lifted = new HashMap<>();
    for (int i = 0; i < count; i++) {
      Job.poll();
      long[] chi = found.get(i);
      List<Long> onPowers = Arrays.stream(powers).mapToObj(k -> chi[k]).toList();
      rows.get(i)
          .add(
              conjugates.length == 1
                  ? Cyclotomic.of(Rational.of(field.lift(chi[column])))
                  : lifted.computeIfAbsent(onPowers, key -> fromEigenvalues(key, roots)));
    }
  }

  private Cyclotomic fromEigenvalues(List<Long> onPowers, long[] inverseRoots) {
    int order = inverseRoots.length;
    long[] multiplicities = new long[order];
    long scale = field.inverse(order);
    for (int t = 0; t < order; t++) {
      long sum = 0;
      for (int s = 0; s < order; s++) {
        sum =
            field.add(
                sum, field.multiply(onPowers.get(s), inverseRoots[(int) ((long) s * t % order)]));
      }
      multiplicities[t] = field.multiply(sum, scale);
    }
    return Cyclotomic.sumOfRoots(multiplicities);
  }
}
