package brd.belyi;

import java.util.Arrays;
import java.util.BitSet;

/**
 * How a function with no zeros or poles winds round the origin: an integer for each edge of a
 * cover, at 2 sheet + loop. Only its periods, the sums round cycles, have meaning. On a storey
 * higher up, whose sheets extend these by more bits, the numbers simply repeat.
 */
final class Winding {
  static final Winding X = new Winding(new int[] {1, 0});
  static final Winding X_MINUS_ONE = new Winding(new int[] {0, 1});
  static final Winding CONSTANT = new Winding(new int[2]);

  private final int[] turns;

  Winding(int[] turns) {
    this.turns = turns;
  }

  private int at(int edge) {
    return turns[edge & (turns.length - 1)];
  }

  /** That of this function times a power of the other. */
  Winding plus(int exponent, Winding other) {
    int[] sum = new int[Math.max(turns.length, other.turns.length)];
    Arrays.setAll(sum, edge -> at(edge) + exponent * other.at(edge));
    return new Winding(sum);
  }

  Winding timesCusps(int atZero, int atOne) {
    return plus(atZero, X).plus(atOne, X_MINUS_ONE);
  }

  /** On a cover that maps to this one's. */
  Winding pulledBack(int[] map) {
    int[] pulled = new int[2 * map.length];
    Arrays.setAll(pulled, edge -> at(2 * map[edge / 2] + edge % 2));
    return new Winding(pulled);
  }

  /** The same winding, changed to be zero on a spanning tree, so that each number is a period. */
  int[] periods(Sheets sheets) {
    int[] periods = new int[2 * sheets.degree()];
    int[] height = new int[sheets.degree()];
    boolean[] seen = new boolean[sheets.degree()];
    seen[0] = true;
    for (int sheet : sheets.reached()) {
      for (int loop = 0; loop < 2; loop++) {
        int next = sheets.next(loop, sheet);
        int arrival = height[sheet] + at(2 * sheet + loop);
        height[next] = seen[next] ? height[next] : arrival;
        seen[next] = true;
        periods[2 * sheet + loop] = arrival - height[next];
      }
    }
    return periods;
  }

  /** The odd periods. There are none exactly when the function is a square on that cover. */
  BitSet parities(Sheets sheets) {
    int[] periods = periods(sheets);
    BitSet odd = new BitSet(periods.length);
    for (int edge = 0; edge < periods.length; edge++) {
      odd.set(edge, periods[edge] % 2 != 0);
    }
    return odd;
  }

  /** That of the square root, on a cover where there is one. */
  Winding half(Sheets sheets) {
    return new Winding(Arrays.stream(periods(sheets)).map(period -> period / 2).toArray());
  }
}
