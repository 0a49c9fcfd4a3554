package brd.belyi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import brd.cover.Tuples;
import brd.job.MathException;
import brd.number.GaloisField;
import brd.number.Scalar;
import brd.perm.Perm;
import brd.poly.Indeterminate;
import brd.poly.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TowerTest {
  private static final List<List<Perm>> TRIPLES = TwoGroupTriples.of(BigInteger.valueOf(64));

  private static BelyiTower anyMap(SplittableRandom random, long p) {
    return BelyiMaps.of(TRIPLES.get(random.nextInt(TRIPLES.size())), BigInteger.valueOf(p));
  }

  private static Radicals read(BelyiTower map) {
    return TowerReader.read(map.equations(), map.variables(), map.one());
  }

  /** Without bounds: small steps, and at each the nearer root. */
  private static int[] followPlainly(Radicals tower, int centre) {
    List<List<Point>> start = List.of(List.of(new Point(0.5, 0)));
    for (int level = 1; level <= tower.height(); level++) {
      List<List<Point>> next = new ArrayList<>();
      for (List<Point> place : start) {
        Point root = Point.of(tower.radicand(level), place).sqrt(Point.ONE);
        Stream.of(root, root.negate())
            .forEach(y -> next.add(Stream.concat(place.stream(), Stream.of(y)).toList()));
      }
      start = next;
    }
    List<List<Point>> fibre = start;
    int[] images = new int[fibre.size()];
    for (int sheet = 0; sheet < images.length; sheet++) {
      List<Point> place = new ArrayList<>(fibre.get(sheet));
      for (int step = 1; step <= 200; step++) {
        double angle = step * Math.PI / 100;
        double radius = 0.5 - centre;
        place.set(0, new Point(centre + radius * Math.cos(angle), radius * Math.sin(angle)));
        for (int level = 1; level <= tower.height(); level++) {
          place.set(level, Point.of(tower.radicand(level), place).sqrt(place.get(level)));
        }
      }
      images[sheet] =
          IntStream.range(0, images.length)
              .filter(
                  other ->
                      IntStream.range(0, place.size())
                          .allMatch(i -> place.get(i).pointsAlong(fibre.get(other).get(i))))
              .findFirst()
              .orElseThrow();
    }
    return images;
  }

  @Property(tries = 10, seed = "1")
  void aMapHasTheMonodromyOfItsTriple(@ForAll long seed) {
    List<Perm> triple = TRIPLES.get(Math.floorMod(seed, TRIPLES.size()));
    Radicals tower = read(BelyiMaps.of(triple, BigInteger.ZERO));
    Sheets plain = new Sheets(followPlainly(tower, 0), followPlainly(tower, 1));
    assertTrue(Tuples.areIsomorphic(triple, plain.triple()));
  }

  /** Products of units make towers that are often not Galois, and sometimes reducible. */
  @Property(tries = 60, seed = "2")
  void seriesModuloAPrimeAgreeWithContinuation(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Indeterminate> names =
        IntStream.range(0, 7).mapToObj(i -> new Indeterminate(i, "v" + i)).toList();
    List<Polynomial> v = names.stream().map(Polynomial::of).toList();
    Polynomial one = v.get(0).constant(1);
    List<Polynomial> units =
        new ArrayList<>(
            List.of(v.get(0), v.get(0).subtract(one), v.get(1).add(one), v.get(1).subtract(one)));
    List<Polynomial> equations = new ArrayList<>(List.of(v.get(1).pow(2).subtract(v.get(0))));
    // Zeros away from the cusps could meet them modulo a small prime.
    boolean onlyUnits = random.nextBoolean();
    for (int level = 2; level < names.size(); level++) {
      units.add(v.get(level - 1));
      Polynomial radicand = one.constant(random.nextBoolean() ? 1 : -2);
      for (Polynomial unit : units) {
        radicand = radicand.multiply(unit.pow(random.nextInt(5) / 2));
      }
      if (!onlyUnits && level < 5 && random.nextInt(3) == 0) {
        radicand = radicand.multiply(v.get(level - 1).add(one.constant(2)).pow(2));
      }
      equations.add(v.get(level).pow(2).subtract(radicand));
    }
    Scalar unit = GaloisField.of(BigInteger.valueOf(onlyUnits ? 3 : 65539), 1).generator();
    List<Polynomial> reduced = equations.stream().map(f -> f.map(unit, unit::coerce)).toList();
    assertEquals(outcome(equations, names), outcome(reduced, names));
  }

  private static String outcome(List<Polynomial> equations, List<Indeterminate> names) {
    try {
      BelyiTower tower = BelyiTower.of(equations, names, equations.get(0).one());
      return Arrays.deepToString(tower.ramificationTypes().toArray());
    } catch (MathException e) {
      return String.valueOf(e.getMessage()).replaceFirst(" where .*", "");
    }
  }

  @Property(tries = 30, seed = "3")
  void squaresHaveRoots(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Radicals tower = read(anyMap(random, random.nextBoolean() ? 0 : 5));
    TowerElement g =
        new TowerElement.Base(tower.constants.variable().add(tower.constants.power(1)));
    for (int level = 1; level <= 4; level++) {
      if (random.nextBoolean()) {
        g =
            new TowerElement.Sum(
                level, random.nextBoolean() ? g : tower.integer(0), g.add(tower.integer(level)));
      }
    }
    TowerElement u = tower.square(g).times(tower.constants.integer(-2));
    SquareRoots.Root root = SquareRoots.of(tower, u, 4);
    assertNotNull(root);
    assertEquals(
        u.times(root.denominator().multiply(root.denominator())),
        tower.square(root.numerator()).times(root.constant()));
    assertNull(SquareRoots.of(tower, tower.multiply(u, tower.radicand(5)), 4));
  }

  /**
   * Over a field where its automorphisms are defined, a Galois cover has 0 or d points in a fibre.
   */
  @Test
  void fibresModuloThreeAreEmptyOrFull() {
    int full = 0;
    SplittableRandom random = new SplittableRandom(4);
    for (List<Perm> triple : TwoGroupTriples.of(BigInteger.valueOf(32))) {
      Radicals tower = read(BelyiMaps.of(triple, BigInteger.valueOf(3)));
      while (tower.constants.dimension < 16) {
        FieldExtension extension = ((FiniteConstants) tower.constants).quadratic();
        tower = tower.map(extension.field, extension::embed);
      }
      for (int tries = 0; tries < 4; tries++) {
        int count = points(tower, List.of(((FiniteConstants) tower.constants).random(1, random)));
        assertTrue(count == 0 || count == 32, triple + " has a fibre of " + count);
        full += count / 32;
      }
    }
    assertTrue(full > 0);
  }

  private static int points(Radicals tower, List<Dense> place) {
    if (place.size() > tower.height()) {
      return 1;
    }
    Dense root = tower.constants.sqrt(value(tower.radicand(place.size()), place));
    return root == null
        ? 0
        : Stream.of(root, root.negate())
            .mapToInt(y -> points(tower, Stream.concat(place.stream(), Stream.of(y)).toList()))
            .sum();
  }

  private static Dense value(TowerElement u, List<Dense> place) {
    return u instanceof TowerElement.Sum sum
        ? value(sum.a(), place).add(value(sum.b(), place).multiply(place.get(sum.level())))
        : ((TowerElement.Base) u).polynomial().compose(place.get(0), 1);
  }

  /** The cusps of some covers of degree 32 need i. */
  @Test
  void theRouteSaysWhenItsUnitsRunOut() {
    CyclotomicConstants rationals = CyclotomicConstants.of(BigInteger.ONE);
    assertTrue(
        TwoGroupTriples.of(BigInteger.valueOf(32)).stream()
            .anyMatch(triple -> UnitRoute.climb(Sheets.of(triple), rationals, 2) == null));
  }
}
