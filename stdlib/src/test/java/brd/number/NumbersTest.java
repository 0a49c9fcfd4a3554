package brd.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Property(tries = 150, seed = "1")
  void cyclotomicsFormAField(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Supplier<Cyclotomic> next =
        () ->
            Cyclotomic.sumOfRoots(
                random
                    .longs(List.of(1, 3, 4, 6, 8, 9, 12, 15, 20).get(random.nextInt(9)), -2, 3)
                    .toArray());
    Cyclotomic a = next.get();
    Cyclotomic b = next.get();
    Cyclotomic c = next.get();
    assertEquals(a.multiply(b.add(c)), a.multiply(b).add(a.multiply(c)));
    assertEquals(a.multiply(b).galois(7), a.galois(7).multiply(b.galois(7)));
    assertEquals(a, a.add(b).add(b.multiply(Rational.of(-1))));
    assertTrue(a.equals(Cyclotomic.ZERO) || a.multiply(a.inverse()).equals(Cyclotomic.ONE));
  }

  @Test
  void squareRootsSquare() {
    for (int n = -40; n <= 40; n++) {
      Cyclotomic root = Cyclotomic.sqrt(Rational.of(n, 3));
      assertEquals(Rational.of(n, 3), root.multiply(root).asRational());
    }
  }

  @Property(tries = 100, seed = "2")
  void factorsArePrimeAndMultiplyBack(@ForAll long seed) {
    BigInteger n =
        Integers.random(BigInteger.ONE.shiftLeft(66), new SplittableRandom(seed))
            .add(BigInteger.ONE);
    List<BigInteger> factors = Primes.factors(n);
    assertEquals(n, factors.stream().reduce(BigInteger.ONE, BigInteger::multiply));
    assertTrue(factors.stream().allMatch(p -> p.isProbablePrime(50)));
  }

  @Test
  void partitionsAreCountedAsListed() {
    for (int n = 0; n < 20; n++) {
      assertEquals(Partitions.of(n).size(), Partitions.count(n).intValue());
      assertEquals(Partitions.of(n, 3).size(), Partitions.count(n, 3).intValue());
    }
  }
}
