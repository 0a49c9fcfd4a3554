package brd.job;

/** A request that has no answer, or whose answer is past a limit. The message is for the user. */
public final class MathException extends RuntimeException {
  private final String hint;

  public MathException(String message) {
    this(message, "");
  }

  public MathException(String message, String hint) {
    super(message);
    this.hint = hint;
  }

  /** What to try instead, or the empty string. */
  public String hint() {
    return hint;
  }
}
