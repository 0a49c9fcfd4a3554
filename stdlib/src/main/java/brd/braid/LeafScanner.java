package brd.braid;

import static java.util.Objects.requireNonNull;

import brd.cover.ProductTest;
import brd.group.PermGroup;
import brd.job.Job;
import brd.job.Memory;
import brd.job.Parallel;
import brd.number.IntList;
import brd.number.RowTable;
import brd.perm.Images;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the leaves of a {@link TupleTree}: for each prefix with product y, the x in the last stored
 * class for which (y x)^-1 is in the last class.
 *
 * <p>In a small group the answers are kept by y. In a large class, x is first sieved by the number
 * of fixed points of y x. If only generating tuples are wanted, those with too many orbits on the
 * points are dropped here, before they cost anything more.
 */
final class LeafScanner implements IntConsumer {
  private static final int SIEVE_FROM = 200;
  private static final int CANDIDATES_PER_TASK = 1 << 19;
  private static final int MAX_KEPT_PRODUCTS = 50_000;

  /** What the threads share. */
  private static final class Shared {
    final TupleTree tree;
    final Layout layout;
    final Job job;
    final int nodes;
    final int nodesPerTask;
    final int[] counts;
    final int[][] found;
    final @Nullable FixedPointSieve sieve;
    final AtomicLong total = new AtomicLong();

    Shared(TupleTree tree, Layout layout, Job job) {
      this.tree = tree;
      this.layout = layout;
      this.job = job;
      ClassTable table = tree.classes[tree.depth - 1];
      nodes = tree.symmetry[tree.depth - 1].length;
      nodesPerTask = 1 + CANDIDATES_PER_TASK / table.size();
      counts = new int[nodes + 1];
      found = new int[(nodes - 1) / nodesPerTask + 1][];
      sieve =
          table.size() >= SIEVE_FROM && FixedPointSieve.repays(table, nodes)
              ? new FixedPointSieve(table)
              : null;
    }
  }

  private final Shared shared;
  private final TupleTree tree;
  private final ClassTable table;
  private final TreePath path;
  private final ProductTest test;
  private final int[] inverse;
  private final int[] candidates;
  private final int[] base;
  private final @Nullable RowTable products;
  private final List<int[]> answers = new ArrayList<>();
  private final @Nullable OrbitCounter orbits;
  private final FixedPointSieve.@Nullable Counter counter;

  private LeafScanner(Shared shared) {
    this.shared = shared;
    tree = shared.tree;
    table = tree.classes[tree.depth - 1];
    path = new TreePath(tree);
    PermGroup group = shared.layout.group;
    int degree = group.chain().degree();
    test = new ProductTest(shared.layout.classAt(tree.depth).cycleType(), degree);
    inverse = new int[degree];
    candidates = new int[table.size()];
    base = group.chain().base();
    products =
        group.order().doubleValue() < Math.min(MAX_KEPT_PRODUCTS, shared.nodes)
            ? new RowTable(base.length, "products")
            : null;
    orbits = shared.layout.options.generating() ? new OrbitCounter(tree, group) : null;
    counter = shared.sieve == null ? null : shared.sieve.new Counter();
  }

  static void addLeaves(TupleTree tree, Layout layout) {
    int level = tree.depth - 1;
    try (Job job = Job.begin("listing tuples", tree.symmetry[level].length)) {
      Shared shared = new Shared(tree, layout, job);
      Parallel.runWith(shared.found.length, () -> new LeafScanner(shared));
      for (int node = 0; node < shared.nodes; node++) {
        shared.counts[node + 1] += shared.counts[node];
      }
      tree.first[level] = shared.counts;
      tree.entry[level] = IntList.concat(shared.found);
    }
  }

  @Override
  public void accept(int task) {
    int from = task * shared.nodesPerTask;
    int to = Math.min(shared.nodes, from + shared.nodesPerTask);
    IntList leaves = new IntList();
    for (int node = from; node < to; node++) {
      int before = leaves.size();
      scan(node, leaves);
      shared.counts[node + 1] = leaves.size() - before;
    }
    shared.found[task] = leaves.toArray();
    Memory.require(shared.total.addAndGet(leaves.size()), 9, "tuples or more");
    shared.job.advance(to - from);
  }

  private void scan(int node, IntList leaves) {
    int changed = path.moveTo(tree.depth - 1, node);
    int[] y = path.prefixProduct();
    Symmetry keeping = tree.symmetry[tree.depth - 1][node];
    boolean mayBeIntransitive = orbits != null && orbits.prefixFallsShort(path.entries, changed);
    int[] choices = candidates;
    int count;
    // Trying a few conjugates is cheaper than the full test of a candidate that the sieve has
    // passed.
    boolean leastFirst =
        products == null && counter != null && keeping != null && keeping.elements() != null;
    if (products == null) {
      count = solve(y, leastFirst ? keeping : null);
    } else {
      int number = products.add(Images.product(base, y));
      if (number == answers.size()) {
        answers.add(Arrays.copyOf(candidates, solve(y, null)));
      }
      choices = answers.get(number);
      count = choices.length;
    }
    // A large stabiliser needs a table, which the tuples that are dropped should not ask for.
    boolean dropFirst = mayBeIntransitive && keeping != null && keeping.elements() == null;
    for (int i = 0; i < count; i++) {
      int x = choices[i];
      if (!(dropFirst && fallsShort(x))
          && (leastFirst || keeping == null || keeping.isLeast(table, x))
          && !(mayBeIntransitive && fallsShort(x))) {
        leaves.add(x);
      }
    }
  }

  private boolean fallsShort(int x) {
    return requireNonNull(orbits).fallsShortWith(x);
  }

  /**
   * Puts the solutions that are least under {@code keeping} first among the candidates, and counts
   * them.
   */
  private int solve(int[] y, @Nullable Symmetry keeping) {
    for (int point = 0; point < y.length; point++) {
      inverse[y[point]] = point;
    }
    int sieved = table.size();
    if (counter != null) {
      sieved =
          test.sieve(
              y,
              table.elements,
              candidates,
              counter.select(inverse, test.fixedPoints(), candidates));
    }
    ClassTable last = tree.lastClass;
    int count = 0;
    for (int i = 0; i < sieved; i++) {
      int x = counter == null ? i : candidates[i];
      if ((keeping == null || keeping.isLeast(table, x))
          && (last == null
              ? test.accepts(y, table.elements[x])
              : last.indexOfProduct(table.inverses[x], inverse) >= 0)) {
        candidates[count++] = x;
      }
    }
    return count;
  }
}
