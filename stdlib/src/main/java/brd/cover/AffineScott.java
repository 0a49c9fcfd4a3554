package brd.cover;

import static java.util.Objects.requireNonNull;

import brd.group.Blocks;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClasses;
import brd.group.structure.NormalSubgroups;
import brd.job.Internal;
import brd.number.IntList;
import brd.number.Primes;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Scott's bound for a primitive group with an abelian socle V. On any module, the ranks of g - 1
 * over a generating product-one tuple add up to at least the codimensions of the group's fixed
 * spaces in the module and in its dual. The modules tried are V, the one that holds the affine
 * space as a hyperplane, and their tensor, symmetric and exterior squares.
 */
@Internal
public final class AffineScott {
  private static final int MAX_PRIME = 1 << 14;

  /** A module, its bound, and the ranks of the classes as far as they are known, plus one. */
  private final class Representation {
    final Function<Perm, int[][]> matrix;
    final int bound;
    final int[] ranks = new int[classes.size()];

    Representation(Function<Perm, int[][]> matrix) {
      this.matrix = matrix;
      List<int[][]> moved =
          classes.group().generators().stream().map(matrix).map(algebra::minusOne).toList();
      bound =
          algebra.rank(moved.stream().flatMap(Arrays::stream).toArray(int[][]::new))
              + algebra.rank(
                  moved.stream()
                      .map(algebra::transpose)
                      .flatMap(Arrays::stream)
                      .toArray(int[][]::new));
    }

    boolean allows(int[] numbers) {
      int sum = 0;
      for (int number : numbers) {
        if (ranks[number] == 0) {
          ranks[number] =
              1
                  + algebra.rank(
                      algebra.minusOne(matrix.apply(classes.get(number).representative())));
        }
        sum += ranks[number] - 1;
      }
      return sum >= bound;
    }
  }

  private final ConjugacyClasses classes;
  private final ModularMatrices algebra;
  private final List<Representation> modules = new ArrayList<>();
  // The origin is points[0], and points[n] has the digits of n as its coordinates.
  private final IntList points = new IntList();
  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final IntList units = new IntList();

  private AffineScott(ConjugacyClasses classes, PermGroup socle, int p) {
    this.classes = classes;
    algebra = new ModularMatrices(p);
    addPoint(socle.movedPoints()[0]);
    for (Perm translation : socle.generators()) {
      if (!numbers.containsKey(translation.image(points.get(0)))) {
        units.add(points.size());
        for (int i = 0; i < (p - 1) * units.last(); i++) {
          addPoint(translation.image(points.get(i)));
        }
      }
    }
    List<Function<Perm, int[][]>> plain =
        List.of(g -> matrix(g, units.size()), g -> matrix(g, units.size() + 1));
    plain.forEach(each -> modules.add(new Representation(each)));
    for (Function<Perm, int[][]> each : plain) {
      Function<Perm, int[][]> dual = g -> algebra.transpose(each.apply(g.inverse()));
      modules.add(new Representation(g -> algebra.tensor(each.apply(g), dual.apply(g))));
      modules.add(new Representation(g -> algebra.square(each.apply(g), -1)));
      modules.add(new Representation(g -> algebra.square(each.apply(g), 1)));
      modules.add(new Representation(g -> algebra.square(dual.apply(g), 1)));
    }
  }

  private void addPoint(int point) {
    numbers.put(point, points.size());
    points.add(point);
  }

  /** The linear part of g, or with one more row and column its matrix on the vectors (v, 1). */
  private int[][] matrix(Perm g, int size) {
    int d = units.size();
    IntBinaryOperator image =
        (number, j) ->
            requireNonNull(numbers.get(g.image(points.get(number)))) / units.get(j) % algebra.p();
    return algebra.build(
        size,
        (i, j) ->
            j == d
                ? (i == d ? 1 : 0)
                : i == d
                    ? image.applyAsInt(0, j)
                    : image.applyAsInt(units.get(i), j) - image.applyAsInt(0, j));
  }

  /** Null unless the group is primitive, with an abelian socle. */
  public static @Nullable AffineScott of(PermGroup group) {
    int[] primes =
        Primes.smallPrimeDivisors(BigInteger.valueOf(Math.max(1, group.movedPoints().length)));
    if (primes.length != 1
        || primes[0] > MAX_PRIME
        || !Blocks.isPrimitive(group)
        || !NormalSubgroups.socle(group).isAbelian()) {
      return null;
    }
    return new AffineScott(ConjugacyClasses.of(group), NormalSubgroups.socle(group), primes[0]);
  }

  /** For the classes of these numbers. */
  public boolean allows(int[] type) {
    for (Representation module : modules) {
      if (!module.allows(type)) {
        return false;
      }
    }
    return true;
  }
}
