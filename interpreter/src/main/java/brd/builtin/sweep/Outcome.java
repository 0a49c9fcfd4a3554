package brd.builtin.sweep;

import brd.value.BrdError;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.RecordValue;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What came of one item: a value, an error, or with neither the end of its time.
 *
 * @param position from 0
 * @param output what it printed, as chars that are bytes
 * @param timeLimit the seconds that it was given, or 0 for no limit
 */
record Outcome(
    int position,
    @Nullable Object value,
    @Nullable BrdError error,
    String output,
    List<String> notes,
    double timeLimit) {

  boolean isUnfinished() {
    return value == null && error == null;
  }

  Outcome failing(BrdError reason) {
    return new Outcome(position, null, reason, output, notes, timeLimit);
  }

  /** Throws if its value cannot be saved. */
  String encode() {
    return ValueWriter.data(
        new RecordValue()
            .put("item", position + 1L)
            .put("value", value)
            .put("error", error == null ? null : ListValue.of(error.toFields()))
            .put("output", output.isEmpty() ? null : output)
            .put("notes", notes.isEmpty() ? null : ListValue.of(notes))
            .put("timeLimit", isUnfinished() ? timeLimit : null));
  }

  /** The same, where a value that cannot be saved becomes the item's error. */
  String encodeOrFail() {
    try {
      return encode();
    } catch (BrdError | StackOverflowError e) {
      return failing(BrdError.from(e)).encode();
    }
  }

  static Outcome decode(String text, ValueReader reader) {
    RecordValue saved = (RecordValue) reader.read(text);
    List<String> error = texts(saved.component("error"));
    return new Outcome(
        Math.toIntExact((Long) Objects.requireNonNull(saved.component("item")) - 1),
        saved.component("value"),
        error.isEmpty() ? null : BrdError.fromFields(error),
        saved.component("output") instanceof String output ? output : "",
        texts(saved.component("notes")),
        saved.component("timeLimit") instanceof Double seconds ? seconds : 0);
  }

  private static List<String> texts(@Nullable Object list) {
    return list == null
        ? List.of()
        : Objects.requireNonNull(Kinds.listOf(list, String.class::cast));
  }
}
