package brd.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The tests that are written in brd. */
class ScriptsTest {
  private static void assertPasses(Run run) {
    assertEquals(0, run.status(), run.out() + run.err());
    assertTrue(run.out().matches("(?s)[1-9][0-9]* passed, 0 failed\n"), run.out());
  }

  @Test
  void theLibrarysExamplesHold() {
    assertPasses(Run.of("test"));
  }

  /** The scripts, and the pages that have examples. The reference's run with the library's. */
  static Stream<String> filesWithExpectations() throws IOException {
    List<String> paths = new ArrayList<>(List.of("../README.md"));
    for (String folder : List.of("src/test/brd", "../scripts", "../docs")) {
      try (Stream<Path> files = Files.list(Path.of(folder))) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          String text = Files.readString(file);
          if (!file.endsWith("reference.md")
              && (text.contains("\nbrd> ") || text.contains("# expect"))) {
            paths.add(file.toString());
          }
        }
      }
    }
    return paths.stream();
  }

  @ParameterizedTest
  @MethodSource("filesWithExpectations")
  void expectationsHold(String path) {
    assertPasses(Run.of("test", path));
  }

  /** To bring it up to date, run the tests with -Dbrd.writeReference=true. */
  @Test
  void theReferenceIsMadeFromTheHelp() throws IOException {
    Path page = Path.of("../docs/reference.md");
    String manual = HelpPages.manual(new Library());
    if (Boolean.getBoolean("brd.writeReference")) {
      Files.writeString(page, manual);
    }
    assertTrue(
        manual.equals(Files.readString(page)),
        "docs/reference.md is out of date; use -Dbrd.writeReference=true");
  }
}
