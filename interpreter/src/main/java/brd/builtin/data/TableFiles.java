package brd.builtin.data;

import brd.builtin.TextFiles;
import brd.codegen.Builtin;
import brd.codegen.Topic;
import brd.job.Job;
import brd.job.Memory;
import brd.value.BrdError;
import brd.value.Fail;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Options;
import brd.value.Printer;
import brd.value.RecordValue;
import brd.value.Spelling;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists of records as CSV and JSON. */
@Topic("Input and output")
public final class TableFiles {
  private TableFiles() {}

  @Builtin(
      name = "SaveTable",
      options = {"columns", "format"},
      doc =
          """
          Writes a list of records to a file, as CSV or JSON according to the end of its name, or to `format := "csv"` or `"json"`. `columns` lists the components to write, in order; by default they are all written, sorted. Values that the format has no form for are written as by String. In CSV, text that a spreadsheet would take for a formula gets a ' before it.
          """,
      example =
          """
          brd> file := TmpName();;
          brd> SaveTable([rec(n := -2, g := (1,2)), rec(n := "=1+1")], file : format := "csv");
          brd> Print(StringFile(file));
          g,n
          "(1,2)",-2
          ,'=1+1
          """)
  public static void saveTable(ListValue records, String file, Options options) {
    List<RecordValue> rows =
        Kinds.require(
            Kinds.listOf(records, Kinds::record), "`records`", "a list of records", records);
    String ending = file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    List<String> formats = List.of("csv", "json");
    String format = options.choice("format", formats, ending);
    if (!formats.contains(format)) {
      throw new BrdError(
          "the file's name must end in .csv or .json", "or give format := \"csv\" or \"json\"");
    }
    List<String> columns = columns(rows, options);
    TextFiles.replace(file, format.equals("csv") ? csv(rows, columns) : Json.of(rows, columns));
  }

  /** Their names, as bytes. */
  private static List<String> columns(List<RecordValue> rows, Options options) {
    List<String> all =
        rows.stream()
            .flatMap(row -> row.sorted().keySet().stream())
            .distinct()
            .sorted()
            .map(Printer::decode)
            .toList();
    List<String> chosen =
        options.get(
            "columns", "a list of strings", value -> Kinds.listOf(value, Kinds::string), all);
    for (String column : chosen) {
      if (!rows.isEmpty() && !all.contains(column)) {
        throw new BrdError(
            "no record has the component `" + column + "`", Spelling.suggest(column, all));
      }
    }
    return chosen.stream().distinct().map(Printer::encode).toList();
  }

  private static String csv(List<RecordValue> rows, List<String> columns) {
    StringBuilder text = new StringBuilder();
    text.append(line(columns.stream().map(ListValue::ofBytes).map(TableFiles::cell)));
    for (RecordValue row : rows) {
      text.append(line(columns.stream().map(name -> cell(row.component(name)))));
    }
    // Without the mark, Excel reads other letters in the machine's code page.
    return (text.chars().allMatch(c -> c < 128) ? "" : "\uFEFF") + text;
  }

  /** A row of one empty cell must not look like an empty line. */
  private static String line(Stream<String> cells) {
    String line = cells.collect(Collectors.joining(","));
    return (line.isEmpty() ? "\"\"" : line) + "\r\n";
  }

  private static String cell(@Nullable Object value) {
    String text = value == null ? "" : text(value);

    String start = text.stripLeading();
    if (!isNumber(value)
        && !text.isEmpty()
        && ("\t\r\n".indexOf(text.charAt(0)) >= 0
            || (!start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0))) {
      text = "'" + text;
    }
    return text.chars().anyMatch(c -> "\",;\t\r\n".indexOf(c) >= 0)
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }

  private static boolean isNumber(@Nullable Object value) {
    return value instanceof Long
        || value instanceof BigInteger
        || (value instanceof Double x && Double.isFinite(x));
  }

  private static String text(Object value) {
    return value instanceof Double x && Double.isFinite(x)
        ? x.toString()
        : Printer.decode(Printer.string(value));
  }

  /** Apart, so that CSV does not load Jackson. */
  private static final class Json {
    static String of(List<RecordValue> rows, List<String> columns) {
      StringWriter text = new StringWriter();
      try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
        json.setPrettyPrinter(
            new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
        json.writeStartArray();
        for (RecordValue row : rows) {
          write(json, row, columns);
        }
        json.writeEndArray();
      } catch (IOException e) {
        throw new BrdError(
            "a value is nested too deeply for JSON", "does a list or record contain itself?");
      }
      return text + "\n";
    }

    private static void write(JsonGenerator json, RecordValue record, Collection<String> names)
        throws IOException {
      json.writeStartObject();
      for (String name : names) {
        if (record.component(name) != null) {
          json.writeFieldName(Printer.decode(name));
          write(json, record.component(name));
        }
      }
      json.writeEndObject();
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
      Job.poll();
      if (value == null || value == Fail.FAIL) {
        json.writeNull();
      } else if (isNumber(value)) {
        json.writeNumber(text(value));
      } else if (value instanceof Boolean truth) {
        json.writeBoolean(truth);
      } else if (value instanceof RecordValue record) {
        write(json, record, record.sorted().keySet());
      } else if (value instanceof ListValue list && !list.looksLikeString()) {
        json.writeStartArray();
        for (int i = 0; i < Memory.require(list.length(), 40, "entries"); i++) {
          write(json, list.peek(i));
        }
        json.writeEndArray();
      } else {
        json.writeString(text(value));
      }
    }
  }
}
