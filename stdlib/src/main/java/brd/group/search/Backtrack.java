package brd.group.search;

import static java.util.Objects.requireNonNull;

import brd.group.chain.Chain;
import brd.group.chain.PointStabilizer;
import brd.group.chain.SchreierSims;
import brd.job.Job;
import brd.number.IntList;
import brd.number.UnionFind;
import brd.perm.Images;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Partition backtrack for the elements of a group that take one structure to another.
 *
 * <p>The left side isolates points and refines until only the identity of the group respects its
 * colouring. That is done once. The right side tries each point of the same colour and must refine
 * in the same way. A leaf determines one element, which {@code wanted} judges. The refiners only
 * prune, so the answer does not depend on them. Orbits of a group of known symmetries of the right
 * structure prune too. A node costs a few passes over the points.
 */
final class Backtrack {
  /** One side's state. The group is null when it is a symmetric group, which says nothing. */
  private record Side(
      Colouring colouring, @Nullable GroupRefiner group, List<Refiner> refiners, int absorbed) {
    boolean isLeaf() {
      return group == null
          ? colouring.fixedCount == colouring.colour.length
          : group.stabilizer().isTrivial();
    }

    Side with(Colouring finer) {
      return new Side(finer, group, refiners, absorbed);
    }
  }

  /** A refinement on the left: the point isolated before it, what it did, and its result. */
  private record Stage(int point, Trace trace, List<Split> splits, Side result) {}

  /** The stabiliser of some points among known symmetries, worked out only if pruning needs it. */
  private static final class Symmetries {
    private final Supplier<PointStabilizer> compute;
    private @Nullable PointStabilizer known;

    Symmetries(Supplier<PointStabilizer> compute) {
      this.compute = compute;
    }

    PointStabilizer get() {
      if (known == null) {
        known = compute.get();
      }
      return known;
    }

    Symmetries fix(int point) {
      return new Symmetries(() -> get().fix(point));
    }
  }

  private final Chain chain;
  private final int degree;
  private final Predicate<int[]> wanted;
  private final List<Stage> stages = new ArrayList<>();
  private long nodesLeft = Long.MAX_VALUE;

  /** A giant chain stands for the whole symmetric group on its points. */
  Backtrack(Chain chain, List<Refiner> left, Predicate<int[]> wanted) {
    this.chain = chain;
    this.wanted = wanted;
    degree = chain.degree();
    Side side = start(left);
    int point = -1;
    while (true) {
      Trace trace = new Trace();
      List<Split> splits = new ArrayList<>();
      side = requireNonNull(refine(side, trace, splits));
      stages.add(new Stage(point, trace, splits, side));
      if (side.isLeaf()) {
        break;
      }
      point = choosePoint(side);
      side = side.with(side.colouring.isolate(point));
    }
  }

  private Side start(List<Refiner> refiners) {
    List<Refiner> all = new ArrayList<>(refiners);
    if (chain.isGiant()) {
      all.add(Refiner.ofMarks(chain.orbitNames()));
    }
    return new Side(
        new Colouring(degree),
        chain.isGiant() ? null : new GroupRefiner(PointStabilizer.of(chain)),
        all,
        0);
  }

  private static int choosePoint(Side side) {
    for (Refiner refiner : side.refiners) {
      int point = refiner.suggest(side.colouring);
      if (point >= 0) {
        return point;
      }
    }
    return inSmallestCell(side.colouring, point -> true);
  }

  /** An allowed point in a smallest cell of two or more, or -1. */
  static int inSmallestCell(Colouring colouring, IntPredicate allowed) {
    int best = -1;
    int least = Integer.MAX_VALUE;
    for (int point = 0; point < colouring.colour.length; point++) {
      int size = colouring.sizes[colouring.colour[point]];
      if (size > 1 && size < least && allowed.test(point)) {
        best = point;
        least = size;
      }
    }
    return best;
  }

  /**
   * Refines until nothing changes, recording the splits on the left and repeating them on the
   * right.
   */
  private @Nullable Side refine(Side side, Trace trace, List<Split> splits) {
    Job.poll();
    for (int round = 0; ; round++) {
      Side current = absorb(side, trace);
      if (current == null || current.isLeaf()) {
        return current;
      }
      long[] hash = new long[degree];
      for (Refiner refiner : current.refiners) {
        refiner.hash(current.colouring, hash);
      }
      if (current.group != null) {
        current.group.hash(current.colouring, hash);
      }
      if (trace.isRecording()) {
        splits.add(new Split(current.colouring, hash));
      }
      Colouring finer =
          trace.isRecording()
              ? splits.get(round).result
              : splits.get(round).repeat(current.colouring, hash);
      if (finer == null) {
        return null;
      }
      side = current.with(finer);
      if (finer.sizes.length == current.colouring.sizes.length) {
        return side;
      }
    }
  }

  private static @Nullable Side absorb(Side side, Trace trace) {
    Colouring colouring = side.colouring;
    if (side.absorbed == colouring.fixedCount) {
      return side;
    }
    GroupRefiner group =
        side.group == null ? null : side.group.absorb(colouring, side.absorbed, trace);
    if (side.group != null && group == null) {
      return null;
    }
    Side result = new Side(colouring, group, new ArrayList<>(), colouring.fixedCount);
    for (int i = 0; i < side.refiners.size() && !result.isLeaf(); i++) {
      Refiner next = side.refiners.get(i).absorb(colouring, side.absorbed, trace);
      if (next == null) {
        return null;
      }
      result.refiners.add(next);
    }
    return result;
  }

  /** Repeats stage {@code depth} on the right, and searches below it. */
  private int @Nullable [] search(int depth, Side unrefined, Symmetries symmetries) {
    Stage stage = stages.get(depth);
    Side side = --nodesLeft < 0 ? null : refine(unrefined, stage.trace.replay(), stage.splits);
    if (side == null) {
      return null;
    }
    Side left = stage.result;
    if (depth == stages.size() - 1) {
      int[] g =
          left.group == null || side.group == null
              ? Images.product(left.colouring.colour, side.colouring.pointsByColour())
              : left.group.stabilizer().transporterTo(side.group.stabilizer());
      return wanted.test(g) ? g : null;
    }
    int cell = left.colouring.colour[stages.get(depth + 1).point];
    BitSet failed = new BitSet();
    int lastTried = -1;
    for (int point = 0; point < degree && nodesLeft >= 0; point++) {
      if (side.colouring.colour[point] != cell) {
        continue;
      }
      if (lastTried >= 0) {
        failed.set(symmetries.get().orbitName(lastTried));
        if (failed.get(symmetries.get().orbitName(point))) {
          continue;
        }
      }
      int[] found =
          search(depth + 1, side.with(side.colouring.isolate(point)), symmetries.fix(point));
      if (found != null) {
        return found;
      }
      lastTried = point;
    }
    return null;
  }

  /**
   * A wanted element, or null. The symmetries of the right structure, which are dear, are asked for
   * only if a short search does not decide.
   */
  int @Nullable [] findOne(List<Refiner> right, Supplier<Chain> symmetries) {
    Chain trivial = SchreierSims.ofStrongGenerators(degree, new int[0], List.of());
    int[] found = findWithin(20 + 3L * stages.size(), right, () -> trivial);
    return found != null || nodesLeft >= 0 ? found : findWithin(Long.MAX_VALUE, right, symmetries);
  }

  /** A wanted element, if it is met within so many nodes. */
  int @Nullable [] findWithin(long nodes, List<Refiner> right, Supplier<Chain> symmetries) {
    nodesLeft = nodes;
    return search(0, start(right), new Symmetries(() -> PointStabilizer.of(symmetries.get())));
  }

  /**
   * The wanted elements, when they are a group, given a subgroup. It is found from the bottom up.
   */
  Chain findAll(Chain subgroup) {
    int[] base = new int[stages.size() - 1];
    List<PointStabilizer> given = new ArrayList<>(List.of(PointStabilizer.of(subgroup)));
    for (int i = 0; i < base.length; i++) {
      base[i] = stages.get(i + 1).point;
      given.add(given.get(i).fix(base[i]));
    }
    List<int[]> generators = new ArrayList<>();
    UnionFind orbits = new UnionFind(degree);
    for (int depth = base.length - 1; depth >= 0; depth--) {
      Side side = stages.get(depth).result;
      int[] tail = Arrays.copyOfRange(base, depth, base.length);
      Symmetries symmetries = symmetriesFound(tail, generators);
      IntList failed = new IntList();
      for (int point = 0; point < degree; point++) {
        if (side.colouring.colour[point] != side.colouring.colour[base[depth]]
            || orbits.find(point) == orbits.find(base[depth])
            || inOrbitOfAny(point, failed, orbits)) {
          continue;
        }
        int[] found = given.get(depth).transporter(new int[] {base[depth]}, new int[] {point});
        if (found == null) {
          found =
              search(depth + 1, side.with(side.colouring.isolate(point)), symmetries.fix(point));
        }
        if (found == null) {
          failed.add(point);
        } else {
          generators.add(found);
          orbits.unionAll(found);
          symmetries = symmetriesFound(tail, generators);
        }
      }
    }
    return SchreierSims.ofStrongGenerators(degree, base, generators);
  }

  private Symmetries symmetriesFound(int[] base, List<int[]> generators) {
    return new Symmetries(
        () -> PointStabilizer.of(SchreierSims.ofStrongGenerators(degree, base, generators)));
  }

  private static boolean inOrbitOfAny(int point, IntList others, UnionFind orbits) {
    int name = orbits.find(point);
    for (int i = 0; i < others.size(); i++) {
      if (orbits.find(others.get(i)) == name) {
        return true;
      }
    }
    return false;
  }
}
