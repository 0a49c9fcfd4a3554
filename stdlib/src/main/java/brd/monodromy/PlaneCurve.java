package brd.monodromy;

import brd.homotopy.Circuit;
import brd.homotopy.Family;
import brd.homotopy.Segment;
import brd.homotopy.Solution;
import brd.homotopy.Terms;
import brd.homotopy.Tracker;
import brd.homotopy.Transport;
import brd.job.MathException;
import brd.job.Seeds;
import brd.number.Dyadic;
import brd.number.IntList;
import brd.number.Rational;
import brd.perm.Images;
import brd.perm.Perm;
import brd.poly.Indeterminate;
import brd.poly.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A cover in one unknown: the roots of some irreducible polynomials F(x, t). The factors are
 * followed apart, since a meeting of sheets of different factors permutes nothing.
 */
final class PlaneCurve implements Curve {
  private static final int MAX_DEGREE = 2000;
  private static final int ROOT_BITS = 64;

  private final List<Bivariate> factors;
  private final Certainty lineCertainty;
  private final Dyadic base;
  private final List<List<Dyadic>> baseFibre = new ArrayList<>();

  private PlaneCurve(List<Bivariate> factors, Certainty lineCertainty, Dyadic base) {
    this.factors = factors;
    this.lineCertainty = lineCertainty;
    this.base = base;
    for (Bivariate f : factors) {
      baseFibre.add(Roots.of(f.at(base), ROOT_BITS).stream().sorted(Dyadic::compare).toList());
    }
  }

  /** For distinct irreducible polynomials in x and the parameters, in each of which x occurs. */
  static PlaneCurve of(List<Polynomial> factors, Indeterminate x, List<Indeterminate> parameters) {
    long degree = factors.stream().mapToLong(f -> f.degree(x)).sum();
    requireDegree(degree);
    Indeterminate t = parameters.get(0);
    boolean isOwnLine = parameters.size() == 1;
    SplittableRandom random = Seeds.random(0x11e);
    for (int attempt = 0; ; attempt++) {
      Map<Indeterminate, Polynomial> line = new HashMap<>();
      for (Indeterminate parameter : parameters) {
        line.put(
            parameter, Polynomial.of(t).multiply(coefficient(random)).add(coefficient(random)));
      }
      List<Bivariate> restricted =
          factors.stream()
              .map(f -> Bivariate.of(isOwnLine ? f : f.substitute(line), x, t))
              .toList();
      Dyadic base = Dyadic.of(0.4140625 + attempt / 64.0, -0.7265625);
      int tried = attempt;
      if (restricted.stream().mapToLong(Bivariate::degreeInX).sum() == degree
          && restricted.stream().allMatch(f -> CriticalValues.isRegular(f, base, tried))) {
        return new PlaneCurve(restricted, isOwnLine ? Certainty.PROVED : Certainty.CHECKED, base);
      }
    }
  }

  static void requireDegree(long degree) {
    if (degree > MAX_DEGREE) {
      throw new MathException(
          "an equation has degree " + degree + ", and the most is " + MAX_DEGREE);
    }
  }

  private static Polynomial coefficient(SplittableRandom random) {
    return Polynomial.of(Rational.of(random.nextLong(-1L << 39, 1L << 39), 1L << 39));
  }

  @Override
  public int degree() {
    return factors.stream().mapToInt(Bivariate::degreeInX).sum();
  }

  @Override
  public Certainty degreeCertainty() {
    return Certainty.PROVED;
  }

  @Override
  public Certainty lineCertainty() {
    return lineCertainty;
  }

  @Override
  public int cheapLoops() {
    long points =
        factors.size() == 1 && moves(factors.get(0)) ? CriticalValues.estimate(factors.get(0)) : 0;
    return points > 150 ? (int) Math.min(RandomLoops.PATIENCE, points / 40) : 0;
  }

  private static boolean moves(Bivariate f) {
    return f.degreeInX() > 1 && f.degreeInT() > 0;
  }

  @Override
  public Branching branching() {
    DyadicPolynomial critical =
        CriticalValues.of(factors.stream().filter(PlaneCurve::moves).toList());
    LoopTree tree = new LoopTree(base, Roots.of(critical, ROOT_BITS));
    Follower follower = new Follower();
    List<LoopTree.Vertex> vertices = tree.walk(follower);
    return new Branching(
        tree,
        vertices,
        vertices.stream().map(v -> Branching.display(v, Dyadic.NO_MAGNITUDE, 0)).toList(),
        follower.certainty,
        lineCertainty);
  }

  @Override
  public @Nullable Loop randomLoop(int number, Predicate<Perm> wanted) {
    SplittableRandom random = Seeds.random(0x100b + number);
    int height =
        factors.stream()
            .flatMap(f -> f.rows().stream())
            .flatMap(List::stream)
            .mapToInt(BigInteger::bitLength)
            .max()
            .orElse(0);
    double spread = number % 2 == 0 ? 2 : 2 + random.nextDouble() * (height + degree());
    int shift = (int) (spread * random.nextGaussian());
    List<Dyadic> loop = new ArrayList<>(List.of(base));
    Family.randomPoint(3, 1, random).forEach(z -> loop.add(z.round(30).scale(shift)));
    loop.add(base);
    Follower follower = new Follower();
    Perm monodromy = follower.around(baseFibre, loop);
    return wanted.test(monodromy) ? new Loop(monodromy, follower.certainty) : null;
  }

  @Override
  public Model model() {
    Map<List<Integer>, Rational> product = Map.of(List.of(0, 0), Rational.ONE);
    for (Bivariate f : factors) {
      Map<List<Integer>, Rational> next = new LinkedHashMap<>();
      Map<List<Integer>, Rational> terms = f.terms().coefficients();
      product.forEach(
          (a, x) ->
              terms.forEach(
                  (b, y) ->
                      next.merge(
                          List.of(a.get(0) + b.get(0), a.get(1) + b.get(1)),
                          x.multiply(y),
                          Rational::add)));
      next.values().removeIf(c -> c.signum() == 0);
      product = next;
    }
    Family family = new Family(List.of(new Terms(product)), List.of(), 1);
    List<Solution> fibre =
        baseFibre.stream()
            .flatMap(List::stream)
            .map(x -> solution(x.scale(-family.shift(0))))
            .toList();
    return new Model(
        family, List.of(Dyadic.ZERO), List.of(Dyadic.ONE), base.scale(-family.shift(1)), fibre);
  }

  private static Solution solution(Dyadic x) {
    return Solution.of(List.of(x), Collections.max(Tracker.PRECISIONS));
  }

  /** Fibres as the settled nodes of each factor. */
  private final class Follower implements Sheets<List<List<Dyadic>>> {
    volatile Certainty certainty = Certainty.PROVED;

    @Override
    public List<List<Dyadic>> baseFibre() {
      return baseFibre;
    }

    @Override
    public List<List<Dyadic>> follow(List<List<Dyadic>> fibre, List<Dyadic> path) {
      return IntStream.range(0, factors.size())
          .mapToObj(
              i ->
                  moves(factors.get(i)) ? follow(factors.get(i), fibre.get(i), path) : fibre.get(i))
          .toList();
    }

    private List<Dyadic> follow(Bivariate f, List<Dyadic> nodes, List<Dyadic> path) {
      RootFollower follower = new RootFollower(f, path.get(0), nodes);
      for (int i = 1; i < path.size(); i++) {
        if (!follower.moveTo(path.get(i))) {
          List<Dyadic> rest = List.of(follower.position(), path.get(i));
          follower =
              new RootFollower(f, path.get(i), followByPrediction(f, follower.nodes(), rest));
          if (!follower.holdsRoots()) {
            throw Sheets.lost(path.get(i));
          }
        }
      }
      return follower.nodes();
    }

    /** Roots that travel side by side outrun their discs. A predictor keeps up, without proof. */
    private List<Dyadic> followByPrediction(Bivariate f, List<Dyadic> nodes, List<Dyadic> path) {
      certainty = Certainty.CHECKED;
      // A settled node may be too far from its root for Newton's method.
      Cloud roots = new Cloud(Roots.of(f.at(path.get(0)), ROOT_BITS));
      List<Solution> starts = new ArrayList<>();
      for (Dyadic node : nodes) {
        roots.row(node);
        starts.add(solution(roots.get(roots.nearest(-1))));
      }
      Circuit circuit = new Circuit(1, 1);
      List<Solution> ends =
          Transport.all(
              circuit.compile(circuit.evaluate(f.terms(), circuit.inputs(), 1)),
              starts,
              Segment.through(path.stream().map(List::of).toList()),
              1);
      if (ends == null) {
        throw Sheets.lost(path.get(0));
      }
      return ends.stream().map(end -> end.coordinates().get(0)).toList();
    }

    /** A settled node is nearer to the other node of its root than to any other. */
    @Override
    public Perm match(List<List<Dyadic>> moved, List<List<Dyadic>> original) {
      IntList images = new IntList();
      for (int i = 0; i < factors.size(); i++) {
        int offset = images.size();
        Cloud cloud = new Cloud(original.get(i));
        for (Dyadic node : moved.get(i)) {
          cloud.row(node);
          images.add(offset + cloud.nearest(-1));
        }
      }
      if (!Images.isPermutation(images.toArray())) {
        throw Sheets.lost(base);
      }
      return Perm.wrap(images.toArray());
    }
  }
}
