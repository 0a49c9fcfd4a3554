package brd.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows. */
@DisabledOnOs(OS.WINDOWS)
class SweepIT {
  @TempDir Path folder;

  @Test
  void aKilledSweepGoesOnAndASecondProcessIsRefused() throws Exception {
    Files.writeString(
        folder.resolve("a.brd"),
        """
        Print(ParList([1 .. 4], function(n)
          AppendTo("log", n);
          while n = 3 and not IsExistingFile("go") do PrintTo("ready", 1); od;
          return n ^ 2;
        end : journal := "j"));
        """);
    Run run =
        Installation.shell(
            folder,
            "\"$BRD\" --threads 1 a.brd & until [ -f ready ]; do sleep 1; done; \"$BRD\" a.brd;"
                + " kill -9 $!; wait; touch go; \"$BRD\" --threads 1 a.brd; cat log");
    assertEquals("[ 1, 4, 9, 16 ]12334", run.out());
    assertTrue(run.err().contains("in use by another process"), run.err());
  }

  /** A limit on the size of files makes writing fail as a full disk does. */
  @Test
  void aFullDiskLosesNoResult() throws Exception {
    Files.writeString(
        folder.resolve("a.brd"),
        "Print(Sum(ParList([1 .. 500], n -> n : journal := \"j\")), \" \");");
    Run run =
        Installation.shell(
            folder,
            "\"$BRD\" -e 1; (ulimit -f 4; \"$BRD\" a.brd); \"$BRD\" a.brd; wc -l < j | tr -d ' '");
    assertEquals("1\n125250 125250 502\n", run.out());
    assertTrue(run.err().contains("cannot write the journal j"), run.err());
  }
}
