package brd.builtin.sweep;

import brd.builtin.group.GroupKinds;
import brd.builtin.group.GroupValue;
import brd.eval.Closure;
import brd.eval.Session;
import brd.job.Job;
import brd.syntax.Source;
import brd.value.ListValue;
import brd.value.RecordValue;
import brd.value.SavedKind;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads what {@link ValueWriter} wrote. Other text gives some unchecked exception. */
final class ValueReader {
  private final Session session;
  private final boolean takesFunctions;
  private final Map<Object, GroupValue> groups = new ConcurrentHashMap<>();

  /** A group that it reads is, where possible, one of those known or one that it read before. */
  ValueReader(Session session, boolean takesFunctions, List<GroupValue> known) {
    this.session = session;
    this.takesFunctions = takesFunctions;
    known.forEach(this::shared);
  }

  private GroupValue shared(GroupValue group) {
    return groups.computeIfAbsent(GroupKinds.key(group), key -> group);
  }

  Object read(String text) {
    try (JsonParser json = ValueWriter.JSON.createParser(text)) {
      json.nextToken();
      return Objects.requireNonNull(new Reading(json).value());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One text. */
  private final class Reading {
    private final JsonParser json;
    private final List<@Nullable Object> numbered = new ArrayList<>();

    Reading(JsonParser json) {
      this.json = json;
    }

    /** The one that begins at the current token. */
    @Nullable Object value() throws IOException {
      return switch (json.currentToken()) {
        case VALUE_NULL -> null;
        case VALUE_NUMBER_INT -> json.getLongValue();
        case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
        case VALUE_STRING -> json.getText();
        case START_ARRAY -> shaped(json.nextTextValue());
        default -> throw new IOException("no value begins with " + json.currentToken());
      };
    }

    private boolean advance() throws IOException {
      return json.nextToken() != JsonToken.END_ARRAY;
    }

    private @Nullable Object next() throws IOException {
      json.nextToken();
      return value();
    }

    private List<Object> rest() throws IOException {
      List<Object> parts = new ArrayList<>();
      while (advance()) {
        parts.add(Objects.requireNonNull(value()));
      }
      return parts;
    }

    private Object shaped(String kind) throws IOException {
      Job.poll();
      if (kind.equals(ValueWriter.SAME)) {
        return Objects.requireNonNull(numbered.get(Math.toIntExact((Long) rest().get(0))));
      }
      int number = numbered.size();
      numbered.add(null);
      boolean frozen = kind.startsWith(Shape.IMMUTABLE);
      String plain = frozen ? kind.substring(Shape.IMMUTABLE.length()) : kind;
      Object value =
          switch (plain) {
            case Shape.LIST -> list(number);
            case Shape.RECORD -> record(number);
            case Shape.FUNCTION -> closure(number);
            default -> fromParts(plain, new SavedKind.Parts(session.context, rest()));
          };
      if (frozen && value instanceof ListValue list) {
        list.freeze();
      } else if (frozen) {
        ((RecordValue) value).freeze();
      }
      numbered.set(number, value);
      return value;
    }

    private Object fromParts(String kind, SavedKind.Parts parts) {
      Object value =
          switch (kind) {
            case Shape.STRING -> ListValue.ofBytes(parts.text());
            case Shape.RANGE ->
                ListValue.range((Long) parts.next(), (Long) parts.next(), (Long) parts.next());
            case Shape.LIBRARY_FUNCTION -> {
              requireFunctions();
              yield Objects.requireNonNull(session.scope.inherited(parts.text()));
            }
            default -> SavedKinds.named(kind).restore().apply(parts);
          };
      return value instanceof GroupValue group ? shared(group) : value;
    }

    private ListValue list(int number) throws IOException {
      ListValue list = new ListValue();
      numbered.set(number, list);
      for (long position = 0; advance(); position++) {
        Object entry = value();
        if (entry != null) {
          list.set(position, entry);
        }
      }
      return list;
    }

    private RecordValue record(int number) throws IOException {
      RecordValue record = new RecordValue();
      numbered.set(number, record);
      while (advance()) {
        record.put(json.getText(), next());
      }
      return record;
    }

    private Closure closure(int number) throws IOException {
      requireFunctions();
      String name = (String) next();
      String file = json.nextTextValue();
      int line = json.nextIntValue(1);
      String text = " ".repeat(json.nextIntValue(1) - 1) + json.nextTextValue() + ";";
      List<String> captured = List.of(json.nextTextValue().split(" ", -1));
      Closure closure =
          Closure.rebuild(session, new Source(file, text, null, line), name, captured);
      numbered.set(number, closure);
      for (int position = 0; advance(); position++) {
        closure.capture(position, value());
      }
      return closure;
    }

    private void requireFunctions() {
      if (!takesFunctions) {
        throw new IllegalArgumentException("a function among data");
      }
    }
  }
}
