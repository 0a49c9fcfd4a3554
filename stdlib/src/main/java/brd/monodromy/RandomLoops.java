package brd.monodromy;

import brd.group.Blocks;
import brd.group.PermGroup;
import brd.group.chain.SchreierSims;
import brd.number.Integers;
import brd.perm.Images;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The group of some random loops. It is a subgroup of the monodromy group, and all of it if it
 * meets an upper bound: S_n, or S2 wr S_m where the equations have a symmetry that pairs the
 * sheets.
 */
final class RandomLoops {
  /** The degree above which a chain is not built for the groups on the way. */
  private static final int LARGE = 100;

  private static final int UNEXAMINED_LOOPS = 16;

  /** A loop may lie in a subgroup of index 2 half the time, or more if branch points hide. */
  static final int PATIENCE = 30;

  record Result(Monodromy monodromy, boolean meetsUpperBound) {}

  private RandomLoops() {}

  /** Stops at an upper bound, or when {@code patience} loops in a row add nothing. */
  static Result of(Curve curve, int patience) {
    int n = curve.degree();
    List<Perm> generators = new ArrayList<>();
    Certainty certainty = curve.degreeCertainty();
    PermGroup group = PermGroup.of(generators);
    boolean isExamined = true;
    int idle = 0;
    for (int number = 0; ; number++) {
      Certainty whole = isExamined ? upperBound(curve, group) : Certainty.LOWER_BOUND;
      if (whole != Certainty.LOWER_BOUND) {
        return new Result(new Monodromy(group, certainty.and(whole)), true);
      }
      if (idle >= patience) {
        return new Result(new Monodromy(group, Certainty.LOWER_BOUND), false);
      }
      Predicate<Perm> isKnown = isExamined ? group::contains : Perm::isIdentity;
      Curve.Loop loop = curve.randomLoop(number, isKnown.negate());
      idle = loop == null ? idle + 1 : 0;
      if (loop != null) {
        certainty = certainty.and(loop.certainty());
        generators.add(loop.monodromy());
        group = PermGroup.of(generators);
        isExamined =
            n <= LARGE
                || generators.size() >= UNEXAMINED_LOOPS
                || (isTransitive(group, n)
                    && SchreierSims.isQuicklyKnown(n, Images.of(generators, n)));
      }
    }
  }

  static boolean isTransitive(PermGroup group, int n) {
    return n == 1 || (group.movedPoints().length == n && group.isTransitive());
  }

  /** How sure it is, by an upper bound alone, that this subgroup of the monodromy group is all. */
  static Certainty upperBound(Curve curve, PermGroup group) {
    int n = curve.degree();
    if (!isTransitive(group, n)) {
      return Certainty.LOWER_BOUND;
    }
    if (group.order().equals(Integers.factorial(n))) {
      return Certainty.PROVED;
    }
    if (n % 2 != 0 || !group.order().equals(Integers.factorial(n / 2).shiftLeft(n / 2))) {
      return Certainty.LOWER_BOUND;
    }
    List<int[]> pairs = Blocks.minimal(group);
    return pairs.size() == n / 2 && Involution.exchanges(curve.model(), pairs)
        ? curve.lineCertainty()
        : Certainty.LOWER_BOUND;
  }
}
