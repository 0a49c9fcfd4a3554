package brd.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The archive, unpacked once into a folder with a space in its name. */
final class Installation {
  static final Path HOME = unpack();
  static final String LAUNCHER = HOME.resolve("brd").toString();

  private Installation() {}

  private static Path unpack() {
    try (ZipInputStream zip =
        new ZipInputStream(Files.newInputStream(Path.of("target/brd-" + Main.VERSION + ".zip")))) {
      Path root = Files.createTempDirectory(Path.of("target"), "my tools").toAbsolutePath();
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = root.resolve(entry.getName());
        if (!entry.isDirectory()) {
          Files.createDirectories(file.getParent());
          Files.copy(zip, file);
        }
      }
      Path home = root.resolve("brd-" + Main.VERSION);
      assertTrue(home.resolve("brd").toFile().setExecutable(true));
      return home;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a command of the shell in a folder, with $BRD for the launcher. */
  static Run shell(Path folder, String command) throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", "");
    Path err = Files.createTempFile(folder, "err", "");
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
    builder.environment().put("BRD", LAUNCHER);
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
    boolean ended = process.waitFor(3, TimeUnit.MINUTES);
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    assertTrue(ended, command);
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
