package brd.syntax;

import brd.syntax.antlr.BrdParser;
import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** The way into the parser. */
public final class Syntax {
  private static final int MAX_NESTING = 2000;

  private Syntax() {}

  /**
   * The statements of a source.
   *
   * @throws SyntaxError at the first fault
   */
  public static List<Stmt> parse(Source source) {
    CommonTokenStream tokens = new CommonTokenStream(new Scanner(source.text(), true));
    tokens.fill();
    checkNesting(source, tokens.getTokens());
    BrdParser parser = new BrdParser(tokens);
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    // No decision of this grammar needs the full context.
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    try {
      return new TreeBuilder(source).block(parser.program().block());
    } catch (ParseCancellationException e) {
      Token at =
          e.getCause() instanceof RecognitionException cause
              ? cause.getOffendingToken()
              : parser.getCurrentToken();
      throw SyntaxHints.explain(source, tokens.getTokens(), at.getTokenIndex());
    }
  }

  private static void checkNesting(Source source, List<Token> tokens) {
    int depth = 0;
    for (Token token : tokens) {
      if (token.getStartIndex() != token.getStopIndex()) {
        continue;
      }
      char c = source.text().charAt(token.getStartIndex());
      if (c == ')' || c == ']' || c == '}') {
        depth--;
      } else if ((c == '(' || c == '[' || c == '{') && ++depth > MAX_NESTING) {
        throw new SyntaxError(
            TreeBuilder.span(source, token, token),
            "brackets are nested more than " + MAX_NESTING + " deep",
            "build so deep a value in a loop");
      }
    }
  }
}
