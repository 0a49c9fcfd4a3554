package brd.job;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads the text files that are packed with the classes. */
@Internal
public final class Resources {
  private Resources() {}

  /** The file of this name in the package of {@code owner}. */
  public static String text(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<String> lines(Class<?> owner, String name) {
    return List.of(text(owner, name).replace("\r", "").split("\n", 0));
  }
}
