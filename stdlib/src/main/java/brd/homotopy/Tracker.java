package brd.homotopy;

import brd.job.Internal;
import brd.job.Job;
import brd.job.Parallel;
import brd.number.Dyadic;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows nonsingular solutions of a square system along segments of parameters. It works in
 * doubles, raises the precision for as long as rounding hides the path, and gives null if the
 * highest precision does too. One thread uses it at a time.
 */
@Internal
public final class Tracker {
  /** The precisions, in bits. The last keeps every relative error within the range of a double. */
  public static final List<Integer> PRECISIONS = List.of(Solution.DOUBLE_BITS, 192, 448, 960);

  private static final int MAX_STEPS = 50_000;
  private static final int SLOW_STEPS = 128;
  private static final double WORTH_THREADS = 4e5;

  private final Program program;
  private final Stepper stepper;
  private final @Nullable Workspace[] spaces = new Workspace[PRECISIONS.size()];
  private int level;

  /** A care of 1 is usual; a larger one takes shorter steps. */
  public Tracker(Program program, double care) {
    this.program = program;
    stepper = new Stepper(care);
  }

  /** Follows each solution, on all threads. An entry is null if its path was lost. */
  public static @Nullable Solution[] trackAll(
      Program program, List<Solution> starts, List<Segment> path, double care) {
    @Nullable Solution[] ends = new Solution[starts.size()];
    try (Job job = Job.begin("following paths", starts.size())) {
      run(
          program,
          starts.size(),
          4.0 * path.size(),
          care,
          (tracker, i) -> {
            ends[i] = tracker.track(starts.get(i), path);
            job.advance(1);
          });
    }
    return ends;
  }

  /** The polished solution at the end of a path of one segment or more. */
  public @Nullable Solution track(Solution start, List<Segment> path) {
    stepper.beginPath();
    if (!enter(start, path.get(0), 1, 0, spaces.length - 1, false)) {
      return null;
    }
    for (Segment segment : path) {
      if (follow(segment, 0, spaces.length - 1) > 0) {
        return null;
      }
    }
    return polish(space().point(), path.get(path.size() - 1));
  }

  /** Where a path that need not have a nonsingular end was left, and its solution there. */
  record Ending(double r, Solution solution) {}

  /** Follows a segment until r is below {@code depth}, with the first few precisions only. */
  Ending approach(Solution start, Segment segment, double from, double depth, int topLevel) {
    stepper.beginPath();
    if (!enter(start, segment, from, 0, topLevel, false)) {
      return new Ending(from, start);
    }
    double r = follow(segment, from, depth, topLevel);
    return new Ending(r, space().point());
  }

  /** The solution near this one at the end of the segment, if it is nonsingular. */
  public @Nullable Solution polish(Solution near, Segment segment) {
    return polish(near, segment, 0, spaces.length - 1);
  }

  @Nullable Solution polish(Solution near, Segment segment, int fromLevel, int topLevel) {
    return enter(near, segment, 0, fromLevel, topLevel, true) ? space().point() : null;
  }

  /**
   * The Taylor series of a solution at the end of the segment, as the parameters go on by s times
   * the segment: its terms of order 0 to 2, and the growth of the Jacobian's determinant.
   */
  public record Jet(List<List<Dyadic>> terms, Dyadic jacobianGrowth) {}

  /** The jet of each solution, on all threads. */
  public static @Nullable Jet[] jets(
      Program program, List<Solution> solutions, Segment segment, double accuracy) {
    @Nullable Jet[] jets = new Jet[solutions.size()];
    run(
        program,
        jets.length,
        accuracy < 0x1p-53 ? 100 : 0.5,
        1,
        (tracker, i) -> jets[i] = tracker.jet(solutions.get(i), segment, accuracy));
    return jets;
  }

  /** Runs tasks of about so many steps each; on one thread, if starting more would take longer. */
  private static void run(
      Program program, int count, double steps, double care, ObjIntConsumer<Tracker> task) {
    Supplier<IntConsumer> workers =
        () -> {
          Tracker tracker = new Tracker(program, care);
          return i -> task.accept(tracker, i);
        };
    if (count * steps * program.stepCost() < WORTH_THREADS) {
      IntStream.range(0, count).forEach(workers.get());
    } else {
      Parallel.runWith(count, workers);
    }
  }

  /** The jet with a relative error of about {@code accuracy} at most; null if it is singular. */
  private @Nullable Jet jet(Solution solution, Segment segment, double accuracy) {
    for (int least = 0; least < spaces.length; least = level + 1) {
      level = least;
      if (accuracy > Math.scalb(1.0, -PRECISIONS.get(least))) {
        if (!enter(solution, segment, 0, least, spaces.length - 1, true)) {
          return null;
        }
        Workspace space = space();
        if (space.noise <= accuracy) {
          space.expand(segment, 1, 2);
          List<List<Dyadic>> terms = List.of(space.term(0), space.term(1), space.term(2));
          return new Jet(terms, space.jacobianGrowth());
        }
      }
    }
    return null;
  }

  private Workspace space() {
    Workspace space = spaces[level];
    if (space == null) {
      space =
          level == 0
              ? new DoubleWorkspace(program)
              : new PreciseWorkspace(program, PRECISIONS.get(level));
      spaces[level] = space;
    }
    return space;
  }

  /** Takes up a solution at the lowest precision of a range that is enough for it. */
  private boolean enter(
      Solution solution, Segment segment, double r, int from, int to, boolean polishing) {
    int before = level;
    for (level = from; level <= to; level++) {
      Workspace space = space();
      space.load(solution);
      if (stepper.converge(space, segment, r, polishing)) {
        return true;
      }
    }
    level = before;
    return false;
  }

  private double follow(Segment segment, double depth, int topLevel) {
    return follow(segment, 1, depth, topLevel);
  }

  /** Returns the r that it reaches. */
  private double follow(Segment segment, double from, double depth, int topLevel) {
    stepper.beginSegment();
    double r = from;
    double checkpoint = r;
    // Each rise in precision is kept for longer, so that two precisions cannot take turns for ever.
    int stay = 1;
    int lowerAt = 0;
    for (int steps = 1; r > depth && steps < MAX_STEPS; steps++) {
      Job.poll();
      Workspace space = space();
      double next = stepper.step(space, segment, r);
      boolean isStuck = Double.isNaN(next);
      r = isStuck ? r : next;
      boolean isSlow = steps % SLOW_STEPS == 0 && r > 0.9 * checkpoint && isStrained(space);
      checkpoint = steps % SLOW_STEPS == 0 ? r : checkpoint;
      if (isStuck || (r > 0 && (isSlow || space.noise > space.noiseLimit() / 8))) {
        if (enter(space.point(), segment, r, level + 1, topLevel, false)) {
          stay = isSlow ? MAX_STEPS : 2 * stay;
          lowerAt = steps + stay;
        } else if (isStuck) {
          return r;
        }
      } else if (level > 0 && steps >= lowerAt && r > 0) {
        enter(space.point(), segment, r, level - 1, level - 1, true);
      }
    }
    return r;
  }

  /** Whether rounding takes so many of the bits that more of them may allow longer steps. */
  private static boolean isStrained(Workspace space) {
    return space.noise > Math.scalb(1.0, -4 * space.bits / 5);
  }
}
