package brd.cli;

import brd.eval.Session;
import brd.job.Internal;
import brd.value.Output;
import java.io.OutputStream;

/** Sessions for code outside the command line. */
@Internal
public final class Sessions {
  private Sessions() {}

  /** A fresh one with the whole library, whose own output goes nowhere. */
  public static Session silent() {
    return new Library().newSession(new Output(OutputStream.nullOutputStream()), 1);
  }
}
