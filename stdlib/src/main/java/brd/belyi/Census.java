package brd.belyi;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The figures for the 2-group triples of one degree. No triple is kept.
 *
 * @param edges the number of lifts of the triples of half the degree
 * @param genera how many triples have each genus
 * @param passportSizes how many passports have each size
 * @param refinedPassportSizes how many refined passports have each size
 */
public record Census(
    long triples,
    long edges,
    long groups,
    long passports,
    long laxPassports,
    SortedMap<Integer, Long> genera,
    SortedMap<Integer, Long> passportSizes,
    SortedMap<Integer, Long> refinedPassportSizes) {

  public static Census of(BigInteger degree) {
    int n = TwoGroupTriples.bits(degree);
    Tally tally = new Tally(n);
    GroupTree.walk(n, n - 1, tally);
    return new Census(
        total(tally.genera),
        tally.edges.get(),
        tally.groups.get(),
        total(tally.passportSizes),
        tally.lax.get(),
        Collections.unmodifiableSortedMap(new TreeMap<>(tally.genera)),
        Collections.unmodifiableSortedMap(new TreeMap<>(tally.passportSizes)),
        Collections.unmodifiableSortedMap(new TreeMap<>(tally.refinedSizes)));
  }

  private static long total(Map<Integer, Long> counts) {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  private static final class Tally implements GroupTree.Visitor {
    final int bits;
    final AtomicLong edges = new AtomicLong();
    final AtomicLong groups = new AtomicLong();
    final AtomicLong lax = new AtomicLong();
    final Map<Integer, Long> genera = new ConcurrentHashMap<>();
    final Map<Integer, Long> passportSizes = new ConcurrentHashMap<>();
    final Map<Integer, Long> refinedSizes = new ConcurrentHashMap<>();

    Tally(int bits) {
      this.bits = bits;
    }

    @Override
    public void parent(int parentBits, int triples, Multiplicator multiplicator) {
      edges.addAndGet(parentBits == bits - 1 ? triples * multiplicator.liftCount() : 0);
    }

    @Override
    public void group(TwoGroup group, List<Pair> triples) {
      if (group.presentation.bits() < bits) {
        return;
      }
      groups.incrementAndGet();
      TwoGroupClasses classes = new TwoGroupClasses(group);
      Map<List<Integer>, Integer> passports = new HashMap<>();
      Map<Integer, Integer> inRefinedOfSize = new HashMap<>();
      for (Pair pair : triples) {
        int product = group.times(pair.x(), pair.y());
        passports.merge(
            List.of(classes.order(pair.x()), classes.order(pair.y()), classes.order(product)),
            1,
            Integer::sum);
        inRefinedOfSize.merge(classes.refinedPassport(pair).size(), 1, Integer::sum);
      }
      inRefinedOfSize.forEach(
          (size, count) -> refinedSizes.merge(size, (long) count / size, Long::sum));
      passports.forEach(
          (key, size) -> {
            int[] orders = {key.get(0), key.get(1), key.get(2)};
            passportSizes.merge(size, 1L, Long::sum);
            genera.merge(TwoGroupTriples.genus(group.order(), orders), (long) size, Long::sum);
            // Every arrangement of the orders occurs, so the increasing one stands for them all.
            lax.addAndGet(orders[0] <= orders[1] && orders[1] <= orders[2] ? 1 : 0);
          });
    }
  }
}
