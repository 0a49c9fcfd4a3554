package brd.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each item appends its number to a log, which so shows what was worked out again. */
class JournalTest {
  @TempDir Path folder;

  private Path journal() {
    return folder.resolve("sweep.journal");
  }

  private Run sweep(String before, String list, String body, String options) {
    return Run.of(
        "-e",
        "%s; Print(ParList(%s, function(n) AppendTo(ARGV[2], n); %s end : journal := ARGV[1] %s));"
            .formatted(before, list, body, options),
        journal().toString(),
        folder.resolve("log").toString());
  }

  private Run squares() {
    return sweep("k := 2", "[1 .. 3]", "Print(n); return n ^ k;", "");
  }

  /** The items that ran since the last call, in order. */
  private String ran() throws IOException {
    Path log = folder.resolve("log");
    char[] items = Files.exists(log) ? Files.readString(log).toCharArray() : new char[0];
    Files.deleteIfExists(log);
    Arrays.sort(items);
    return new String(items);
  }

  @Test
  void aJournalCutAnywhereLosesOnlyWhatWasCut() throws IOException {
    Run whole = new Run(0, "123[ 1, 4, 9 ]", "");
    assertEquals(whole, squares());
    assertEquals("123", ran());
    String text = Files.readString(journal());
    for (int length = text.length(); length >= 0; length -= 7) {
      String kept = text.substring(0, length);
      Files.writeString(journal(), kept);
      assertEquals(whole, squares());
      assertEquals(Math.min(3, 5 - kept.chars().filter(c -> c == '\n').count()), ran().length());
      assertEquals(whole, squares());
      assertEquals("", ran());
    }
  }

  @Test
  void aDamagedRecordCostsOnlyItsItem() throws IOException {
    squares();
    ran();
    Files.writeString(
        journal(),
        Files.readString(journal()).replace("\"value\",4", "\"value\",5").replace("\n", "\r\n"));
    Run run = squares();
    assertEquals("123[ 1, 4, 9 ]", run.out());
    assertTrue(run.err().contains("damaged records (1)"), run.err());
    assertEquals("2", ran());
  }

  @Test
  void anotherSweepsJournalIsRefusedAndLeftWhole() throws IOException {
    squares();
    ran();
    String text = Files.readString(journal());
    String body = "Print(n); return n ^ k;";
    assertTrue(sweep("k := 2", "[1, 2, 4]", body, "").err().contains("another list"));
    assertTrue(sweep("k := 2", "[1 .. 3]", "return k;", "").err().contains("another function"));
    assertTrue(sweep("k := 3", "[1 .. 3]", body, "").err().contains("another function"));
    assertEquals(text, Files.readString(journal()));
    assertEquals(0, sweep("other := 1; k := 2", "[1, 2, 3]", "# layout\n" + body, "").status());
    assertEquals("", ran());
    Files.writeString(journal(), text.replace("journal 1", "journal 2"));
    assertTrue(squares().err().contains("format version 2"));
    Files.writeString(journal(), "my thesis");
    assertTrue(squares().err().contains("is not a journal"));
    assertEquals("my thesis", Files.readString(journal()));
  }

  @Test
  void anItemOutOfTimeIsTriedAgainOnlyWithMoreTime() throws IOException {
    String body = "while n = 2 do od; return n;";
    for (String[] step : new String[][] {{"1", "123"}, {"1", ""}, {"1.1", "2"}}) {
      Run run = sweep("k := 0", "[1 .. 3]", body, ", timeLimit := " + step[0]);
      assertEquals("[ 1, Unfinished, 3 ]", run.out());
      assertEquals(step[1], ran());
    }
  }

  @Test
  void anErrorNamesItsItemAndKeepsWhatCameBefore() throws IOException {
    String body = "Print(n); return 1 / (n - 3);";
    Run run = sweep("k := 0", "[1 .. 3]", body, "");
    assertEquals("123", run.out());
    assertTrue(run.err().contains("in item 3, which is 3"), run.err());
    ran();
    assertEquals(run, sweep("k := 0", "[1 .. 3]", body, ""));
    assertEquals("3", ran());
  }

  /** The fingerprints and each kind's parts are part of the format. */
  @Test
  void aJournalOfVersionOneOpensWhole() throws IOException {
    Path saved = Path.of("src/test/resources/brd/cli");
    Files.copy(saved.resolve("version1.journal"), journal());
    Run run = Run.of(saved.resolve("version1.brd").toString(), journal().toString());
    assertEquals(new Run(0, "true", ""), run);
    assertEquals(Files.readString(saved.resolve("version1.journal")), Files.readString(journal()));
  }
}
