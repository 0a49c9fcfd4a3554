package brd.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** The command line. The launcher has already turned --memory into a setting of the JVM. */
final class Arguments {
  static final String USAGE =
      """
      usage: brd [OPTION...]                  the REPL, or a program on standard input
             brd [OPTION...] FILE [ARG...]    run a script; it finds the ARGs in the list ARGV
             brd [OPTION...] -e CODE          run CODE, showing the value of each expression
             brd [OPTION...] test [PATH...]   run the examples and `# expect:` lines of .brd files

        --threads N    use N threads (default: all cores)
        --memory SIZE  use up to SIZE, such as 8g or 500m (default: 3/4 of the machine's)
        --seed N       seed for Random (default: 1)
        --quiet        no banner and no progress
        --help, --version

      exit status: 0 done, 1 an error in the program, 2 a bad command line, 130 interrupted
      """;

  final List<String> code = new ArrayList<>();
  final List<String> rest = new ArrayList<>();
  int threads;
  long seed = 1;
  boolean quiet;
  boolean help;
  boolean version;

  /** Throws IllegalArgumentException, with the reason, for a bad command line. */
  Arguments(String... words) {
    Deque<String> left = new ArrayDeque<>(Arrays.asList(words));
    while (!left.isEmpty() && left.getFirst().startsWith("-") && !left.getFirst().equals("-")) {
      String word = left.removeFirst();
      int equals = word.startsWith("--") ? word.indexOf('=') : -1;
      if (equals > 0) {
        left.addFirst(word.substring(equals + 1));
        word = word.substring(0, equals);
      }
      switch (word) {
        case "-e" -> code.add(value(word, left));
        case "--threads" -> threads = (int) number(word, left, 1, 4096);
        case "--seed" -> seed = number(word, left, Long.MIN_VALUE, Long.MAX_VALUE);
        case "--memory" -> {
          if (!value(word, left).matches("[1-9][0-9]*[mMgG]")) {
            throw new IllegalArgumentException("--memory needs a size such as 8g or 500m");
          }
        }
        case "--quiet", "-q" -> quiet = true;
        case "--help", "-h" -> help = true;
        case "--version" -> version = true;
        default -> throw new IllegalArgumentException("there is no option " + word);
      }
    }
    rest.addAll(left);
  }

  private static String value(String option, Deque<String> left) {
    if (left.isEmpty()) {
      throw new IllegalArgumentException(option + " needs a value");
    }
    return left.removeFirst();
  }

  private static long number(String option, Deque<String> left, long least, long most) {
    String text = value(option, left);
    if (text.matches("-?[0-9]{1,18}")
        && Long.parseLong(text) >= least
        && Long.parseLong(text) <= most) {
      return Long.parseLong(text);
    }
    throw new IllegalArgumentException(
        option
            + " needs "
            + (least == 1 ? "a number from 1 to " + most : "an integer")
            + ", not "
            + text);
  }
}
