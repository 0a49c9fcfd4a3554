package brd.perm;

import brd.job.Internal;
import brd.number.UnionFind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Permutations as bare arrays of one length, for inner loops. No function changes its arguments.
 */
@Internal
public final class Images {
  private Images() {}

  /** The images of the first {@code degree} points. The array may be shared: do not change it. */
  public static int[] of(Perm perm, int degree) {
    return resize(perm.images, degree);
  }

  public static List<int[]> of(List<Perm> perms, int degree) {
    List<int[]> all = new ArrayList<>(perms.size());
    for (Perm perm : perms) {
      all.add(of(perm, degree));
    }
    return all;
  }

  public static List<Perm> wrapAll(List<int[]> arrays) {
    List<Perm> all = new ArrayList<>(arrays.size());
    for (int[] images : arrays) {
      all.add(Perm.wrap(images));
    }
    return all;
  }

  /** With fixed points added or dropped at the end. */
  public static int[] resize(int[] images, int degree) {
    if (images.length == degree) {
      return images;
    }
    int[] resized = Arrays.copyOf(images, degree);
    for (int i = images.length; i < degree; i++) {
      resized[i] = i;
    }
    return resized;
  }

  public static int[] identity(int degree) {
    int[] identity = new int[degree];
    for (int i = 0; i < degree; i++) {
      identity[i] = i;
    }
    return identity;
  }

  /** The least moved point, or -1 for the identity. */
  public static int firstMoved(int[] a) {
    for (int i = 0; i < a.length; i++) {
      if (a[i] != i) {
        return i;
      }
    }
    return -1;
  }

  public static boolean isPermutation(int[] a) {
    boolean[] seen = new boolean[a.length];
    for (int image : a) {
      if (image < 0 || image >= a.length || seen[image]) {
        return false;
      }
      seen[image] = true;
    }
    return true;
  }

  /** The image under b of each entry of a, which may be any list of points. */
  public static int[] product(int[] a, int[] b) {
    int[] product = new int[a.length];
    multiply(a, b, product);
    return product;
  }

  /** Writes the product into {@code out}, which may be a. */
  public static void multiply(int[] a, int[] b, int[] out) {
    for (int i = 0; i < a.length; i++) {
      out[i] = b[a[i]];
    }
  }

  public static int[] inverse(int[] a) {
    int[] inverse = new int[a.length];
    for (int i = 0; i < a.length; i++) {
      inverse[a[i]] = i;
    }
    return inverse;
  }

  public static int[] conjugate(int[] a, int[] g) {
    int[] conjugate = new int[a.length];
    for (int i = 0; i < a.length; i++) {
      conjugate[g[i]] = g[a[i]];
    }
    return conjugate;
  }

  /** a on the first points and b on those after them. */
  public static int[] sideBySide(int[] a, int[] b) {
    int[] both = Arrays.copyOf(a, a.length + b.length);
    for (int i = 0; i < b.length; i++) {
      both[a.length + i] = a.length + b[i];
    }
    return both;
  }

  /** The action on the invariant points from {@code from} up to {@code to}, renumbered from 0. */
  public static int[] slice(int[] a, int from, int to) {
    int[] slice = new int[to - from];
    for (int i = from; i < to; i++) {
      slice[i - from] = a[i] - from;
    }
    return slice;
  }

  /** The orbits of the group that the arrays generate. */
  public static UnionFind orbits(List<int[]> generators, int degree) {
    UnionFind orbits = new UnionFind(degree);
    for (int[] generator : generators) {
      orbits.unionAll(generator);
    }
    return orbits;
  }
}
