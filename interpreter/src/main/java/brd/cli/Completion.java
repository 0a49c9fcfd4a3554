package brd.cli;

import brd.builtin.TextFiles;
import brd.eval.Scope;
import brd.syntax.Word;
import brd.value.BrdError;
import brd.value.FunctionValue;
import brd.value.ListValue;
import brd.value.Printer;
import brd.value.RecordValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What may follow the text before the cursor. It looks values up, and never runs the user's code.
 */
final class Completion {
  private final Scope scope;
  // The words before the one that is being completed.
  private final List<Word> before = new ArrayList<>();
  private final String word;
  private final boolean inString;

  Completion(Scope scope, String text) {
    this.scope = scope;
    for (Word next : Word.of(text)) {
      if (next.text().equals("\"")) {
        inString = true;
        word = text.substring(next.end());
        return;
      }
      before.add(next);
    }
    inString = false;
    Word last = before.isEmpty() ? null : before.get(before.size() - 1);
    boolean begun =
        last != null
            && last.end() == text.length()
            && (last.kind() == Word.Kind.NAME || last.kind() == Word.Kind.KEYWORD);
    word = begun ? before.remove(before.size() - 1).text() : "";
  }

  /** The part that a candidate replaces. */
  String word() {
    return word;
  }

  /** They need not begin with the word. */
  List<String> candidates() {
    if (inString) {
      return files();
    }
    int last = before.size() - 1;
    if (is(last, ".")) {
      return valueEndingAt(last - 1) instanceof RecordValue record
          ? record.sorted().keySet().stream().map(Printer::decode).toList()
          : List.of();
    }
    if ((is(last, ":") || is(last, ",")) && calledWithOptions() instanceof FunctionValue function) {
      return function.options().stream().map(option -> option + " := ").toList();
    }
    return Stream.concat(scope.names().stream(), Word.keywords().stream()).toList();
  }

  private boolean is(int index, String text) {
    return index >= 0 && before.get(index).text().equals(text);
  }

  /** The value of a variable with components and positions after it, such as a.b[i].c. */
  private @Nullable Object valueEndingAt(int index) {
    if (index < 0) {
      return null;
    }
    String text = before.get(index).text();
    if (is(index, "]") && is(index - 2, "[")) {
      return valueEndingAt(index - 3) instanceof ListValue list
              && valueEndingAt(index - 1) instanceof Long position
          ? list.peek(position - 1)
          : null;
    }
    if (is(index - 1, ".")) {
      return valueEndingAt(index - 2) instanceof RecordValue record ? record.component(text) : null;
    }
    return text.matches("[0-9]{1,9}") ? Long.valueOf(text) : scope.get(text);
  }

  /** The function of the innermost open bracket, if its colon has been written. */
  private @Nullable Object calledWithOptions() {
    boolean colon = false;
    int depth = 0;
    for (int i = before.size() - 1; i >= 0; i--) {
      colon |= depth == 0 && is(i, ":");
      depth += is(i, ")") || is(i, "]") || is(i, "}") ? 1 : 0;
      if ((is(i, "(") || is(i, "[") || is(i, "{")) && depth-- == 0) {
        return colon ? valueEndingAt(i - 1) : null;
      }
    }
    return null;
  }

  private List<String> files() {
    String folder = word.substring(0, word.lastIndexOf('/') + 1);
    try (Stream<Path> entries = Files.list(TextFiles.path(folder))) {
      return entries
          .filter(
              path ->
                  word.startsWith(folder + ".") || !path.getFileName().toString().startsWith("."))
          .map(path -> folder + path.getFileName() + (Files.isDirectory(path) ? "/" : "\""))
          .toList();
    } catch (IOException | UncheckedIOException | BrdError e) {
      return List.of();
    }
  }
}
