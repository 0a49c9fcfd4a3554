package brd.eval;

import static java.util.Objects.requireNonNull;

import brd.syntax.Source;
import brd.syntax.Span;
import brd.syntax.Stmt;
import brd.syntax.Syntax;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.FunctionValue;
import brd.value.Output;
import brd.value.Printer;
import brd.value.RandomSource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs programs in one scope. An error leaves the variables as they were when it struck. */
public final class Session implements Context.Host {
  private static final int MAX_READ_DEPTH = 200;

  /** A top-level statement, ready to run. */
  public static final class Step {
    public final Stmt statement;
    private final @Nullable Place target;
    private final @Nullable Node value;
    private final @Nullable Statement other;

    private Step(Stmt statement, Resolver resolver) {
      this.statement = statement;
      target = statement instanceof Stmt.Assign s ? resolver.place(s.target()) : null;
      value =
          statement instanceof Stmt.Assign s
              ? resolver.assigned(s)
              : statement instanceof Stmt.Evaluate e ? resolver.expression(e.value()) : null;
      other = value == null ? resolver.statement(statement) : null;
    }

    /** Whether a REPL shows its value. */
    public boolean isShown() {
      return statement instanceof Stmt.Assign s
          ? !s.quiet()
          : statement instanceof Stmt.Evaluate e && !e.quiet();
    }
  }

  public final Scope scope;
  public final Context context;

  /** The URL of the cluster that runs its sweeps, if they do not run here. */
  public @Nullable String cluster;

  private int readDepth;

  public Session(Scope.Provider library, Output out, RandomSource random) {
    scope = new Scope(library);
    context = new Context(out, this, random);
  }

  /**
   * Parses and resolves a whole source, so that a syntax error anywhere stops it before it starts.
   *
   * @throws BrdError for a syntax error
   */
  public List<Step> prepare(Source source) {
    try {
      List<Step> steps = new ArrayList<>();
      Resolver resolver = new Resolver(scope);
      for (Stmt statement : Syntax.parse(source)) {
        steps.add(new Step(statement, resolver));
      }
      return steps;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw BrdError.from(e).at(new Span(source, 0, 0));
    }
  }

  /**
   * Runs a step, and returns its value if it has one.
   *
   * @throws BrdError for every fault, whatever its cause
   */
  public @Nullable Object run(Step step) {
    @Nullable Object[] frame = {context, null};
    int depth = context.depth;
    context.callSite = step.statement.span();
    try {
      if (step.other != null) {
        return step.other.execute(frame);
      }
      Node value = requireNonNull(step.value);
      return step.target == null ? value.run(frame) : step.target.assign(frame, value);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      context.depth = depth;
      throw BrdError.from(e).at(step.statement.span());
    }
  }

  /** Runs a step as a REPL does: shows its value, and sets {@code last} and {@code time}. */
  public void runAndShow(Step step) {
    long start = System.nanoTime();
    Object value = run(step);
    scope.set("time", (System.nanoTime() - start) / 1_000_000);
    if (value == null) {
      return;
    }
    scope.cell("last3").value = scope.cell("last2").value;
    scope.cell("last2").value = scope.cell("last").value;
    scope.set("last", value);
    if (step.isShown()) {
      try {
        context.out.write(Printer.view(value) + "\n");
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
        throw BrdError.from(e).at(step.statement.span());
      }
    }
  }

  @Override
  public void read(Source source) {
    if (readDepth == MAX_READ_DEPTH) {
      throw new BrdError(
          "files read each other more than " + MAX_READ_DEPTH + " deep",
          "does a file read itself?");
    }
    Span site = context.callSite;
    readDepth++;
    try {
      for (Step step : prepare(source)) {
        run(step);
      }
    } finally {
      readDepth--;
      context.callSite = site;
    }
  }

  @Override
  public FunctionValue readAsFunction(Source source) {
    // The header has a line of its own, so that the file's lines keep their numbers.
    List<Step> steps =
        prepare(
            new Source(source.name(), "function()\n" + source.text() + "\nend;", source.file(), 0));
    if (steps.size() != 1 || !(run(steps.get(0)) instanceof FunctionValue function)) {
      throw new BrdError(source.name() + " is not the body of a function", "");
    }
    return function;
  }
}
