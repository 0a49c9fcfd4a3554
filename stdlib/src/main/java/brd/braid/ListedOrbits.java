package brd.braid;

import brd.cover.Tuples;
import brd.job.Job;
import brd.job.Parallel;
import brd.number.IntList;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The orbits as the parts of a list of all tuples, which is complete by construction. */
final class ListedOrbits implements InnerOrbits {
  private final TupleIndex index;
  private final SharedUnionFind sets;
  // The wanted orbits' least ranks, increasing, and their lengths.
  private final int[] roots;
  private final int[] sizes;

  private ListedOrbits(
      Layout layout, TupleIndex index, SharedUnionFind sets, boolean checkLastClass) {
    this.index = index;
    this.sets = sets;
    int[] allRoots = sets.roots();
    int[] allSizes = sizes(allRoots);
    // Braids keep the generated group and the classes, so one tuple answers for its orbit.
    boolean[] wanted = new boolean[allRoots.length];
    Parallel.run(
        checkLastClass || layout.options.generating() ? wanted.length : 0,
        i -> {
          List<Perm> tuple = index.tuple(allRoots[i]);
          wanted[i] =
              (!layout.options.generating() || Tuples.generate(layout.group, tuple))
                  && (!checkLastClass
                      || layout.classAt(tuple.size() - 1).contains(tuple.get(tuple.size() - 1)));
        });
    IntList kept = new IntList();
    for (int i = 0; i < wanted.length; i++) {
      if (wanted[i] || !(checkLastClass || layout.options.generating())) {
        kept.add(i);
      }
    }
    roots = Images.product(kept.toArray(), allRoots);
    sizes = Images.product(kept.toArray(), allSizes);
  }

  /** By orderly generation, for three classes or more. */
  static ListedOrbits byTree(Layout layout) {
    TupleTree tree = new TupleTree(layout);
    SharedUnionFind sets =
        layout.options.words() == null
            ? TreeBraider.join(tree, layout.colours)
            : joinByWords(tree, layout);
    return new ListedOrbits(layout, tree, sets, tree.lastClass == null);
  }

  /** By double cosets, for four classes or fewer. */
  static ListedOrbits byDoubleCosets(Layout layout) {
    TupleSet set = new TupleSet(layout);
    return new ListedOrbits(layout, set, joinByWords(set, layout), false);
  }

  private static SharedUnionFind joinByWords(TupleIndex index, Layout layout) {
    SharedUnionFind sets = new SharedUnionFind(index.size());
    List<int[]> words = layout.fewGenerators();
    try (Job job = Job.begin("applying braids", index.size())) {
      Parallel.run(
          index.size(),
          rank -> {
            List<Perm> tuple = index.tuple(rank);
            for (int[] word : words) {
              sets.union(rank, index.rank(Tuples.move(tuple, word)));
            }
            job.advance(1);
          });
    }
    return sets;
  }

  private int[] sizes(int[] allRoots) {
    int[] total = new int[allRoots.length];
    int shares = index.size() < 1 << 16 ? 1 : Parallel.threads();
    Parallel.run(
        shares,
        share -> {
          int[] counts = new int[total.length];
          int end = (int) ((share + 1L) * index.size() / shares);
          for (int from = (int) ((long) share * index.size() / shares); from < end; from += 1024) {
            count(from, Math.min(end, from + 1024), allRoots, counts);
          }
          synchronized (total) {
            Arrays.setAll(total, i -> total[i] + counts[i]);
          }
        });
    return total;
  }

  private void count(int from, int to, int[] allRoots, int[] counts) {
    Job.poll();
    int orbit = 0;
    for (int rank = from; rank < to; rank++) {
      int root = sets.find(rank);
      orbit = allRoots[orbit] == root ? orbit : Arrays.binarySearch(allRoots, root);
      counts[orbit]++;
    }
  }

  @Override
  public int count() {
    return roots.length;
  }

  @Override
  public BigInteger size(int orbit) {
    return BigInteger.valueOf(sizes[orbit]);
  }

  @Override
  public List<Perm> representative(int orbit) {
    return index.tuple(roots[orbit]);
  }

  @Override
  public int find(List<Perm> tuple) {
    int rank = index.rank(tuple);
    return rank < 0 ? -1 : Math.max(-1, Arrays.binarySearch(roots, sets.find(rank)));
  }

  @Override
  public List<Perm> random(int orbit, SplittableRandom random) {
    int rank = random.nextInt(index.size());
    while (sets.find(rank) != roots[orbit]) {
      Job.poll();
      rank = random.nextInt(index.size());
    }
    return index.tuple(rank);
  }
}
