package brd.homotopy;

import static brd.homotopy.ModularRing.ZERO;
import static brd.homotopy.ModularRing.divides;
import static brd.homotopy.ModularRing.lcm;

import brd.homotopy.ModularRing.TooLarge;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** An ideal modulo a prime, by Buchberger's algorithm with his two criteria. */
final class GroebnerBasis {
  private record Pair(long lcm, int earlier, int later) {}

  private final ModularRing ring;
  // All monic.
  private final List<long[]> basis = new ArrayList<>();
  private final PriorityQueue<Pair> pairs =
      new PriorityQueue<>((a, b) -> Long.compare(a.lcm, b.lcm));
  // For each polynomial, the others with which it waits in a pair.
  private final List<BitSet> waiting = new ArrayList<>();

  GroebnerBasis(ModularRing ring) {
    this.ring = ring;
  }

  void addAll(List<long[]> generators) throws TooLarge {
    for (long[] generator : generators) {
      insert(reduce(generator));
    }
    while (!pairs.isEmpty()) {
      Pair pair = pairs.remove();
      waiting.get(pair.earlier).clear(pair.later);
      waiting.get(pair.later).clear(pair.earlier);
      if (!followsFromOthers(pair)) {
        long[] f = basis.get(pair.earlier);
        long[] g = basis.get(pair.later);
        long[] multiple = ring.addMultiple(ZERO, 1, pair.lcm - f[0], f);
        insert(reduce(ring.addMultiple(multiple, ring.prime - 1, pair.lcm - g[0], g)));
      }
    }
  }

  private void insert(long[] f) throws TooLarge {
    if (f.length == 0) {
      return;
    }
    int index = basis.size();
    basis.add(ring.addMultiple(ZERO, ring.inverse(f[1]), 0, f));
    waiting.add(new BitSet());
    ring.spend(16L * index);
    for (int i = 0; i < index; i++) {
      long leading = basis.get(i)[0];
      long lcm = lcm(leading, f[0]);
      if (lcm - leading != f[0]) {
        pairs.add(new Pair(lcm, i, index));
        waiting.get(i).set(index);
        waiting.get(index).set(i);
      }
    }
  }

  private boolean followsFromOthers(Pair pair) throws TooLarge {
    ring.spend(basis.size());
    for (int k = 0; k < basis.size(); k++) {
      if (k != pair.earlier
          && k != pair.later
          && divides(basis.get(k)[0], pair.lcm)
          && !waiting.get(k).get(pair.earlier)
          && !waiting.get(k).get(pair.later)) {
        return true;
      }
    }
    return false;
  }

  /** The normal form. */
  long[] reduce(long[] f) throws TooLarge {
    long[] rest = f;
    for (int i = 0; i < rest.length; ) {
      long[] g = divisor(rest[i]);
      if (g == null) {
        i += 2;
      } else {
        rest = ring.addMultiple(rest, ring.prime - rest[i + 1], rest[i] - g[0], g);
      }
    }
    return rest;
  }

  private long @Nullable [] divisor(long monomial) throws TooLarge {
    ring.spend(1 + basis.size() / 2);
    // The latest are the most reduced.
    for (int k = basis.size() - 1; k >= 0; k--) {
      if (divides(basis.get(k)[0], monomial)) {
        return basis.get(k);
      }
    }
    return null;
  }

  /** The number of zeros in so many variables, with multiplicity; empty if it is infinite. */
  OptionalInt zeros(int variables) throws TooLarge {
    for (int i = 0; i < variables; i++) {
      if (divisor(ModularRing.MAX_DEGREE * ModularRing.variable(i)) == null) {
        return OptionalInt.empty();
      }
    }
    return OptionalInt.of(standardMultiples(0, variables));
  }

  /** How many multiples of the monomial by the first few variables no leading term divides. */
  private int standardMultiples(long monomial, int variables) throws TooLarge {
    if (divisor(monomial) != null) {
      return 0;
    }
    ModularRing.requireDegree(ModularRing.degree(monomial) + 1);
    int count = 1;
    for (int i = 0; i < variables; i++) {
      count += standardMultiples(monomial + ModularRing.variable(i), i + 1);
    }
    return count;
  }
}
