package brd.syntax;

import brd.syntax.antlr.BrdLexer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;

/** A token, for those who look at text that need not parse: completion, colours, comparison. */
public record Word(Kind kind, int start, int end, String text) {
  /** STRAY includes the quote of a string that is not closed. */
  public enum Kind {
    NAME,
    KEYWORD,
    NUMBER,
    STRING,
    MARK,
    STRAY
  }

  /** All but spaces and comments. */
  public static List<Word> of(String text) {
    Scanner scanner = new Scanner(text, false);
    List<Word> words = new ArrayList<>();
    for (Token token : scanner.getAllTokens()) {
      int end = token.getStopIndex() + 1;
      words.add(
          new Word(
              kind(token), token.getStartIndex(), end, text.substring(token.getStartIndex(), end)));
    }
    return words;
  }

  /** The words of the language, such as {@code while}. */
  public static List<String> keywords() {
    return IntStream.rangeClosed(1, BrdLexer.VOCABULARY.getMaxTokenType())
        .mapToObj(type -> String.valueOf(BrdLexer.VOCABULARY.getLiteralName(type)))
        .filter(literal -> literal.matches("'\\w+'"))
        .map(literal -> literal.replace("'", ""))
        .toList();
  }

  private static Kind kind(Token token) {
    return switch (token.getType()) {
      case BrdLexer.NAME -> Kind.NAME;
      case BrdLexer.INTEGER, BrdLexer.FLOAT -> Kind.NUMBER;
      case BrdLexer.STRING, BrdLexer.RAW_STRING, BrdLexer.CHARACTER -> Kind.STRING;
      case BrdLexer.STRAY, BrdLexer.OPEN_RAW_STRING -> Kind.STRAY;
      default -> Character.isLetter(token.getText().charAt(0)) ? Kind.KEYWORD : Kind.MARK;
    };
  }
}
