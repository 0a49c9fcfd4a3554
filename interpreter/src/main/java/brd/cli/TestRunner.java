package brd.cli;

import brd.builtin.TextFiles;
import brd.eval.Session;
import brd.syntax.Source;
import brd.syntax.Span;
import brd.value.BrdError;
import brd.value.ListValue;
import brd.value.Output;
import brd.value.Quit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * {@code brd test}: runs scripts, checking each {@code # expect:} and {@code # expect error:}
 * comment against the statements that end on its line, and then the examples in their {@code ##}
 * help. In a Markdown file it runs the examples in code blocks. White space is not compared.
 */
final class TestRunner {
  private static final Pattern EXPECTATION = Pattern.compile("#\\s*expect( error)?:(.*)");
  private static final String ERROR = "error:";

  private final Library library;
  private final Output out;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private int passed;
  private int failed;

  TestRunner(Library library, Output out) {
    this.library = library;
    this.out = out;
  }

  /** With no paths, tests the examples of the library. Returns whether all passed. */
  boolean run(List<String> paths) {
    if (paths.isEmpty()) {
      library
          .allHelp()
          .forEach(
              help ->
                  transcript(
                      newSession(),
                      help.example().lines().toList(),
                      "the help of " + help.names().get(0),
                      1));
    }
    for (String path : paths) {
      files(TextFiles.path(path)).forEach(this::file);
    }
    out.text(passed + " passed, " + failed + " failed\n");
    return failed == 0;
  }

  private static List<Path> files(Path root) {
    if (!Files.isDirectory(root)) {
      return List.of(root);
    }
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(path -> path.toString().endsWith(".brd") && Files.isRegularFile(path))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new BrdError("cannot list " + root + ": " + e.getMessage(), "");
    }
  }

  private Session newSession() {
    Session session = library.newSession(new Output(printed), 1);
    session.scope.set("ARGV", new ListValue());
    return session;
  }

  private void file(Path path) {
    Source source = TextFiles.source(path);
    List<String> lines = source.text().lines().toList();
    Session session = newSession();
    boolean markdown = path.toString().endsWith(".md");
    if (!markdown && !script(session, source, lines)) {
      return;
    }
    for (int start = 0; start < lines.size(); start++) {
      List<String> block = new ArrayList<>();
      for (int i = start;
          i < lines.size()
              && (markdown
                  ? !lines.get(i).startsWith("```")
                  : lines.get(i).strip().startsWith("##"));
          i++) {
        block.add(markdown ? lines.get(i) : lines.get(i).strip().replaceFirst("^##+ *", ""));
      }
      transcript(session, block, source.name(), start + 1);
      start += block.size();
    }
  }

  /** Returns whether the script ran to its end. */
  private boolean script(Session session, Source source, List<String> lines) {
    try {
      List<Session.Step> steps = session.prepare(source);
      Set<Integer> checked = new HashSet<>();
      for (int from = 0, to = 1; from < steps.size(); from = to++) {
        Span end = end(steps.get(from));
        while (to < steps.size() && end(steps.get(to)).line() == end.line()) {
          end = end(steps.get(to++));
        }
        Matcher expectation =
            EXPECTATION.matcher(lines.get(end.line() - 1).substring(end.column() - 1));
        if (expectation.find()) {
          checked.add(end.line());
          List<Session.Step> group = steps.subList(from, to);
          check(
              session,
              () -> group,
              (expectation.group(1) == null ? "" : ERROR) + expectation.group(2),
              source.name() + ":" + end.line());
        } else {
          steps.subList(from, to).forEach(session::run);
        }
      }
      for (int line = 1; line <= lines.size(); line++) {
        if (!checked.contains(line)
            && EXPECTATION
                .matcher(lines.get(line - 1).replaceAll("\"(\\\\.|[^\"\\\\])*\"|^\\s*##.*", ""))
                .find()) {
          fail(
              source.name()
                  + ":"
                  + line
                  + ": no top-level statement ends on this line, so its expectation was not checked\n");
        }
      }
      passed++;
      return true;
    } catch (BrdError e) {
      fail(e.report());
      return false;
    } catch (Quit e) {
      return true;
    }
  }

  private static Span end(Session.Step step) {
    Span span = step.statement.span();
    return new Span(span.source(), span.end(), span.end());
  }

  /** Input follows {@code brd>} and {@code >}; its output runs to the next prompt or empty line. */
  private void transcript(Session session, List<String> lines, String name, int firstLine) {
    for (int i = 0; i < lines.size(); ) {
      int line = firstLine + i;
      if (!lines.get(i++).startsWith("brd>")) {
        continue;
      }
      StringBuilder input = new StringBuilder(lines.get(i - 1).substring("brd>".length()));
      for (; i < lines.size() && lines.get(i).strip().startsWith(">"); i++) {
        input.append('\n').append(lines.get(i).strip().substring(1));
      }
      StringBuilder expected = new StringBuilder();
      for (; i < lines.size() && !lines.get(i).startsWith("brd>") && !lines.get(i).isBlank(); i++) {
        expected.append(lines.get(i)).append('\n');
      }
      check(
          session,
          () -> session.prepare(new Source(name, input.toString(), null, line)),
          expected.toString(),
          name + ":" + line);
    }
  }

  private void check(
      Session session, Supplier<List<Session.Step>> steps, String expected, String place) {
    session.context.out.flush();
    printed.reset();
    boolean wantsError = expected.startsWith(ERROR);
    String actual;
    boolean matches;
    try {
      steps.get().forEach(session::runAndShow);
      session.context.out.flush();
      actual = printed.toString(StandardCharsets.UTF_8);
      matches = !wantsError && squeezed(actual).equals(squeezed(expected));
    } catch (BrdError e) {
      actual = e.report();
      // The quoted source line holds the expectation itself, so it must not count.
      matches =
          wantsError
              && squeezed(actual.replaceAll("(?m)^ +[0-9]* \\| .*$", ""))
                  .contains(squeezed(expected.substring(ERROR.length())));
    }
    if (matches) {
      passed++;
    } else {
      fail(
          place
              + ": expected\n"
              + expected.strip().indent(4)
              + "  but got\n"
              + actual.strip().indent(4));
    }
  }

  private void fail(String report) {
    failed++;
    out.text("FAIL " + report);
  }

  private static String squeezed(String text) {
    return text.replaceAll("\\s", "");
  }
}
