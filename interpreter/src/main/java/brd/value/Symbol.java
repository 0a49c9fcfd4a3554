package brd.value;

/** A constant that is only a name, such as an info class. */
public record Symbol(String name) implements Value {
  @Override
  public void print(Printer printer) {
    printer.text(name);
  }
}
