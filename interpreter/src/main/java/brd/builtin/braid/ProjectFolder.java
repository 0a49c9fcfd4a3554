package brd.builtin.braid;

import brd.braid.BraidOrbit;
import brd.builtin.TextFiles;
import brd.value.BrdError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The folder in which BRAID's commands leave a file for each orbit. A file's first line has the
 * checksum of the rest, so one that someone else wrote or edited is known, and is never replaced or
 * deleted.
 */
final class ProjectFolder {
  private static final String MARK = "# brd orbit listing 1 ";

  private final Path folder;

  ProjectFolder(String name) {
    folder = TextFiles.path(name);
    if (name.isEmpty() || (Files.exists(folder) && !Files.isDirectory(folder))) {
      throw new BrdError(
          "\"" + name + "\" cannot be the project's folder",
          "it must name a folder, or nothing yet");
    }
  }

  private Path file(int number) {
    return folder.resolve("orbit" + number + ".g");
  }

  private static String sealed(String body) {
    CRC32 crc = new CRC32();
    crc.update(body.getBytes(StandardCharsets.ISO_8859_1));
    return MARK + Long.toHexString(crc.getValue()) + "\n" + body;
  }

  private static boolean isOurs(Path file) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    String text = new String(TextFiles.bytes(file), StandardCharsets.ISO_8859_1);
    return text.equals(sealed(text.substring(text.indexOf('\n') + 1)));
  }

  /**
   * Writes nothing if a stranger's file is in the way. Removes our files of an earlier, longer run.
   */
  void write(List<BraidOrbit> orbits) {
    for (int number = 1; number <= orbits.size(); number++) {
      if (Files.exists(file(number), LinkOption.NOFOLLOW_LINKS) && !isOurs(file(number))) {
        throw new BrdError(
            file(number) + " was not written by brd, or has been changed, so it is left alone",
            "move it, or use another project name");
      }
    }
    try {
      Files.createDirectories(folder);
      for (int number = 1; number <= orbits.size(); number++) {
        BraidOrbit orbit = orbits.get(number - 1);
        String body =
            "return rec(\n"
                + OrbitFiles.gapComponents(orbit)
                + ",\n  purePermutations := "
                + OrbitFiles.gap(orbit.purePermutations())
                + " );\n";
        TextFiles.replace(file(number), sealed(body).getBytes(StandardCharsets.ISO_8859_1));
      }
      try (Stream<Path> files = Files.list(folder)) {
        for (Path old : files.toList()) {
          String name = String.valueOf(old.getFileName());
          if (name.matches("orbit[1-9][0-9]{0,8}\\.g")
              && Integer.parseInt(name.replaceAll("\\D", "")) > orbits.size()
              && isOurs(old)) {
            Files.delete(old);
          }
        }
      }
    } catch (IOException e) {
      throw TextFiles.failure("write in", folder, e);
    }
  }
}
