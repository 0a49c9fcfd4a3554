package brd.group.search;

import brd.group.chain.Chain;
import brd.group.chain.PointStabilizer;
import brd.job.Seeds;
import brd.number.UnionFind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For conjugating one group to another.
 *
 * <p>The orbits of each stabiliser of lone points must correspond. Once the lone points hold a base
 * B, and the image of B under a generator h, the conjugate of h is known, and refines as any
 * permutation does. Strong generators from the bottom of the chain move few base points, so they
 * are the first to be asked for.
 */
final class SubgroupRefiner implements Refiner {
  private static final int MAX_BASE_TO_VARY = 24;

  private final Chain chain;
  private final List<Refiner> learnt;
  private PointStabilizer stabilizer;
  private int[] base = new int[0];
  // On the left: the strong generators whose conjugates are still unknown.
  private List<int[]> waiting = List.of();

  SubgroupRefiner(Chain chain) {
    this.chain = chain;
    stabilizer = PointStabilizer.of(chain);
    learnt = new ArrayList<>(List.of(orbitsOf(stabilizer)));
  }

  private SubgroupRefiner(SubgroupRefiner other) {
    chain = other.chain;
    learnt = new ArrayList<>(other.learnt);
    stabilizer = other.stabilizer;
    base = other.base;
    waiting = other.waiting;
  }

  private static Refiner orbitsOf(PointStabilizer group) {
    int[] names = group.orbitNames();
    return (colouring, hash) -> {
      long[] sums = new long[names.length];
      for (int point = 0; point < names.length; point++) {
        sums[names[point]] += Seeds.mix(colouring.colour[point]);
      }
      for (int point = 0; point < names.length; point++) {
        hash[point] = Seeds.mix(hash[point] + sums[names[point]]);
      }
    };
  }

  @Override
  public void hash(Colouring colouring, long[] hash) {
    for (Refiner refiner : learnt) {
      refiner.hash(colouring, hash);
    }
  }

  @Override
  public @Nullable Refiner absorb(Colouring colouring, int from, Trace trace) {
    SubgroupRefiner next = new SubgroupRefiner(this);
    for (int i = from; i < colouring.fixedCount; i++) {
      int point = colouring.fixed[i];
      boolean moved = !next.stabilizer.fixes(point);
      if (!trace.agrees(moved ? 1 : 0) || (moved && !next.extendBase(point, trace))) {
        return null;
      }
    }
    return !next.stabilizer.isTrivial() || next.learnGenerators(colouring, trace) ? next : null;
  }

  private boolean extendBase(int point, Trace trace) {
    stabilizer = stabilizer.fix(point);
    if (!trace.agrees(stabilizer.isTrivial() ? 0 : stabilizer.order().hashCode() | 1)) {
      return false;
    }
    base = Arrays.copyOf(base, base.length + 1);
    base[base.length - 1] = point;
    learnt.add(orbitsOf(stabilizer));
    if (!stabilizer.isTrivial()) {
      return true;
    }
    // In a linear group, the stabilisers of all base points but one give coordinates.
    PointStabilizer before = PointStabilizer.of(chain);
    for (int i = 0; i < base.length - 1 && base.length <= MAX_BASE_TO_VARY; i++) {
      learnt.add(orbitsOf(before.fixAll(Arrays.copyOfRange(base, i + 1, base.length))));
      before = before.fix(base[i]);
    }
    if (trace.isRecording()) {
      waiting = strongGenerators();
    }
    return true;
  }

  private List<int[]> strongGenerators() {
    List<Chain> levels = new ArrayList<>();
    for (Chain level = chain.withBase(base); !level.isTrivial(); level = level.next()) {
      levels.add(0, level);
    }
    List<int[]> generators = new ArrayList<>();
    UnionFind orbits = new UnionFind(chain.degree());
    for (Chain level : levels) {
      for (int i = 1; i < level.orbitSize(); i++) {
        if (orbits.find(level.orbitPoint(i)) != orbits.find(level.point())) {
          generators.add(level.fromBase(level.orbitPoint(i)));
          orbits.unionAll(generators.get(generators.size() - 1));
        }
      }
    }
    return generators;
  }

  /** The left names each generator that it can by the colours of its base images. */
  private boolean learnGenerators(Colouring colouring, Trace trace) {
    List<int[]> ready = new ArrayList<>();
    List<int[]> later = new ArrayList<>();
    for (int[] generator : waiting) {
      (unknownImage(generator, colouring) < 0 ? ready : later).add(generator);
    }
    waiting = later;
    int count = trace.share(ready.size());
    int[] pointOf = colouring.pointsByColour();
    for (int k = 0; k < count; k++) {
      int[] images = new int[base.length];
      for (int i = 0; i < base.length; i++) {
        images[i] =
            pointOf[trace.share(trace.isRecording() ? colouring.colour[ready.get(k)[base[i]]] : 0)];
      }
      int[] generator = PointStabilizer.of(chain).transporter(base, images);
      if (generator == null) {
        return false;
      }
      learnt.add(new CycleRefiner(generator));
    }
    return true;
  }

  private int unknownImage(int[] generator, Colouring colouring) {
    for (int point : base) {
      if (!colouring.isAlone(generator[point])) {
        return generator[point];
      }
    }
    return -1;
  }

  @Override
  public int suggest(Colouring colouring) {
    if (!waiting.isEmpty()) {
      return unknownImage(waiting.get(0), colouring);
    }
    return Backtrack.inSmallestCell(colouring, point -> !stabilizer.fixes(point));
  }
}
