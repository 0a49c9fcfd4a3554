package brd.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The REPL on a real pseudo-terminal, which util-linux's script provides. */
@EnabledOnOs(OS.LINUX)
class TerminalIT {
  private static final String UP = "\033OA";
  private static final String COLOUR = "(?s).*\033\\[([0-9]+;)*(3[0-7]|9[0-7])(;[0-9]+)*m.*";

  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();
  private int seen;

  private void start(String environment) throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/script")));
    ProcessBuilder builder =
        new ProcessBuilder(
            "/usr/bin/script",
            "-qefc",
            "stty cols 150 rows 40; " + environment + " exec \"$BRD\"",
            "/dev/null");
    builder.environment().remove("NO_COLOR");
    builder
        .environment()
        .putAll(
            Map.of(
                "BRD",
                Installation.LAUNCHER,
                "TERM",
                "xterm",
                "SHELL",
                "/bin/sh",
                "BRD_HISTORY",
                "history"));
    started.add(
        0,
        builder
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("screen").toFile())
            .start());
    seen = 0;
    expect("brd>");
  }

  @AfterEach
  void stop() {
    for (Process process : started) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private void type(String keys) throws IOException {
    started.get(0).getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
    started.get(0).getOutputStream().flush();
  }

  private String screen() throws IOException {
    return Files.readString(folder.resolve("screen"), StandardCharsets.ISO_8859_1);
  }

  /** Waits until the text appears, after all that was expected before. */
  private void expect(String text) throws IOException {
    for (int tries = 0; screen().indexOf(text, seen) < 0; tries++) {
      assertTrue(tries < 3000, () -> "no " + text + " on the screen");
      LockSupport.parkNanos(20_000_000);
    }
    seen = screen().indexOf(text, seen) + text.length();
  }

  private void answer(String keys, String output) throws IOException {
    type(keys);
    expect(output);
    expect("brd>");
  }

  @Test
  void aWholeStatementIsOneEntryOfALastingHistory() throws Exception {
    start("");
    answer("Sum([1000,\r2000,\r345]);\r", "3345\r\n");
    type("\4");
    assertEquals(0, started.get(0).waitFor());
    start("");
    answer(UP + "\r", "3345\r\n");
    answer("[last + 1, IsInt(time)];\r", "[ 3346, true ]");
  }

  @Test
  void tabCompletesNamesFieldsOptionsAndFiles() throws IOException {
    Files.createDirectory(folder.resolve("my data"));
    Files.writeString(folder.resolve("my data/tuples.brd"), "Print(6 * 111);");
    start("");
    answer("Size(Mathi\t(11));\r", "7920");
    answer("r := rec(parts := [rec(weight := 41 * 2)]);; 5 * 5;\r", "25\r\n");
    answer("r.pa\t[1].w\t + 1;\r", "83\r\n");
    answer(
        "Length(BraidOrbits(SymmetricGroup(3), [(1,2), (1,2)] : gen\tfalse)) + 900;\r", "901\r\n");
    answer("Read(\"my d\ttu\t);\r", "666\r\n");
  }

  @Test
  void aPastedTranscriptRuns() throws IOException {
    String transcript =
        "gap> f := function(n)\r>   return n * 7;\r> end;\rfunction( n ) ... end\rgap> Group((1,2));\rGroup([ (1,2) ])\rgap> f(%d);\r";
    start("");
    answer(
        "\033[200~" + transcript.formatted(111) + "777\033[201~\r", "Group([ (1,2) ])\r\n777\r\n");
    answer(transcript.formatted(1111), "7777\r\n");
    assertFalse(screen().contains("error"), screen());
  }

  @Test
  void ctrlCStopsAJobThatShowsItsProgress() throws IOException {
    start("");
    type(
        "kept := 12 * 12;; kept := BraidOrbits(MathieuGroup(24), [\"2A\", \"2A\", \"2A\", \"2A\", \"2A\", \"2A\"] : method := \"enumerate\");\r");
    expect(" left");
    answer("\3", "interrupted");
    answer("kept;\r", "144\r\n");
  }

  @Test
  void coloursRespectNoColor() throws IOException {
    for (String environment : List.of("", "NO_COLOR=1")) {
      start(environment);
      answer("if true then Error(\"a\", 1); fi;\r", "a1");
      type("IsTr\t\t");
      expect("ivial");
      assertEquals(environment.isEmpty(), screen().matches(COLOUR), screen());
      stop();
    }
  }

  @Test
  void questionMarksGiveHelp() throws IOException {
    start("");
    answer("?\r", "MathieuGroup(24)");
    answer("?Genus\r", "Genus([(1,2), (2,3), (1,2,3)]);");
    answer("??cusps\r", "Cusps  ");
  }
}
