package brd.cli;

import brd.eval.Session;
import brd.syntax.Source;
import brd.syntax.Syntax;
import brd.syntax.SyntaxError;
import brd.syntax.Transcript;
import brd.value.BrdError;
import brd.value.Quit;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Takes input a line at a time, shows values, and goes on after an error. */
final class Dialogue {
  private static final int SHORT_ENTRY = 4000;

  private final Session session;
  private final Library library;
  private final Reporter reporter;
  private final String sourceName;
  private final StringBuilder entry = new StringBuilder();
  private Transcript transcript = new Transcript();
  private int nextTry;
  private int line = 1;
  private boolean failed;

  Dialogue(Session session, Library library, Reporter reporter, String sourceName) {
    this.session = session;
    this.library = library;
    this.reporter = reporter;
    this.sourceName = sourceName;
  }

  /** Whether the text is whole statements, or already wrong, so that more lines would not help. */
  private static boolean isComplete(String text) {
    try {
      Syntax.parse(Source.of("", text));
      return true;
    } catch (SyntaxError e) {
      return !e.isIncomplete() || text.stripLeading().startsWith("?");
    } catch (StackOverflowError | OutOfMemoryError e) {
      return true;
    }
  }

  /** Whether {@link #enter} can take this text. */
  boolean canEnter(String text) {
    return isComplete(isTranscript(text) ? transcript.copy().filter(text) : text);
  }

  private boolean isTranscript(String text) {
    return transcript.isActive() || Transcript.isPrompted(text.stripLeading());
  }

  /** What follows was typed, so it is not the output of a pasted transcript. */
  void endTranscript() {
    transcript = new Transcript();
  }

  /** Runs what was typed or pasted. As in GAP, a transcript goes on after an error. */
  void enter(String text) {
    try {
      for (String part : isTranscript(text) ? text.lines().toList() : List.of(text)) {
        take(part, false);
      }
      finish();
    } catch (BrdError e) {
      reporter.error(e);
    }
  }

  private void take(String text, boolean moreIsReady) {
    entry.append(
        transcript.isActive() || (entry.isEmpty() && isTranscript(text))
            ? transcript.filter(text)
            : text);
    entry.append('\n');
    // A long entry is parsed again only as it doubles, or when the input pauses, to stay linear.
    if (entry.length() >= nextTry || !moreIsReady) {
      nextTry = entry.length() < SHORT_ENTRY ? 0 : 2 * entry.length();
      if (isComplete(entry.toString())) {
        finish();
      }
    }
  }

  /** Runs the entry so far. Only an interrupt is passed on. */
  private void finish() {
    String text = entry.toString();
    entry.setLength(0);
    nextTry = 0;
    Source source = new Source(sourceName, text, null, line);
    line += (int) text.lines().count();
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
      session.context.out.endLineOnTerminal();
      if (e.isInterrupt()) {
        throw e;
      }
      reporter.error(e);
    } finally {
      session.context.out.flush();
    }
  }

  /** Runs piped input, and returns the exit status. */
  int readAll(InputStream in) {
    try {
      TextLines lines = new TextLines(in);
      for (String next = lines.next(); next != null; next = lines.next()) {
        take(next, lines.isReady(entry.length()));
      }
      finish();
    } catch (IOException e) {
      throw new BrdError("cannot read the input: " + e.getMessage(), "");
    } catch (Quit e) {
      return e.status() == 0 && failed ? Main.FAILED : e.status();
    }
    return failed ? Main.FAILED : 0;
  }
}
