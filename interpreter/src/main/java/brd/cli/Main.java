package brd.cli;

import brd.builtin.TextFiles;
import brd.eval.Session;
import brd.job.Job;
import brd.job.Parallel;
import brd.syntax.Source;
import brd.syntax.Stmt;
import brd.value.BrdError;
import brd.value.ListValue;
import brd.value.Output;
import brd.value.Quit;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The command {@code brd}. */
public final class Main {
  static final String VERSION = "0.1.0";
  static final int FAILED = 1;
  private static final int BAD_USAGE = 2;
  // Deep recursion in brd is deep recursion in Java. Only the pages that are used cost memory.
  static final long STACK_BYTES = 2L << 30;

  private final InputStream in;
  private final Output out;
  private final PrintStream err;
  private final Library library = new Library();

  Main(InputStream in, OutputStream out, PrintStream err) {
    this.in = in;
    this.out = new Output(out);
    this.err = err;
  }

  @SuppressWarnings(
      "SystemConsoleNull") // where it is never null, JLine falls back to plain reading
  public static void main(String[] words) {
    Main main =
        new Main(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new PrintStream(
                new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
    // The launcher says which streams are terminals; without it, Java knows only whether both are.
    String terminals = System.getProperty("brd.terminals", System.console() == null ? "" : "01");
    new Thread(
            null,
            new Runnable() {
              @Override
              public void run() {
                System.exit(main.run(words, terminals));
              }
            },
            "brd",
            STACK_BYTES)
        .start();
  }

  /**
   * Returns the exit status. {@code terminals} has the digits of the standard streams that are
   * terminals.
   */
  int run(String[] words, String terminals) {
    Arguments arguments;
    try {
      arguments = new Arguments(words);
    } catch (IllegalArgumentException e) {
      err.println("brd: " + e.getMessage() + "; see brd --help");
      return BAD_USAGE;
    }
    Reporter reporter = new Reporter(err, terminals.contains("2") && !arguments.quiet);
    Job.setListener(reporter);
    if (arguments.threads > 0) {
      Parallel.setThreads(arguments.threads);
    }
    try {
      try {
        return dispatch(arguments, terminals, reporter);
      } finally {
        if (terminals.contains("1")) {
          out.freshLine();
        }
        out.flush();
      }
    } catch (BrdError e) {
      reporter.error(e);
      return FAILED;
    } catch (Quit e) {
      return e.status();
    }
  }

  private int dispatch(Arguments arguments, String terminals, Reporter reporter) {
    if (arguments.help || arguments.version) {
      out.text(arguments.help ? Arguments.USAGE : "brd " + VERSION + "\n");
      return 0;
    }
    List<String> rest = arguments.rest;
    if (arguments.code.isEmpty() && !rest.isEmpty() && rest.get(0).equals("test")) {
      return new TestRunner(library, out).run(rest.subList(1, rest.size())) ? 0 : FAILED;
    }
    Session session = library.newSession(out, arguments.seed);
    ListValue argv = new ListValue();
    for (int i = arguments.code.isEmpty() ? 1 : 0; i < rest.size(); i++) {
      argv.add(ListValue.ofText(rest.get(i)));
    }
    session.scope.set("ARGV", argv);
    if (!arguments.code.isEmpty()) {
      for (String code : arguments.code) {
        runCode(session, code);
      }
      return 0;
    }
    if (!rest.isEmpty() && !rest.get(0).equals("-")) {
      session.read(TextFiles.source(TextFiles.path(rest.get(0))));
      return 0;
    }
    Dialogue dialogue = new Dialogue(session, library, reporter);
    return terminals.contains("0") && terminals.contains("1")
        ? new Repl(dialogue, session, arguments.quiet).run()
        : dialogue.readAll(in);
  }

  private static void runCode(Session session, String code) {
    for (Session.Step step :
        session.prepare(
            Source.of("<-e>", code.stripTrailing().endsWith(";") ? code : code + "\n;"))) {
      if (step.statement instanceof Stmt.Evaluate) {
        session.runAndShow(step);
      } else {
        session.run(step);
      }
    }
  }
}
