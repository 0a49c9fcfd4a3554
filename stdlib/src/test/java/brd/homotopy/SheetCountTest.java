package brd.homotopy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import brd.number.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SheetCountTest {
  /** A random linear function of n unknowns and one parameter. */
  private static Terms linear(int n, SplittableRandom random) {
    Map<List<Integer>, Rational> terms = new LinkedHashMap<>();
    for (int i = 0; i <= n + 1; i++) {
      List<Integer> exponents = new ArrayList<>(Collections.nCopies(n + 1, 0));
      if (i <= n) {
        exponents.set(i, 1);
      }
      terms.put(exponents, Rational.of(random.nextInt(1, 1 << 20), 7));
    }
    return new Terms(terms);
  }

  private static Terms times(Terms f, Terms g) {
    Map<List<Integer>, Rational> product = new LinkedHashMap<>();
    for (var a : f.coefficients().entrySet()) {
      for (var b : g.coefficients().entrySet()) {
        List<Integer> exponents = new ArrayList<>();
        for (int i = 0; i < a.getKey().size(); i++) {
          exponents.add(a.getKey().get(i) + b.getKey().get(i));
        }
        product.merge(exponents, a.getValue().multiply(b.getValue()), Rational::add);
      }
    }
    return new Terms(product);
  }

  /** A sheet is a choice of one hyperplane from each equation: not a double or a forbidden one. */
  @Property(tries = 60, seed = "1")
  void productsOfHyperplanesHaveOneSheetForEachChoice(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(1, 4);
    List<Terms> equations = new ArrayList<>();
    List<Terms> nonzero = new ArrayList<>();
    // A hyperplane in every equation is a component of positive dimension.
    Terms shared = n == 2 && random.nextBoolean() ? linear(n, random) : null;
    int expected = 1;
    for (int i = 0; i < n; i++) {
      int simple = random.nextInt(1, 3);
      expected *= simple;
      Terms f = linear(n, random);
      f = simple == 2 ? times(f, linear(n, random)) : f;
      Terms extra = linear(n, random);
      int kind = random.nextInt(3);
      if (kind == 1) {
        f = times(f, times(extra, extra));
      } else if (kind == 2) {
        f = times(f, extra);
        nonzero.add(extra);
      }
      equations.add(shared == null ? f : times(f, shared));
    }
    assertEquals(
        OptionalInt.of(expected), SheetCount.of(new Family(equations, nonzero, 1), 0, random));
  }
}
