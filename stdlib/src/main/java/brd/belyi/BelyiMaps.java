package brd.belyi;

import brd.job.MathException;
import brd.number.Cyclotomic;
import brd.number.GaloisField;
import brd.number.Primes;
import brd.number.Scalar;
import brd.perm.Perm;
import brd.poly.Indeterminate;
import brd.poly.Polynomial;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The equations of the cover that belongs to a 2-group triple. */
public final class BelyiMaps {
  /** The conductor of the constants, and the largest subcover; the simplest are tried first. */
  private static final int[][] ATTEMPTS = {{1, 2}, {4, 4}, {8, 4}, {16, 8}, {32, 16}};

  private BelyiMaps() {}

  /**
   * A tower that has been checked against the triple. In characteristic p it is the reduction of
   * the one in characteristic 0.
   *
   * @param variables gives x for 0, and y_i for i
   */
  public static BelyiTower of(
      List<Perm> triple, BigInteger characteristic, IntFunction<Indeterminate> variables) {
    TowerReader.requireOddCharacteristic(characteristic);
    if (characteristic.signum() != 0 && !Primes.isPrime(characteristic)) {
      throw new MathException(
          "the characteristic must be 0 or an odd prime, not " + characteristic);
    }
    Sheets target = Sheets.ofTwoGroup(triple);
    int height = Integer.numberOfTrailingZeros(target.degree());
    TowerReader.requireHeight(height);
    List<Indeterminate> names = IntStream.rangeClosed(0, height).mapToObj(variables).toList();
    for (int[] attempt : ATTEMPTS) {
      CyclotomicConstants constants = CyclotomicConstants.of(BigInteger.valueOf(attempt[0]));
      Radicals tower = UnitRoute.climb(target, constants, attempt[1]);
      if (tower != null) {
        BelyiTower map = checked(equations(tower, names), names, Cyclotomic.ONE);
        require(target.onto(Sheets.of(map.monodromy()), 0) != null);
        return characteristic.signum() == 0 ? map : reduced(map, characteristic);
      }
    }
    throw new MathException(
        "no tower was found for this triple",
        "the cover exists, but the square roots of units that brd tries are not proved to reach every triple");
  }

  /** With the variables x, y1, y2, ... */
  public static BelyiTower of(List<Perm> triple, BigInteger characteristic) {
    return of(triple, characteristic, i -> new Indeterminate(i + 1, variableName(i)));
  }

  public static String variableName(int index) {
    return index == 0 ? "x" : "y" + index;
  }

  private static List<Polynomial> equations(Radicals tower, List<Indeterminate> names) {
    return IntStream.rangeClosed(1, tower.height())
        .mapToObj(
            i ->
                Polynomial.of(names.get(i))
                    .pow(2)
                    .subtract(tower.polynomial(tower.radicand(i), names)))
        .toList();
  }

  /**
   * The radicands stay units, so the tower is unramified over the whole open line at that prime.
   */
  private static BelyiTower reduced(BelyiTower map, BigInteger p) {
    Reduction reduction =
        new Reduction((CyclotomicConstants) Constants.of(map.one(), map.equations()), p);
    BelyiTower image =
        checked(
            map.equations().stream().map(reduction::of).toList(),
            map.variables(),
            GaloisField.of(p, 1).generator());
    require(
        Arrays.deepEquals(image.ramificationTypes().toArray(), map.ramificationTypes().toArray()));
    return image;
  }

  private static BelyiTower checked(
      List<Polynomial> equations, List<Indeterminate> names, Scalar one) {
    try {
      BelyiTower tower = BelyiTower.of(equations, names, one);
      require(tower.hasUnitRadicands());
      return tower;
    } catch (MathException e) {
      throw new MathException("the tower found for this triple is not returned: " + e.getMessage());
    }
  }

  private static void require(boolean check) {
    if (!check) {
      throw new MathException("the equations that brd found failed their check");
    }
  }
}
