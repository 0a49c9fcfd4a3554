package brd.value;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Where Print goes. Each finished line is flushed, so that a log shows how far a job has come. */
public final class Output {
  private static final int CLOSED_PIPE = 141;

  private final OutputStream stream;
  private boolean atLineStart = true;

  private boolean isTerminal;

  public static Output toTerminal(OutputStream stream) {
    Output out = new Output(stream);
    out.isTerminal = true;
    return out;
  }

  public Output(OutputStream stream) {
    this.stream = new BufferedOutputStream(stream, 1 << 14);
  }

  /** Writes chars that are bytes, without GAP's marks for indentation and flushing. */
  public void write(String bytes) {
    String clean = withoutMarks(bytes);
    if (!clean.isEmpty()) {
      atLineStart = clean.endsWith("\n");
    }
    try {
      stream.write(clean.getBytes(StandardCharsets.ISO_8859_1));
    } catch (IOException e) {
      throw failure(e);
    }
    if (clean.indexOf('\n') >= 0 || bytes.indexOf('\3') >= 0) {
      flush();
    }
  }

  public static String withoutMarks(String bytes) {
    return bytes.replace("\1", "").replace("\2", "").replace("\3", "");
  }

  public void text(String text) {
    write(Printer.encode(text));
  }

  /**
   * Flushes, and on a terminal first ends the current line, so that a prompt or error starts one.
   */
  public void endLineOnTerminal() {
    write(atLineStart || !isTerminal ? "" : "\n");
    flush();
  }

  public void flush() {
    try {
      stream.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static RuntimeException failure(IOException e) {
    return String.valueOf(e.getMessage()).contains("space")
        ? new BrdError("cannot write the output: " + e.getMessage(), "")
        : new Quit(CLOSED_PIPE);
  }
}
