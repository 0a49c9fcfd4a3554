package brd.syntax;

import brd.syntax.antlr.BrdLexer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Says in the user's terms why the parser stopped at a token. */
final class SyntaxHints {
  private static final Map<String, String> CLOSERS =
      Map.of(
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "if",
          "fi",
          "for",
          "od",
          "while",
          "od",
          "function",
          "end",
          "repeat",
          "until");
  private static final Map<String, String> HEADERS =
      Map.of("if", "then", "elif", "then", "for", "do", "while", "do");

  private SyntaxHints() {}

  static SyntaxError explain(Source source, List<Token> tokens, int index) {
    Token at = tokens.get(index);
    Span span = TreeBuilder.span(source, at, at);
    String previous = index > 0 ? tokens.get(index - 1).getText() : "";
    if (at.getType() == BrdLexer.OPEN_RAW_STRING) {
      return new SyntaxError(span, "this string is not closed", "end it with \"\"\"", true);
    }
    if (at.getType() == BrdLexer.STRAY) {
      return stray(span);
    }
    Deque<Token> open = openConstructs(tokens.subList(0, index));
    if (at.getType() == Token.EOF) {
      int end = tokens.get(index - 1).getStopIndex() + 1;
      return new SyntaxError(
          new Span(source, end, end),
          "the input ends inside a statement",
          open.isEmpty() ? "end the statement with `;`" : unclosed(source, open.getFirst()),
          true);
    }
    return new SyntaxError(
        span,
        "unexpected `" + shorten(at.getText()) + "`",
        hint(source, tokens, index, previous, open));
  }

  private static String hint(
      Source source, List<Token> tokens, int index, String previous, Deque<Token> open) {
    String text = tokens.get(index).getText();
    if (text.equals("=") && previous.equals("=")) {
      return "test equality with `=`, and assign with `:=`";
    }
    if (text.equals("*") && previous.equals("*")) {
      return "a power is written with `^`";
    }
    if (text.equals("local")) {
      return "`local` comes once, straight after `function(...)`";
    }
    if (previous.matches("[-+*/^=<>,.]|:=|<>|<=|>=|->|and|or|not|mod|in")) {
      return "something is missing after `" + previous + "`";
    }
    boolean inBrackets = !open.isEmpty() && open.getFirst().getText().length() == 1;
    String header = pendingHeader(tokens, index);
    if (header != null && !inBrackets) {
      return "`" + header + "` needs `" + HEADERS.get(header) + "` before this";
    }
    if (inBrackets) {
      return "a comma or an operator is missing, or " + unclosed(source, open.getFirst());
    }
    if (CLOSERS.containsValue(text) && (previous.equals(";") || text.length() == 1)) {
      return open.isEmpty()
          ? "there is nothing here for it to close"
          : unclosed(source, open.getFirst());
    }
    return previous.isEmpty() || previous.equals(";")
        ? "a statement cannot begin with this"
        : "is a `;` missing before it?";
  }

  /** The keyword before this token that still waits for its {@code then} or {@code do}. */
  private static @Nullable String pendingHeader(List<Token> tokens, int index) {
    for (int i = index - 1; i >= 0; i--) {
      String text = tokens.get(i).getText();
      if (HEADERS.containsKey(text)) {
        return text;
      }
      if (text.equals(";") || HEADERS.containsValue(text)) {
        break;
      }
    }
    return null;
  }

  private static Deque<Token> openConstructs(List<Token> tokens) {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : tokens) {
      if (CLOSERS.containsKey(token.getText())) {
        open.push(token);
      } else if (CLOSERS.containsValue(token.getText())) {
        open.poll();
      }
    }
    return open;
  }

  private static String unclosed(Source source, Token opener) {
    int line = TreeBuilder.span(source, opener, opener).line();
    return "the `"
        + opener.getText()
        + "` on line "
        + line
        + " needs its `"
        + CLOSERS.get(opener.getText())
        + "`";
  }

  private static SyntaxError stray(Span span) {
    int c = span.source().text().codePointAt(span.start());
    if (c == '"') {
      String rest = span.source().text().substring(span.start()).stripTrailing();
      return new SyntaxError(
          span,
          "this string is not closed",
          "end it with \" on the same line; write \\n for a new line",
          rest.endsWith("\\"));
    }
    String shown =
        c > ' ' && c < 127
            ? "`" + (char) c + "`"
            : String.format("U+%04X (%s)", c, Character.getName(c));
    String hint =
        switch (c) {
          case '\'' -> "single quotes hold one character; a string needs double quotes";
          case '!' -> "write `<>` for \"not equal\", and `not` for negation";
          case '&', '|' -> "write `and` and `or`";
          case '%' -> "write `mod`";
          case '~' -> "brd has no `~`; assign the part after making the whole";
          case 0x2018, 0x2019, 0x201c, 0x201d -> "use straight quotes";
          case 0x2212, 0x2013, 0x2014 -> "use the plain minus sign `-`";
          default -> "it is allowed only in strings and comments";
        };
    return new SyntaxError(span, "unexpected character " + shown, hint);
  }

  private static String shorten(String text) {
    return text.length() > 30 ? text.substring(0, 27) + "..." : text;
  }
}
