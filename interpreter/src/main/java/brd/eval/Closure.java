package brd.eval;

import brd.job.Job;
import brd.syntax.Span;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.FunctionValue;
import brd.value.Help;
import brd.value.ListValue;
import brd.value.Printer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function written in brd, with the frame in which it was made. */
public final class Closure extends FunctionValue {
  private static final int MAX_DEPTH = 250_000;

  /** What all the closures from one piece of source share. */
  record Code(
      Span span,
      @Nullable String name,
      List<String> parameters,
      boolean variadic,
      int frameSize,
      Statement body) {}

  /** The number of arguments that go straight into slots, or -1 if it is variadic. */
  final int exactly;

  private final Code code;
  private final int frameSize;
  private final Statement body;
  private final @Nullable Object[] outer;

  Closure(Code code, @Nullable Object[] outer) {
    this.code = code;
    this.outer = outer;
    exactly = code.variadic ? -1 : code.parameters.size();
    frameSize = code.frameSize;
    body = code.body;
  }

  @Nullable Object[] newFrame(Context context) {
    @Nullable Object[] frame = new Object[frameSize];
    frame[Node.CONTEXT] = context;
    frame[Node.OUTER] = outer;
    return frame;
  }

  /**
   * Runs the body in a frame that has its arguments. After an error the session resets the depth.
   */
  @Nullable Object enter(Context context, @Nullable Object[] frame) {
    if (++context.depth > MAX_DEPTH) {
      throw new BrdError(
          "calls are nested more than " + MAX_DEPTH + " deep",
          "does the recursion of " + name() + " ever end?");
    }
    Job.poll();
    Object result = body.execute(frame);
    context.depth--;
    return result == Statement.Signal.RETURN ? null : result;
  }

  @Override
  public @Nullable Object call(Context context, Object[] arguments) {
    int fixed = code.parameters.size() - (code.variadic ? 1 : 0);
    if (code.variadic ? arguments.length < fixed : arguments.length != fixed) {
      throw new BrdError(
          name()
              + " takes "
              + (code.variadic ? "at least " : "")
              + fixed
              + (fixed == 1 ? " argument" : " arguments")
              + ", not "
              + arguments.length,
          "it is " + usage());
    }
    @Nullable Object[] frame = newFrame(context);
    System.arraycopy(arguments, 0, frame, Node.FIRST_SLOT, fixed);
    if (code.variadic) {
      frame[Node.FIRST_SLOT + fixed] =
          ListValue.wrap(Arrays.copyOfRange(arguments, fixed, arguments.length));
    }
    return enter(context, frame);
  }

  @Override
  public @Nullable Object call1(Context context, Object a) {
    if (exactly != 1) {
      return super.call1(context, a);
    }
    @Nullable Object[] frame = newFrame(context);
    frame[Node.FIRST_SLOT] = a;
    return enter(context, frame);
  }

  @Override
  public @Nullable Object call2(Context context, Object a, Object b) {
    if (exactly != 2) {
      return super.call2(context, a, b);
    }
    @Nullable Object[] frame = newFrame(context);
    frame[Node.FIRST_SLOT] = a;
    frame[Node.FIRST_SLOT + 1] = b;
    return enter(context, frame);
  }

  @Override
  public String name() {
    return code.name == null ? "the function" : code.name;
  }

  @Override
  public int arity() {
    return code.variadic ? -code.parameters.size() : exactly;
  }

  public List<String> parameters() {
    return code.parameters;
  }

  private String parameterList() {
    return String.join(", ", code.parameters) + (code.variadic ? "..." : "");
  }

  public String usage() {
    return (code.name == null ? "function" : code.name) + "(" + parameterList() + ")";
  }

  @Override
  public @Nullable Help help() {
    String text = code.span.source().text();
    int assignment = Math.max(0, text.lastIndexOf(":=", code.span.start()));
    return code.name == null
        ? null
        : Help.above(
            text,
            text.lastIndexOf('\n', assignment) + 1,
            code.name,
            code.span.source().name(),
            usage());
  }

  @Override
  public void print(Printer printer) {
    printer.text(
        printer.isView() ? "function( " + parameterList() + " ) ... end" : code.span.text());
  }
}
