package brd.cli;

import brd.syntax.Word;
import java.util.List;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Colours the line that is being edited. */
final class Colours implements Highlighter {
  // It marks the match of a search, and makes control characters visible.
  private final Highlighter plain = new DefaultHighlighter();

  /** JLine has colours of its own for lists of completions. */
  static void turnOffIn(LineReader reader) {
    for (String part :
        List.of(
            "STARTING",
            "DESCRIPTION",
            "GROUP",
            "BACKGROUND",
            "LIST_STARTING",
            "LIST_DESCRIPTION",
            "LIST_GROUP",
            "LIST_BACKGROUND")) {
      reader.setVariable("COMPLETION_STYLE_" + part, "bg:default");
    }
  }

  @Override
  public AttributedString highlight(LineReader reader, String text) {
    if (!Ink.isWanted()
        || reader.getSearchTerm() != null
        || text.chars().anyMatch(c -> c < ' ' && c != '\n' && c != '\t')) {
      return plain.highlight(reader, text);
    }
    AttributedStringBuilder painted = new AttributedStringBuilder();
    int end = 0;
    for (Word word : Word.of(text)) {
      painted.styled(AttributedStyle.DEFAULT.faint(), text.substring(end, word.start()));
      painted.styled(style(word.kind()), word.text());
      end = word.end();
    }
    return painted
        .styled(AttributedStyle.DEFAULT.faint(), text.substring(end))
        .toAttributedString();
  }

  private static AttributedStyle style(Word.Kind kind) {
    return switch (kind) {
      case KEYWORD -> AttributedStyle.DEFAULT.foreground(AttributedStyle.MAGENTA);
      case NUMBER -> AttributedStyle.DEFAULT.foreground(AttributedStyle.CYAN);
      case STRING -> AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN);
      default -> AttributedStyle.DEFAULT;
    };
  }
}
