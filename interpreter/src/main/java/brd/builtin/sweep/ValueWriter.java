package brd.builtin.sweep;

import brd.eval.Closure;
import brd.value.FunctionValue;
import brd.value.ListValue;
import brd.value.RecordValue;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value as one line of JSON: a leaf as itself, and any other as an array of its kind and
 * parts. Arrays are numbered as they open, and a value met again is ["same", its number].
 */
final class ValueWriter {
  static final String SAME = "same";
  static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private final JsonGenerator json;
  private final boolean takesFunctions;
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  // Those under way that can be made only from finished parts.
  private final BitSet incomplete = new BitSet();

  private ValueWriter(JsonGenerator json, boolean takesFunctions) {
    this.json = json;
    this.takesFunctions = takesFunctions;
  }

  /** Refuses functions, so that reading the text runs no code. */
  static String data(Object value) {
    return text(value, false);
  }

  static String program(Object value) {
    return text(value, true);
  }

  private static String text(Object value, boolean takesFunctions) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      new ValueWriter(json, takesFunctions).write(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void write(@Nullable Object value) throws IOException {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof Long n) {
      json.writeNumber(n);
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (value instanceof String text) {
      json.writeString(text);
    } else {
      json.writeStartArray();
      writeShape(value);
      json.writeEndArray();
    }
  }

  private void writeShape(Object value) throws IOException {
    int number = numbers.size();
    Integer earlier = numbers.putIfAbsent(value, number);
    if (earlier != null
        ? incomplete.get(earlier)
        : value instanceof FunctionValue && !takesFunctions) {
      throw SavedKinds.unsaved(value);
    }
    Shape shape = earlier != null ? new Shape(SAME, List.of((long) earlier)) : Shape.of(value);
    boolean isMadeLast =
        earlier == null
            && !(value instanceof ListValue
                || value instanceof RecordValue
                || value instanceof Closure);
    if (isMadeLast) {
      incomplete.set(number);
    }
    json.writeString(shape.kind());
    for (Object part : shape.parts()) {
      write(part);
    }
    if (isMadeLast) {
      incomplete.clear(number);
    }
  }
}
