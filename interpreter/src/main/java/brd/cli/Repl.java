package brd.cli;

import brd.eval.Session;
import brd.job.Job;
import brd.value.BrdError;
import java.io.IOException;
import java.nio.file.Path;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The dialogue on a terminal, with line editing. A whole statement is one entry of the history. */
final class Repl {
  private final Dialogue dialogue;
  private final Session session;
  private final boolean quiet;

  Repl(Dialogue dialogue, Session session, boolean quiet) {
    this.dialogue = dialogue;
    this.session = session;
    this.quiet = quiet;
  }

  int run() {
    try (Terminal terminal =
        TerminalBuilder.builder().system(true).dumb(true).graphemeCluster(false).build()) {
      terminal.handle(Terminal.Signal.INT, signal -> Job.cancel());
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .parser(new Statements())
              .completer(
                  (unused, line, candidates) ->
                      session
                          .scope
                          .names()
                          .forEach(
                              name ->
                                  candidates.add(
                                      new Candidate(name, name, null, null, null, null, false))))
              .variable(
                  LineReader.HISTORY_FILE,
                  Path.of(
                      System.getenv()
                          .getOrDefault(
                              "BRD_HISTORY", System.getProperty("user.home") + "/.brd_history")))
              .variable(LineReader.SECONDARY_PROMPT_PATTERN, "   > ")
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .option(LineReader.Option.INSERT_TAB, true)
              .build();
      session.context.out.text(
          quiet
              ? ""
              : "brd "
                  + Main.VERSION
                  + ". Type ? for a tour, ?Name for help, and quit; to leave.\n");
      converse(reader);
      return 0;
    } catch (IOException e) {
      throw new BrdError("cannot use the terminal: " + e.getMessage(), "");
    }
  }

  private void converse(LineReader reader) {
    while (true) {
      String entry;
      try {
        entry = reader.readLine("brd> ");
      } catch (UserInterruptException e) {
        continue;
      } catch (EndOfFileException e) {
        return;
      }
      Job.resume();
      dialogue.enter(entry, "<input>");
      session.context.out.freshLine();
    }
  }

  /**
   * Asks for more lines until a statement is whole, and splits words at whatever is not in a name.
   */
  private static final class Statements extends DefaultParser {
    Statements() {
      setEscapeChars(null);
      setQuoteChars(new char[0]);
    }

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
      if (context == ParseContext.ACCEPT_LINE && !Dialogue.isComplete(line)) {
        throw new EOFError(-1, -1, "the statement goes on");
      }
      return super.parse(line, cursor, context);
    }

    @Override
    public boolean isDelimiterChar(CharSequence buffer, int position) {
      return !Character.isLetterOrDigit(buffer.charAt(position)) && buffer.charAt(position) != '_';
    }
  }
}
