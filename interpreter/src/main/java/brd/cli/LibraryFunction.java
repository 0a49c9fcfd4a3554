package brd.cli;

import static java.util.Objects.requireNonNull;

import brd.builtin.group.GroupValue;
import brd.eval.Closure;
import brd.perm.Perm;
import brd.value.BrdError;
import brd.value.BuiltinFunction;
import brd.value.Context;
import brd.value.FunctionValue;
import brd.value.Help;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Matrices;
import brd.value.Numbers;
import brd.value.Options;
import brd.value.Order;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A library function written in brd. To its caller it is like a built-in: errors name it and point
 * at the call, and its arguments are checked. A parameter's name says what kind it must be.
 */
final class LibraryFunction extends FunctionValue {
  private final Closure closure;
  private final String topic;
  private final BuiltinFunction.@Nullable Parameter[] checks;

  LibraryFunction(Closure closure, String topic) {
    this.closure = closure;
    this.topic = topic;
    checks =
        new BuiltinFunction.Parameter[closure.parameters().size() - (closure.arity() < 0 ? 1 : 0)];
    for (int i = 0; i < checks.length; i++) {
      checks[i] = check(closure.parameters().get(i));
    }
  }

  private static BuiltinFunction.@Nullable Parameter check(String name) {
    return switch (name) {
      case "list", "moduli", "residues", "partition", "prefix", "suffix" ->
          new BuiltinFunction.Parameter(name, "a list", value -> Kinds.list(value) != null);
      case "n", "a" ->
          new BuiltinFunction.Parameter(
              name, "an integer", value -> Numbers.integer(value) != null);
      case "position", "modulus", "base" ->
          new BuiltinFunction.Parameter(
              name,
              "a positive integer",
              value -> Numbers.integer(value) != null && Order.compare(value, 0L) > 0);
      case "rows", "columns" ->
          new BuiltinFunction.Parameter(
              name,
              "a small integer that is not negative",
              value -> Kinds.smallInt(value) != null && (Long) value >= 0);

      case "f" ->
          new BuiltinFunction.Parameter(
              name, "a function", value -> value instanceof FunctionValue);
      case "tuple" ->
          new BuiltinFunction.Parameter(
              name, "a list of permutations", value -> Kinds.perms(value) != null);
      case "perm" ->
          new BuiltinFunction.Parameter(name, "a permutation", value -> value instanceof Perm);
      case "collection" ->
          new BuiltinFunction.Parameter(
              name, "a list or collection", value -> Kinds.collection(value) != null);
      case "matrix" ->
          new BuiltinFunction.Parameter(
              name,
              "a matrix",
              value -> value instanceof ListValue list && Matrices.isMatrix(list));
      case "group", "left", "right" ->
          new BuiltinFunction.Parameter(name, "a group", value -> GroupValue.group(value) != null);
      default -> null;
    };
  }

  @Override
  public @Nullable Object call(Context context, Object[] arguments) {
    try {
      if (closure.arity() >= 0
          ? arguments.length != checks.length
          : arguments.length < checks.length) {
        throw new BrdError(
            "it cannot take "
                + arguments.length
                + (arguments.length == 1 ? " argument" : " arguments"),
            "call it as " + closure.usage());
      }
      for (int i = 0; i < checks.length; i++) {
        BuiltinFunction.Parameter check = checks[i];
        if (check != null && !check.accepts().test(arguments[i])) {
          throw check.refuse(arguments[i]);
        }
      }
      return closure.call(context, arguments);
    } catch (RuntimeException e) {
      throw BrdError.from(e).in(name());
    }
  }

  /** Only a function that takes one of the user's lets options through. */
  @Override
  public @Nullable Object callWithOptions(Context context, Object[] arguments, Options options) {
    if (!couldReadOptions(arguments)) {
      requireKnown(options, List.of());
    }
    return super.callWithOptions(context, arguments, options);
  }

  @Override
  public String name() {
    return closure.name();
  }

  @Override
  public int arity() {
    return closure.arity();
  }

  @Override
  public Help help() {
    Help help = requireNonNull(closure.help());
    return new Help(help.names(), topic, help.usages(), help.doc(), help.example());
  }
}
