package brd.cli;

import brd.eval.Session;
import brd.syntax.Source;
import brd.syntax.Syntax;
import brd.syntax.SyntaxError;
import brd.value.BrdError;
import brd.value.Quit;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;

/** Takes input a statement at a time, shows values, and goes on after an error. */
final class Dialogue {
  private static final int SHORT_ENTRY = 200;

  private final Session session;
  private final Library library;
  private final Reporter reporter;
  private int line = 1;
  private boolean failed;

  Dialogue(Session session, Library library, Reporter reporter) {
    this.session = session;
    this.library = library;
    this.reporter = reporter;
  }

  /** Whether the text is whole statements, or already wrong, so that more lines would not help. */
  static boolean isComplete(String text) {
    try {
      Syntax.parse(Source.of("", text));
      return true;
    } catch (SyntaxError e) {
      return !e.isIncomplete() || text.stripLeading().startsWith("?");
    } catch (StackOverflowError e) {
      return true;
    }
  }

  /** Runs one entry. */
  void enter(String text, String sourceName) {
    Source source = new Source(sourceName, text, null, line);
    line += (int) Math.max(1, text.lines().count());
    try {
      if (text.stripLeading().startsWith("?")) {
        session.context.out.text(
            new HelpPages(library, session.scope).answer(text.strip().substring(1)));
        return;
      }
      for (Session.Step step : session.prepare(source)) {
        session.runAndShow(step);
      }
    } catch (BrdError e) {
      failed = true;
      session.context.out.flush();
      reporter.error(e);
    }
  }

  /** Runs piped input, and returns the exit status. */
  int readAll(InputStream in) {
    BufferedReader reader = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    StringBuilder entry = new StringBuilder();
    int lines = 0;
    int nextTry = 0;
    try {
      for (String next = reader.readLine(); next != null; next = reader.readLine()) {
        entry
            .append(line == 1 && lines == 0 && next.startsWith("\uFEFF") ? next.substring(1) : next)
            .append('\n');
        // A long entry is parsed again only as it doubles, or when the input pauses, to stay
        // linear.
        if (++lines < nextTry && reader.ready()) {
          continue;
        }
        nextTry = lines < SHORT_ENTRY ? 0 : 2 * lines;
        if (isComplete(entry.toString())) {
          enter(entry.toString(), "<stdin>");
          session.context.out.flush();
          entry.setLength(0);
          lines = 0;
          nextTry = 0;
        }
      }
    } catch (IOException e) {
      throw new BrdError("cannot read the input: " + e.getMessage(), "");
    } catch (Quit e) {
      return e.status() == 0 && failed ? Main.FAILED : e.status();
    }
    enter(entry.toString(), "<stdin>");
    return failed ? Main.FAILED : 0;
  }
}
