package brd.monodromy;

import brd.homotopy.Family;
import brd.homotopy.Segment;
import brd.homotopy.Solution;
import brd.homotopy.Tracker;
import brd.homotopy.Transport;
import brd.job.Job;
import brd.job.MathException;
import brd.job.Seeds;
import brd.number.Dyadic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds every point of the line over which sheets meet or leave for infinity.
 *
 * <p>Let D(t) be the product over the fibre of the Jacobian's determinant, and L(t) that of a
 * random affine function of the unknowns. Both are rational. Where a sheet is infinite, L has a
 * pole; where none is and the fibre is singular, D has a zero. So each such point is a simple pole
 * of R = D'/D + i L'/L, with a Gaussian integer as its residue, and R is the sum of its polar
 * parts.
 *
 * <p>R is known wherever the fibre is. The search subtracts the poles found, fits c + m / (t - b)
 * to what is left at the last three samples, and moves the fibre towards b until m is an integer.
 * It ends when nothing is left at any sample. That check sees a lost point whatever its monodromy,
 * and at more bits it sees two points that were taken for one.
 */
final class PoleSearch {
  /** The accuracies of R, in bits, that the tracker's precisions give. */
  private static final List<Integer> ACCURACIES = List.of(27, 100, 240, 540);

  private static final int BATCH = 64;
  private static final Dyadic I = Dyadic.of(0, 1);

  /** The fibre and R at a point. */
  private record Sample(Dyadic t, List<Solution> fibre, Dyadic value) {}

  /** A sample to start from, and what the poles found leave of R there. */
  private static final class Anchor {
    Sample sample;
    Dyadic rest = Dyadic.ZERO;
    double scale;
    boolean isSpent;

    Anchor(Sample sample) {
      this.sample = sample;
    }
  }

  /** A pole, whose position is fitted to the sample nearest it. */
  static final class Pole {
    private final Dyadic residue;
    private final double residueRe;
    private final double residueIm;
    private Sample pin;
    private Dyadic position = Dyadic.ZERO;
    private double re;
    private double im;
    private int bits;

    private Pole(Dyadic residue, Dyadic position, Sample pin) {
      this.residue = residue;
      residueRe = residue.real();
      residueIm = residue.imaginary();
      this.pin = pin;
      moveTo(position);
    }

    private void moveTo(Dyadic to) {
      position = to;
      re = to.real();
      im = to.imaginary();
    }

    private double reach() {
      return pin.t.minus(position).log2();
    }

    /** One simple zero of D or of L, which no cluster can be. */
    private boolean isSimple() {
      return residueRe >= 0 && residueIm >= 0 && residueRe + residueIm == 1;
    }

    Dyadic position() {
      return position;
    }

    int errorMagnitude() {
      return (int) reach() - bits + 2;
    }
  }

  private final Curve.Model model;
  private final SplittableRandom random = Seeds.random(0x901e);
  private final List<Dyadic> form;
  private final List<Anchor> anchors = new ArrayList<>();
  private final List<Pole> poles = new ArrayList<>();
  private int bits = ACCURACIES.get(0);

  PoleSearch(Curve.Model model) {
    this.model = model;
    form = Family.randomPoint(model.family().unknowns() + 1, 1, random);
  }

  /** The poles other than the zeros of L alone. */
  List<Pole> singularPoints() {
    Sample first = measure(model.base(), model.fibre());
    if (first == null) {
      throw Sheets.lost(model.base());
    }
    anchors.add(new Anchor(first));
    for (Dyadic t : Family.randomPoint(4, 1.5, random)) {
      Sample sample = move(first, t);
      if (sample != null) {
        anchors.add(new Anchor(sample));
      }
    }
    // On a random line only long coefficients bring points very close; a given line may do so too.
    int closeness = model.family().closeness();
    int enough = closeness > 40 ? 3 : closeness > 12 ? 2 : model.family().parameters() == 1 ? 1 : 0;
    for (int level = 0; level < ACCURACIES.size(); level++) {
      bits = ACCURACIES.get(level);
      if (level > 0) {
        remeasure();
      }
      polish();
      if (worstAnchor() != null) {
        poles.removeIf(pole -> !pole.isSimple());
        refresh();
      }
      if (hunt() && level >= enough && anchors.size() > 2) {
        return poles.stream().filter(p -> p.residueRe != 0 || p.residueIm < 0).toList();
      }
    }
    throw new MathException(
        "the branch points could not all be found and told apart, at up to " + bits + " bits",
        "eliminate all unknowns but one, or use MonodromyGroup with method := \"loops\"");
  }

  /** Returns whether the poles account for R at every anchor. */
  private boolean hunt() {
    int failures = 0;
    int polished = poles.size();
    while (true) {
      try (Job job = Job.begin("branch points and poles, after " + poles.size(), BATCH)) {
        for (int i = 0; i < BATCH; i++) {
          Anchor anchor = worstAnchor();
          if (anchor == null || poles.size() > polished + polished / 8) {
            polish();
            polished = poles.size();
            anchor = worstAnchor();
          }
          if (anchor == null || failures > 20 + poles.size() / 4) {
            return anchors.stream().allMatch(this::isAccountedFor);
          }
          int before = poles.size();
          descend(anchor.sample);
          if (poles.size() <= before) {
            failures++;
            anchor.isSpent = true;
            if (failures % 8 == 4) {
              seekFarPoles();
            }
          }
          job.advance(1);
        }
      }
    }
  }

  /**
   * A far pole leaves a small constant at every anchor, and the fit ignores constants. So the walk
   * to it starts from as far out as the constant suggests.
   */
  private void seekFarPoles() {
    Anchor base = anchors.get(0);
    for (int known = -1; known < poles.size(); ) {
      known = poles.size();
      polish();
      double distance = -base.rest.log2();
      if (isAccountedFor(base) || distance < 12) {
        return;
      }
      Sample sample = base.sample;
      double angle = 2 * Math.PI * random.nextDouble();
      for (int out = 2; sample != null && out < distance - 1; out += 2) {
        sample = move(sample, Wide.polar(out, angle).toDyadic());
      }
      if (sample != null) {
        descend(sample);
      }
    }
  }

  private boolean isAccountedFor(Anchor anchor) {
    return anchor.rest.log2() <= anchor.scale + (bits == ACCURACIES.get(0) ? 4 : 12) - bits;
  }

  private @Nullable Anchor worstAnchor() {
    return anchors.stream()
        .filter(anchor -> !anchor.isSpent && !isAccountedFor(anchor))
        .max(Comparator.comparingInt(anchor -> anchor.rest.magnitude()))
        .orElse(null);
  }

  /** Walks to a pole of what is left of R, and adds it. */
  private void descend(Sample start) {
    List<Sample> trail = new ArrayList<>(List.of(start));
    Dyadic lastResidue = Dyadic.ZERO;
    for (int moves = 0; moves < 60 + 2 * bits; moves++) {
      Sample last = trail.get(trail.size() - 1);
      // What draws the walk this near to a known pole is an error in that pole.
      if (poles.removeIf(pole -> isWithinReach(last.t, pole))) {
        refresh();
      }
      Fit fit = fit(trail);
      if (fit == null) {
        return;
      }
      Dyadic residue = fit.residue.roundToUnit(0);
      double error = fit.residue.minus(residue).log2();
      Pole pole = new Pole(residue, fit.position, last);
      boolean repeats = !residue.isZero() && residue.minus(lastResidue).isZero();
      if (trail.size() > 3 && repeats && error < (pole.isSimple() ? -12 : -0.7 * bits)) {
        add(pole, trail.get(Math.max(0, trail.size() - 4)));
        return;
      }
      lastResidue = residue;
      Wide way = Wide.of(fit.position.minus(last.t));
      double limit =
          trail.size() == 1
              ? Math.max(0, last.t.log2()) - 1
              : last.t.minus(trail.get(trail.size() - 2).t).log2() + 2;
      double part = trail.size() < 3 ? 0.5 : error < -4 && repeats ? 0.88 : 0.75;
      way = way.times(Wide.of(part, 0.03, 0));
      way = way.times(Wide.polar(Math.min(0, limit - way.log2()), 0));
      Sample next = way.isZero() ? null : move(last, last.t.plus(way.toDyadic()));
      if (next == null) {
        return;
      }
      trail.add(next);
    }
  }

  private static boolean isWithinReach(Dyadic t, Pole pole) {
    double distance = Math.abs(t.real() - pole.re) + Math.abs(t.imaginary() - pole.im);
    return distance < 0.1 * (1 + Math.abs(pole.re) + Math.abs(pole.im))
        && t.minus(pole.position).log2() < pole.reach();
  }

  private record Fit(Dyadic position, Dyadic residue) {}

  /** Fits c + m / (t - b) to the last samples: with c = 0 to two, and with m = 1 too to one. */
  private @Nullable Fit fit(List<Sample> trail) {
    int count = Math.min(3, trail.size());
    Dyadic[] t = new Dyadic[count];
    Dyadic[] r = new Dyadic[count];
    for (int k = 0; k < count; k++) {
      Sample sample = trail.get(trail.size() - 1 - k);
      t[k] = sample.t;
      r[k] = sample.value.minus(polarParts(sample.t, null));
    }
    Dyadic top = Dyadic.ONE;
    Dyadic bottom = r[0];
    if (count == 2) {
      top = r[1].times(t[0].minus(t[1]));
      bottom = r[1].minus(r[0]);
    } else if (count == 3) {
      Dyadic far = r[1].minus(r[2]).times(t[0].minus(t[1]));
      top = far.times(t[0].minus(t[2]));
      bottom = far.minus(r[0].minus(r[1]).times(t[1].minus(t[2])));
    }
    if (bottom.isZero()) {
      return null;
    }
    Dyadic offset = divide(top, bottom);
    Dyadic position = t[0].minus(offset);
    Dyadic residue =
        count < 3
            ? r[0].times(offset)
            : divide(r[1].minus(r[0]).times(offset).times(t[1].minus(position)), t[0].minus(t[1]));
    return new Fit(position, residue);
  }

  private Dyadic divide(Dyadic a, Dyadic b) {
    return a.divide(b, bits + 40);
  }

  private void add(Pole pole, Sample nearby) {
    pole.bits = bits;
    poles.add(pole);
    for (Anchor anchor : anchors) {
      Dyadic part = divide(pole.residue, anchor.sample.t.minus(pole.position));
      anchor.rest = anchor.rest.plus(part.negate(), bits + 40);
      anchor.scale = Math.max(anchor.scale, part.log2());
    }
    if (anchors.stream().noneMatch(anchor -> anchor.sample.t.equals(nearby.t))) {
      anchors.add(new Anchor(nearby));
      refresh(anchors.get(anchors.size() - 1));
    }
  }

  /** The sum at t of the polar parts of the poles found, but for one. */
  private Dyadic polarParts(Dyadic t, @Nullable Pole skipped) {
    Job.poll();
    double x = t.real();
    double y = t.imaginary();
    double near =
        bits > ACCURACIES.get(0) ? Double.POSITIVE_INFINITY : 1e-8 * (x * x + y * y) + 1e-200;
    double re = 0;
    double im = 0;
    Dyadic sum = Dyadic.ZERO;
    for (Pole pole : poles) {
      double u = x - pole.re;
      double v = y - pole.im;
      double norm = u * u + v * v;
      if (pole.equals(skipped)) {
        continue;
      }
      if (norm > near && norm < 1e200) {
        re += (pole.residueRe * u + pole.residueIm * v) / norm;
        im += (pole.residueIm * u - pole.residueRe * v) / norm;
      } else {
        sum = sum.plus(divide(pole.residue, t.minus(pole.position)), bits + 40);
      }
    }
    return sum.plus(Dyadic.of(re, im));
  }

  /** Moves the poles until each accounts for what the others leave of R at its pin. */
  private void polish() {
    for (int sweep = 0; sweep < 4 + bits / 8; sweep++) {
      double change = Double.NEGATIVE_INFINITY;
      for (Pole pole : poles) {
        Dyadic own = pole.pin.value.minus(polarParts(pole.pin.t, pole));
        Dyadic position =
            own.isZero() ? pole.position : pole.pin.t.minus(divide(pole.residue, own));
        double moved = position.minus(pole.position).log2() - pole.reach();
        // A pole that would move far has a neighbour that is not yet known.
        if (moved < -4) {
          change = Math.max(change, moved);
          pole.moveTo(position);
          pole.bits = bits;
        }
      }
      if (change < -bits) {
        break;
      }
    }
    refresh();
  }

  private void refresh() {
    anchors.forEach(this::refresh);
  }

  private void refresh(Anchor anchor) {
    Dyadic t = anchor.sample.t;
    anchor.rest = anchor.sample.value.minus(polarParts(t, null));
    double x = t.real();
    double y = t.imaginary();
    double sizes = model.fibre().size() / (1 + Math.hypot(x, y));
    for (Pole pole : poles) {
      double distance = Math.abs(x - pole.re) + Math.abs(y - pole.im);
      sizes +=
          (Math.abs(pole.residueRe) + Math.abs(pole.residueIm))
              / (distance > 1e-9 * (Math.abs(x) + Math.abs(y))
                  ? distance
                  : Math.pow(2, t.minus(pole.position).log2()));
    }
    anchor.scale = Math.log(sizes) / Math.log(2);
  }

  /** Works out R again, to the present accuracy, at the pins and at a few anchors. */
  private void remeasure() {
    List<Anchor> kept = new ArrayList<>();
    for (int i = 0; i < anchors.size(); i++) {
      Anchor anchor = anchors.get(i);
      if (i < 8 || !isAccountedFor(anchor)) {
        kept.add(new Anchor(remeasure(anchor.sample)));
      }
    }
    anchors.clear();
    anchors.addAll(kept);
    try (Job job = Job.begin("checking the branch points", poles.size())) {
      for (Pole pole : poles) {
        pole.pin = remeasure(pole.pin);
        job.advance(1);
      }
    }
  }

  private Sample remeasure(Sample sample) {
    Sample better = measure(sample.t, sample.fibre);
    if (better == null) {
      throw Sheets.lost(sample.t);
    }
    return better;
  }

  private @Nullable Sample move(Sample from, Dyadic t) {
    List<Solution> fibre =
        Transport.all(model.family().program(), from.fibre, model.segments(List.of(from.t, t)), 1);
    return fibre == null ? null : measure(t, fibre);
  }

  private @Nullable Sample measure(Dyadic t, List<Solution> fibre) {
    Segment onward = model.segments(List.of(t.minus(Dyadic.ONE), t)).get(0);
    Tracker.@Nullable Jet[] jets =
        Tracker.jets(model.family().program(), fibre, onward, Math.scalb(1.0, -bits));
    Dyadic sum = Dyadic.ZERO;
    for (Tracker.Jet jet : jets) {
      if (jet == null) {
        return null;
      }
      Dyadic value = form.get(form.size() - 1);
      Dyadic slope = Dyadic.ZERO;
      for (int j = 0; j < form.size() - 1; j++) {
        value = value.plus(form.get(j).times(jet.terms().get(0).get(j)), bits + 40);
        slope = slope.plus(form.get(j).times(jet.terms().get(1).get(j)), bits + 40);
      }
      sum = sum.plus(jet.jacobianGrowth().plus(divide(slope, value).times(I)), bits + 40);
    }
    return new Sample(t, fibre, sum);
  }
}
