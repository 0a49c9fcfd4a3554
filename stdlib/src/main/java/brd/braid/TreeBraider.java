package brd.braid;

import brd.job.Job;
import brd.job.Parallel;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Joins the leaves of a {@link TupleTree} by the braids.
 *
 * <p>Generators are taken from the right. One that stops before position k commutes with all that
 * begin at k or later, so it need be applied to only one tuple from each of their orbits. So only
 * the last two moves meet every tuple, and those stay within a small subtree and seldom conjugate.
 */
final class TreeBraider {
  private static final int LEAST_TASK = 1 << 13;
  private static final int LARGEST_TASK = 1 << 20;

  private final TupleTree tree;
  private final SharedUnionFind sets;
  // Threads that join in one subtree fight over its cache lines, so a task is as long as may be.
  private final int ranksPerTask;

  private TreeBraider(TupleTree tree) {
    this.tree = tree;
    sets = new SharedUnionFind(tree.size());
    int share = Integer.highestOneBit(tree.size() / Parallel.threads() / 16);
    ranksPerTask = Math.max(LEAST_TASK, Math.min(LARGEST_TASK, share));
  }

  static SharedUnionFind join(TupleTree tree, int[] colours) {
    TreeBraider braider = new TreeBraider(tree);
    int depth = tree.depth;
    List<int[]> words = Words.fewKeeping(colours);
    // roots[k] marks one tuple from each orbit of the generators that begin at k or later.
    long[] @Nullable [] roots = new long[depth + 1][];
    int tasks = braider.tasks();
    try (Job job = Job.begin("applying braids", 3L * tasks)) {
      boolean exchange = colours[depth - 1] == colours[depth];
      Parallel.runWith(tasks, () -> braider.new LastMove(exchange, job));
      for (int from = depth - 2; from >= 0; from--) {
        roots[from + 1] = from >= 1 ? braider.roots(roots[from + 2]) : null;
        for (int[] word : words) {
          int first = depth;
          int last = 0;
          for (int letter : word) {
            first = Math.min(first, Math.abs(letter) - 1);
            last = Math.max(last, Math.abs(letter));
          }
          if (first == from) {
            int start = from;
            long[] chosen = roots[last + 1];
            Parallel.runWith(tasks, () -> braider.new Move(word, start, chosen, job));
          }
        }
      }
    }
    return braider.sets;
  }

  private int tasks() {
    return (int) ((tree.size() + ranksPerTask - 1L) / ranksPerTask);
  }

  private long[] roots(long @Nullable [] among) {
    long[] roots = new long[(tree.size() + 63) / 64];
    Parallel.run(
        tasks(),
        task -> {
          for (int block = task * (ranksPerTask / 64);
              block < Math.min(roots.length, (task + 1) * (ranksPerTask / 64));
              block++) {
            roots[block] = rootsIn(block, chosen(among, block));
          }
        });
    return roots;
  }

  private long rootsIn(int block, long among) {
    long roots = 0;
    for (long bits = among; bits != 0; bits &= bits - 1) {
      roots |=
          sets.isRoot(64 * block + Long.numberOfTrailingZeros(bits)) ? Long.lowestOneBit(bits) : 0;
    }
    return roots;
  }

  /** The marks for 64 ranks; without a list of marks, all ranks that exist. */
  private long chosen(long @Nullable [] marks, int block) {
    return marks != null ? marks[block] : -1L >>> Math.max(0, 64L * (block + 1) - tree.size());
  }

  /** The move on the last two entries if they may be exchanged, and otherwise its square. */
  private final class LastMove implements IntConsumer {
    private final boolean exchange;
    private final Job job;
    private final TreePath path = new TreePath(tree);
    private final ClassTable table = tree.classes[tree.depth - 1];
    private final int[] inverse = new int[table.elements[0].length];

    LastMove(boolean exchange, Job job) {
      this.exchange = exchange;
      this.job = job;
    }

    @Override
    public void accept(int task) {
      int end = (int) Math.min(tree.size(), (task + 1L) * ranksPerTask);
      for (int rank = task * ranksPerTask; rank < end; ) {
        rank = joinSiblings(rank, end);
      }
      job.advance(1);
    }

    private int joinSiblings(int from, int end) {
      path.moveTo(tree.depth, from);
      int node = path.nodes[tree.depth - 1];
      int[] y = path.prefixProduct();
      for (int point = 0; point < y.length; point++) {
        inverse[y[point]] = point;
      }
      int to = Math.min(end, tree.first[tree.depth - 1][node + 1]);
      for (int rank = from; rank < to; rank++) {
        int x = tree.entry[tree.depth - 1][rank];
        int moved =
            exchange
                ? table.indexOfProduct(table.inverses[x], inverse)
                : table.conjugate(x, inverse, y);
        sets.union(rank, tree.leaf(node, moved));
      }
      return to;
    }
  }

  /** A word that keeps the colours and leaves the last entry alone. */
  private final class Move implements IntConsumer {
    private final int[] word;
    private final int from;
    private final long @Nullable [] marks;
    private final Job job;
    private final TreePath path = new TreePath(tree);
    private final int[] x = new int[tree.depth];
    // The classes of the two entries that each letter meets.
    private final ClassTable[] left;
    private final ClassTable[] right;

    Move(int[] word, int from, long @Nullable [] marks, Job job) {
      this.word = word;
      this.from = from;
      this.marks = marks;
      this.job = job;
      left = new ClassTable[word.length];
      right = new ClassTable[word.length];
      ClassTable[] classes = tree.classes.clone();
      for (int k = 0; k < word.length; k++) {
        int i = Math.abs(word[k]);
        left[k] = classes[i - 1];
        right[k] = classes[i];
        classes[i - 1] = right[k];
        classes[i] = left[k];
      }
    }

    @Override
    public void accept(int task) {
      int end = Math.min((tree.size() + 63) / 64, (task + 1) * (ranksPerTask / 64));
      for (int block = task * (ranksPerTask / 64); block < end; block++) {
        for (long bits = chosen(marks, block); bits != 0; bits &= bits - 1) {
          join(64 * block + Long.numberOfTrailingZeros(bits));
        }
      }
      job.advance(from + 3 >= tree.depth && word.length == 1 ? 1 : 0);
    }

    private void join(int rank) {
      path.moveTo(tree.depth, rank);
      for (int d = from; d < x.length; d++) {
        x[d] = path.entries[d];
      }
      for (int k = 0; k < word.length; k++) {
        int i = Math.abs(word[k]);
        int a = x[i - 1];
        int b = x[i];
        if (word[k] > 0) {
          x[i - 1] = b;
          x[i] = left[k].conjugate(a, right[k].elements[b], right[k].inverses[b]);
        } else {
          x[i - 1] = right[k].conjugate(b, left[k].inverses[a], left[k].elements[a]);
          x[i] = a;
        }
      }
      sets.union(rank, tree.rank(x, from, path.nodes[from]));
    }
  }
}
