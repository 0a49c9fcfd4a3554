package brd.builtin.sweep;

import brd.builtin.TextFiles;
import brd.codegen.Builtin;
import brd.codegen.Topic;
import brd.value.Context;
import brd.value.Domain;
import brd.value.Fail;
import brd.value.FunctionValue;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Numbers;
import brd.value.Options;
import brd.value.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions of the language for sweeps. */
@Topic("Sweeps")
public final class SweepFunctions {
  private static final List<String> OWN_OPTIONS = List.of("journal", "timeLimit");

  private SweepFunctions() {}

  @Builtin(
      name = "ParList",
      callsBack = true,
      options = {"journal", "timeLimit"},
      doc =
          """
          What List gives, and what it prints, in the same order, but worked out on all threads, or
          with --cluster on Spark. `f` must not change anything that was there before the call.
          `journal` names a file that records each result, so that a second run goes on from there.
          An item that takes more than `timeLimit` seconds has the result Unfinished.
          """,
      example =
          "brd> ParList([4 .. 7], n -> NrConjugacyClasses(SymmetricGroup(n)));\n[ 5, 7, 11, 15 ]")
  public static ListValue parList(
      Context context, Iterable<Object> list, FunctionValue f, Options options) {
    String journal =
        options.get("journal") == Fail.FAIL
            ? null
            : options.optional("journal", "the name of a file, or fail for none", Kinds::string);
    double timeLimit =
        options.get("timeLimit", "a positive number of seconds", SweepFunctions::seconds, 0.0);
    ListValue items = list instanceof Domain domain ? domain.elements() : (ListValue) list;
    try (SharedState shared = new SharedState(context)) {
      shared.add(items);
      shared.add(f);
      context.options.values().values().forEach(shared::add);
      refuseStrayOptions(options, shared.mentions("ValueOption"));
      return new Sweep(
              new Task(context, f, context.random.nextSweepSeed(), timeLimit), items, shared)
          .run(journal == null ? null : TextFiles.path(journal));
    }
  }

  private static @Nullable Double seconds(Object value) {
    Double seconds = Numbers.approximate(value);
    return seconds != null && seconds > 0 ? seconds : null;
  }

  /** Other options are for `f`, unless it reads none or they are misspellings of these. */
  private static void refuseStrayOptions(Options options, boolean areRead) {
    for (String name : options.values().keySet()) {
      if (!OWN_OPTIONS.contains(name)
          && !(areRead && Spelling.suggest(name, OWN_OPTIONS).isEmpty())) {
        throw Options.unknown(name, OWN_OPTIONS);
      }
    }
  }

  @Builtin(
      name = "Unfinished",
      constant = true,
      doc = "What ParList gives for an item that ran out of time.",
      example =
          "brd> ParList([1], function(n) while true do od; end : timeLimit := 0.01) = [Unfinished];\ntrue")
  public static Object unfinished() {
    return Results.UNFINISHED;
  }
}
