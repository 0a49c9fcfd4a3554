package brd.cli;

import brd.builtin.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The lines of a stream as they come, in any of the encodings that a file may have. */
final class TextLines {
  private final BufferedReader reader;
  private final boolean wide;

  TextLines(InputStream stream) throws IOException {
    PushbackInputStream in = new PushbackInputStream(stream, 2);
    byte[] start = in.readNBytes(2);
    in.unread(start);
    wide = !TextFiles.charset(start).equals(StandardCharsets.UTF_8);
    reader =
        new BufferedReader(
            new InputStreamReader(
                in, wide ? TextFiles.charset(start) : StandardCharsets.ISO_8859_1));
  }

  /** Null at the end. */
  @Nullable String next() throws IOException {
    String line = reader.readLine();
    return line == null
        ? null
        : wide
            ? line.replace("\uFEFF", "")
            : TextFiles.decode(line.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** Whether more has come, or comes in about the time that parsing so many characters takes. */
  boolean isReady(int characters) throws IOException {
    for (int waited = 20_000; waited < characters && !reader.ready(); waited += 20_000) {
      LockSupport.parkNanos(1_000_000);
    }
    return reader.ready();
  }
}
