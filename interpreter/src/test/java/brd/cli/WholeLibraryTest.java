package brd.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import brd.value.FunctionValue;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What holds across all the areas. */
class WholeLibraryTest {
  @Test
  void everyFunctionRefusesAMisspeltOption() {
    Library library = new Library();
    List<String> calls =
        library.names().stream()
            .filter(name -> library.find(name) instanceof FunctionValue)
            .map(name -> name + "(: misspelt);\n")
            .toList();
    String errors = Run.withInput(String.join("", calls)).err();
    assertEquals(
        calls.size(), errors.lines().filter(line -> line.endsWith("no option `misspelt`")).count());
  }

  @Test
  void theSmallCasesOfThePapersAgree() {
    Run run = Run.of("../scripts/papers.brd", "quick");
    assertEquals(0, run.status(), run.out() + run.err());
    assertTrue(
        run.out().matches("(?s).*\n[1-9][0-9]+ figures agree, .* and 0 differ\n"), run.out());
  }
}
