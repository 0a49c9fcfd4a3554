package brd.braid;

import brd.cover.ModularMatrices;
import brd.group.PermGroup;
import brd.group.structure.Series;
import brd.number.Integers;
import brd.number.Primes;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tells the prefixes of right translations that the remaining letters could still complete to a
 * generating vector, as far as the ranks of the quotients G / G'G^p show. Braids and automorphisms
 * keep those ranks, and a prefix of a hopeful tuple is hopeful, so whole orbits are dropped.
 */
final class Spanning implements Levels.Hope {
  /** G / G'G^p: its rank, and each element's coordinates. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Quotient(int p, int rank, int[][] coordinates) {}

  private final List<Quotient> quotients = new ArrayList<>();
  private final int[] orders;
  private final int[] wanted;

  /** Colour i has elements of order orders[i], and one more colour has the handles' entries. */
  Spanning(PermGroup group, List<Perm> elements, int[] orders, int[] colours) {
    this.orders = orders;
    wanted = new int[orders.length + 1];
    for (int colour : colours) {
      wanted[colour]++;
    }
    for (int p : Primes.smallPrimeDivisors(group.index(Series.derivedSubgroup(group)))) {
      quotients.add(quotient(group, elements, p));
    }
  }

  private static Quotient quotient(PermGroup group, List<Perm> elements, int p) {
    PermGroup kernel = Series.derivedWithPowers(group, p);
    int rank = Integers.valuation(group.index(kernel), BigInteger.valueOf(p));
    Map<Perm, int[]> known = new HashMap<>();
    kernel.forEach(g -> known.put(g, new int[rank]));
    int axis = 0;
    for (Perm g : group.generators()) {
      if (!known.containsKey(g)) {
        for (Map.Entry<Perm, int[]> old : Map.copyOf(known).entrySet()) {
          for (int k = 1; k < p; k++) {
            int[] coordinates = old.getValue().clone();
            coordinates[axis] = k;
            known.put(old.getKey().times(g.power(k)), coordinates);
          }
        }
        axis++;
      }
    }
    return new Quotient(p, rank, elements.stream().map(known::get).toArray(int[][]::new));
  }

  @Override
  public boolean allows(int[] counts, List<Perm> prefix, int[] letter) {
    for (Quotient quotient : quotients) {
      int points = 0;
      for (int colour = 0; colour < orders.length; colour++) {
        points += orders[colour] % quotient.p == 0 ? wanted[colour] - counts[colour] : 0;
      }
      int left = points + wanted[orders.length] - counts[orders.length];
      if (left > quotient.rank) {
        continue;
      }
      int[][] rows = new int[prefix.size() + 1][];
      Arrays.setAll(
          rows, i -> quotient.coordinates[i < prefix.size() ? prefix.get(i).image(0) : letter[0]]);
      // The branch cycles must have sum 0, so the last of them adds nothing.
      if ((points == 0 && !branchCyclesCancel(rows, quotient))
          || new ModularMatrices(quotient.p).rank(rows) + left - Math.min(1, points)
              < quotient.rank) {
        return false;
      }
    }
    return true;
  }

  private boolean branchCyclesCancel(int[][] rows, Quotient quotient) {
    return IntStream.range(0, quotient.rank)
        .allMatch(
            axis ->
                Arrays.stream(rows).skip(wanted[orders.length]).mapToLong(row -> row[axis]).sum()
                        % quotient.p
                    == 0);
  }
}
