package brd.syntax;

import brd.syntax.antlr.BrdLexer;
import brd.syntax.antlr.BrdParser;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/**
 * The lexer, run on the text without its backslash-newline pairs, which GAP writes even in the
 * middle of a word. Tokens have their places in the original text.
 */
final class Scanner extends BrdLexer {
  private static final Set<String> BEFORE_OPERAND = Set.of(":=", "(", "[", ",", "return");

  /** A list that {@link DataReader} has read. */
  static final class DataToken extends CommonToken {
    final Object[] entries;

    DataToken(Token bracket, Object[] entries) {
      super(bracket);
      setType(BrdParser.DATA);
      setText("[...]");
      this.entries = entries;
    }
  }

  /** The joined text, and the positions in it at which two characters were taken out. */
  @SuppressWarnings("ArrayRecordComponent") // it is never compared
  private record Joined(String text, int[] joins) {}

  private final Joined joined;
  private final boolean readsData;
  private boolean atOperand;

  Scanner(String text, boolean readsData) {
    this(join(text), readsData);
  }

  private Scanner(Joined joined, boolean readsData) {
    super(CharStreams.fromString(maskSurrogates(joined.text)));
    this.joined = joined;
    this.readsData = readsData;
    removeErrorListeners();
  }

  private static Joined join(String text) {
    String[] parts = text.contains("\\\n") ? text.split("\\\\\n", -1) : new String[] {text};
    int[] joins = new int[parts.length - 1];
    for (int i = 0; i < joins.length; i++) {
      joins[i] = (i == 0 ? 0 : joins[i - 1]) + parts[i].length();
    }
    return new Joined(joins.length == 0 ? text : String.join("", parts), joins);
  }

  /** ANTLR counts code points. With the halves of each pair masked, it counts chars as we do. */
  private static String maskSurrogates(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isSurrogate(chars[i])) {
        chars[i] = '?';
      }
    }
    return new String(chars);
  }

  /** How many joins are at or before a position of the joined text. */
  private int joinsUpTo(int position) {
    int low = 0;
    for (int high = joined.joins.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (joined.joins[middle] <= position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** A comment ends with its line, even if that ends in a backslash. */
  @Override
  public void skip() {
    super.skip();
    int next = joinsUpTo(_tokenStartCharIndex);
    if (joined.text.charAt(_tokenStartCharIndex) == '#' && next < joined.joins.length) {
      _input.seek(Math.min(_input.index(), joined.joins[next]));
    }
  }

  @Override
  public Token nextToken() {
    CommonToken token = (CommonToken) super.nextToken();
    String text = getVocabulary().getLiteralName(token.getType());
    text = text == null ? "" : text.substring(1, text.length() - 1);
    if (readsData && atOperand && text.equals("[")) {
      DataReader reader = new DataReader(joined.text, token.getStartIndex());
      Object[] entries = reader.list();
      if (entries != null) {
        token = new DataToken(token, entries);
        token.setStopIndex(reader.position() - 1);
        _input.seek(reader.position());
        text = "";
      }
    }
    atOperand = BEFORE_OPERAND.contains(text);
    if (joined.joins.length > 0) {
      token.setText(token.getText());
      token.setStartIndex(token.getStartIndex() + 2 * joinsUpTo(token.getStartIndex()));
      token.setStopIndex(token.getStopIndex() + 2 * joinsUpTo(token.getStopIndex()));
    }
    return token;
  }
}
