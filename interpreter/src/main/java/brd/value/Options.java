package brd.value;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Options written after a colon. */
public record Options(Map<String, Object> values) {
  public static final Options NONE = new Options(Map.of());

  public @Nullable Object get(String name) {
    return values.get(name);
  }

  /** These, overridden by those of an inner call. */
  public Options with(Options inner) {
    Map<String, Object> merged = new HashMap<>(values);
    merged.putAll(inner.values);
    return new Options(merged);
  }

  /** The option as {@code convert} accepts it, or {@code otherwise} if it is not given. */
  public <T> T get(
      String name, String expected, Function<Object, @Nullable T> convert, T otherwise) {
    Object value = get(name);
    T converted = value == null ? otherwise : convert.apply(value);
    if (converted == null) {
      throw bad(name, expected);
    }
    return converted;
  }

  /** The same, with null if it is not given. */
  public <T> @Nullable T optional(
      String name, String expected, Function<Object, @Nullable T> convert) {
    Object value = get(name);
    T converted = value == null ? null : convert.apply(value);
    if (value != null && converted == null) {
      throw bad(name, expected);
    }
    return converted;
  }

  public BrdError bad(String name, String expected) {
    return new BrdError(
        "the option `"
            + name
            + "` must be "
            + expected
            + ", not "
            + Printer.brief(values.getOrDefault(name, Fail.FAIL)),
        "");
  }
}
