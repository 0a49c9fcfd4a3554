package brd.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Rows of text in aligned columns, for Display. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();
  private final String alignment;

  /** One letter, l or r, for each column; the last holds for all after it. */
  public Table(String alignment) {
    this.alignment = alignment;
  }

  public Table row(List<?> cells) {
    rows.add(cells.stream().map(String::valueOf).toList());
    return this;
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int i = 0; i < row.size(); i++) {
        String gap = " ".repeat(widths[i] - row.get(i).length());
        line.add(
            alignment.charAt(Math.min(i, alignment.length() - 1)) == 'l'
                ? row.get(i) + gap
                : gap + row.get(i));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
