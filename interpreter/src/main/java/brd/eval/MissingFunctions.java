package brd.eval;

import brd.job.Resources;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What to use instead of the well-known GAP functions that brd lacks. */
final class MissingFunctions {
  private MissingFunctions() {}

  /** A line of the table is some names, a colon, and the advice. */
  static @Nullable String advice(String name) {
    for (String line : Resources.lines(MissingFunctions.class, "missing.txt")) {
      int colon = line.indexOf(':');
      if (List.of(line.substring(0, colon).split(" ", -1)).contains(name)) {
        return line.substring(colon + 1).strip();
      }
    }
    return null;
  }
}
