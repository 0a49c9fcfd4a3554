package brd.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive as a user runs it. */
@DisabledOnOs(OS.WINDOWS)
class InstalledIT {
  @TempDir Path folder;

  private Run shell(String command) throws Exception {
    return Installation.shell(folder, command);
  }

  @Test
  void itRunsThroughALinkAndFromAFirstLine() throws Exception {
    Files.writeString(
        folder.resolve("job"), "#!/usr/bin/env brd\nPrint(Size(MathieuGroup(11)), ARGV[1]);");
    assertEquals(
        new Run(0, "7920--a b", ""),
        shell(
            "mkdir bin; ln -s \"$BRD\" bin/brd; chmod +x job; PATH=$PWD/bin:$PATH; ./job '--a b'"));
  }

  /** Java 17 never compiles a method that was in the compiler's queue when it was archived. */
  @Test
  void classesAreArchivedWithTheCompilerOff() throws Exception {
    Files.createDirectories(folder.resolve("bin"));
    Files.writeString(folder.resolve("bin/java"), "#!/bin/sh\necho \"$@\" >> calls\n");
    Run run =
        shell(
            "chmod +x bin/java; mkdir lib; cp \"$BRD\" brd; JAVA_HOME=$PWD ./brd; grep ArchiveClassesAtExit calls");
    assertTrue(run.out().contains(" -Xint "), run.out() + run.err());
  }

  @Test
  void theJarRunsAloneAndTakesMemory() throws Exception {
    String java =
        "'"
            + Path.of(System.getProperty("java.home"), "bin", "java")
            + "' -jar \"${BRD%/*}/lib/brd.jar\" ";
    String code = "-e 'Length(List([1 .. 10^7], i -> 0))'";
    assertEquals(new Run(0, "10000000\n", ""), shell(java + "--memory 1g " + code));
    assertTrue(shell(java + "--memory 50m " + code).err().contains("--memory"));
    assertTrue(
        Files.readString(Installation.HOME.resolve("brd.cmd")).contains("lib\\brd.jar\" %*\r\n"));
  }

  @Test
  void runningOutOfMemoryIsAnOrdinaryError() throws Exception {
    Files.writeString(
        folder.resolve("in"),
        "kept := 7;;\nf := function() local l; l := []; while true do l := [l, 1]; od; end;;\nf();\nkept;\n");
    Run run = shell("\"$BRD\" --memory 64m < in");
    assertEquals("7\n", run.out());
    assertTrue(
        run.err().startsWith("<stdin>:3:1: error: out of memory") && run.err().contains("--memory"),
        run.err());
  }

  @Test
  void aClosedPipeEndsItInSilence() throws Exception {
    assertEquals(
        new Run(0, "1\n", "141\n"),
        shell("(\"$BRD\" -e 'while true do Print(1, \"\\n\"); od'; echo $? >&2) | head -1"));
  }

  @Test
  void aSignalStopsAScriptAtItsLine() throws Exception {
    Files.writeString(
        folder.resolve("a.brd"), "Print(\"begun\"); PrintTo(\"ready\", 1);\nwhile true do od;");
    Run run = shell("\"$BRD\" a.brd & until [ -f ready ]; do sleep 1; done; kill $!; wait $!");
    assertEquals("begun", run.out());
    assertTrue(run.err().startsWith("a.brd:2:1: error: interrupted"), run.err());
  }

  @Test
  void twentyMegabytesOfDataLoadInOneGigabyte() throws Exception {
    String row = "[ (1,2,3,4)(5,6)(10,24), -17, \"2A\", 1/3 ],\n";
    int rows = 20_000_000 / row.length();
    Files.writeString(
        folder.resolve("a.brd"), "data := [" + row.repeat(rows) + "[]];\nPrint(Length(data));");
    assertEquals(new Run(0, String.valueOf(rows + 1), ""), shell("\"$BRD\" --memory 1g a.brd"));
  }

  /** The program is the one in the manual, and it sees only the jar. */
  @Test
  void aPlainJavaProgramCanUseTheMathematics() throws Exception {
    String page = Files.readString(Installation.HOME.resolve("docs/java.md"));
    Files.writeString(
        folder.resolve("Orbits.java"), page.replaceFirst("(?s).*?```java\n(.*?)```.*", "$1"));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    assertEquals(
        new Run(0, "72000\n", ""),
        shell("'" + java + "' -cp \"${BRD%/*}/lib/brd.jar\" Orbits.java"));
  }
}
