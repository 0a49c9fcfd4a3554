package brd.builtin.sweep;

import brd.eval.Closure;
import brd.job.Job;
import brd.job.Memory;
import brd.syntax.Span;
import brd.value.Copies;
import brd.value.FunctionValue;
import brd.value.ListValue;
import brd.value.RecordValue;
import brd.value.SavedKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value taken apart by one step. A part is another value, a Java string, or null for a hole.
 * Small integers, booleans and Java strings are leaves, and have no shape.
 */
record Shape(String kind, List<@Nullable Object> parts) {
  static final String LIST = "list";
  static final String STRING = "string";
  static final String RANGE = "range";
  static final String RECORD = "record";
  static final String FUNCTION = "function";
  static final String LIBRARY_FUNCTION = "library function";

  /** Goes before the kind of a list or record. */
  static final String IMMUTABLE = "immutable ";

  /** The parts of a function that say where it was written, before those that matter. */
  static final int PLACE_PARTS = 4;

  static boolean isLeaf(@Nullable Object value) {
    return value == null
        || value instanceof Long
        || value instanceof Boolean
        || value instanceof String;
  }

  static Shape of(Object value) {
    Job.poll();
    String prefix = Copies.isMutable(value) ? "" : IMMUTABLE;
    List<@Nullable Object> parts = new ArrayList<>();
    if (value instanceof ListValue list) {
      return new Shape(prefix + addEntries(list, parts), parts);
    }
    if (value instanceof RecordValue record) {
      record.sorted().forEach((name, entry) -> parts.addAll(List.of(name, entry)));
      return new Shape(prefix + RECORD, parts);
    }
    if (value instanceof Closure closure) {
      Span span = closure.span();
      Map<String, @Nullable Object> captured = closure.captured();
      parts.add(closure.givenName());
      parts.addAll(List.of(span.source().name(), (long) span.line(), (long) span.column()));
      parts.addAll(List.of(span.text(), String.join(" ", captured.keySet())));
      parts.addAll(captured.values());
      return new Shape(FUNCTION, parts);
    }
    if (value instanceof FunctionValue function) {
      return new Shape(LIBRARY_FUNCTION, List.of(function.name()));
    }
    SavedKind<?> kind = SavedKinds.of(value);
    parts.addAll(kind.partsOf(value));
    return new Shape(kind.name(), parts);
  }

  /** Returns the kind. */
  private static String addEntries(ListValue list, List<@Nullable Object> parts) {
    if (list.isRange()) {
      parts.addAll(List.of(list.get(0), list.step(), list.length()));
      return RANGE;
    }
    if (list.looksLikeString()) {
      parts.add(list.bytes());
      return STRING;
    }
    for (int i = 0, size = Memory.require(list.length(), 40, "entries"); i < size; i++) {
      parts.add(list.peek(i));
    }
    return LIST;
  }
}
