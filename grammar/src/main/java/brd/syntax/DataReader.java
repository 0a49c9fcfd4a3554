package brd.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a list of plain data into an {@link Expr.Data}, in a tenth of the time and memory that the
 * parser needs. At anything else, faults included, it gives null and leaves the list to the parser.
 * The bound on the depth keeps such attempts linear in all.
 */
final class DataReader {
  private static final int MAX_DEPTH = 12;
  private static final int MAX_DIGITS = 18;
  private static final int MAX_POINT = 1 << 20;

  private final String text;
  private int at;
  private int depth;

  DataReader(String text, int start) {
    this.text = text;
    at = start;
  }

  int position() {
    return at;
  }

  private char peek() {
    while (at < text.length()
        && (text.charAt(at) == ' ' || text.charAt(at) == '\n' || text.charAt(at) == '\t')) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private boolean take(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  Object @Nullable [] list() {
    List<Object> entries = new ArrayList<>();
    if (!take('[') || ++depth > MAX_DEPTH) {
      return null;
    }
    while (!take(']')) {
      Object entry = entries.isEmpty() || take(',') ? entry() : null;
      if (entry == null) {
        return null;
      }
      entries.add(entry);
    }
    depth--;
    return entries.toArray();
  }

  private @Nullable Object entry() {
    return switch (peek()) {
      case '[' -> list();
      case '(' -> cycles();
      case '"' -> string();
      default -> number();
    };
  }

  private @Nullable Object number() {
    int sign = take('-') ? -1 : 1;
    long top = natural();
    if (top < 0 || !take('/')) {
      return top < 0 ? null : Long.valueOf(sign * top);
    }
    long bottom = natural();
    return bottom <= 0 ? null : new long[] {sign * top, bottom};
  }

  /** Or -1. */
  private long natural() {
    long value = peek() >= '0' && peek() <= '9' ? 0 : -1;
    for (int start = at;
        at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
        at++) {
      if (at - start == MAX_DIGITS) {
        return -1;
      }
      value = 10 * value + text.charAt(at) - '0';
    }
    return value;
  }

  private @Nullable String string() {
    int start = ++at;
    while (at < text.length() && "\"\\\r\n".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.startsWith("\"", at++) ? Literals.bytes(text.substring(start, at - 1)) : null;
  }

  private int @Nullable [][] cycles() {
    List<int[]> cycles = new ArrayList<>();
    BitSet seen = new BitSet();
    while (take('(')) {
      if (cycles.isEmpty() && take(')')) {
        break;
      }
      int[] cycle = new int[8];
      int length = 0;
      do {
        long point = natural();
        if (point < 1 || point > MAX_POINT || seen.get((int) point)) {
          return null;
        }
        seen.set((int) point);
        cycle = length == cycle.length ? Arrays.copyOf(cycle, 2 * length) : cycle;
        cycle[length++] = (int) point - 1;
      } while (take(','));
      if (length == 1 || !take(')')) {
        return null;
      }
      cycles.add(Arrays.copyOf(cycle, length));
    }
    return cycles.toArray(new int[0][]);
  }
}
