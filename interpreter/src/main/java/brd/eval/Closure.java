package brd.eval;

import brd.job.Job;
import brd.syntax.Expr;
import brd.syntax.Source;
import brd.syntax.Span;
import brd.syntax.Stmt;
import brd.syntax.Syntax;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.FunctionValue;
import brd.value.Help;
import brd.value.ListValue;
import brd.value.Printer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
      Statement body,
      Map<String, Variable.Local> captured,
      Set<Scope.Cell> globals) {}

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
  protected boolean seesOuterOptions() {
    return true;
  }

  @Override
  public int arity() {
    return code.variadic ? -code.parameters.size() : exactly;
  }

  public List<String> parameters() {
    return code.parameters;
  }

  public Span span() {
    return code.span;
  }

  /** The name that it was assigned to where it was written. */
  public @Nullable String givenName() {
    return code.name;
  }

  /** The variables of enclosing functions that it uses, with null for one that has no value. */
  public Map<String, @Nullable Object> captured() {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    code.captured.forEach((name, variable) -> values.put(name, variable.seenFrom(outer)));
    return values;
  }

  /** The global variables that it names, with null for one that the program has not set. */
  public Map<String, @Nullable Object> globals() {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    code.globals.forEach(cell -> values.put(cell.name, cell.own()));
    return values;
  }

  /**
   * The function that a source consists of, inside another whose locals have the given names. They
   * get their values by {@link #capture}, so they may refer to the function itself.
   */
  public static Closure rebuild(
      Session session, Source source, @Nullable String name, List<String> outerLocals) {
    Expr.Lambda lambda = (Expr.Lambda) ((Stmt.Evaluate) Syntax.parse(source).get(0)).value();
    @Nullable Object[] frame = new Object[Node.FIRST_SLOT + outerLocals.size()];
    frame[Node.CONTEXT] = session.context;
    return (Closure)
        new Resolver(session.scope).lambdaWithin(outerLocals, lambda, name).eval(frame);
  }

  /** For a rebuilt function: sets one of the outer locals, by its position. */
  public void capture(int position, @Nullable Object value) {
    outer[Node.FIRST_SLOT + position] = value;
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
