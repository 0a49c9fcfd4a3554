package brd.builtin.data;

import brd.builtin.TextFiles;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Matrices;
import brd.value.Output;
import brd.value.Printer;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Printing and files. */
@Topic("Input and output")
public final class InputOutput {
  private InputOutput() {}

  static String printed(Object... values) {
    StringBuilder text = new StringBuilder();
    for (Object value : values) {
      text.append(Printer.print(value));
    }
    return text.toString();
  }

  @Builtin(
      name = "Print",
      doc = "Writes the values, strings without quotes, with nothing between or after them.",
      example = "brd> Print(\"order \", 6, \"\\n\");\norder 6")
  public static void print(Context context, Object... values) {
    context.out.write(printed(values));
  }

  @Builtin(
      name = "View",
      doc = "Writes the values as the REPL shows them.",
      example = "brd> View(\"a\", SymmetricGroup(3));\n\"a\"Sym( [ 1 .. 3 ] )")
  public static void view(Context context, Object... values) {
    for (Object value : values) {
      context.out.write(Printer.view(value));
    }
  }

  @Builtin(
      name = "Display",
      options = "extension",
      doc =
          "Writes a value at length: a matrix, a character table, braid orbits or genus systems as a table. For braid orbits it says which invariants tell them apart, with the LiftingInvariant among them if an `extension` is given.",
      example = "brd> Display([[1, 2], [3, 44]]);\n[ [   1,   2 ],\n  [   3,  44 ] ]")
  public static void display(Context context, Object value) {
    if (value instanceof ListValue list && Matrices.isMatrix(list)) {
      printArray(context, list);
    } else {
      context.out.write(Printer.print(value));
      context.out.write(
          value instanceof ListValue list && list.looksLikeString() && list.bytes().endsWith("\n")
              ? ""
              : "\n");
    }
  }

  @Builtin(
      name = "PrintArray",
      doc = "Writes a list of rows with its columns aligned.",
      example = "brd> PrintArray([[1, 1/2]]);\n[ [    1,  1/2 ] ]")
  public static void printArray(Context context, ListValue rows) {
    List<List<String>> cells =
        Kinds.require(
            Kinds.listOf(rows, row -> Kinds.listOf(row, Printer::string)),
            "`rows`",
            "a list of lists",
            rows);
    int width = 1 + cells.stream().flatMap(List::stream).mapToInt(String::length).max().orElse(0);
    context.out.write(
        cells.stream()
            .map(
                row ->
                    row.stream()
                        .map(cell -> " ".repeat(width - cell.length()) + cell)
                        .collect(Collectors.joining(", ", "[ ", " ]")))
            .collect(Collectors.joining(",\n  ", "[ ", " ]\n")));
  }

  private static void write(Context context, String file, boolean append, String bytes) {
    byte[] data = bytes.getBytes(StandardCharsets.ISO_8859_1);
    if (file.equals("*stdout*")) {
      context.out.write(bytes);
    } else if (append || file.equals("*errout*")) {
      TextFiles.append(TextFiles.path(file.equals("*errout*") ? "/dev/stderr" : file), data);
    } else {
      TextFiles.replace(TextFiles.path(file), data);
    }
  }

  @Builtin(
      name = "PrintTo",
      doc =
          "As Print, replacing the contents of a file. \"*stdout*\" and \"*errout*\" are the standard streams.",
      example = "brd> PrintTo(\"*stdout*\", 1, 2);\n12")
  public static void printTo(Context context, String file, Object... values) {
    write(context, file, false, Output.withoutMarks(printed(values)));
  }

  @Builtin(
      name = "AppendTo",
      doc = "As Print, at the end of a file.",
      example = "brd> f := TmpName();; PrintTo(f, 1); AppendTo(f, 2); StringFile(f);\n\"12\"")
  public static void appendTo(Context context, String file, Object... values) {
    write(context, file, true, Output.withoutMarks(printed(values)));
  }

  @Builtin(
      name = "FileString",
      doc = "Writes a string to a file, or with `append` true at its end, and returns its length.",
      example = "brd> FileString(TmpName(), \"abc\");\n3")
  public static long fileString(Context context, String file, ListValue string) {
    return fileString(context, file, string, false);
  }

  @Form("FileString")
  public static long fileString(Context context, String file, ListValue string, boolean append) {
    write(context, file, append, Strings.bytes(string, "string"));
    return string.length();
  }

  @Builtin(
      name = "StringFile",
      doc = "The contents of a file, or fail if there is none.",
      example = "brd> StringFile(\"no such file\");\nfail")
  public static @Nullable ListValue stringFile(String file) {
    Path path = TextFiles.path(file);
    return Files.exists(path)
        ? ListValue.ofBytes(new String(TextFiles.bytes(path), StandardCharsets.ISO_8859_1))
        : null;
  }

  @Builtin(
      name = "IsExistingFile",
      doc = "Whether there is a file or folder of this name.",
      example = "brd> IsExistingFile(TmpName());\ntrue")
  public static boolean isExistingFile(String file) {
    return Files.exists(TextFiles.path(file));
  }

  @Builtin(
      name = "TmpName",
      doc = "The name of a new empty file, which is deleted when brd ends.",
      example = "brd> StringFile(TmpName());\n\"\"")
  public static String tmpName() {
    try {
      Path path = Files.createTempFile("brd", "");
      path.toFile().deleteOnExit();
      return path.toString();
    } catch (IOException e) {
      throw TextFiles.failure("write in", Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  @Builtin(
      name = "Read",
      doc =
          "Runs a file. It is sought beside the calling file, then in the folders of BRD_PATH, then in the current one.",
      example = "brd> f := TmpName();; PrintTo(f, \"x := 7;\"); Read(f); x;\n7")
  public static void read(Context context, String file) {
    context.host.read(TextFiles.source(locate(context, file)));
  }

  @Builtin(
      name = "ReadAsFunction",
      doc = "A function without arguments whose body is a file, found as for Read.",
      example =
          "brd> f := TmpName();; PrintTo(f, \"local x; x := 7; return x;\"); ReadAsFunction(f)();\n7")
  public static Object readAsFunction(Context context, String file) {
    return context.host.readAsFunction(TextFiles.source(locate(context, file)));
  }

  private static Path locate(Context context, String file) {
    if (context.isItem()) {
      throw new BrdError("a program cannot be read within ParList", "read it before the sweep");
    }
    Path given = TextFiles.path(file);
    Path caller = context.callSite == null ? null : context.callSite.source().file();
    Set<Path> places =
        new LinkedHashSet<>(List.of(caller == null ? given : caller.resolveSibling(given)));
    for (String folder :
        System.getenv().getOrDefault("BRD_PATH", "").split(File.pathSeparator, -1)) {
      if (!folder.isEmpty()) {
        places.add(TextFiles.path(folder).resolve(given));
      }
    }
    places.add(given);
    for (Path place : places) {
      if (Files.exists(place)) {
        return place;
      }
    }
    throw new BrdError(
        "there is no file \"" + file + "\"",
        "tried "
            + places.stream().map(Path::toString).collect(Collectors.joining(", "))
            + "; BRD_PATH lists more folders");
  }
}
