package brd.value;

/** The third boolean. */
public enum Fail implements Value {
  FAIL;

  @Override
  public void print(Printer printer) {
    printer.text("fail");
  }
}
