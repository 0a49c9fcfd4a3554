package brd.cli;

/** Colours for text on a terminal, unless NO_COLOR or the terminal's type says no. */
final class Ink {
  static final String PROMPT = "1;34";
  static final String ERROR = "1;31";

  private Ink() {}

  static boolean isWanted() {
    return System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(System.getenv("TERM"));
  }

  static String paint(String text, String colour) {
    return isWanted() ? "\033[" + colour + "m" + text + "\033[0m" : text;
  }
}
