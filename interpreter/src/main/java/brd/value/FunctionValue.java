package brd.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function. A call returns null if it has no value. */
public abstract class FunctionValue implements Value {
  public abstract String name();

  /** The number of arguments; or, if it takes any number from n on, -n - 1. */
  public abstract int arity();

  public abstract @Nullable Help help();

  /** The options that it declares. */
  public List<String> options() {
    return List.of();
  }

  /** The array becomes the function's own. */
  public abstract @Nullable Object call(Context context, Object[] arguments);

  public @Nullable Object call1(Context context, Object a) {
    return call(context, new Object[] {a});
  }

  public @Nullable Object call2(Context context, Object a, Object b) {
    return call(context, new Object[] {a, b});
  }

  public @Nullable Object call3(Context context, Object a, Object b, Object c) {
    return call(context, new Object[] {a, b, c});
  }

  /** With options that every call under this one can see. */
  public @Nullable Object callWithOptions(Context context, Object[] arguments, Options options) {
    Options outer = context.options;
    context.options = outer.with(options);
    try {
      return call(context, arguments);
    } finally {
      context.options = outer;
    }
  }

  /** A call that must have a value. */
  public final Object apply(Context context, Object a) {
    return required(call1(context, a));
  }

  public final Object apply(Context context, Object a, Object b) {
    return required(call2(context, a, b));
  }

  /** A call that must give true or false. */
  public final boolean test(Context context, Object a) {
    return truth(apply(context, a));
  }

  public final Object required(@Nullable Object result) {
    if (result == null) {
      throw new BrdError(name() + " returned no value", "a value is needed here");
    }
    return result;
  }

  public final boolean truth(Object result) {
    if (result instanceof Boolean truth) {
      return truth;
    }
    throw new BrdError(name() + " must return true or false, not " + Printer.brief(result), "");
  }

  /** Whether it is written in the language, and so can read the options of calls above it. */
  protected boolean seesOuterOptions() {
    return false;
  }

  /** Whether an option that this function does not know could be meant for one of the arguments. */
  protected static boolean couldReadOptions(Object[] arguments) {
    for (Object argument : arguments) {
      if (argument instanceof FunctionValue function && function.seesOuterOptions()) {
        return true;
      }
    }
    return false;
  }

  /** Refuses any option that is not among the known ones. */
  protected final void requireKnown(Options options, List<String> known) {
    for (String option : options.values().keySet()) {
      if (!known.contains(option)) {
        throw Options.unknown(option, known).in(name());
      }
    }
  }

  @Override
  public void print(Printer printer) {
    printer.text("<function " + name() + ">");
  }
}
