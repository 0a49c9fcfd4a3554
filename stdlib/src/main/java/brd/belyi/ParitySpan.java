package brd.belyi;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbered vectors over the field of two elements, and the ways to write others in them. */
final class ParitySpan {
  private record Row(BitSet vector, BitSet sumOf) {}

  private final Map<Integer, Row> rows = new HashMap<>();

  private Row reduce(BitSet vector) {
    Row rest = new Row(BitSet.valueOf(vector.toLongArray()), new BitSet());
    for (Row row = rows.get(rest.vector.length());
        row != null;
        row = rows.get(rest.vector.length())) {
      rest.vector.xor(row.vector);
      rest.sumOf.xor(row.sumOf);
    }
    return rest;
  }

  /** Keeps the vector if it is new. Otherwise returns numbers, with its own, that sum to zero. */
  @Nullable BitSet add(int number, BitSet vector) {
    Row rest = reduce(vector);
    rest.sumOf.set(number);
    if (rest.vector.isEmpty()) {
      return rest.sumOf;
    }
    rows.put(rest.vector.length(), rest);
    return null;
  }

  /** The numbers whose vectors sum to this one, or null. */
  @Nullable BitSet express(BitSet vector) {
    Row rest = reduce(vector);
    return rest.vector.isEmpty() ? rest.sumOf : null;
  }
}
