package brd.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import brd.braid.OrbitFile;
import brd.builtin.TextFiles;
import brd.eval.Session;
import brd.job.MathException;
import brd.syntax.Source;
import brd.syntax.Transcript;
import brd.value.BrdError;
import brd.value.Output;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/** What tools/fuzz gives to Jazzer. Only the errors that are meant for users may come out. */
public final class FuzzTargets {
  private FuzzTargets() {}

  /** Decoding, transcripts, the parser, the resolver, error reports and completion. */
  public static final class Parser {
    private static final Library LIBRARY = new Library();

    public static void fuzzerTestOneInput(byte[] bytes) {
      String text = Transcript.inputOf(TextFiles.decode(bytes));
      Session session = LIBRARY.newSession(new Output(OutputStream.nullOutputStream()), 1);
      assertTrue(text.endsWith(new Completion(session.scope, text).word()));
      try {
        session.prepare(Source.of("input", text));
      } catch (BrdError e) {
        assertTrue(e.report().contains("error: syntax"), e.report());
      }
    }
  }

  /** The checksum is put right, so that the fuzzer gets past it. */
  public static final class SavedOrbits {
    public static void fuzzerTestOneInput(byte[] bytes) {
      String body =
          TextFiles.decode(bytes)
              .lines()
              .map(String::strip)
              .filter(line -> !line.isEmpty())
              .collect(Collectors.joining("\n", "", "\n"));
      if (Pattern.compile("[0-9]{4,8}[,)]").matcher(body).find()) {
        return; // groups on millions of points are valid, and only slow
      }
      CRC32 sum = new CRC32();
      sum.update(body.getBytes(StandardCharsets.UTF_8));
      try {
        String written =
            OrbitFile.write(OrbitFile.read(body + String.format("end %08x", sum.getValue())));
        assertTrue(written.startsWith("brd orbits"));
      } catch (MathException e) {
        assertFalse(e.getMessage().isBlank());
      }
    }
  }
}
