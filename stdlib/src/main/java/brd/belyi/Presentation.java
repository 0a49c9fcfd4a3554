package brd.belyi;

import brd.job.Job;
import brd.number.IntList;
import brd.number.UnionFind;
import brd.perm.Images;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A group of order 2^n with two chosen generators, by powers and conjugates. An element is n bits,
 * and stands for the product of the g_b for its bits b, from the highest down. The elements below
 * 2^b form a normal subgroup.
 *
 * @param floors the bits at which the terms of the lower exponent-2 central series end, from n to 0
 * @param words the two generators; then for each b the conjugates of g_0, ..., g_(b-1) by g_b, and
 *     the square of g_b
 */
@SuppressWarnings("ArrayRecordComponent")
record Presentation(int[] floors, int[] words) {
  static final Presentation TRIVIAL = new Presentation(new int[1], new int[2]);

  /** Where the conjugate of g_j by g_b is, or for j = b the square. */
  static int place(int b, int j) {
    return 2 + b * (b + 1) / 2 + j;
  }

  int bits() {
    return floors[0];
  }

  /** The extension by a new last layer of the given rank, where each word gains a tail in it. */
  Presentation extended(int rank, IntUnaryOperator tailOfWord) {
    int[] deeper = new int[floors.length + 1];
    Arrays.setAll(deeper, i -> i < floors.length ? floors[i] + rank : 0);
    int[] longer = new int[place(deeper[0], 0)];
    for (int i = 0; i < 2; i++) {
      longer[i] = words[i] << rank | tailOfWord.applyAsInt(i);
    }
    for (int b = 0; b < deeper[0]; b++) {
      for (int j = 0; j <= b; j++) {
        int old = place(b - rank, j - rank);
        longer[place(b, j)] =
            j >= rank ? words[old] << rank | tailOfWord.applyAsInt(old) : j < b ? 1 << j : 0;
      }
    }
    return new Presentation(deeper, longer);
  }

  /** For a regular cover whose degree is a power of 2. */
  static Presentation of(Sheets sheets) {
    int n = Integer.numberOfTrailingZeros(sheets.degree());
    int[][] generators = new int[n][];
    IntList floors = new IntList();
    floors.add(n);
    List<int[]> spanning = List.of(sheets.loop(0), sheets.loop(1));
    for (int b = n; b > 0; floors.add(b)) {
      List<List<int[]>> below = spanning.stream().map(g -> derived(sheets, g)).toList();
      UnionFind cosets = normalClosure(sheets, below.stream().flatMap(List::stream).toList());
      List<int[]> next = new ArrayList<>();
      for (int i = 0; i < spanning.size(); i++) {
        if (cosets.find(spanning.get(i)[0]) != cosets.find(0)) {
          cosets.unionAll(spanning.get(i));
          generators[--b] = spanning.get(i);
          next.addAll(below.get(i));
        }
      }
      spanning = next;
    }
    int[] point = new int[sheets.degree()];
    for (int w = 1; w < point.length; w++) {
      point[w] = generators[Integer.numberOfTrailingZeros(w)][point[w & (w - 1)]];
    }
    int[] element = Images.inverse(point);
    int[] words = new int[place(n, 0)];
    words[0] = element[sheets.next(0, 0)];
    words[1] = element[sheets.next(1, 0)];
    for (int b = 0; b < n; b++) {
      int[] g = generators[b];
      int before = Images.inverse(g)[0];
      for (int j = 0; j <= b; j++) {
        words[place(b, j)] = element[j < b ? g[generators[j][before]] : g[g[0]]];
      }
    }
    return new Presentation(floors.toArray(), words);
  }

  /** The square of g, and its commutators with the two generators. */
  private static List<int[]> derived(Sheets sheets, int[] g) {
    Job.poll();
    int[] inverse = Images.inverse(g);
    return List.of(
        Images.product(g, g),
        Images.product(inverse, Images.conjugate(g, sheets.loop(0))),
        Images.product(inverse, Images.conjugate(g, sheets.loop(1))));
  }

  /** Its orbits are the finest partition that the loops respect and the elements fix. */
  private static UnionFind normalClosure(Sheets sheets, List<int[]> elements) {
    UnionFind orbits = new UnionFind(sheets.degree());
    IntList joined = new IntList();
    for (int[] g : elements) {
      Job.poll();
      for (int v = 0; v < g.length; v++) {
        join(orbits, joined, v, g[v]);
      }
    }
    for (int i = 0; i < joined.size(); i += 2) {
      for (int loop = 0; loop < 2; loop++) {
        join(
            orbits, joined, sheets.next(loop, joined.get(i)), sheets.next(loop, joined.get(i + 1)));
      }
    }
    return orbits;
  }

  private static void join(UnionFind orbits, IntList joined, int a, int b) {
    if (orbits.union(a, b)) {
      joined.add(a);
      joined.add(b);
    }
  }
}
