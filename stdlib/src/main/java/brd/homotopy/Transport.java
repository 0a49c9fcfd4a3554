package brd.homotopy;

import brd.job.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves a set of solutions along a path, and sees to it that distinct ones stay distinct. */
@Internal
public final class Transport {
  private static final int ATTEMPTS = 3;

  private Transport() {}

  /**
   * The ends of the paths. Paths that are lost or that meet are followed again with shorter steps;
   * an entry is null if that does not help.
   */
  public static @Nullable Solution[] ends(
      Program program, List<Solution> starts, List<Segment> path, double care) {
    @Nullable Solution[] ends = Tracker.trackAll(program, starts, path, care);
    for (int attempt = 1; ; attempt++) {
      int[] suspects = suspects(ends);
      if (suspects.length == 0 || attempt == ATTEMPTS) {
        Arrays.stream(suspects).forEach(i -> ends[i] = null);
        return ends;
      }
      List<Solution> again = Arrays.stream(suspects).mapToObj(starts::get).toList();
      @Nullable Solution[] better =
          Tracker.trackAll(program, again, path, care * Math.pow(4, attempt));
      for (int i = 0; i < suspects.length; i++) {
        ends[suspects[i]] = better[i];
      }
    }
  }

  /** The ends of the paths, or null if one is lost. */
  public static @Nullable List<Solution> all(
      Program program, List<Solution> starts, List<Segment> path, double care) {
    List<Solution> ends = new ArrayList<>();
    for (Solution end : ends(program, starts, path, care)) {
      if (end == null) {
        return null;
      }
      ends.add(end);
    }
    return ends;
  }

  private static int[] suspects(@Nullable Solution[] ends) {
    SolutionSet seen = new SolutionSet();
    int[] firstPath = new int[ends.length];
    BitSet suspects = new BitSet();
    for (int i = 0; i < ends.length; i++) {
      Solution end = ends[i];
      int size = seen.size();
      int index = end == null ? -1 : seen.add(end);
      if (index == size) {
        firstPath[index] = i;
      } else {
        suspects.set(i);
        suspects.set(index < 0 ? i : firstPath[index]);
      }
    }
    return suspects.stream().toArray();
  }
}
