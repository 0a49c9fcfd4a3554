package brd.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs as people save, wrap and paste them. */
class InputFilesTest {
  @TempDir Path folder;

  private Run script(String text) throws IOException {
    return Run.of(Files.writeString(folder.resolve("a.brd"), text).toString());
  }

  @Test
  void filesAndPipesReadAlikeInEveryEncoding() throws IOException {
    String text = "# \u00e9\r\nPrint(\"\u00e9\",\u00a01\\\r\n2);\rPrint(3);";
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
            text.getBytes(StandardCharsets.UTF_16),
            text.getBytes(StandardCharsets.UTF_16LE),
            ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
            text.getBytes("windows-1252"))) {
      Run clean = new Run(0, "\u00e9123", "");
      assertEquals(clean, Run.of(Files.write(folder.resolve("a.brd"), bytes).toString()));
      assertEquals(clean, Run.withInput(bytes));
    }
  }

  @Test
  void aLineMayBeWrappedAnywhere() throws IOException {
    String text =
        "r := rec(f := x -> x <> 1.5e1, s := \"a\\n\\101\", l := [[12, (1,2)(3,4)], [1 .. 3]]);Print(r.f(15.), true, r.s, r.l, 'c');";
    Run clean = script(text);
    assertEquals(0, clean.status(), clean.err());
    for (int at = 1; at < text.length(); at++) {
      assertEquals(clean, script(text.substring(0, at) + "\\\n" + text.substring(at)), "at " + at);
    }
    assertEquals("12", script("# a comment \\\nPrint(\"\"\"12\"\"\");").out());
    assertTrue(script("x := 1\\\n2;\ny := 1/\\\n0;").err().contains("a.brd:3:6: error: division"));
  }

  /** A comment keeps a list from being read as plain data. */
  @Test
  void plainDataIsReadAsTheParserReadsIt() {
    SplittableRandom random = new SplittableRandom(1);
    String[] parts = {
      "1",
      "2",
      "30",
      "0",
      "-",
      "/",
      ",",
      ",",
      ", ",
      "(",
      ")",
      "(1,2)",
      "(3,4)",
      "[",
      "]",
      "\"a\"",
      "\"\"",
      " ",
      "..",
      "9999999999999999999"
    };
    int valid = 0;
    for (int i = 0; i < 1500; i++) {
      String list =
          random
              .ints(random.nextInt(6), 0, parts.length)
              .mapToObj(k -> parts[k])
              .collect(Collectors.joining("", "[", "]"));
      Run fast = Run.of("-e", "Print(" + list + ")");
      Run plain = Run.of("-e", "Print(" + list.replace("[", "[#\n") + ")");
      assertEquals(List.of(plain.status(), plain.out()), List.of(fast.status(), fast.out()), list);
      valid += 1 - fast.status();
    }
    assertTrue(valid > 200);
    assertEquals("[ [ 1 ] ]\n", Run.of("-e", "f := {} -> [[1]]; Add(f()[1], 2); f()").out());
  }

  @Test
  void aTranscriptRunsFromAFileOrAPipe() throws IOException {
    String text =
        "gap> f := function(n)\n>   return n;\n> end;;\ngap> rec(a := 1);\nrec(\n  a := 1 )\ngap> Print(f(2\n> > 1));\ntrue\nPrint(5);\n";
    assertEquals(new Run(0, "true5", ""), script("# copied\n" + text));
    assertEquals(new Run(0, "rec( a := 1 )\ntrue5", ""), Run.withInput(text));
    assertEquals("true\n", Run.withInput("gap := 2;; 3 > gap and\ngap> 1;").out());
  }

  @Test
  void aCharacterFromAPdfIsNamed() throws IOException {
    assertTrue(script("x := \u22121;").err().contains("MINUS SIGN"));
    assertTrue(script("x := \u201ca\u201d;").err().contains("LEFT DOUBLE QUOTATION MARK"));
    assertEquals("3", script("Print(1\u202f+\u200b2);\u001a").out());
  }

  @Test
  void longOutputIsNotWrapped() {
    assertEquals(1, Run.of("-e", "List([1 .. 500], i -> 7^i)").out().lines().count());
  }
}
