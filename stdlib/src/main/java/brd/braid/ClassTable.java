package brd.braid;

import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.job.Job;
import brd.job.Memory;
import brd.job.Seeds;
import brd.perm.Images;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A conjugacy class, listed, so that an element is a number. An element is looked up by a weighted
 * sum of its base images; the weights are checked to tell all the class's elements apart.
 */
final class ClassTable {
  /** Tables of one group are numbered from 0. */
  final int id;

  final int[][] elements;
  final int[][] inverses;
  private final int[] base;
  private final long[] weights;
  private final int shift;
  // A slot has a key's high bits, and in the low ones one more than the element's number; 0 if
  // empty.
  private final long[] slots;
  private final long numberMask;

  private ClassTable(int id, int size, int[] base) {
    this.id = id;
    this.base = base;
    elements = new int[size][];
    inverses = new int[size][];
    weights = new long[base.length];
    shift = Long.numberOfLeadingZeros(size) - (size < 1 << 20 ? 2 : 1);
    slots = new long[1 << (64 - shift)];
    numberMask = 2L * Integer.highestOneBit(size) - 1;
  }

  ClassTable(int id, ConjugacyClass conjugates) {
    this(
        id,
        Memory.require(
            conjugates.size().doubleValue(),
            bytesPerElement(conjugates.group().degree()),
            "elements in a class"),
        conjugates.group().chain().base());
    PermGroup group = conjugates.group();
    int degree = group.chain().degree();
    List<Element> generators = new ArrayList<>();
    for (Perm g :
        group.generators().size() <= 3 ? group.generators() : group.smallGeneratingSet()) {
      generators.add(new Element(Images.of(g, degree)));
    }
    fill(List.of(Images.of(conjugates.representative(), degree)), generators);
  }

  /** A union of classes, in the order given. */
  ClassTable(int id, List<int[]> all, int[] base) {
    this(id, all.size(), base);
    fill(all, List.of());
  }

  private void fill(List<int[]> seeds, List<Element> generators) {
    SplittableRandom random = Seeds.random(5);
    do {
      for (int k = 0; k < weights.length; k++) {
        weights[k] = random.nextLong();
      }
    } while (tryWeights(seeds, generators) < size());
  }

  static double bytesPerElement(int degree) {
    return 150 + 20.0 * degree;
  }

  /** Returns how many keys were met, which is the class's size unless two elements share one. */
  private int tryWeights(List<int[]> seeds, List<Element> generators) {
    Arrays.fill(slots, 0);
    int count = 0;
    for (int[] seed : seeds) {
      if (find(key(seed)) < 0) {
        put(count++, seed, key(seed));
      }
    }
    for (int x = 0; x < count; x++) {
      Job.poll();
      for (Element g : generators) {
        long key = conjugateKey(elements[x], g.images, g.inverse);
        if (find(key) < 0) {
          put(count++, Images.conjugate(elements[x], g.images), key);
        }
      }
    }
    return count;
  }

  private void put(int number, int[] element, long key) {
    elements[number] = element;
    int[] inverse = Images.inverse(element);
    inverses[number] = Arrays.equals(inverse, element) ? element : inverse;
    int slot = (int) (key >>> shift);
    while (slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = (key & ~numberMask) | (number + 1);
  }

  private int find(long key) {
    int slot = (int) (key >>> shift);
    while (((slots[slot] ^ key) & ~numberMask) != 0 && slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return (int) (slots[slot] & numberMask) - 1;
  }

  private long key(int[] g) {
    long key = 0;
    for (int k = 0; k < base.length; k++) {
      key += weights[k] * g[base[k]];
    }
    return key;
  }

  private long conjugateKey(int[] x, int[] g, int[] inverse) {
    long key = 0;
    for (int k = 0; k < base.length; k++) {
      key += weights[k] * g[x[inverse[base[k]]]];
    }
    return key;
  }

  int size() {
    return elements.length;
  }

  Perm perm(int x) {
    return Perm.wrap(elements[x]);
  }

  /** The number of x^g, for g in the group. */
  int conjugate(int x, int[] g, int[] inverse) {
    return find(conjugateKey(elements[x], g, inverse));
  }

  int conjugate(int x, Element g) {
    return find(conjugateKey(elements[x], g.images, g.inverse));
  }

  /** The number of a * b, for a and b in the group, or -1. */
  int indexOfProduct(int[] a, int[] b) {
    long key = 0;
    for (int k = 0; k < base.length; k++) {
      key += weights[k] * b[a[base[k]]];
    }
    int x = find(key);
    for (int k = 0; x >= 0 && k < base.length; k++) {
      if (elements[x][base[k]] != b[a[base[k]]]) {
        return -1;
      }
    }
    return x;
  }

  /** The number of any permutation, or -1. */
  int indexOf(Perm g) {
    if (g.degree() > elements[0].length) {
      return -1;
    }
    int[] images = Images.of(g, elements[0].length);
    int x = find(key(images));
    return x >= 0 && Arrays.equals(elements[x], images) ? x : -1;
  }
}
