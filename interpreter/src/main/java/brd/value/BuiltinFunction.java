package brd.value;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the generated classes share: the rules for options, and the errors for arguments that fit no
 * form.
 */
public abstract class BuiltinFunction extends FunctionValue {
  /** A parameter of one form. */
  public record Parameter(String name, String kind, Predicate<Object> accepts) {
    public BrdError refuse(Object argument) {
      return new BrdError(
          "`" + name + "` must be " + kind + ", not " + Printer.brief(argument),
          argument == Fail.FAIL ? "fail comes from an earlier call that had no answer" : "");
    }
  }

  /** One form. */
  public record Shape(String usage, boolean variadic, List<Parameter> parameters) {
    boolean takes(int count) {
      return variadic ? count >= parameters.size() : count == parameters.size();
    }

    int firstMisfit(Object[] arguments) {
      int i = 0;
      while (i < parameters.size() - 1 && parameters.get(i).accepts.test(arguments[i])) {
        i++;
      }
      return i;
    }
  }

  private final String name;
  private final boolean callsBack;
  private final List<String> options;

  protected BuiltinFunction(String name, boolean callsBack, List<String> options) {
    this.name = name;
    this.callsBack = callsBack;
    this.options = options;
  }

  public abstract List<Shape> shapes();

  @Override
  public abstract Help help();

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final int arity() {
    int count = shapes().get(0).parameters.size();
    return shapes().stream().allMatch(shape -> !shape.variadic && shape.takes(count)) ? count : -1;
  }

  @Override
  public final List<String> options() {
    return options;
  }

  protected final List<String> usages() {
    String colon = options.isEmpty() ? "" : " : " + String.join(", ", options);
    return shapes().stream()
        .map(shape -> name + "(" + shape.usage + colon + ")")
        .distinct()
        .toList();
  }

  @Override
  public final @Nullable Object callWithOptions(
      Context context, Object[] arguments, Options given) {
    if (!callsBack || !couldReadOptions(arguments)) {
      requireKnown(given, options);
    }
    context.giveOwnOptions(callsBack && options.isEmpty() ? Options.NONE : given);
    try {
      return callsBack
          ? super.callWithOptions(context, arguments, given.without(options))
          : call(context, arguments);
    } finally {
      context.giveOwnOptions(Options.NONE);
    }
  }

  protected final BrdError blame(RuntimeException thrown) {
    return BrdError.from(thrown).in(name);
  }

  /** Speaks of the argument at which the forms that got furthest gave up. */
  protected final BrdError mismatch(Object... arguments) {
    String hint = "call it as " + String.join(" or ", usages());
    List<Shape> fitting = shapes().stream().filter(shape -> shape.takes(arguments.length)).toList();
    if (fitting.isEmpty()) {
      return new BrdError(
              "it cannot take "
                  + arguments.length
                  + (arguments.length == 1 ? " argument" : " arguments"),
              hint)
          .in(name);
    }
    int at = fitting.stream().mapToInt(shape -> shape.firstMisfit(arguments)).max().orElseThrow();
    List<Parameter> wanted =
        fitting.stream()
            .filter(shape -> shape.firstMisfit(arguments) == at)
            .map(shape -> shape.parameters.get(at))
            .toList();
    String kinds =
        wanted.stream().map(Parameter::kind).distinct().collect(Collectors.joining(", or "));
    return new BrdError(
            "`"
                + wanted.get(0).name
                + "` must be "
                + kinds
                + ", not "
                + Printer.brief(arguments[at]),
            arguments[at] == Fail.FAIL
                ? "fail comes from an earlier call that had no answer"
                : hint)
        .in(name);
  }
}
