package brd.syntax;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;

/** Reads the value of a literal token. */
final class Literals {
  private static final String ESCAPE_LETTERS = "ntrbc><\"'\\";
  private static final String ESCAPE_VALUES = "\n\t\r\b\3\1\2\"'\\";

  private Literals() {}

  /** The text without its backslash-newline pairs. */
  static String joined(Span span) {
    String text = span.text();
    return text.indexOf('\\') < 0 ? text : text.replace("\\\n", "");
  }

  static String name(Span span) {
    String text = joined(span);
    return text.indexOf('\\') < 0 ? text : text.replaceAll("\\\\(.)", "$1");
  }

  static Object integer(Span span) {
    String digits = joined(span);
    if (digits.length() <= 18) {
      return Long.valueOf(digits);
    }
    BigInteger value = decimal(digits);
    return value.bitLength() < 64 ? Long.valueOf(value.longValue()) : value;
  }

  /** By halves, since BigInteger reads digits in quadratic time. */
  private static BigInteger decimal(String digits) {
    if (digits.length() < 2000) {
      return new BigInteger(digits);
    }
    int half = digits.length() / 2;
    BigInteger high = decimal(digits.substring(0, digits.length() - half));
    return high.multiply(BigInteger.TEN.pow(half))
        .add(decimal(digits.substring(digits.length() - half)));
  }

  static String bytes(String text) {
    return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
  }

  /** The bytes between the quotes of a string or character, with escapes replaced. */
  static String quoted(Span span) {
    String text = bytes(joined(span));
    int end = text.length() - 1;
    StringBuilder out = new StringBuilder();
    for (int i = 1; i < end; i++) {
      char c = text.charAt(i);
      if (c != '\\') {
        out.append(c);
        continue;
      }
      c = text.charAt(++i);
      if (text.startsWith("0x", i)) {
        out.append(code(span, text, i + 2, 2, 16));
        i += 3;
      } else if (c >= '0' && c <= '7') {
        out.append(code(span, text, i, 3, 8));
        i += 2;
      } else {
        int known = ESCAPE_LETTERS.indexOf(c);
        out.append(known < 0 ? c : ESCAPE_VALUES.charAt(known));
      }
    }
    return out.toString();
  }

  private static char code(Span span, String text, int from, int digits, int radix) {
    int value = 0;
    for (int i = from; i < from + digits; i++) {
      int digit = i < text.length() ? Character.digit(text.charAt(i), radix) : -1;
      if (digit < 0) {
        throw new SyntaxError(
            span,
            "a bad escape sequence",
            "write three octal digits, as in \\101, or two hexadecimal ones, as in \\0x41");
      }
      value = value * radix + digit;
    }
    return (char) (value & 0xff);
  }
}
