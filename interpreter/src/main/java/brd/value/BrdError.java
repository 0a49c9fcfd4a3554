package brd.value;

import brd.job.MathException;
import brd.syntax.Span;
import brd.syntax.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * An error in the user's program. It learns its place, and the calls that led there, as it unwinds.
 */
public final class BrdError extends RuntimeException {
  /** The name of a source whose lines mean nothing to the user. */
  public static final String LIBRARY = "<library>";

  private static final int MAX_CALLS_SHOWN = 12;

  private final String text;
  private final String hint;
  private final List<String> calls = new ArrayList<>();
  private @Nullable String function;
  // As file:line:column, and the lines that show it.
  private @Nullable String place;
  private String excerpt = "";
  private long hiddenCalls;
  private boolean interrupt;

  public BrdError(String text, String hint) {
    super(text, null, false, false);
    this.text = text;
    this.hint = hint;
  }

  /** The user's form of anything that Java code throws. */
  public static BrdError from(Throwable thrown) {
    if (thrown instanceof Quit quit) {
      throw quit;
    }
    if (thrown instanceof BrdError error) {
      return error;
    }
    if (thrown instanceof MathException e) {
      return new BrdError(String.valueOf(e.getMessage()), e.hint());
    }
    if (thrown instanceof SyntaxError e) {
      return new BrdError("syntax: " + e.getMessage(), e.hint()).at(e.span());
    }
    if (thrown instanceof CancellationException) {
      BrdError error = new BrdError(String.valueOf(thrown.getMessage()), "");
      error.interrupt = true;
      return error;
    }
    if (thrown instanceof OutOfMemoryError) {
      return new BrdError(
          "out of memory", "start brd with a larger --memory, such as --memory 16g");
    }
    if (thrown instanceof StackOverflowError) {
      return new BrdError(
          "a value or an expression is nested too deeply", "does a list or record contain itself?");
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    String where =
        trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
    return new BrdError(
        "internal fault (" + thrown.getClass().getSimpleName() + where + ")",
        "this is a fault in brd; please report it with this input");
  }

  /** Gives the error this place, unless it has one. */
  public BrdError at(Span span) {
    if (place == null && !span.source().name().equals(LIBRARY)) {
      place = span.place();
      excerpt = span.excerpt();
    }
    return this;
  }

  /**
   * As {@link #at} for a call in the function {@code caller}; an error with a place notes the call.
   */
  public BrdError through(Span call, @Nullable String caller) {
    if (place != null && !call.source().name().equals(LIBRARY)) {
      if (calls.size() < MAX_CALLS_SHOWN) {
        calls.add("called from " + (caller == null ? "" : caller + " at ") + call.place());
      } else {
        hiddenCalls++;
      }
    }
    return at(call);
  }

  /**
   * Names the library function that the user called, unless the error is in the user's own code.
   */
  public BrdError in(String name) {
    if (place == null && !name.equals("Error")) {
      function = name;
    }
    return this;
  }

  /** Adds a line, among the calls, about what was going on. */
  public BrdError during(String circumstance) {
    calls.add(circumstance);
    return this;
  }

  /** All that it knows, for another process. */
  public List<String> toFields() {
    List<String> fields =
        new ArrayList<>(List.of(getMessage(), hint, place == null ? "" : place, excerpt));
    fields.addAll(calls);
    return fields;
  }

  public static BrdError fromFields(List<String> fields) {
    BrdError error = new BrdError(fields.get(0), fields.get(1));
    error.place = fields.get(2).isEmpty() ? null : fields.get(2);
    error.excerpt = fields.get(3);
    error.calls.addAll(fields.subList(4, fields.size()));
    return error;
  }

  public boolean isInterrupt() {
    return interrupt;
  }

  @Override
  public String getMessage() {
    return function == null ? text : function + ": " + text;
  }

  /** The whole report, ending in a newline. */
  public String report() {
    StringBuilder report = new StringBuilder();
    report
        .append(place == null ? "" : place + ": ")
        .append("error: ")
        .append(getMessage())
        .append('\n');
    report.append(excerpt).append(hint.isEmpty() ? "" : "  hint: " + hint + "\n");
    for (String call : calls) {
      report.append("  ").append(call).append('\n');
    }
    return report + (hiddenCalls > 0 ? "  ... and " + hiddenCalls + " more calls\n" : "");
  }
}
