package brd.belyi;

import brd.number.IntList;
import brd.perm.Perm;
import java.util.Arrays;

/**
 * Arithmetic in a {@link Presentation}. Multiplying on the right by g_b changes no higher bit, so
 * tables of total size twice the order do it, and a product costs one look-up for each bit.
 */
final class TwoGroup {
  final Presentation presentation;
  private final int[] table;

  TwoGroup(Presentation presentation) {
    this.presentation = presentation;
    table = new int[2 * order()];
    int[] words = presentation.words();
    for (int b = 0; b < presentation.bits(); b++) {
      // For w below g_b: w g_b = g_b w^(g_b), and g_b w g_b = g_b^2 w^(g_b).
      int bit = 1 << b;
      int at = Presentation.place(b, 0);
      table[2 * bit] = bit;
      table[3 * bit] = words[at + b];
      for (int w = 1; w < bit; w++) {
        int last = words[at + Integer.numberOfTrailingZeros(w)];
        table[2 * bit + w] = times(table[2 * bit + (w & (w - 1))], last);
        table[3 * bit + w] = times(table[3 * bit + (w & (w - 1))], last);
      }
    }
  }

  int order() {
    return 1 << presentation.bits();
  }

  int generator(int which) {
    return presentation.words()[which];
  }

  /** The product with the generator whose one bit is given. */
  int step(int v, int bit) {
    int mask = 2 * bit - 1;
    return (v & ~mask) | table[2 * bit + (v & mask)];
  }

  int times(int v, int w) {
    while (w != 0) {
      int bit = Integer.highestOneBit(w);
      v = step(v, bit);
      w ^= bit;
    }
    return v;
  }

  /** v^-1 w. */
  int under(int v, int w) {
    int quotient = 0;
    while (v != w) {
      int bit = Integer.highestOneBit(v ^ w);
      v = step(v, bit);
      quotient |= bit;
    }
    return quotient;
  }

  int conjugate(int v, int by) {
    return under(by, times(v, by));
  }

  int commutator(int v, int w) {
    return under(times(w, v), times(v, w));
  }

  int order(int v) {
    int order = 1;
    for (; v != 0; v = times(v, v)) {
      order *= 2;
    }
    return order;
  }

  /** The products g v, for every v. */
  int[] leftMultiples(int g) {
    int[] images = new int[order()];
    images[0] = g;
    for (int v = 1; v < images.length; v++) {
      images[v] = step(images[v & (v - 1)], v & -v);
    }
    return images;
  }

  /** The regular representation in which g takes v to g^-1 v. */
  Perm perm(int g) {
    return Perm.wrap(leftMultiples(under(g, 0)));
  }

  /** Generators of the centraliser, one for each factor 2 of its order. */
  int[] centralizer(int x) {
    int[] generators = new int[presentation.bits()];
    Arrays.setAll(generators, b -> 1 << b);
    int[] commutators = new int[generators.length];
    Arrays.setAll(commutators, b -> commutator(x, 1 << b));
    // Modulo the lower bits, the commutator with x is a homomorphism onto this bit.
    for (int bit = order() / 2; bit > 0; bit /= 2) {
      int pivot = 0;
      for (int i = 0; i < generators.length; i++) {
        if ((commutators[i] & bit) != 0) {
          int moved = generators[i];
          generators[i] = pivot == 0 ? 0 : times(moved, pivot);
          commutators[i] = commutator(x, generators[i]);
          pivot = pivot == 0 ? moved : pivot;
        }
      }
    }
    IntList kept = new IntList();
    for (int g : generators) {
      if (g != 0) {
        kept.add(g);
      }
    }
    return kept.toArray();
  }
}
