package brd.builtin.data;

import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.job.Memory;
import brd.value.BrdError;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Printer;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;

/** Strings, which are lists of bytes as in GAP. */
@Topic("Strings")
public final class Strings {
  private Strings() {}

  /** The bytes of a string, or of a character. */
  static String bytes(Object value, String name) {
    String bytes =
        value instanceof ListValue list && list.isString()
            ? list.bytes()
            : value instanceof Character c ? c.toString() : null;
    return Kinds.require(bytes, "`" + name + "`", "a string", value);
  }

  @Builtin(
      name = "String",
      doc =
          "The value as Print writes it. A positive width pads on the left, and a negative one on the right.",
      example = "brd> String(42, 4);\n\"  42\"")
  public static ListValue string(Object value) {
    return ListValue.ofBytes(Printer.string(value));
  }

  @Form("String")
  public static ListValue string(Object value, int width) {
    String text = Printer.string(value);
    String gap =
        " ".repeat(Memory.require(Math.max(0, Math.abs(width) - text.length()), 8, "spaces"));
    return ListValue.ofBytes(width > 0 ? gap + text : text + gap);
  }

  @Builtin(name = "IntChar", doc = "The code of a character.", example = "brd> IntChar('0');\n48")
  public static long intChar(char character) {
    return character;
  }

  @Builtin(
      name = "CharInt",
      doc = "The character with this code, from 0 to 255.",
      example = "brd> CharInt(65);\n'A'")
  public static Object charInt(int code) {
    if (code < 0 || code > 255) {
      throw new BrdError("`code` must be from 0 to 255, not " + code, "");
    }
    return (char) code;
  }

  @Builtin(
      name = "IsDigitChar",
      doc = "Whether the character is a digit.",
      example = "brd> IsDigitChar('7');\ntrue")
  public static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }

  @Builtin(
      name = "IsAlphaChar",
      doc = "Whether the character is a letter from a to z, in either case.",
      example = "brd> IsAlphaChar('_');\nfalse")
  public static boolean isAlpha(char character) {
    return character < 128 && Character.isLetter(character);
  }

  @Builtin(
      name = "UppercaseString",
      doc = "With the letters a to z in upper case.",
      example = "brd> UppercaseString(\"2a\");\n\"2A\"")
  public static ListValue uppercase(ListValue string) {
    return recase(string, Character::toUpperCase);
  }

  @Builtin(
      name = "LowercaseString",
      doc = "With the letters A to Z in lower case.",
      example = "brd> LowercaseString(\"M24\");\n\"m24\"")
  public static ListValue lowercase(ListValue string) {
    return recase(string, Character::toLowerCase);
  }

  private static ListValue recase(ListValue string, IntUnaryOperator change) {
    StringBuilder text = new StringBuilder();
    bytes(string, "string")
        .chars()
        .forEach(c -> text.append((char) (c < 128 ? change.applyAsInt(c) : c)));
    return ListValue.ofBytes(text);
  }

  @Builtin(
      name = "SplitString",
      doc =
          "The parts between separators. Characters in `spaces` separate too, but make no empty parts.",
      example = "brd> SplitString(\"2A,3B,,7A\", \",\");\n[ \"2A\", \"3B\", \"\", \"7A\" ]")
  public static ListValue split(ListValue string, Object separators) {
    return split(string, separators, new ListValue());
  }

  @Form("SplitString")
  public static ListValue split(ListValue string, Object separators, Object spaces) {
    String text = bytes(string, "string");
    String hard = bytes(separators, "separators");
    String soft = bytes(spaces, "spaces");
    ListValue parts = new ListValue();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      boolean isSoft = i == text.length() || soft.indexOf(text.charAt(i)) >= 0;
      if (isSoft || hard.indexOf(text.charAt(i)) >= 0) {
        if (!isSoft || start < i) {
          parts.add(ListValue.ofBytes(text.substring(start, i)));
        }
        start = i + 1;
      }
    }
    return parts;
  }

  @Builtin(
      name = "ReplacedString",
      doc = "With each occurrence of `old` replaced.",
      example = "brd> ReplacedString(\"a-b\", \"-\", \"<>\");\n\"a<>b\"")
  public static ListValue replaced(ListValue string, ListValue old, ListValue replacement) {
    if (old.isEmpty()) {
      throw new BrdError("`old` must not be empty", "");
    }
    return ListValue.ofBytes(
        bytes(string, "string").replace(bytes(old, "old"), bytes(replacement, "replacement")));
  }

  @Builtin(
      name = "JoinStringsWithSeparator",
      doc = "The entries as strings, with a separator between them, which is a comma unless given.",
      example = "brd> JoinStringsWithSeparator([1, 2], \"+\");\n\"1+2\"")
  public static ListValue join(ListValue list) {
    return join(list, ',');
  }

  @Form("JoinStringsWithSeparator")
  public static ListValue join(ListValue list, Object separator) {
    StringJoiner text = new StringJoiner(bytes(separator, "separator"));
    list.forEach(entry -> text.add(Printer.string(entry)));
    return ListValue.ofBytes(text.toString());
  }
}
