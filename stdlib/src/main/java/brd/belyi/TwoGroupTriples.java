package brd.belyi;

import static java.util.Objects.requireNonNull;

import brd.job.Job;
import brd.job.MathException;
import brd.job.Memory;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;

/** The triples with product one that generate a regular 2-group, up to isomorphism. */
public final class TwoGroupTriples {
  private static final int MAX_BITS = 14;
  private static final int ESTIMATED_FROM = 9;

  @SuppressWarnings("ArrayRecordComponent")
  private record Listed(int genus, int[] orders, Relations relations, List<Perm> triple) {}

  private TwoGroupTriples() {}

  /** The exponent of a degree that must be a power of 2. */
  static int bits(BigInteger degree) {
    if (degree.signum() <= 0 || degree.bitCount() != 1) {
      throw new MathException("the degree must be a power of 2, not " + degree);
    }
    if (degree.bitLength() - 1 > MAX_BITS) {
      throw new MathException(
          "there are too many triples of degree 2^" + (degree.bitLength() - 1),
          "the degree may be up to " + (1 << MAX_BITS));
    }
    return degree.bitLength() - 1;
  }

  /** Their number. The last step is counted and not taken, so it needs groups of half the order. */
  public static BigInteger count(BigInteger degree) {
    int n = bits(degree);
    if (n == 0) {
      return BigInteger.ONE;
    }
    AtomicReference<BigInteger> total = new AtomicReference<>(BigInteger.ZERO);
    GroupTree.walk(
        n - 1,
        n - 1,
        new GroupTree.Visitor() {
          @Override
          public void parent(int bits, int triples, Multiplicator multiplicator) {
            BigInteger each = multiplicator.descendantCount(n - bits);
            total.accumulateAndGet(each.multiply(BigInteger.valueOf(triples)), BigInteger::add);
          }
        });
    return requireNonNull(total.get());
  }

  /** All of them, by genus and then by the three orders. */
  public static List<List<Perm>> of(BigInteger degree) {
    int n = bits(degree);
    // The counts increase, so a smaller degree can show quickly that the list cannot fit.
    for (int bits = ESTIMATED_FROM + 1; bits <= n; bits++) {
      double count = count(BigInteger.ONE.shiftLeft(bits)).doubleValue();
      Memory.require(count, 6.0 * (1 << n), bits < n ? "triples or more" : "triples");
    }
    List<Listed> all = Collections.synchronizedList(new ArrayList<>());
    GroupTree.walk(
        n,
        n - 1,
        new GroupTree.Visitor() {
          @Override
          public void group(TwoGroup group, List<Pair> triples) {
            if (group.order() == 1 << n) {
              Map<Integer, Perm> shared = new HashMap<>();
              triples.forEach(pair -> all.add(listed(group, pair, shared)));
            }
          }
        });
    all.sort(
        Comparator.comparingInt(Listed::genus)
            .thenComparing(Listed::orders, Arrays::compare)
            .thenComparing(Listed::relations));
    return all.stream().map(Listed::triple).toList();
  }

  private static Listed listed(TwoGroup group, Pair pair, Map<Integer, Perm> shared) {
    int[] orders = new int[3];
    Perm[] triple = new Perm[3];
    for (int i = 0; i < 3; i++) {
      orders[i] = group.order(pair.entry(group, i));
      triple[i] = shared.computeIfAbsent(pair.entry(group, i), group::perm);
    }
    return new Listed(genus(group.order(), orders), orders, pair.relations(), List.of(triple));
  }

  static int genus(int degree, int[] orders) {
    return (2 + degree - degree / orders[0] - degree / orders[1] - degree / orders[2]) / 2;
  }

  /** The triples of twice the degree that cover this one. */
  public static List<List<Perm>> lifts(List<Perm> triple) {
    Sheets sheets = Sheets.ofTwoGroup(triple);
    Perm.requireDegree(2L * sheets.degree());
    Multiplicator multiplicator = new Multiplicator(new TwoGroup(Presentation.of(sheets)));
    int count = Memory.require(multiplicator.liftCount(), 24.0 * sheets.degree(), "lifts");
    List<List<Perm>> lifts = new ArrayList<>();
    for (int form = 1; form <= count; form++) {
      Job.poll();
      lifts.add(multiplicator.lift(form).triple());
    }
    return lifts;
  }
}
