package brd.braid;

import brd.cover.AffineScott;
import brd.cover.Obstructions;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.group.classes.ConjugacyClasses;
import brd.job.Job;
import brd.job.MathException;
import brd.job.Memory;
import brd.job.Parallel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A type of the given genus with which a transitive group is generated, and its braid orbits.
 *
 * @param classes in the order of {@link ConjugacyClasses}
 */
public record GenusSystem(List<ConjugacyClass> classes, List<BraidOrbit> orbits) {
  /**
   * All the systems with at least {@code minLength} classes, by length. Riemann-Hurwitz gives the
   * types; Scott's bound, the abelianisation and normal closures prune them before any orbit is
   * computed.
   */
  public static List<GenusSystem> all(PermGroup group, int genus, int minLength) {
    if (!group.isTransitive()) {
      throw new MathException(
          "the group must be transitive on its moved points",
          "it has " + group.orbits().size() + " orbits; Action gives its action on one");
    }
    if (genus < 0) {
      throw new MathException("the genus must not be negative, but is " + genus);
    }
    ConjugacyClasses classes = ConjugacyClasses.of(group);
    List<int[]> types =
        new TypeSearch(classes, minLength)
            .find(2L * (Math.max(1, group.movedPoints().length) + (long) genus - 1));
    @Nullable GenusSystem[] found = new GenusSystem[types.size()];
    try (Job job = Job.begin("trying types", types.size())) {
      Parallel.run(
          found.length,
          i -> {
            List<ConjugacyClass> type = Arrays.stream(types.get(i)).mapToObj(classes::get).toList();
            List<BraidOrbit> orbits = BraidOrbits.of(group, type);
            found[i] = orbits.isEmpty() ? null : new GenusSystem(type, orbits);
            job.advance(1);
          });
    }
    return Arrays.stream(found).filter(Objects::nonNull).toList();
  }

  /** The multisets of classes whose indices have a given sum. */
  private static final class TypeSearch {
    private final ConjugacyClasses classes;
    private final int minLength;
    private final int[] byIndex;
    private final int[] index;
    private final @Nullable AffineScott scott;
    private final Deque<Integer> chosen = new ArrayDeque<>();
    private final List<int[]> types = new ArrayList<>();

    TypeSearch(ConjugacyClasses classes, int minLength) {
      this.classes = classes;
      this.minLength = minLength;
      index = classes.list().stream().mapToInt(each -> each.cycleType().index()).toArray();
      byIndex =
          IntStream.range(1, index.length)
              .boxed()
              .sorted(Comparator.comparing(i -> index[i]))
              .mapToInt(Integer::intValue)
              .toArray();
      scott = AffineScott.of(classes.group());
    }

    List<int[]> find(long total) {
      if (byIndex.length > 0 && total / index[byIndex[0]] > 2000) {
        throw new MathException("this genus allows more than 2000 branch points");
      }
      extend(0, total);
      types.sort(Comparator.comparing((int[] type) -> type.length).thenComparing(Arrays::compare));
      return types;
    }

    private void extend(int from, long left) {
      Job.poll();
      if (left == 0 && chosen.size() >= minLength) {
        consider(chosen.stream().mapToInt(Integer::intValue).sorted().toArray());
      }
      for (int i = from;
          i < byIndex.length
              && (long) index[byIndex[i]] * Math.max(1, minLength - chosen.size()) <= left;
          i++) {
        long rest = left - index[byIndex[i]];
        if (rest == 0 || rest >= index[byIndex[i]]) {
          chosen.push(byIndex[i]);
          extend(i, rest);
          chosen.pop();
        }
      }
    }

    private void consider(int[] type) {
      if (scott != null && !scott.allows(type)) {
        return;
      }
      List<ConjugacyClass> list = Arrays.stream(type).mapToObj(classes::get).toList();
      if (Obstructions.passesAbelianTest(classes.group(), list)
          && Obstructions.generateNormally(classes.group(), list)) {
        Memory.require(types.size(), 100 + 4.0 * type.length, "types or more");
        types.add(type);
      }
    }
  }
}
