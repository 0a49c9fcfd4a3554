package brd.syntax;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Program text and where it came from.
 *
 * @param name what error messages call it
 * @param file the file that held it, or null
 * @param firstLine the number of its first line
 */
public record Source(String name, String text, @Nullable Path file, int firstLine) {
  /** Text that came from no file. */
  public static Source of(String name, String text) {
    return new Source(name, text, null, 1);
  }
}
