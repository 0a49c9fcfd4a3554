package brd.builtin.sweep;

import brd.eval.Session;
import brd.job.Alarm;
import brd.job.Job;
import brd.job.Seeds;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.FunctionValue;
import brd.value.ListValue;
import brd.value.Options;
import brd.value.Output;
import brd.value.Quit;
import brd.value.RecordValue;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.Function;

/**
 * What is to be done with each item, on whichever thread or machine.
 *
 * @param context that of the call of ParList
 * @param seed an item's random numbers depend on this and on its position
 * @param timeLimit seconds for each item, or 0 for no limit
 */
record Task(Context context, FunctionValue function, long seed, double timeLimit) {
  private static final String TIME_IS_UP = "the item's time is up";

  /** Keeps an item's notices, to be shown in order. Its progress would only hide the sweep's. */
  private static final class Notes implements Job.Listener {
    private final Set<String> texts = Collections.synchronizedSet(new LinkedHashSet<>());

    @Override
    public void progress(String task, long done, long total) {}

    @Override
    public void finished(String task) {}

    @Override
    public void notice(String text) {
      texts.add(text);
    }
  }

  /** Under an alarm that covers this item alone. An interrupt is an error like any other. */
  Outcome run(int position, Object item, Alarm alarm) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Context own = context.forItem(new Output(printed), Seeds.mix(seed + position));
    Notes notes = new Notes();
    Future<?> timer = timeLimit == 0 ? null : Alarm.after(timeLimit, () -> alarm.raise(TIME_IS_UP));
    Object value = null;
    BrdError error = null;
    try {
      value = Job.heardBy(notes, () -> function.apply(own, item));
    } catch (Quit e) {
      error = new BrdError("the function of a ParList must not quit", "call Error, or return fail");
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      error = BrdError.from(e);
    } finally {
      if (timer != null) {
        timer.cancel(false);
      }
    }
    if (error != null && error.isInterrupt() && TIME_IS_UP.equals(alarm.reason())) {
      // How far it came is a matter of chance, so what it printed is dropped.
      return new Outcome(position, null, null, "", List.of(), timeLimit);
    }
    own.out.flush();
    return new Outcome(
        position,
        value,
        error,
        printed.toString(StandardCharsets.ISO_8859_1),
        List.copyOf(notes.texts),
        timeLimit);
  }

  /** All that its results depend on, apart from chance. */
  RecordValue definition(RecordValue globals) {
    RecordValue options = new RecordValue();
    context.options.values().forEach(options::put);
    return new RecordValue()
        .put("function", function)
        .put("globals", globals)
        .put("options", options);
  }

  /** For {@link #decode} in another process. */
  String encode(RecordValue globals) {
    ListValue levels = new ListValue();
    context.infoLevels.forEach((infoClass, level) -> levels.add(ListValue.wrap(infoClass, level)));
    return ValueWriter.program(
        definition(globals)
            .put("seed", seed)
            .put("timeLimit", timeLimit)
            .put("assertionLevel", context.assertionLevel)
            .put("infoLevels", levels));
  }

  /** Sets the session's variables as the task needs them. */
  static Task decode(String text, Session session, ValueReader reader) {
    Map<String, Object> saved = ((RecordValue) reader.read(text)).sorted();
    Function<String, Object> part = name -> Objects.requireNonNull(saved.get(name));
    Context context = session.context;
    ((RecordValue) part.apply("globals")).sorted().forEach(session.scope::set);
    context.options = new Options(((RecordValue) part.apply("options")).sorted());
    context.assertionLevel = (Long) part.apply("assertionLevel");
    for (Object pair : (ListValue) part.apply("infoLevels")) {
      context.infoLevels.put(((ListValue) pair).get(0), (Long) ((ListValue) pair).get(1));
    }
    return new Task(
        context,
        (FunctionValue) part.apply("function"),
        (Long) part.apply("seed"),
        (Double) part.apply("timeLimit"));
  }
}
