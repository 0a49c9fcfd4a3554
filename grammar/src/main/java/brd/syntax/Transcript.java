package brd.syntax;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Takes the input out of a session that was copied with its prompts. A prompt becomes spaces and a
 * line of output becomes empty, so that places in errors still fit what was copied.
 */
public final class Transcript {
  /** Not loaded by a program that has no prompts. */
  private static final class Patterns {
    static final Pattern FIRST = Pattern.compile("\\h*(gap|brd)>(\\h|$)");
    static final Pattern NEXT = Pattern.compile("\\h*>(\\h|$)");
    static final Pattern FINISHED = Pattern.compile("\\h*(\\?.*|#.*)?|.*;\\h*(#.*)?");
    static final Pattern INPUT =
        Pattern.compile(
            "\\?.*|\\w+\\h*:=.*|(for|if|while|repeat)\\b.*|(?!brk|you can)\\S.*;\\h*(#.*)?");
  }

  // Whether a prompt has been seen since the last plain input, and whether its line was cut short.
  private boolean active;
  private boolean open;

  /** The input of a whole file, which is a transcript if it begins with a prompt. */
  public static String inputOf(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == '#' && text.indexOf('\n', at) > 0) {
        at = text.indexOf('\n', at);
      } else if (!Character.isWhitespace(text.charAt(at))) {
        return text.startsWith("gap>", at) || text.startsWith("brd>", at)
            ? new Transcript().filter(text)
            : text;
      }
    }
    return text;
  }

  public static boolean isPrompted(String line) {
    return line.contains(">") && Patterns.FIRST.matcher(line).lookingAt();
  }

  public boolean isActive() {
    return active;
  }

  /** One in the same state, for looking ahead. */
  public Transcript copy() {
    Transcript copy = new Transcript();
    copy.active = active;
    copy.open = open;
    return copy;
  }

  /** The input in the next lines. */
  public String filter(String text) {
    return Arrays.stream(text.split("\n", -1)).map(this::line).collect(Collectors.joining("\n"));
  }

  private String line(String line) {
    if (isPrompted(line) || (active && Patterns.NEXT.matcher(line).lookingAt())) {
      active = true;
      int end = line.indexOf('>') + 1;
      line = " ".repeat(end) + line.substring(end);
    } else if (active && !open) {
      active = !Patterns.INPUT.matcher(line).matches();
      return active ? "" : line;
    }
    open = active && !Patterns.FINISHED.matcher(line).matches();
    return line;
  }
}
