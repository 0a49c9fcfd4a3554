package brd.value;

import java.util.HashMap;
import java.util.List;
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

  /** An option that must be one of these strings, or {@code otherwise} if it is not given. */
  public String choice(String name, List<String> choices, String otherwise) {
    int last = choices.size() - 1;
    return get(
        name,
        "\""
            + String.join("\", \"", choices.subList(0, last))
            + "\" or \""
            + choices.get(last)
            + "\"",
        value -> choices.contains(String.valueOf(Kinds.string(value))) ? Kinds.string(value) : null,
        otherwise);
  }

  /** These, less some. */
  public Options without(List<String> names) {
    Map<String, Object> rest = new HashMap<>(values);
    names.forEach(rest::remove);
    return new Options(rest);
  }

  public static BrdError unknown(String option, List<String> known) {
    String near = Spelling.suggest(option, known);
    return new BrdError(
        "there is no option `" + option + "`",
        !near.isEmpty()
            ? near
            : known.isEmpty()
                ? "it takes no options"
                : "its options are " + String.join(", ", known));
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
