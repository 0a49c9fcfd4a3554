package brd.belyi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The canonical form of a generating pair x, y of a 2-group, in about 3n words of n bits.
 *
 * <p>Take x and y; then, for each element that is new in its layer of the lower exponent-2 central
 * series, its square and its commutators with x and y. Writing them all in terms of the new ones
 * gives a presentation of the group that depends on the pair alone. So two pairs have equal
 * relations exactly when their triples are isomorphic.
 */
final class Relations implements Comparable<Relations> {
  private final int[] words;

  Relations(TwoGroup group, int x, int y) {
    int[] floors = group.presentation.floors();
    words = new int[2 + 3 * floors[0]];
    words[0] = x;
    words[1] = y;
    int known = 2;
    for (int layer = 1, from = 0; layer < floors.length; layer++) {
      int floor = floors[layer];
      int size = 1 << (floors[layer - 1] - floor);
      // The products of the new elements, and for each value in the layer which product has it.
      int[] products = new int[size];
      int[] choice = new int[size];
      int until = known;
      for (int found = 1; from < until; from++) {
        int g = words[from] & ((size << floor) - 1);
        if (g >> floor != 0 && choice[g >> floor] == 0) {
          for (int i = 0; i < found; i++) {
            products[found + i] = group.times(products[i], g);
            choice[products[found + i] >> floor] = found + i;
          }
          found *= 2;
          words[known++] = floor == 0 ? 0 : group.times(g, g);
          words[known++] = floor == 0 ? 0 : group.commutator(g, x);
          words[known++] = floor == 0 ? 0 : group.commutator(g, y);
        }
      }
      // In each word, the bits above the floor become choices, and the rest is still to be written.
      int rest = (size << floor) - 1;
      for (int i = 0; i < until; i++) {
        int g = words[i] & rest;
        int chosen = choice[g >> floor];
        if (chosen != 0) {
          words[i] = (words[i] & ~rest) | chosen << floor | group.under(products[chosen], g);
        }
      }
    }
  }

  /** The relations of a regular cover whose degree is a power of 2. */
  static Relations of(Sheets sheets) {
    return of(new TwoGroup(Presentation.of(sheets)));
  }

  static Relations of(TwoGroup group) {
    return new Relations(group, group.generator(0), group.generator(1));
  }

  @Override
  public int compareTo(Relations other) {
    return Arrays.compare(words, other.words);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Relations that && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int word : words) {
      hash = Integer.rotateLeft(hash, 13) * 0x9E3779B1 + word;
    }
    return hash;
  }
}
