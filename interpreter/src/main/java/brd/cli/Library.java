package brd.cli;

import static java.util.Objects.requireNonNull;

import brd.builtin.generated.BuiltinIndex;
import brd.eval.Closure;
import brd.eval.Scope;
import brd.eval.Session;
import brd.library.LibraryFiles;
import brd.syntax.Source;
import brd.value.BrdError;
import brd.value.BuiltinFunction;
import brd.value.FunctionValue;
import brd.value.Help;
import brd.value.Output;
import brd.value.RandomSource;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The built-ins and the functions written in brd. Each is loaded when a program first names it. */
final class Library implements Scope.Provider {
  /** A definition with its help, cut out of a library file. */
  private record Definition(String topic, String text) {}

  private final Map<String, Object> loaded = new HashMap<>();
  private final RandomSource random = new RandomSource(1);
  private final Session own = newSession(new Output(OutputStream.nullOutputStream()), 1);
  private @Nullable Map<String, Definition> definitions;

  /** Sessions share the random source that the library calls global; a new one starts it again. */
  Session newSession(Output out, long seed) {
    random.reset(seed);
    return new Session(this, out, random);
  }

  @Override
  public synchronized @Nullable Object find(String name) {
    Object value = loaded.get(name);
    if (value == null) {
      value = load(name);
      if (value != null) {
        loaded.put(name, value);
      }
    }
    return value;
  }

  private @Nullable Object load(String name) {
    BuiltinFunction builtin = BuiltinIndex.create(name);
    if (builtin != null) {
      // Synonyms are one function.
      Object first =
          loaded.putIfAbsent(
              builtin.name(),
              BuiltinIndex.isConstant(name)
                  ? builtin.required(builtin.call(own.context, new Object[0]))
                  : builtin);
      return first != null ? first : loaded.get(builtin.name());
    }
    Definition definition = definitions().get(name);
    if (definition == null) {
      return null;
    }
    Object value = own.run(own.prepare(Source.of(BrdError.LIBRARY, definition.text)).get(0));
    return new LibraryFunction((Closure) requireNonNull(value), definition.topic);
  }

  /** A definition runs from the start of its help to the start of the next one's. */
  private Map<String, Definition> definitions() {
    if (definitions == null) {
      definitions = new HashMap<>();
      for (String file : LibraryFiles.NAMES) {
        String text = LibraryFiles.text(file);
        String topic = text.substring(2, text.indexOf('\n')).strip();
        for (int start = text.indexOf("\n\n##"); start >= 0; ) {
          int end = text.indexOf("\n\n##", start + 1);
          String definition = text.substring(start + 2, end < 0 ? text.length() : end);
          int code = 0;
          while (definition.startsWith("##", code)) {
            code = definition.indexOf('\n', code) + 1;
          }
          definitions.put(
              definition.substring(code, definition.indexOf(' ', code)),
              new Definition(topic, definition));
          start = end;
        }
      }
    }
    return definitions;
  }

  @Override
  public synchronized List<String> names() {
    List<String> names = new ArrayList<>(BuiltinIndex.names());
    names.addAll(definitions().keySet());
    return names;
  }

  @Nullable Help help(String name) {
    BuiltinFunction builtin = BuiltinIndex.create(name);
    return builtin != null
        ? builtin.help()
        : find(name) instanceof FunctionValue function ? function.help() : null;
  }

  /** One for each function, whatever its synonyms, in order of their names. */
  List<Help> allHelp() {
    return names().stream()
        .map(name -> requireNonNull(help(name)))
        .distinct()
        .sorted(Comparator.comparing(help -> help.names().get(0)))
        .toList();
  }
}
