package brd.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void anErrorShowsItsPlaceAHintAndTheCalls() throws IOException {
    String script =
        file(
            "covers.brd",
            "Survey := function(G)\n  return BraidOrbits(G, [(1,2,3), (1,2)]);\nend;\nOuter := G -> Survey(G);\nPrint(1);\nOuter(AlternatingGroup(5));\nPrint(2);");
    String expected =
        """
        F:2:10: error: BraidOrbits: entry 2 of `classes`, (1,2), is not in the group
          2 |   return BraidOrbits(G, [(1,2,3), (1,2)]);
            |          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
          hint: it is an odd permutation, and all the group's are even
          called from Outer at F:4:15
          called from F:6:1
        """;
    assertEquals(new Run(1, "1", expected.replace("F:", script + ":")), Run.of(script));
  }

  @Test
  void aSyntaxErrorStopsAScriptBeforeItStarts() throws IOException {
    Run run = Run.of(file("a.brd", "Print(1);\nx := ;"));
    assertEquals(1, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains("a.brd:2:6: error: syntax: unexpected `;`"), run.err());
  }

  @Test
  void pipedInputShowsValuesAndSurvivesErrors() {
    Run run =
        Run.withInput(
            "x := 5;; y := 6;\n1/0;\nfi;\nf := function(n)\n  return n * x;\nend;;\nf(2);\nlast + 1;\n");
    assertEquals("6\n10\n11\n", run.out());
    assertEquals(1, run.status());
    assertTrue(
        run.err().contains("<stdin>:2:1: error: division by zero")
            && run.err().contains("<stdin>:3:1: error: syntax"),
        run.err());
  }

  @Test
  void codeAndOptionsComeFromTheCommandLine() throws IOException {
    assertEquals(new Run(0, "6\n", ""), Run.of("-e", "G := SymmetricGroup(3); Size(G)"));
    assertEquals("[ \"a b\", \"-x\" ]", Run.of(file("a.brd", "Print(ARGV);"), "a b", "-x").out());
    assertNotEquals(
        Run.of("--seed", "2", "-e", "Random(1, 10^9)"), Run.of("-e", "Random(1, 10^9)"));
    assertEquals(2, Run.of("--threads", "none").status());
    assertEquals(new Run(7, "1", ""), Run.of("-e", "Print(1); QuitGap(7); Print(2);"));
    assertTrue(Run.of("absent.brd").err().contains("there is no such file"));
  }

  @Test
  void readLooksBesideTheFileThatCallsIt() throws IOException {
    file("lib/value.brd", "value := \"beside the library\";");
    file("value.brd", "value := \"beside the script\";");
    file("lib/loader.brd", "Load := function() Read(\"value.brd\"); end;");
    assertEquals(
        "beside the library",
        Run.of(file("main.brd", "Read(\"lib/loader.brd\"); Load(); Print(value);")).out());
    assertTrue(
        Run.of(file("loop.brd", "Read(\"loop.brd\");")).err().contains("does a file read itself?"));
  }

  @Test
  void aUsersCommentsAreHelpAndTests() throws IOException {
    String library = "## Twice n.\n##\n## brd> Double(2);\n## 4\nDouble := n -> 2 * n;\n";
    assertEquals("2 passed, 0 failed\n", Run.of("test", file("good.brd", library)).out());
    assertTrue(
        Run.withInput("Read(\"" + folder.resolve("good.brd") + "\");\n?Double\n")
            .out()
            .startsWith("Double(n)\n\n  Twice n."));
    for (String bad :
        List.of(
            library.replace("## 4", "## 5"),
            "1 + 1;  # expect: 3",
            "1;  # expect error: 1",
            "1/0;  # expect error: other",
            "1/0;",
            "if true then\n  Print(1);  # expect: 2\nfi;")) {
      assertEquals(1, Run.of("test", file("bad.brd", bad)).status(), bad);
    }
  }

  @Test
  void theTimeLimitStopsARunAtItsLine() {
    Run run = Run.of("--time-limit", "0.2", "-e", "Print(1);\nwhile true do od;");
    assertEquals(List.of(124, "1"), List.of(run.status(), run.out()));
    assertTrue(run.err().startsWith("<-e>:2:1: error: stopped by --time-limit"), run.err());
    assertEquals(new Run(0, "1\n", ""), Run.of("--time-limit=2h", "-q", "-e", "1"));
  }

  @Test
  void aBadCommandLineIsExplained() {
    for (String line : List.of("--time-limit 0", "--memory 1k", "--seed", "--threads 0", "-x")) {
      Run run = Run.of(line.split(" "));
      assertEquals(2, run.status(), line);
      assertTrue(run.err().contains(line.split(" ")[0]), run.err());
    }
    assertTrue(Run.of("--help").out().contains("124 out of time"));
    assertEquals(new Run(0, "brd " + Main.VERSION + "\n", ""), Run.of("--version"));
  }

  @Test
  void aTableKeepsTextAsText() throws IOException {
    String rows =
        "[rec(a := \"=cmd|x\", b := -3, c := [1, fail, \"q\\\"\"]), rec(a := \" @x,\\ny\", b := -1/2)]";
    Path csv = folder.resolve("t.CSV");
    Path json = folder.resolve("t.json");
    Run run =
        Run.of(
            "-e",
            String.format(
                "SaveTable(%s, \"%s\" : columns := [\"b\", \"a\"]); SaveTable(%1$s, \"%s\");",
                rows, csv, json));
    assertEquals(new Run(0, "", ""), run);
    assertEquals("b,a\r\n-3,'=cmd|x\r\n'-1/2,\"' @x,\ny\"\r\n", Files.readString(csv));
    assertEquals(
        "[{\"a\":\"=cmd|x\",\"b\":-3,\"c\":[1,null,\"q\\\"\"]},{\"a\":\"@x,\\ny\",\"b\":\"-1/2\"}]",
        Files.readString(json).replaceAll("\\s", ""));
  }

  @Test
  void allBraidOrbitsTouchesOnlyItsOwnFiles() throws IOException {
    String notes = file("project/notes.txt", "mine");
    String stranger = file("project/orbit7.g", "mine too");
    String call =
        "AllBraidOrbits(\""
            + folder.resolve("project")
            + "\", SymmetricGroup(3), [(1,2), (1,2), (1,2), (1,2)], [4], %d);";
    assertEquals(0, Run.of("-e", String.format(call, 27)).status());
    assertEquals(
        "1\n",
        Run.of(
                "-e",
                "Length(ReadAsFunction(\"" + folder.resolve("project/orbit2.g") + "\")().tuples)")
            .out());
    assertTrue(
        Run.of("-e", String.format(call, 24)).err().contains("1 of the orbits are left out"));
    assertFalse(Files.exists(folder.resolve("project/orbit2.g")));
    Path edited =
        Files.writeString(
            folder.resolve("project/orbit1.g"), "# my remark\n", StandardOpenOption.APPEND);
    assertTrue(Run.of("-e", String.format(call, 27)).err().contains("left alone"));
    assertTrue(Files.readString(edited).endsWith("# my remark\n"));
    assertEquals(
        "minemine too", Files.readString(Path.of(notes)) + Files.readString(Path.of(stranger)));
  }

  @Test
  void aTiedNameIsNotedOnce() {
    Run run =
        Run.of(
            "-e",
            "G := PSL(3, 2); a := ClassOf(G, \"7A\"); a := ClassOf(G, \"7A\"); a := ClassOf(G, \"2A\");");
    assertEquals(1, run.err().lines().filter(line -> line.contains("7A has cycle type 7")).count());
    assertEquals(1, run.err().lines().count());
  }
}
