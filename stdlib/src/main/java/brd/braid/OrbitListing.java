package brd.braid;

import brd.job.Job;
import brd.job.Parallel;
import brd.perm.Images;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An orbit listed breadth first from one tuple. The order and the tuples depend only on that tuple
 * and the words, not on how the orbit was found. Tuples are extended, and in the user's order.
 */
final class OrbitListing {
  private final Canonizer canonizer;
  private final List<UnaryOperator<Perm>> twins;
  private final Map<Object, Integer> numbers = new HashMap<>();
  private final List<List<Perm>> tuples = new ArrayList<>();
  private final List<int[]> words;
  private int expanded;

  /**
   * Lists nothing yet.
   *
   * @param twins the automorphisms, other than inner ones, under which tuples of the orbit are the
   *     same
   */
  OrbitListing(
      List<Perm> start, List<int[]> words, Canonizer canonizer, List<UnaryOperator<Perm>> twins) {
    this.canonizer = canonizer;
    this.twins = twins;
    this.words = words;
    add(start);
  }

  static double bytesPerTuple(Layout layout) {
    return 250 + 12.0 * layout.userLength() + 8.0 * layout.group.degree();
  }

  private void add(List<Perm> tuple) {
    if (numbers.putIfAbsent(canonizer.key(tuple), tuples.size()) == null) {
      for (UnaryOperator<Perm> twin : twins) {
        numbers.put(canonizer.key(tuple.stream().map(twin).toList()), tuples.size());
      }
      tuples.add(tuple);
    }
  }

  /**
   * Goes on until the orbit is complete, and says so, or until it has more than {@code limit}
   * tuples.
   */
  boolean grow(double limit) {
    for (; expanded < tuples.size() && tuples.size() <= limit; expanded++) {
      Job.poll();
      for (int[] word : words) {
        add(canonizer.surface.moveUnchecked(tuples.get(expanded), word));
      }
    }
    return expanded == tuples.size();
  }

  List<List<Perm>> tuples() {
    return tuples;
  }

  /** The number of a tuple with the same classes, or -1. */
  int indexOf(List<Perm> tuple) {
    return numbers.getOrDefault(canonizer.key(tuple), -1);
  }

  /** The permutation of the tuples under a braid, or null if that leaves the orbit. */
  @Nullable Perm action(int[] word) {
    int[] images = new int[tuples.size()];
    Parallel.run(
        images.length,
        i -> images[i] = indexOf(canonizer.surface.moveUnchecked(tuples.get(i), word)));
    return Images.isPermutation(images) ? Perm.wrap(images) : null;
  }
}
