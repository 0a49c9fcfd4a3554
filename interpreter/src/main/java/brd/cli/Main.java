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
import java.util.concurrent.CountDownLatch;

/** The command {@code brd}. */
public final class Main {
  static final String VERSION = "0.1.0";
  static final int FAILED = 1;
  static final String TERMINALS = "brd.terminals";
  private static final int BAD_USAGE = 2;

  private final InputStream in;
  private final OutputStream stdout;
  private final PrintStream err;
  private final Library library = new Library();
  private boolean ownsProcess;

  Main(InputStream in, OutputStream out, PrintStream err) {
    this.in = in;
    this.stdout = out;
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
    // The Unix launcher says which streams are terminals; without it, Java knows of two together.
    String terminals = System.getProperty(TERMINALS, System.console() == null ? "" : "012");
    main.ownsProcess = true;
    CountDownLatch finished = new CountDownLatch(1);
    Interrupts.onSignal(finished);
    new Thread(
            null,
            new Runnable() {
              @Override
              public void run() {
                int status = main.run(words, terminals);
                finished.countDown();
                System.exit(status);
              }
            },
            "brd",
            Parallel.STACK_BYTES)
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
    Reporter reporter = new Reporter(err, terminals.contains("2"), arguments.quiet);
    Job.setListener(reporter);
    Job.resume();
    if (arguments.threads > 0) {
      Parallel.setThreads(arguments.threads);
    }
    Output out =
        terminals.contains("1")
            ? Output.toTerminal(reporter.sharingTheScreen(stdout))
            : new Output(stdout);
    try {
      try {
        if (ownsProcess && arguments.memory != null && System.getProperty(TERMINALS) == null) {
          return Relaunch.with(arguments.memory, words, terminals);
        }
        return dispatch(arguments, terminals, reporter, out);
      } finally {
        out.endLineOnTerminal();
      }
    } catch (Quit e) {
      return e.status();
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      BrdError error = BrdError.from(e);
      reporter.error(error);
      return Interrupts.status(error);
    }
  }

  private int dispatch(Arguments arguments, String terminals, Reporter reporter, Output out) {
    if (arguments.help != null || arguments.version) {
      out.text(arguments.help != null ? arguments.help : "brd " + VERSION + "\n");
      return 0;
    }
    List<String> rest = arguments.rest;
    Session session = library.newSession(out, arguments.seed);
    session.cluster = arguments.cluster;
    ListValue argv = new ListValue();
    for (int i = arguments.code.isEmpty() ? 1 : 0; i < rest.size(); i++) {
      argv.add(ListValue.ofText(rest.get(i)));
    }
    session.scope.set("ARGV", argv);
    if (readsInput(arguments) && terminals.contains("0") && terminals.contains("1")) {
      return new Repl(new Dialogue(session, library, reporter, "<input>"), session, arguments)
          .run();
    }
    if (arguments.timeLimit == 0) {
      return runProgram(arguments, session, reporter);
    }
    if (ownsProcess) {
      Interrupts.haltAfter(arguments.timeLimit, err);
    }
    return Interrupts.within(arguments.timeLimit, () -> runProgram(arguments, session, reporter));
  }

  private static boolean readsInput(Arguments arguments) {
    return arguments.code.isEmpty()
        && (arguments.rest.isEmpty() || arguments.rest.get(0).equals("-"));
  }

  private int runProgram(Arguments arguments, Session session, Reporter reporter) {
    List<String> rest = arguments.rest;
    if (readsInput(arguments)) {
      return new Dialogue(session, library, reporter, "<stdin>").readAll(in);
    } else if (!arguments.code.isEmpty()) {
      for (String code : arguments.code) {
        runCode(session, code);
      }
    } else if (rest.get(0).equals("test")) {
      return new TestRunner(library, session.context.out).run(rest.subList(1, rest.size()))
          ? 0
          : FAILED;
    } else {
      session.read(TextFiles.source(TextFiles.path(rest.get(0))));
    }
    return 0;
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
