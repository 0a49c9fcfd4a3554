package brd.group;

import brd.group.chain.Chain;
import brd.job.Job;
import brd.perm.Images;
import brd.perm.Perm;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * A group's elements in increasing order, from a chain whose base points are the least possible.
 */
final class SortedElements implements Iterator<Perm> {
  /** A level, the product chosen above it, and the orbit points still to take, by their images. */
  private static final class Step {
    final Chain level;
    final int[] above;
    final long[] choices;
    int taken;

    Step(Chain level, int[] above) {
      this.level = level;
      this.above = above;
      choices = new long[level.orbitSize()];
      for (int i = 0; i < choices.length; i++) {
        choices[i] = (long) above[level.orbitPoint(i)] << 32 | level.orbitPoint(i);
      }
      Arrays.sort(choices);
    }

    int[] take() {
      return Images.product(level.fromBase((int) choices[taken++]), above);
    }
  }

  private final Deque<Step> path = new ArrayDeque<>();
  private int @Nullable [] upcoming;

  SortedElements(Chain chain) {
    descend(chain, Images.identity(chain.degree()));
  }

  private void descend(Chain from, int[] above) {
    for (Chain level = from; !level.isTrivial(); level = level.next()) {
      path.push(new Step(level, above));
      above = path.getFirst().take();
    }
    upcoming = above;
  }

  @Override
  public boolean hasNext() {
    return upcoming != null;
  }

  @Override
  public Perm next() {
    if (upcoming == null) {
      throw new NoSuchElementException();
    }
    Job.poll();
    Perm element = Perm.wrap(upcoming);
    upcoming = null;
    while (!path.isEmpty() && path.getFirst().taken == path.getFirst().choices.length) {
      path.pop();
    }
    if (!path.isEmpty()) {
      descend(path.getFirst().level.next(), path.getFirst().take());
    }
    return element;
  }
}
