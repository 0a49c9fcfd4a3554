package brd.value;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The help for a function.
 *
 * @param names its name and synonyms
 * @param usages a call of each form
 * @param example input after {@code brd>} prompts, and its output; may be empty
 */
public record Help(
    List<String> names, String topic, List<String> usages, String doc, String example) {
  /**
   * From the {@code ##} lines that end just before {@code offset}, a line's start; null if there
   * are none.
   */
  public static @Nullable Help above(
      String text, int offset, String name, String topic, String usage) {
    List<String> lines = new ArrayList<>();
    for (int end = offset; end > 0; ) {
      int start = text.lastIndexOf('\n', end - 2) + 1;
      String line = text.substring(start, end).strip();
      if (!line.startsWith("##")) {
        break;
      }
      lines.add(0, line.replaceFirst("^##+ ?", ""));
      end = start;
    }
    int example = 0;
    while (example < lines.size() && !lines.get(example).strip().startsWith("brd>")) {
      example++;
    }
    return lines.isEmpty()
        ? null
        : new Help(
            List.of(name),
            topic,
            List.of(usage),
            String.join("\n", lines.subList(0, example)).strip(),
            String.join("\n", lines.subList(example, lines.size())).stripIndent().strip());
  }

  /** As the REPL shows it. */
  public String text() {
    return String.join("\n", usages)
        + "\n\n"
        + wrapped(doc + synonyms()).indent(2)
        + (example.isEmpty() ? "" : "\n" + example.indent(2));
  }

  public String synonyms() {
    return names.size() > 1
        ? " Also called " + String.join(", ", names.subList(1, names.size())) + "."
        : "";
  }

  private static String wrapped(String text) {
    return text.lines()
        .map(line -> line.replaceAll("\\G(?=.{89})(.{1,88}) ", "$1\n"))
        .collect(Collectors.joining("\n"));
  }
}
