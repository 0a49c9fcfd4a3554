package brd.value;

/** Ends the program. */
public final class Quit extends RuntimeException {
  private final int status;

  public Quit(int status) {
    super("quit", null, false, false);
    this.status = status;
  }

  public int status() {
    return status;
  }
}
