package brd.eval;

import brd.syntax.Span;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.FunctionValue;
import brd.value.ListValue;
import brd.value.Options;
import brd.value.Printer;
import org.jspecify.annotations.Nullable;

/** A call without options. A closure's arguments are evaluated straight into its new frame. */
class Call extends Node {
  final Node[] arguments;
  final Node callee;

  private final @Nullable String caller;

  Call(Span span, Node callee, Node[] arguments, @Nullable String caller) {
    super(span);
    this.callee = callee;
    this.arguments = arguments;
    this.caller = caller;
  }

  final FunctionValue function(Object value) {
    if (value instanceof FunctionValue function) {
      return function;
    }
    throw new BrdError(
            "`" + callee.span.text() + "` is not a function, but " + Printer.brief(value),
            value instanceof ListValue
                ? "select from a list with square brackets"
                : "to multiply, write *")
        .at(callee.span);
  }

  final BrdError unwinding(RuntimeException thrown) {
    return BrdError.from(thrown).through(span, caller);
  }

  @Override
  final Object eval(@Nullable Object[] frame) {
    Object result = run(frame);
    if (result == null) {
      throw new BrdError("`" + callee.span.text() + "` returned no value", "a value is needed here")
          .at(span);
    }
    return result;
  }

  @Override
  @Nullable Object run(@Nullable Object[] frame) {
    Object value = callee.value(frame);
    if (!(value instanceof Closure closure) || closure.exactly != arguments.length) {
      return callOther(function(value), frame);
    }
    Context context = context(frame);
    @Nullable Object[] inner = closure.newFrame(context);
    if (arguments.length == 1) {
      inner[FIRST_SLOT] = arguments[0].eval(frame);
    } else {
      for (int i = 0; i < arguments.length; i++) {
        inner[FIRST_SLOT + i] = arguments[i].value(frame);
      }
    }
    try {
      return closure.enter(context, inner);
    } catch (RuntimeException e) {
      throw unwinding(e);
    }
  }

  private @Nullable Object callOther(FunctionValue function, @Nullable Object[] frame) {
    if (arguments.length != 1 && arguments.length != 2) {
      Object[] values = values(frame);
      try {
        return function.call(context(frame), values);
      } catch (RuntimeException e) {
        throw unwinding(e);
      }
    }
    Object a = arguments[0].value(frame);
    Object b = arguments.length == 2 ? arguments[1].value(frame) : null;
    try {
      return b == null ? function.call1(context(frame), a) : function.call2(context(frame), a, b);
    } catch (RuntimeException e) {
      throw unwinding(e);
    }
  }

  final Object[] values(@Nullable Object[] frame) {
    Object[] values = new Object[arguments.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = arguments[i].value(frame);
    }
    return values;
  }

  /** A call with options, or one that must know where it is written, as Read must. */
  static final class InContext extends Call {
    private final Constructors.RecordOf options;

    InContext(
        Span span,
        Node callee,
        Node[] arguments,
        @Nullable String caller,
        Constructors.RecordOf options) {
      super(span, callee, arguments, caller);
      this.options = options;
    }

    @Override
    @Nullable Object run(@Nullable Object[] frame) {
      FunctionValue function = function(callee.value(frame));
      Object[] values = values(frame);
      Options given = new Options(options.eval(frame).sorted());
      context(frame).callSite = span;
      try {
        return function.callWithOptions(context(frame), values, given);
      } catch (RuntimeException e) {
        throw unwinding(e);
      }
    }
  }
}
