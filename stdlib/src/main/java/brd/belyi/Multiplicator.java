package brd.belyi;

import brd.job.Job;
import brd.job.Memory;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * The central extensions of a 2-group triple: for G = F/N with F free on the two loops, the space N
 * / [N,F] N^2. Each linear form on it that is not zero gives a different lift.
 *
 * <p>Each word of the presentation gets an unknown central tail, and associativity on the g_b is
 * linear in them. As in the p-group generation of Newman and O'Brien, the nucleus is the part that
 * lies a layer deeper than G reaches, and the quotients that it alone spans are the descendants.
 * Every triple descends from exactly one other.
 */
final class Multiplicator {
  private final TwoGroup group;
  private final int rank;
  private final int nuclearRank;
  // The tail of each word, in a basis that starts with one of the nucleus.
  private final long[] tails;

  Multiplicator(TwoGroup group) {
    this.group = group;
    long[] solved = solve();
    rank = 64 - Long.numberOfLeadingZeros(Arrays.stream(solved).reduce(0, (a, b) -> a | b));
    long[] rows = new long[rank];
    long[] coordinates = new long[rank];
    int found = 0;
    for (long vector : nucleus(solved)) {
      found = extendBasis(rows, coordinates, found, vector);
    }
    nuclearRank = found;
    for (int i = 0; i < rank; i++) {
      found = extendBasis(rows, coordinates, found, 1L << i);
    }
    tails = new long[solved.length];
    for (int word = 0; word < tails.length; word++) {
      for (long rest = solved[word]; rest != 0; rest ^= rows[Long.numberOfTrailingZeros(rest)]) {
        tails[word] ^= coordinates[Long.numberOfTrailingZeros(rest)];
      }
    }
  }

  private static int extendBasis(long[] rows, long[] coordinates, int found, long vector) {
    long own = 1L << found;
    while (vector != 0) {
      int pivot = Long.numberOfTrailingZeros(vector);
      if (rows[pivot] == 0) {
        rows[pivot] = vector;
        coordinates[pivot] = own;
        return found + 1;
      }
      vector ^= rows[pivot];
      own ^= coordinates[pivot];
    }
    return found;
  }

  /** The tail that a product of two elements gains, given those of the words. */
  private final class Cocycle {
    private final long[] table = new long[2 * group.order()];

    Cocycle(long[] wordTails) {
      int[] words = group.presentation.words();
      for (int b = 0; b < group.presentation.bits(); b++) {
        int bit = 1 << b;
        int at = Presentation.place(b, 0);
        table[3 * bit] = wordTails[at + b];
        for (int w = 1; w < 2 * bit; w++) {
          int last = at + Integer.numberOfTrailingZeros(w);
          int before = w & (w - 1);
          if (w != bit) {
            table[2 * bit + w] =
                table[2 * bit + before]
                    ^ wordTails[last]
                    ^ of(group.step(before, bit), words[last]);
          }
        }
      }
    }

    long of(int v, int w) {
      long tail = 0;
      while (w != 0) {
        int bit = Integer.highestOneBit(w);
        tail ^= table[2 * bit + (v & (2 * bit - 1))];
        v = group.step(v, bit);
        w ^= bit;
      }
      return tail;
    }
  }

  /** Each word's tail in terms of those that stay free. */
  private long[] solve() {
    int count = group.presentation.words().length;
    BitSet[] rows = new BitSet[count];
    for (int word : normalisedWords()) {
      rows[word] = new BitSet();
      rows[word].set(word);
    }
    for (BitSet equation : associativity()) {
      insert(rows, equation);
    }
    long[] solved = new long[count];
    int free = 0;
    for (int word = 0; word < count; word++) {
      if (rows[word] == null) {
        solved[word] = 1L << free++;
      } else {
        for (int i = rows[word].nextSetBit(0); i < word; i = rows[word].nextSetBit(i + 1)) {
          solved[word] ^= solved[i];
        }
      }
    }
    Memory.require(Math.pow(2, free), 0, "lifts");
    return solved;
  }

  /** Adds to an echelon form; returns the new pivot, or -1. */
  private static int insert(BitSet[] rows, BitSet row) {
    while (!row.isEmpty() && rows[row.length() - 1] != null) {
      row.xor(rows[row.length() - 1]);
    }
    if (!row.isEmpty()) {
      rows[row.length() - 1] = row;
    }
    return row.length() - 1;
  }

  /** The n words whose tails can be made zero by changing the lifts of the g_b. */
  private int[] normalisedWords() {
    int[] words = group.presentation.words();
    BitSet[] rows = new BitSet[words.length];
    int[] pivots = new int[group.presentation.bits()];
    for (int j = 0; j < pivots.length; j++) {
      BitSet change = new BitSet();
      for (int word = 0; word < words.length; word++) {
        change.set(word, (words[word] >> j & 1) == 1);
      }
      for (int b = j + 1; b < pivots.length; b++) {
        change.flip(Presentation.place(b, j));
      }
      pivots[j] = insert(rows, change);
    }
    return pivots;
  }

  /** The equations for (ab)c = a(bc), found for 64 unknowns at a time. */
  private List<BitSet> associativity() {
    int count = group.presentation.words().length;
    int blocks = (count + 63) / 64;
    List<long[]> equations = new ArrayList<>();
    for (int block = 0; block < blocks; block++) {
      long[] unknowns = new long[count];
      for (int word = 64 * block; word < Math.min(count, 64 * block + 64); word++) {
        unknowns[word] = 1L << (word % 64);
      }
      Cocycle tail = new Cocycle(unknowns);
      int at = 0;
      for (int c = 1; c < group.order(); c *= 2) {
        Job.poll();
        for (int b = 1; b <= c; b *= 2) {
          for (int a = 1; a <= b; a *= 2) {
            if (block == 0) {
              equations.add(new long[blocks]);
            }
            equations.get(at++)[block] =
                tail.of(a, b)
                    ^ tail.of(group.step(a, b), c)
                    ^ tail.of(b, c)
                    ^ tail.of(a, group.step(b, c));
          }
        }
      }
    }
    return equations.stream().map(BitSet::valueOf).toList();
  }

  private long[] nucleus(long[] solved) {
    int[] floors = group.presentation.floors();
    if (floors.length == 1) {
      return solved;
    }
    Cocycle tail = new Cocycle(solved);
    long[] spanning = new long[3 * floors[floors.length - 2]];
    for (int i = 0; i < spanning.length; i++) {
      int g = 1 << (i / 3);
      int other = i % 3 == 2 ? g : group.generator(i % 3);
      spanning[i] = tail.of(g, other) ^ (i % 3 == 2 ? 0 : tail.of(other, g));
    }
    return spanning;
  }

  long liftCount() {
    return (1L << rank) - 1;
  }

  /** The cover of twice the degree for the linear form with these bits. */
  Sheets lift(long form) {
    // The extra layer makes the arithmetic right, though it need not belong to the series.
    TwoGroup above = new TwoGroup(quotient(new long[] {form}));
    return new Sheets(
        above.leftMultiples(above.under(above.generator(0), 0)),
        above.leftMultiples(above.under(above.generator(1), 0)));
  }

  private Presentation quotient(long[] forms) {
    return group.presentation.extended(
        forms.length,
        word -> {
          int tail = 0;
          for (int i = 0; i < forms.length; i++) {
            tail |= (Long.bitCount(forms[i] & tails[word]) & 1) << i;
          }
          return tail;
        });
  }

  /** How many descendants are 2^step times as large. */
  BigInteger descendantCount(int step) {
    BigInteger count = BigInteger.ONE;
    for (int i = 0; i < Math.min(step, nuclearRank + 1); i++) {
      count = count.multiply(ones(nuclearRank - i)).divide(ones(i + 1));
    }
    return count.shiftLeft(step * (rank - nuclearRank));
  }

  private static BigInteger ones(int count) {
    return BigInteger.ONE.shiftLeft(count).subtract(BigInteger.ONE);
  }

  /** They are the reduced echelon matrices of forms whose pivots all lie in the nucleus. */
  void forEachDescendant(int step, Consumer<Presentation> action) {
    fillRows(new long[step], step - 1, nuclearRank, 0, action);
  }

  private void fillRows(
      long[] forms, int row, int below, long pivots, Consumer<Presentation> action) {
    if (row < 0) {
      Job.poll();
      action.accept(quotient(forms));
      return;
    }
    for (int pivot = row; pivot < below; pivot++) {
      long free = liftCount() & -(2L << pivot) & ~pivots;
      long chosen = 0;
      do {
        forms[row] = 1L << pivot | chosen;
        fillRows(forms, row - 1, pivot, pivots | 1L << pivot, action);
        chosen = (chosen - free) & free;
      } while (chosen != 0);
    }
  }
}
