package brd.syntax;

/** The characters of a source from {@code start} up to, but not including, {@code end}. */
public record Span(Source source, int start, int end) {
  private static final int EXCERPT_WIDTH = 100;

  public String text() {
    return source.text().substring(start, end);
  }

  public int line() {
    int line = source.firstLine();
    for (int i = 0; i < start; i++) {
      if (source.text().charAt(i) == '\n') {
        line++;
      }
    }
    return line;
  }

  public int column() {
    return start - lineStart() + 1;
  }

  /** As {@code file:line:column}. */
  public String place() {
    return source.name() + ":" + line() + ":" + column();
  }

  /** The first line of the span with carets under it; a long line is cut to the part near them. */
  public String excerpt() {
    String text = source.text();
    int lineEnd = text.indexOf('\n', start);
    lineEnd = lineEnd < 0 ? text.length() : lineEnd;
    int from = lineStart();
    if (lineEnd - from > EXCERPT_WIDTH) {
      from = Math.max(from, start - EXCERPT_WIDTH / 2);
    }
    int to = Math.min(lineEnd, from + EXCERPT_WIDTH);
    String lead = from > lineStart() ? "..." : "";
    String number = Integer.toString(line());
    return "  "
        + number
        + " | "
        + lead
        + text.substring(from, to).replace('\t', ' ').stripTrailing()
        + (to < lineEnd ? "..." : "")
        + "\n  "
        + " ".repeat(number.length())
        + " | "
        + " ".repeat(lead.length() + start - from)
        + "^".repeat(Math.max(1, Math.min(end, to) - start))
        + "\n";
  }

  private int lineStart() {
    return source.text().lastIndexOf('\n', start - 1) + 1;
  }
}
