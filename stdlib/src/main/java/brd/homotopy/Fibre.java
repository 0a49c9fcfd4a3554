package brd.homotopy;

import brd.job.Internal;
import brd.job.MathException;
import brd.job.Memory;
import brd.job.Seeds;
import brd.number.Dyadic;
import brd.number.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The nonsingular solutions of a family over one random point. They come from a start system if
 * that is small, and else from seeds. Either way they are then spread along random loops until
 * several in a row find no more, which fills every component that has been met. A small system is
 * also counted exactly, and its fibre must agree.
 */
@Internal
public final class Fibre {
  /** The most work, in complex products for each step, for which a start system is the default. */
  private static final double START_SYSTEM_WORK = 6e7;

  private static final int SEEDS = 96;
  private static final int MAX_RUNS = 4;
  private static final int MAX_EFFORT = 4;

  private final Family family;
  private final List<Dyadic> base;
  private final SolutionSet solutions = new SolutionSet();
  private final List<Loop> loops = new ArrayList<>();
  private final SplittableRandom random = Seeds.random(0x6a10);
  private final boolean isExhaustive;

  /** The image of each solution that has been taken round it, or -1 if the path was lost. */
  private record Loop(List<Segment> path, IntList images) {}

  public Fibre(Family family, boolean byStartSystem) {
    this.family = family;
    base = Family.randomPoint(family.parameters(), 1, random);
    boolean isSolved = byStartSystem && solveByStartSystem();
    if (!isSolved) {
      // With few parameters a loop can miss a sheet that close branch points attach, so seeds
      // matter.
      Seeder seeder = new Seeder(family);
      for (int idle = 0; idle < (size() == 0 || family.parameters() <= 2 ? 8 : 2); ) {
        idle = addAndSpread(seeder.seeds(base, SEEDS, random)) ? 0 : idle + 1;
      }
    }
    isExhaustive = size() == TotalDegree.paths(family) || meetsExactCount() || isSolved;
  }

  /** Searches on until the fibre has as many sheets as a count finds; false if that is too slow. */
  private boolean meetsExactCount() {
    SplittableRandom primes = Seeds.random(0x6a11);
    OptionalInt count = SheetCount.of(family, size(), primes);
    if (count.isEmpty()) {
      return false;
    }
    int degree = count.getAsInt();
    for (int effort = 1; size() < degree && effort <= MAX_EFFORT; effort++) {
      if (hasSmallStartSystem(family)) {
        addAndSpread(new TotalDegree(family, 1 << effort).solve(base, effort, random).solutions());
      }
      if (size() < degree) {
        addAndSpread(new Seeder(family).seeds(base, SEEDS << effort, random));
      }
    }
    // Too low a count may be bad luck, but hardly twice.
    degree = size() > degree ? SheetCount.of(family, size(), primes).orElse(degree) : degree;
    if (size() != degree) {
      throw new MathException(
          "an exact count gives the cover " + degree + " sheets, but continuation found " + size(),
          "rescale the unknowns, or eliminate all but one");
    }
    return true;
  }

  private boolean addAndSpread(List<Solution> found) {
    boolean grew = addAll(found);
    if (grew) {
      spread(12);
    }
    return grew;
  }

  /** Bezout's number. */
  public static double startPaths(Family family) {
    return TotalDegree.paths(family);
  }

  public static boolean hasSmallStartSystem(Family family) {
    return TotalDegree.paths(family) * family.program().stepCost() <= START_SYSTEM_WORK;
  }

  /** Returns whether a clean run was confirmed: the loops, or another run, found nothing more. */
  private boolean solveByStartSystem() {
    TotalDegree homotopy = new TotalDegree(family, 1);
    double paths = TotalDegree.paths(family);
    boolean isCheap = paths * family.program().stepCost() <= START_SYSTEM_WORK / 50;
    for (int run = 0; run < MAX_RUNS; run++) {
      // Later runs solve over another point, where other solutions are the hard ones.
      List<Dyadic> at = run == 0 ? base : Family.randomPoint(family.parameters(), 1, random);
      TotalDegree.Run result = homotopy.solve(at, Math.max(1, run), random);
      List<Solution> found =
          run == 0
              ? result.solutions()
              : Transport.all(
                  family.program(), result.solutions(), List.of(new Segment(at, base)), 1);
      boolean grew = found != null && addAll(found);
      if (found != null && found.size() == paths) {
        return true;
      }
      int before = size();
      if (grew) {
        spread(2);
      }
      boolean isConfirmed = run > 0 ? !grew : !isCheap && size() == before;
      if (found != null && result.isClean() && isConfirmed) {
        return true;
      }
    }
    return false;
  }

  private boolean addAll(List<Solution> found) {
    int before = size();
    found.forEach(this::add);
    return size() > before;
  }

  private int add(Solution solution) {
    int index = solutions.indexOf(solution);
    if (index >= 0 || !family.keeps(solution, base)) {
      return index;
    }
    Memory.require(size() + 1L, 400 + 64.0 * family.unknowns(), "solutions or more");
    return solutions.add(solution);
  }

  /** Adds loops until so many in a row find nothing. In a large fibre, few do so by chance. */
  private void spread(int patience) {
    for (int idle = 0; idle < Math.min(patience, size() > 100 ? 3 : patience); ) {
      int before = size();
      loops.add(new Loop(family.randomLoop(base, random), new IntList()));
      while (loops.stream().anyMatch(loop -> loop.images.size() < size())) {
        for (Loop loop : loops) {
          List<Solution> starts = solutions.list().subList(loop.images.size(), size());
          for (Solution end : Transport.ends(family.program(), starts, loop.path, 1)) {
            loop.images.add(end == null ? -1 : add(end));
          }
        }
      }
      idle = size() > before ? 0 : idle + 1;
    }
  }

  public int size() {
    return solutions.size();
  }

  public List<Dyadic> base() {
    return base;
  }

  public List<Solution> solutions() {
    return solutions.list();
  }

  /** Whether a start system or an exact count has checked that no sheet is missing. */
  public boolean isExhaustive() {
    return isExhaustive;
  }

  /**
   * The images of the solutions under the random loop of this number, or null if a path is lost.
   * The loops that filled the fibre come first, and cost nothing at a care of 1.
   */
  public int @Nullable [] permutation(int number, double care) {
    boolean isKnown = number < loops.size();
    if (isKnown && care == 1) {
      int[] images = loops.get(number).images.toArray();
      return Arrays.stream(images).filter(i -> i >= 0).distinct().count() == size() ? images : null;
    }
    List<Segment> path =
        isKnown ? loops.get(number).path : family.randomLoop(base, Seeds.random(0x100b + number));
    List<Solution> ends = Transport.all(family.program(), solutions(), path, care);
    return ends == null ? null : match(ends, solutions);
  }

  /** The place of each solution in the set, which must hold them all. */
  public static int[] match(List<Solution> moved, SolutionSet original) {
    int[] images = moved.stream().mapToInt(original::indexOf).toArray();
    if (Arrays.stream(images).anyMatch(i -> i < 0)) {
      throw new MathException(
          "a loop led to a solution that is not in the fibre, so the degree of the cover is too small",
          "give BranchedCover the option method := \"total degree\", or rescale the unknowns");
    }
    return images;
  }
}
