package brd.group.chain;

import static java.util.Objects.requireNonNull;

import brd.job.Job;
import brd.number.IntList;
import brd.perm.Images;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A level whose transversal is a shallow Schreier tree. Transversal elements are multiplied out
 * when first used, and kept unless all of them together would be too large.
 */
final class TreeChain extends Chain {
  private static final long MAX_CACHED_CELLS = 1L << 25;
  private static final int[] NONE = new int[0];

  private final List<int[]> labels = new ArrayList<>();
  private final IntList orbit = new IntList();
  // By place in the orbit: the parent's place, the label that leads from it, and the depth.
  private final IntList parent = new IntList();
  private final IntList edge = new IntList();
  private final IntList depth = new IntList();
  private List<int[]> generators = new ArrayList<>();
  // One more than each point's place in the orbit, and 0 outside it.
  private int[] place = NONE;
  private AtomicReferenceArray<int @Nullable []> toBase = new AtomicReferenceArray<>(0);
  private AtomicReferenceArray<int @Nullable []> fromBase = toBase;
  private @Nullable TreeChain next;

  /** The trivial group. */
  TreeChain(int degree) {
    super(degree);
  }

  /** Turns the end of a chain into a level for this point. */
  void open(int point) {
    place = new int[degree];
    next = new TreeChain(degree);
    plant(point);
  }

  private void plant(int point) {
    orbit.clear();
    parent.clear();
    edge.clear();
    depth.clear();
    Arrays.fill(place, 0);
    attach(point, 0, -1, 0);
    toBase = new AtomicReferenceArray<>(1);
    fromBase = new AtomicReferenceArray<>(1);
  }

  private void attach(int point, int parentPlace, int label, int pointDepth) {
    orbit.add(point);
    parent.add(parentPlace);
    edge.add(label);
    depth.add(pointDepth);
    place[point] = orbit.size();
  }

  void addGenerator(int[] g) {
    generators.add(g);
    boolean grows = false;
    for (int i = 0; i < orbit.size() && !grows; i++) {
      grows = place[g[orbit.get(i)]] == 0;
    }
    if (!grows) {
      return;
    }
    labels.clear();
    labels.addAll(generators);
    spread();
    // A deep tree gets the element that reaches its deepest point as a short cut.
    int allowed = 2 * (34 - Integer.numberOfLeadingZeros(orbit.size()));
    for (int cuts = 0; depth.last() > allowed && cuts < allowed; cuts++) {
      int deepest = orbit.size() - 1;
      while (depth.get(deepest) > (depth.last() + 1) / 2) {
        deepest = parent.get(deepest);
      }
      labels.add(multiplyOut(deepest));
      spread();
    }
  }

  private void spread() {
    Job.poll();
    plant(point());
    for (int i = 0; i < orbit.size(); i++) {
      for (int label = 0; label < labels.size(); label++) {
        int image = labels.get(label)[orbit.get(i)];
        if (place[image] == 0) {
          attach(image, i, label, depth.get(i) + 1);
        }
      }
    }
    int cached = (long) orbit.size() * degree <= MAX_CACHED_CELLS ? orbit.size() : 0;
    toBase = new AtomicReferenceArray<>(cached);
    fromBase = new AtomicReferenceArray<>(cached);
  }

  /** The labels on the path from the root. A run of one label is taken as a power. */
  private int[] multiplyOut(int at) {
    int[] g = Images.identity(degree);
    while (at > 0) {
      int label = edge.get(at);
      int run = 0;
      for (; at > 0 && edge.get(at) == label; at = parent.get(at)) {
        run++;
      }
      int[] step = labels.get(label);
      g = Images.product(run == 1 ? step : Images.of(Perm.wrap(step).power(run), degree), g);
    }
    return g;
  }

  /** Replaces the generators by others for the same group. */
  void setGenerators(List<int[]> others) {
    generators = new ArrayList<>(others);
  }

  /** Unlinks the levels with a trivial orbit, and returns the first that is left. */
  TreeChain withoutIdleLevels() {
    TreeChain head = skipIdle();
    for (TreeChain level = head; level.next != null; level = level.next) {
      level.next = level.next.skipIdle();
    }
    return head;
  }

  private TreeChain skipIdle() {
    TreeChain level = this;
    while (level.next != null && level.orbit.size() == 1) {
      level = level.next;
    }
    return level;
  }

  /** The images of {@code points} under each transversal element, in the order of the orbit. */
  int[][] transversalOn(int[] points) {
    int[][] images = new int[orbit.size()][];
    images[0] = points;
    for (int i = 1; i < images.length; i++) {
      images[i] = Images.product(images[parent.get(i)], labels.get(edge.get(i)));
    }
    return images;
  }

  /** Whether the tree joins a point to its image by this very array. */
  @SuppressWarnings("ReferenceEquality")
  boolean isTreeEdge(int from, int[] g) {
    int to = place[g[from]] - 1;
    return to > 0 && labels.get(edge.get(to)) == g;
  }

  @Override
  public boolean isTrivial() {
    return next == null;
  }

  @Override
  public int point() {
    return orbit.get(0);
  }

  @Override
  public int orbitSize() {
    return orbit.size();
  }

  @Override
  public int orbitPoint(int index) {
    return orbit.get(index);
  }

  @Override
  public boolean inOrbit(int point) {
    return place[point] != 0;
  }

  @Override
  public int[] toBase(int point) {
    int at = place[point] - 1;
    if (toBase.length() == 0) {
      return Images.inverse(multiplyOut(at));
    }
    int[] g = toBase.get(at);
    if (g == null) {
      g =
          at == 0
              ? Images.identity(degree)
              : divide(labels.get(edge.get(at)), toBase(orbit.get(parent.get(at))));
      toBase.lazySet(at, g);
    }
    return g;
  }

  /** label^-1 * rest. */
  private static int[] divide(int[] label, int[] rest) {
    int[] g = new int[rest.length];
    for (int i = 0; i < g.length; i++) {
      g[label[i]] = rest[i];
    }
    return g;
  }

  @Override
  public int[] fromBase(int point) {
    int at = place[point] - 1;
    if (fromBase.length() == 0) {
      return multiplyOut(at);
    }
    int[] g = fromBase.get(at);
    if (g == null) {
      g = Images.inverse(toBase(point));
      fromBase.lazySet(at, g);
    }
    return g;
  }

  @Override
  public TreeChain next() {
    return requireNonNull(next);
  }

  @Override
  public List<int[]> generators() {
    return generators;
  }
}
