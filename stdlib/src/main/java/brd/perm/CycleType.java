package brd.perm;

import brd.number.IntList;
import brd.number.Integers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The lengths of a permutation's cycles, without its fixed points. */
public final class CycleType {
  // In increasing order.
  private final int[] lengths;

  private CycleType(int[] lengths) {
    Arrays.sort(lengths);
    this.lengths = lengths;
  }

  public static CycleType of(Perm perm) {
    int[] images = perm.images;
    boolean[] seen = new boolean[images.length];
    IntList lengths = new IntList();
    for (int start = 0; start < images.length; start++) {
      int length = 0;
      for (int point = start; !seen[point]; point = images[point]) {
        seen[point] = true;
        length++;
      }
      if (length > 1) {
        lengths.add(length);
      }
    }
    return new CycleType(lengths.toArray());
  }

  /** Reads a type such as "4^2.2^2", "3" or "2^4 1^4"; null if the text is not one. */
  public static @Nullable CycleType parse(String text) {
    IntList lengths = new IntList();
    long points = 0;
    for (String part : text.strip().split("\\s*[.,]\\s*|\\s+", -1)) {
      if (!part.matches("[1-9][0-9]{0,7}(\\^[0-9]{1,8})?")) {
        return null;
      }
      int caret = part.indexOf('^');
      int length = Integer.parseInt(caret < 0 ? part : part.substring(0, caret));
      int count = caret < 0 ? 1 : Integer.parseInt(part.substring(caret + 1));
      points = Perm.requireDegree(points + (long) length * count);
      for (int i = 0; i < count && length > 1; i++) {
        lengths.add(length);
      }
    }
    return new CycleType(lengths.toArray());
  }

  /** In increasing order. */
  public int[] lengths() {
    return lengths.clone();
  }

  public int movedPoints() {
    int sum = 0;
    for (int length : lengths) {
      sum += length;
    }
    return sum;
  }

  /** What an element of this type adds to the Riemann-Hurwitz formula. */
  public int index() {
    return movedPoints() - lengths.length;
  }

  public BigInteger order() {
    BigInteger order = BigInteger.ONE;
    for (int i = 0; i < lengths.length; i++) {
      if (i == 0 || lengths[i] != lengths[i - 1]) {
        order = Integers.lcm(order, BigInteger.valueOf(lengths[i]));
      }
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CycleType that && Arrays.equals(lengths, that.lengths);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(lengths);
  }

  /** As "4^2.2", or "1" for the identity. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(".").setEmptyValue("1");
    int end = lengths.length;
    for (int i = end - 1; i >= 0; i--) {
      if (i == 0 || lengths[i - 1] != lengths[i]) {
        text.add(lengths[i] + (end - i > 1 ? "^" + (end - i) : ""));
        end = i;
      }
    }
    return text.toString();
  }
}
