package brd.cli;

import brd.eval.Session;
import brd.job.Job;
import brd.value.BrdError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Logger;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The dialogue on a terminal, with line editing. A whole statement is one entry of the history. */
final class Repl {
  // The lines of a paste follow each other faster than this.
  private static final long PASTE_NANOS = 400_000_000L;
  // A history that cannot be saved is no reason for JLine to log a trace.
  private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

  private final Dialogue dialogue;
  private final Session session;
  private final Arguments arguments;
  private long promptedAt;

  Repl(Dialogue dialogue, Session session, Arguments arguments) {
    this.dialogue = dialogue;
    this.session = session;
    this.arguments = arguments;
  }

  int run() {
    JLINE_LOG.setLevel(java.util.logging.Level.OFF);
    try (Terminal terminal =
        TerminalBuilder.builder().system(true).dumb(true).graphemeCluster(false).build()) {
      terminal.handle(Terminal.Signal.INT, signal -> Job.cancel());
      String history =
          System.getenv()
              .getOrDefault(
                  "BRD_HISTORY",
                  System.getenv().getOrDefault("HOME", System.getProperty("user.home"))
                      + "/.brd_history");
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .parser(this::parse)
              .completer((unused, line, candidates) -> complete(line, candidates))
              .highlighter(new Colours())
              .variable(LineReader.HISTORY_FILE, Path.of(history))
              .variable(LineReader.HISTORY_SIZE, 5000)
              .variable(LineReader.FEATURES_MAX_BUFFER_SIZE, 5000)
              .variable(LineReader.SECONDARY_PROMPT_PATTERN, "   > ")
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
              .option(LineReader.Option.INSERT_TAB, true)
              .option(LineReader.Option.COMPLETE_MATCHER_TYPO, false)
              .build();
      if (!Ink.isWanted()) {
        Colours.turnOffIn(reader);
      }
      if (!arguments.quiet) {
        session.context.out.text(
            "brd " + Main.VERSION + ". Type ? for a tour, ?Name for help, and quit; to leave.\n");
      }
      converse(reader);
      return 0;
    } catch (IOException e) {
      throw new BrdError("cannot use the terminal: " + e.getMessage(), "");
    }
  }

  private void converse(LineReader reader) {
    while (true) {
      try {
        Job.resume();
        promptedAt = System.nanoTime();
        String entry = reader.readLine(Ink.paint("brd>", Ink.PROMPT) + " ");
        Job.resume();
        Interrupts.within(
            arguments.timeLimit,
            () -> {
              dialogue.enter(entry);
              return true;
            });
        session.context.out.endLineOnTerminal();
      } catch (UserInterruptException e) {
        dialogue.endTranscript();
      } catch (EndOfFileException e) {
        return;
      }
    }
  }

  /** Asks for more lines until a statement is whole, and finds the word to complete. */
  private ParsedLine parse(String line, int cursor, Parser.ParseContext context) {
    if (context == Parser.ParseContext.ACCEPT_LINE) {
      if (System.nanoTime() - promptedAt > PASTE_NANOS) {
        dialogue.endTranscript();
      }
      if (!dialogue.canEnter(line)) {
        throw new EOFError(-1, -1, "the statement goes on");
      }
    }
    String word =
        context == Parser.ParseContext.COMPLETE
            ? new Completion(session.scope, line.substring(0, cursor)).word()
            : "";
    return new Line(line, cursor, word);
  }

  private void complete(ParsedLine line, List<Candidate> candidates) {
    for (String text :
        new Completion(session.scope, line.line().substring(0, line.cursor())).candidates()) {
      if (text.startsWith(line.word())) {
        candidates.add(new Candidate(text, text, null, null, null, null, false));
      }
    }
  }

  /** A line whose only word is the one before the cursor. */
  private record Line(String line, int cursor, String word) implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
