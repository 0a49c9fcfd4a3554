package brd.braid;

import brd.cover.Surface;
import brd.number.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Braid words. Move i, counted from 1, exchanges positions i - 1 and i, counted from 0. */
final class Words {
  private Words() {}

  static int[] inverse(int[] word) {
    int[] inverse = new int[word.length];
    for (int i = 0; i < word.length; i++) {
      inverse[word.length - 1 - i] = -word[i];
    }
    return inverse;
  }

  /**
   * Brings position j next to i, makes half turns about it, and goes back: Q_ij for two of them.
   */
  static int[] twist(int i, int j, int halfTurns) {
    int[] approach = new int[j - i - 1];
    for (int k = 0; k < approach.length; k++) {
      approach[k] = j - k;
    }
    int[] turns = new int[halfTurns];
    Arrays.fill(turns, i + 1);
    return IntList.concat(approach, turns, inverse(approach));
  }

  /** The labels after the word has moved them. */
  static int[] permute(int[] labels, int[] word) {
    int[] moved = labels.clone();
    for (int letter : word) {
      int i = Math.abs(letter);
      int left = moved[i - 1];
      moved[i - 1] = moved[i];
      moved[i] = left;
    }
    return moved;
  }

  /**
   * A word that puts the labels in the target's order, equal ones not passing each other; or null.
   */
  static int @Nullable [] sorting(int[] labels, int[] target) {
    IntList word = new IntList();
    int[] current = labels.clone();
    for (int i = 0; i < target.length; i++) {
      int j = i;
      while (j < current.length && current[j] != target[i]) {
        j++;
      }
      if (j == current.length) {
        return null;
      }
      for (; j > i; j--) {
        word.add(j);
        current[j] = current[j - 1];
      }
    }
    return word.toArray();
  }

  /**
   * Generators of the braids that keep these colours: Q_ij for positions of different colours, and
   * a half twist for each position and the next of its colour. They come in order of (i, j).
   */
  static List<int[]> keeping(int[] colours) {
    List<int[]> words = new ArrayList<>();
    for (int i = 0; i < colours.length; i++) {
      boolean first = true;
      for (int j = i + 1; j < colours.length; j++) {
        if (colours[i] != colours[j] || first) {
          words.add(twist(i, j, colours[i] == colours[j] ? 1 : 2));
        }
        first &= colours[i] != colours[j];
      }
    }
    return words;
  }

  /** Those, the twists of the handles, and the first point of each colour carried over a handle. */
  static List<int[]> keeping(Surface surface, int[] colours) {
    List<int[]> words = keeping(colours);
    int crossing = colours.length + 3 * surface.genus();
    for (int letter = colours.length + 1; letter < crossing; letter++) {
      words.add(new int[] {letter});
    }
    Set<Integer> carried = new HashSet<>();
    for (int j = 0; j < colours.length && surface.genus() > 0; j++) {
      if (carried.add(colours[j])) {
        int[] approach = inverse(IntStream.rangeClosed(1, j).toArray());
        words.add(IntList.concat(approach, new int[] {crossing}, inverse(approach)));
      }
    }
    return words;
  }

  /** Those of {@link #keeping} that exchange positions on the two sides of a level. */
  static List<int[]> crossing(int[] colours, int level) {
    return keeping(colours).stream()
        .filter(word -> Arrays.stream(word).anyMatch(letter -> Math.abs(letter) == level))
        .toList();
  }

  /**
   * Few generators of the same group on the sphere, for colours that stand in blocks: the moves in
   * each block, and one full twist for each two blocks. A last strand on its own needs none, since
   * the twists of a strand about all the others multiply to a conjugation.
   */
  static List<int[]> fewKeeping(int[] colours) {
    List<int[]> words = new ArrayList<>();
    for (int i = 0; i + 1 < colours.length; i++) {
      if (colours[i] == colours[i + 1]) {
        words.add(twist(i, i + 1, 1));
        continue;
      }
      for (int j = i + 1; j + 1 < colours.length; j++) {
        if (colours[j] != colours[j - 1]) {
          words.add(twist(i, j, 2));
        }
      }
    }
    return words;
  }
}
