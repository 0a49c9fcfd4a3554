package brd.cover;

import brd.group.PermGroup;
import brd.group.chain.PointStabilizer;
import brd.group.classes.ClassListing;
import brd.group.classes.ConjugacyClass;
import brd.group.search.LeastConjugate;
import brd.group.search.Search;
import brd.job.Internal;
import brd.job.Job;
import brd.job.Memory;
import brd.job.Parallel;
import brd.perm.CycleType;
import brd.perm.Images;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The product-one triples from three classes, up to conjugation, without listing a large class.
 *
 * <p>Fix z in the largest class and let x run through the smallest, up to C(z): the double cosets
 * C(x)\G/C(z). If that class is large, mark some points p of x. Any conjugate of x takes the marks
 * to a list of points that C(z) moves to one of a few representatives. So it is enough to list the
 * conjugates of x under the stabiliser of the marks, and to meet them with one conjugate of z for
 * each representative. A double coset is then met once for each way of marking it, and the marks
 * are chosen to keep that number small.
 */
@Internal
public final class Triples {
  private static final double LISTED_OUTRIGHT = 60_000;
  private static final double LISTING_COST = 8;
  private static final int MAX_VIEWS = 20_000;
  private static final int ORBIT_WORTHY_BITS = 6;
  private static final int POINTS_PER_CHASE = 150;
  private static final int ROUND = 4096;
  private static final int SLICE = 256;

  /** A list of points for the marks to go to, and its stabiliser in C(z). */
  private record View(PointStabilizer images, PointStabilizer symmetries) {}

  private final PermGroup group;
  private final int degree;
  private final ConjugacyClass small;
  private final ConjugacyClass large;
  private PointStabilizer marks;
  private PointStabilizer keepsSmall;
  private List<View> views;

  private Triples(ConjugacyClass small, ConjugacyClass large, double listedOutright) {
    this.small = small;
    this.large = large;
    group = small.group();
    degree = group.chain().degree();
    marks = PointStabilizer.of(group.chain());
    keepsSmall = PointStabilizer.of(small.centralizer().chain(degree));
    views = List.of(new View(marks, PointStabilizer.of(large.centralizer().chain(degree))));
    boolean gains = true;
    while (gains && listed(marks, keepsSmall) > listedOutright) {
      gains = markAnotherPoint(listedOutright < LISTED_OUTRIGHT);
    }
  }

  /** One triple from each orbit, in an order that depends on the classes alone. */
  public static List<List<Perm>> all(List<ConjugacyClass> classes) {
    return all(classes, LISTED_OUTRIGHT);
  }

  static List<List<Perm>> all(List<ConjugacyClass> classes, double listedOutright) {
    List<List<Perm>> all = new ArrayList<>();
    search(
        classes,
        listedOutright,
        triple -> !all.add(Tuples.leastConjugate(classes.get(0).group(), triple)));
    all.sort(
        Comparator.comparing((List<Perm> triple) -> triple.get(0))
            .thenComparing(triple -> triple.get(1)));
    return all;
  }

  /** Offers one triple from each orbit until {@code wanted} takes one, which is returned. */
  public static @Nullable List<Perm> find(
      List<ConjugacyClass> classes, Predicate<List<Perm>> wanted) {
    return search(classes, LISTED_OUTRIGHT, wanted);
  }

  private static @Nullable List<Perm> search(
      List<ConjugacyClass> classes, double listedOutright, Predicate<List<Perm>> wanted) {
    List<Integer> bySize = new ArrayList<>(List.of(0, 1, 2));
    bySize.sort(Comparator.comparing(i -> classes.get(i).size()));
    int xAt = bySize.get(0);
    int yAt = bySize.get(1);
    int zAt = bySize.get(2);
    Triples search = new Triples(classes.get(xAt), classes.get(zAt), listedOutright);
    Perm z = search.large.representative();
    List<List<Perm>> found = new ArrayList<>();
    search.forEachConjugate(
        classes.get(yAt).cycleType(),
        x -> {
          Perm[] triple = new Perm[3];
          triple[xAt] = x;
          triple[zAt] = z;
          triple[yAt] = triple[(yAt + 1) % 3].times(triple[(yAt + 2) % 3]).inverse();
          return classes.get(yAt).contains(triple[yAt])
              && wanted.test(List.of(triple))
              && found.add(List.of(triple));
        });
    return found.isEmpty() ? null : found.get(0);
  }

  private static double listed(PointStabilizer all, PointStabilizer keeping) {
    return all.order().divide(keeping.order()).doubleValue();
  }

  /** Marks the point that shrinks the list most for its number of markings, if that saves work. */
  private boolean markAnotherPoint(boolean always) {
    int[] orbitSizes = new int[degree];
    int[] ways = new int[degree];
    for (int point = 0; point < degree; point++) {
      orbitSizes[marks.orbitName(point)]++;
      ways[keepsSmall.orbitName(point)]++;
    }
    int best = -1;
    for (int point = 0; point < degree; point++) {
      int own = ways[keepsSmall.orbitName(point)];
      if (own < orbitSizes[marks.orbitName(point)]
          && (best < 0 || own < ways[keepsSmall.orbitName(best)])) {
        best = point;
      }
    }
    if (best < 0) {
      // The centraliser has the same orbits, so a mark gains nothing now, but the next may.
      best =
          IntStream.range(0, degree).filter(point -> !marks.fixes(point)).findFirst().orElseThrow();
    }
    List<View> finer = refineViews(marks.orbitName(best));
    double before = listed(marks, keepsSmall);
    double after = listed(marks.fix(best), keepsSmall.fix(best));
    boolean fits = before * 200 < Memory.budget();
    if (finer == null
        || (fits
            && !always
            && after * (LISTING_COST + finer.size()) >= before * (LISTING_COST + views.size()))) {
      return false;
    }
    marks = marks.fix(best);
    keepsSmall = keepsSmall.fix(best);
    views = finer;
    return true;
  }

  private @Nullable List<View> refineViews(int orbit) {
    List<View> finer = new ArrayList<>();
    for (View view : views) {
      Job.poll();
      BitSet taken = new BitSet();
      for (int point = 0; point < degree; point++) {
        if (view.images.orbitName(point) == orbit && !taken.get(view.symmetries.orbitName(point))) {
          taken.set(view.symmetries.orbitName(point));
          finer.add(new View(view.images.fix(point), view.symmetries.fix(point)));
        }
      }
      if (finer.size() > MAX_VIEWS) {
        return null;
      }
    }
    return finer;
  }

  /** Offers each x with x * z of this type, once up to C(z), until {@code stop} says so. */
  private void forEachConjugate(CycleType type, Predicate<Perm> stop) {
    boolean marked = !marks.order().equals(group.order());
    ClassListing listing = marked ? listUnderMarks() : small.listing();
    ProductTest test = new ProductTest(type, degree);
    Set<Perm> seen = new HashSet<>();
    Predicate<Perm> stopIfNew =
        x -> (!marked || seen.add(leastUnderCentralizer(large, x))) && stop.test(x);
    List<Perm> batch = new ArrayList<>();
    try (Job job = Job.begin("searching for triples", (long) views.size() * listing.size())) {
      for (View view : views) {
        Perm toView = Perm.wrap(marks.transporterTo(view.images));
        // Orbits cost as much as listing, which a small stabiliser does not repay.
        if (marked && view.symmetries.order().bitLength() <= ORBIT_WORTHY_BITS) {
          batch.add(toView);
          continue;
        }
        int[] z = largeSeenFrom(toView);
        PermGroup symmetries =
            marked
                ? PermGroup.ofOrder(
                        Images.wrapAll(view.symmetries.generators()), view.symmetries.order())
                    .conjugate(toView.inverse())
                : large.centralizer();
        for (int index : listing.orbitStarts(symmetries)) {
          Job.poll();
          if (test.accepts(listing.factors(index), z)
              && stopIfNew.test(listing.get(index).conjugate(toView))) {
            return;
          }
        }
        job.advance(listing.size());
      }
      int[][] zs = batch.stream().map(this::largeSeenFrom).toArray(int[][]::new);
      for (int from = 0; from < listing.size() && zs.length > 0; from += ROUND) {
        int start = from;
        int[][] hits = new int[Math.min(ROUND, listing.size() - from)][];
        Parallel.run(
            (hits.length + SLICE - 1) / SLICE,
            slice -> {
              ProductTest own = new ProductTest(type, degree);
              for (int i = slice * SLICE; i < Math.min(hits.length, (slice + 1) * SLICE); i++) {
                hits[i] = matches(listing, start + i, zs, own);
              }
            });
        for (int i = 0; i < hits.length; i++) {
          for (int view : hits[i]) {
            if (stopIfNew.test(listing.get(start + i).conjugate(batch.get(view)))) {
              return;
            }
          }
        }
        job.advance((long) hits.length * zs.length);
      }
    }
  }

  private int[] largeSeenFrom(Perm toView) {
    return Images.of(large.representative().conjugate(toView.inverse()), degree);
  }

  /**
   * The numbers of the zs that pass the test with a listed element, which is multiplied out only
   * for many.
   */
  private int[] matches(ClassListing listing, int index, int[][] zs, ProductTest test) {
    int[] numbers = Images.identity(zs.length);
    int[][] factors = listing.factors(index);
    int left = zs.length;
    if (zs.length * POINTS_PER_CHASE >= degree) {
      factors = new int[][] {Images.of(listing.get(index), degree)};
      left = test.sieve(factors[0], zs, numbers, left);
    }
    int kept = 0;
    for (int i = 0; i < left; i++) {
      if (test.accepts(factors, zs[numbers[i]])) {
        numbers[kept++] = numbers[i];
      }
    }
    return Arrays.copyOf(numbers, kept);
  }

  private ClassListing listUnderMarks() {
    PermGroup acting = PermGroup.ofOrder(Images.wrapAll(marks.generators()), marks.order());
    return new ClassListing(
        group, acting, small.representative(), marks.order().divide(keepsSmall.order()));
  }

  /** The least conjugate of x under the centraliser of a class's representative. */
  public static Perm leastUnderCentralizer(ConjugacyClass fixed, Perm x) {
    PermGroup acting = fixed.centralizer();
    PermGroup symmetries =
        acting.order().bitLength() > 12
            ? Search.centralizer(acting, List.of(x))
            : PermGroup.TRIVIAL;
    return x.conjugate(LeastConjugate.conjugator(fixed.group(), List.of(x), acting, symmetries));
  }
}
