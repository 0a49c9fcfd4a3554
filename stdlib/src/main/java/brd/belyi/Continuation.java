package brd.belyi;

import static java.util.Objects.requireNonNull;

import brd.belyi.TowerElement.Base;
import brd.belyi.TowerElement.Sum;
import brd.job.Job;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The monodromy of a tower that is branched only over 0, 1 and infinity, by following every choice
 * of signs round two circles. Each step holds each root in a {@link TaylorModel}, so the answer is
 * proved; if the bounds cannot separate a root from its negative, there is no answer.
 *
 * <p>Bit i - 1 of a sheet is the sign of y_i at the base point. A fibre holds, for each level i,
 * the values of y_i on the 2^(i-1) sheets where that bit is 0.
 */
final class Continuation {
  // The circles run through the base point. It is moved if they meet a zero of a radicand.
  private static final double[][] BASE_POINTS = {
    {0.4937, 0.0113}, {0.4421, -0.0719}, {0.5683, 0.1291}, {0.3119, 0.2357}
  };
  private static final double LONGEST_STEP = 0.5;
  private static final double SHORTEST_STEP = 1e-6;
  private static final int MOST_STEPS = 100_000;

  private final Radicals tower;
  private final IdentityHashMap<Dense, TaylorModel[]> coefficients = new IdentityHashMap<>();

  private Continuation(Radicals tower) {
    this.tower = tower;
    CyclotomicConstants constants = (CyclotomicConstants) tower.constants;
    for (int level = 1; level <= tower.height(); level++) {
      for (Dense f : tower.radicand(level).coefficients().values()) {
        TaylorModel[] models = new TaylorModel[f.degree() + 1];
        for (int i = 0; i < models.length; i++) {
          Ball c = constants.approximate(f, i);
          models[i] = TaylorModel.segment(c, c);
        }
        coefficients.put(f, models);
      }
    }
  }

  static @Nullable Sheets monodromy(Radicals tower) {
    Continuation continuation = new Continuation(tower);
    try (Job job = Job.begin("following the roots", 2 * 360)) {
      for (double[] point : BASE_POINTS) {
        Ball base = new Ball(point[0], point[1], 0);
        Ball[][] fibre = continuation.step(base, base, null);
        int[] round0 = fibre == null ? null : continuation.circle(0, base, fibre, job);
        int[] round1 =
            fibre == null || round0 == null ? null : continuation.circle(1, base, fibre, job);
        if (round0 != null && round1 != null) {
          return new Sheets(round0, round1);
        }
      }
    }
    return null;
  }

  private int @Nullable [] circle(int centre, Ball base, Ball[][] start, Job job) {
    Ball[][] fibre = start;
    Ball here = base;
    double angle = 0;
    double step = LONGEST_STEP / 2;
    for (int tries = 0; angle < 2 * Math.PI; tries++) {
      if (step < SHORTEST_STEP || tries == MOST_STEPS) {
        return null;
      }
      double turn = angle + step;
      double u = base.re() - centre;
      Ball there =
          turn >= 2 * Math.PI
              ? base
              : new Ball(
                  centre + u * StrictMath.cos(turn) - base.im() * StrictMath.sin(turn),
                  u * StrictMath.sin(turn) + base.im() * StrictMath.cos(turn),
                  0);
      Ball[][] next = step(here, there, fibre);
      if (next != null) {
        job.advance(
            (long) Math.toDegrees(Math.min(turn, 2 * Math.PI)) - (long) Math.toDegrees(angle));
        fibre = next;
        here = there;
        angle = turn;
      }
      step = next == null ? 0.6 * step : Math.min(LONGEST_STEP, 1.1 * step);
    }
    return match(fibre, start);
  }

  /** Where each sheet has arrived, level by level. */
  private int @Nullable [] match(Ball[][] end, Ball[][] start) {
    int[] images = new int[1 << tower.height()];
    for (int level = 0; level < end.length; level++) {
      int bit = 1 << level;
      for (int sheet = 0; sheet < bit; sheet++) {
        int sign = end[level][sheet].signAgainst(start[level][images[sheet]]);
        if (sign == 0) {
          return null;
        }
        images[sheet] |= sign < 0 ? bit : 0;
        images[sheet + bit] = images[sheet] ^ bit;
      }
    }
    return images;
  }

  /** The fibre at the end of a segment, or null if the step is too long. */
  private Ball @Nullable [][] step(Ball from, Ball to, Ball @Nullable [][] before) {
    TaylorModel x = TaylorModel.segment(from, to);
    TaylorModel[][] roots = new TaylorModel[tower.height()][];
    Ball[][] after = new Ball[roots.length][];
    for (int level = 0; level < roots.length; level++) {
      TaylorModel[] radicands = values(tower.radicand(level + 1), x, roots);
      TaylorModel[] branches = new TaylorModel[radicands.length];
      for (int i = 0; i < branches.length; i++) {
        TaylorModel branch = radicands[i].sqrt();
        if (branch == null) {
          return null;
        }
        branches[i] = branch;
      }
      roots[level] = new TaylorModel[1 << level];
      after[level] = new Ball[1 << level];
      for (int sheet = 0; sheet < 1 << level; sheet++) {
        TaylorModel branch = branches[sheet % branches.length];
        int sign = before == null ? 1 : branch.at(-1).signAgainst(before[level][sheet]);
        if (sign == 0) {
          return null;
        }
        roots[level][sheet] = sign > 0 ? branch : branch.negate();
        after[level][sheet] = roots[level][sheet].at(1);
      }
    }
    return after;
  }

  /** On the 2^level sheets that the element can tell apart. */
  private TaylorModel[] values(TowerElement u, TaylorModel x, TaylorModel[][] roots) {
    Job.poll();
    if (!(u instanceof Sum sum)) {
      TaylorModel[] polynomial = requireNonNull(coefficients.get(((Base) u).polynomial()));
      TaylorModel value = polynomial[polynomial.length - 1];
      for (int i = polynomial.length - 2; i >= 0; i--) {
        value = value.multiply(x).add(polynomial[i], 1);
      }
      return new TaylorModel[] {value};
    }
    TaylorModel[] a = sum.a().isZero() ? null : values(sum.a(), x, roots);
    TaylorModel[] b = values(sum.b(), x, roots);
    TaylorModel[] y = roots[sum.level() - 1];
    TaylorModel[] both = new TaylorModel[2 * y.length];
    for (int sheet = 0; sheet < y.length; sheet++) {
      TaylorModel product = b[sheet % b.length].multiply(y[sheet]);
      both[sheet] = a == null ? product : a[sheet % a.length].add(product, 1);
      both[sheet + y.length] = a == null ? product.negate() : a[sheet % a.length].add(product, -1);
    }
    return both;
  }
}
