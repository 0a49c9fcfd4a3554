package brd.triples;

import brd.cover.ProductTest;
import brd.cover.Triples;
import brd.group.PermGroup;
import brd.group.character.CharacterTable;
import brd.group.classes.ConjugacyClass;
import brd.group.classes.ConjugacyClasses;
import brd.job.Job;
import brd.job.MathException;
import brd.job.Seeds;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Conder's method: try random conjugates x against z until the classes found hold all the triples
 * that there are. A round draws some conjugates of each and tries every pair, on a few points, so a
 * try costs no product of permutations.
 */
public final class RandomConjugates {
  /**
   * What the search found.
   *
   * @param expectedTries the mean number of independent tries that finds all these classes
   * @param proved whether the list is complete for certain, and not only if the user's count is
   *     right
   */
  public record Result(List<TripleClass> classes, long tries, long expectedTries, boolean proved) {}

  private static final int DRAWS = 192;
  private static final double PATIENCE = 40;

  private final List<ConjugacyClass> classes;
  private final PermGroup group;
  private final int walked;
  private final Set<Perm> seen = new HashSet<>();
  private final List<List<Perm>> triples = new ArrayList<>();
  private BigInteger found = BigInteger.ZERO;
  private long tries;

  private RandomConjugates(List<ConjugacyClass> classes) {
    TripleClass.requireThree(classes);
    this.classes = classes;
    group = classes.get(0).group();
    walked = classes.get(0).size().compareTo(classes.get(1).size()) <= 0 ? 0 : 1;
  }

  /**
   * Searches until there are {@code count} triples with the third class's representative. If they
   * do not come in time, double cosets settle whether the count is right.
   *
   * @param count null to have it worked out
   * @throws MathException if the count turns out to be wrong
   */
  public static Result search(List<ConjugacyClass> classes, @Nullable BigInteger count) {
    RandomConjugates search = new RandomConjugates(classes);
    BigInteger wanted = count == null ? search.count() : count;
    boolean reached = search.collect(wanted);
    if (search.found.compareTo(wanted) > 0) {
      throw new MathException(
          "the count " + wanted + " is too small: " + search.found + " triples are found already",
          "it is the structure constant over the size of the third class");
    }
    List<TripleClass> all =
        reached ? TripleClass.describe(classes, search.triples) : TripleClass.all(classes);
    BigInteger total = all.stream().map(TripleClass::size).reduce(BigInteger.ZERO, BigInteger::add);
    if (!total.equals(wanted)) {
      throw new MathException(
          "the count "
              + wanted
              + " was not reached in "
              + search.tries
              + " tries, and double cosets show that it is "
              + total);
    }
    return new Result(all, search.tries, search.expectedTries(all), count == null || !reached);
  }

  /** From the character table if the group is of moderate size, and else by double cosets. */
  private BigInteger count() {
    if (group.order().bitLength() > Verdict.MAX_TABLE_ORDER_BITS) {
      return TripleClass.representatives(classes).stream()
          .map(triple -> TripleClass.size(classes, triple))
          .reduce(BigInteger.ZERO, BigInteger::add);
    }
    ConjugacyClasses all = ConjugacyClasses.of(group);
    return CharacterTable.structureConstant(all, all.indicesOf(classes))
        .divide(classes.get(2).size());
  }

  /** Returns whether the count was reached or passed. */
  private boolean collect(BigInteger wanted) {
    int degree = group.chain().degree();
    ConjugacyClass third = classes.get(2);
    int[] x = Images.of(classes.get(walked).representative(), degree);
    int[] z = Images.of(third.representative(), degree);
    ProductTest test = new ProductTest(classes.get(1 - walked).cycleType(), degree);
    SplittableRandom random = Seeds.random(7);
    // The tries in which even a class a tenth as long as C(z) all but surely turns up.
    double limit =
        PATIENCE
            * 10
            * (1
                + classes.get(walked).size().doubleValue()
                    / third.centralizer().order().doubleValue());
    int draws = (int) Math.min(DRAWS, Math.sqrt(limit / 100) + 1);
    try (Job job = Job.begin("trying random conjugates", (long) limit)) {
      while (found.compareTo(wanted) < 0 && tries < limit) {
        int[][] xs =
            Stream.generate(() -> Images.conjugate(x, group.chain().random(random)))
                .limit(draws)
                .toArray(int[][]::new);
        for (int j = 0; j < draws && found.compareTo(wanted) < 0; j++) {
          int[] g = group.chain().random(random);
          int[] moved = Images.conjugate(z, g);
          int[] numbers = Images.identity(draws);
          for (int i = 0, left = test.sieve(moved, xs, numbers, draws); i < left; i++) {
            if (test.accepts(moved, xs[numbers[i]])) {
              consider(Perm.wrap(Images.conjugate(xs[numbers[i]], Images.inverse(g))));
            }
          }
          tries += draws;
          job.advance(draws);
        }
      }
    }
    return found.compareTo(wanted) >= 0;
  }

  private void consider(Perm hit) {
    Perm z = classes.get(2).representative();
    Perm x = Triples.leastUnderCentralizer(classes.get(2), hit);
    if (seen.add(x)) {
      List<Perm> triple =
          walked == 0 ? List.of(x, z.times(x).inverse(), z) : List.of(x.times(z).inverse(), x, z);
      if (classes.get(1 - walked).contains(triple.get(1 - walked))) {
        triples.add(triple);
        found = found.add(TripleClass.size(classes, triple));
      }
    }
  }

  /**
   * The coupon collector's mean: the integral over t of the chance that some class is still
   * missing.
   */
  private long expectedTries(List<TripleClass> all) {
    double[] rates =
        all.stream()
            .mapToDouble(
                each -> each.size().doubleValue() / classes.get(walked).size().doubleValue())
            .toArray();
    double step = 0.02 / Arrays.stream(rates).min().orElse(1);
    double mean = 0;
    for (int i = 0; i < 2000; i++) {
      double t = (i + 0.5) * step;
      mean +=
          step
              * (1
                  - Arrays.stream(rates)
                      .map(rate -> -Math.expm1(-rate * t))
                      .reduce(1, (a, b) -> a * b));
    }
    return Math.round(mean);
  }
}
