package brd.syntax;

/** Text that is not a program. */
public final class SyntaxError extends RuntimeException {
  private final Span span;
  private final String hint;
  private final boolean incomplete;

  public SyntaxError(Span span, String message, String hint) {
    this(span, message, hint, false);
  }

  SyntaxError(Span span, String message, String hint, boolean incomplete) {
    super(message, null, false, false);
    this.span = span;
    this.hint = hint;
    this.incomplete = incomplete;
  }

  public Span span() {
    return span;
  }

  public String hint() {
    return hint;
  }

  /** Whether the text only stops too early, so that more lines could complete it. */
  public boolean isIncomplete() {
    return incomplete;
  }
}
