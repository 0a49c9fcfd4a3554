package brd.cli;

import brd.value.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The command line. */
final class Arguments {
  List<String> code = List.of();
  List<String> rest = List.of();
  int threads;
  long seed = 1;
  double timeLimit;
  @Nullable String memory;
  @Nullable String cluster;
  boolean quiet;
  boolean version;

  /** The text to show, if help is asked for. */
  @Nullable String help;

  /** Throws IllegalArgumentException, with the reason, for a bad command line. */
  Arguments(String... words) {
    // Loading picocli takes as long as the rest of the start, so a plain command does without it.
    if (words.length == 0 || !words[0].startsWith("-")) {
      rest = List.of(words);
    } else if (words.length == 2 && words[0].equals("-e")) {
      code = List.of(words[1]);
    } else {
      Flags.read(words, this);
    }
  }

  /** The one class that uses picocli. */
  private static final class Flags {
    static void read(String[] words, Arguments into) {
      CommandLine line =
          new CommandLine(specification())
              .setStopAtPositional(true)
              .setExpandAtFiles(false)
              .setOverwrittenOptionsAllowed(true)
              .setPosixClusteredShortOptionsAllowed(false);
      ParseResult given;
      try {
        given = line.parseArgs(words);
      } catch (CommandLine.UnmatchedArgumentException e) {
        String option = e.getUnmatched().get(0);
        String near =
            Spelling.suggest(option, List.copyOf(line.getCommandSpec().optionsMap().keySet()));
        throw new IllegalArgumentException(
            "there is no option " + option + (near.isEmpty() ? "" : " (" + near + ")"), e);
      } catch (ParameterException e) {
        throw new IllegalArgumentException(e.getMessage(), e);
      }
      into.code = List.of(given.matchedOptionValue("-e", new String[0]));
      into.rest = List.of(given.matchedPositionalValue(0, new String[0]));
      into.quiet = given.hasMatchedOption("--quiet");
      into.version = given.hasMatchedOption("--version");
      into.help =
          given.hasMatchedOption("--help") ? line.getUsageMessage(CommandLine.Help.Ansi.OFF) : null;
      into.cluster = value(given, "--cluster", ".+", "the URL of a Spark master");
      into.memory =
          value(
              given,
              "--memory",
              "[1-9][0-9]{0,3}[gG]|[1-9][0-9]{1,6}[mM]",
              "a size such as 8g or 500m");
      String threads = value(given, "--threads", "0*[1-9][0-9]{0,3}", "a number from 1 to 9999");
      into.threads = threads == null ? 0 : Integer.parseInt(threads);
      String seed = value(given, "--seed", "-?[0-9]{1,18}", "an integer");
      into.seed = seed == null ? 1 : Long.parseLong(seed);
      String limit =
          value(
              given,
              "--time-limit",
              "(?=.*[1-9])[0-9]{1,9}(\\.[0-9]+)?[smhd]?",
              "a time such as 90, 2.5s, 10m, 6h or 2d");
      into.timeLimit = limit == null ? 0 : seconds(limit);
    }

    private static @Nullable String value(
        ParseResult given, String option, String pattern, String what) {
      String text = given.matchedOptionValue(option, null);
      if (text != null && !text.matches(pattern)) {
        throw new IllegalArgumentException(option + " needs " + what + ", not " + text);
      }
      return text;
    }

    private static double seconds(String time) {
      int unit = "mhd".indexOf(time.charAt(time.length() - 1));
      return Double.parseDouble(time.replaceAll("[a-z]", ""))
          * new int[] {1, 60, 3600, 86400}[unit + 1];
    }

    private static CommandSpec specification() {
      CommandSpec spec = CommandSpec.create().name("brd");
      spec.addOption(
          OptionSpec.builder("-e")
              .type(String[].class)
              .paramLabel("CODE")
              .description("run CODE, showing the value of each expression")
              .build());
      valued(spec, "--threads", "N", "use N threads (default: all cores)");
      valued(
          spec,
          "--memory",
          "SIZE",
          "use up to SIZE, such as 8g or 500m (default: 3/4 of the machine's)");
      valued(spec, "--seed", "N", "seed for Random (default: 1)");
      valued(
          spec,
          "--time-limit",
          "TIME",
          "stop after TIME, such as 90 (seconds), 10m or 6h; in the REPL, each entry has that long");
      valued(spec, "--cluster", "URL", "run ParList on Apache Spark, as at spark://host:7077");
      spec.addOption(
          OptionSpec.builder("-q", "--quiet").description("no banner and no progress").build());
      spec.addOption(OptionSpec.builder("-h", "--help").description("show this text").build());
      spec.addOption(OptionSpec.builder("--version").description("show the version").build());
      spec.addPositional(PositionalParamSpec.builder().type(String[].class).hidden(true).build());
      spec.usageMessage()
          .sortOptions(false)
          .width(100)
          .synopsisHeading("")
          .customSynopsis(
              "usage: brd [OPTION...]                  the REPL, or a program on standard input",
              "       brd [OPTION...] FILE [ARG...]    run a script; it finds the ARGs in the list ARGV",
              "       brd [OPTION...] -e CODE          run CODE",
              "       brd [OPTION...] test [PATH...]   run the examples and `# expect:` lines of .brd files",
              "       brd --spark master|worker URL    start a part of a cluster for --cluster",
              "")
          .footer(
              "",
              "exit status: 0 done, 1 an error in the program, 2 a bad command line, 124 out of time,",
              "             130 interrupted, 141 the output was closed");
      return spec;
    }

    private static void valued(CommandSpec spec, String name, String label, String description) {
      spec.addOption(
          OptionSpec.builder(name)
              .type(String.class)
              .paramLabel(label)
              .description(description)
              .build());
    }
  }
}
