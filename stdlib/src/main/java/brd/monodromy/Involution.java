package brd.monodromy;

import brd.homotopy.Family;
import brd.homotopy.Terms;
import brd.number.Dyadic;
import brd.number.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Looks for an involution of a system that permutes the unknowns, with signs. It is guessed from
 * one pair of solutions and verified exactly on the equations. It commutes with every loop.
 */
final class Involution {
  private Involution() {}

  /** Whether such a symmetry exchanges the two sheets of each pair. */
  static boolean exchanges(Curve.Model model, List<int[]> pairs) {
    Family family = model.family();
    int n = family.unknowns();
    List<Dyadic> first = unscaled(model, pairs.get(0)[0]);
    List<Dyadic> second = unscaled(model, pairs.get(0)[1]);
    int[] source = new int[n];
    boolean[] negates = new boolean[n];
    for (int k = 0; k < n; k++) {
      source[k] = -1;
      for (int j = 0; j < 2 * n && source[k] < 0; j++) {
        int candidate = (k + j / 2) % n;
        negates[k] = j % 2 == 1;
        source[k] = isNear(second.get(k), first.get(candidate), negates[k]) ? candidate : -1;
      }
    }
    for (int k = 0; k < n; k++) {
      if (source[k] < 0 || source[source[k]] != k || negates[k] != negates[source[k]]) {
        return false;
      }
    }
    // Two sheets that are merely close would suggest a map that moves neither.
    if (IntStream.range(0, n).allMatch(k -> isNear(first.get(k), second.get(k), false))) {
      return false;
    }
    Set<Map<List<Integer>, Rational>> equations = new HashSet<>();
    Set<Map<List<Integer>, Rational>> images = new HashSet<>();
    for (Terms f : family.given()) {
      equations.add(monic(f.coefficients()));
      images.add(monic(substitute(f, source, negates)));
    }
    return equations.equals(images)
        && pairs.stream()
            .allMatch(
                pair -> {
                  List<Dyadic> a = unscaled(model, pair[0]);
                  List<Dyadic> b = unscaled(model, pair[1]);
                  return IntStream.range(0, n)
                      .allMatch(k -> isNear(b.get(k), a.get(source[k]), negates[k]));
                });
  }

  private static List<Dyadic> unscaled(Curve.Model model, int sheet) {
    List<Dyadic> x = model.fibre().get(sheet).coordinates();
    return IntStream.range(0, x.size())
        .mapToObj(j -> x.get(j).scale(model.family().shift(j)))
        .toList();
  }

  private static boolean isNear(Dyadic a, Dyadic b, boolean negated) {
    return (negated ? a.plus(b) : a.minus(b)).log2() <= a.log2() - 30;
  }

  private static Map<List<Integer>, Rational> substitute(Terms f, int[] source, boolean[] negates) {
    Map<List<Integer>, Rational> image = new HashMap<>();
    f.coefficients()
        .forEach(
            (exponents, coefficient) -> {
              List<Integer> moved = new ArrayList<>(exponents);
              boolean isNegated = false;
              for (int k = 0; k < source.length; k++) {
                moved.set(source[k], exponents.get(k));
                isNegated ^= negates[k] && exponents.get(k) % 2 == 1;
              }
              image.put(moved, isNegated ? coefficient.negate() : coefficient);
            });
    return image;
  }

  /** The multiple whose coefficient at a fixed choice among its terms is 1. */
  private static Map<List<Integer>, Rational> monic(Map<List<Integer>, Rational> f) {
    Rational lead =
        Collections.max(f.entrySet(), Comparator.comparing(term -> term.getKey().toString()))
            .getValue();
    Map<List<Integer>, Rational> monic = new HashMap<>();
    f.forEach((exponents, coefficient) -> monic.put(exponents, coefficient.divide(lead)));
    return monic;
  }
}
