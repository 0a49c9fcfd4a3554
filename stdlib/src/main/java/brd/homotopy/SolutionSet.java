package brd.homotopy;

import brd.job.Internal;
import brd.job.Seeds;
import brd.number.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** Distinct solutions of one system, numbered as they come, and found by a real projection. */
@Internal
public final class SolutionSet {
  private static final double WINDOW = 1e-9;

  private final List<Solution> solutions = new ArrayList<>();
  private final TreeMap<Double, IntList> byProjection = new TreeMap<>();

  public static SolutionSet of(List<Solution> solutions) {
    SolutionSet set = new SolutionSet();
    solutions.forEach(set::add);
    return set;
  }

  public int size() {
    return solutions.size();
  }

  public Solution get(int index) {
    return solutions.get(index);
  }

  public List<Solution> list() {
    return List.copyOf(solutions);
  }

  /** The number of this solution, or -1. */
  public int indexOf(Solution solution) {
    double key = projection(solution);
    for (IntList near : byProjection.subMap(key - WINDOW, key + WINDOW).values()) {
      for (int i = 0; i < near.size(); i++) {
        if (solutions.get(near.get(i)).isSameAs(solution)) {
          return near.get(i);
        }
      }
    }
    return -1;
  }

  /** The number of this solution, which is the next one if it is new. */
  public int add(Solution solution) {
    int index = indexOf(solution);
    if (index >= 0) {
      return index;
    }
    byProjection.computeIfAbsent(projection(solution), key -> new IntList()).add(size());
    solutions.add(solution);
    return size() - 1;
  }

  /** Bounded, so that a small relative error changes it little. */
  private static double projection(Solution solution) {
    double[] parts = solution.parts;
    double sum = 0;
    for (int i = 0; i < parts.length; i++) {
      double size = 1 + Math.abs(parts[i]) + Math.abs(parts[i ^ 1]);
      sum += Double.isFinite(size) ? Seeds.mix(i) * 0x1p-63 * parts[i] / size : 0;
    }
    return sum / parts.length;
  }
}
