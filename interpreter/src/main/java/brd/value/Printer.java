package brd.value;

import brd.job.Job;
import brd.number.Integers;
import brd.number.Rational;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * Writes values as GAP does, without its line wrapping. The text it makes has one char for each
 * byte.
 */
public final class Printer {
  private static final int BRIEF = 70;
  private static final String ESCAPED = "\n\t\r\b\1\2\3\\";
  private static final String ESCAPES = "ntrb><c\\";

  private enum Style {
    PRINT,
    STRING,
    VIEW
  }

  private final StringBuilder out = new StringBuilder();
  private final Style style;
  private final int limit;
  private final IdentityHashMap<Object, Boolean> open = new IdentityHashMap<>(4);
  private int indent;

  private Printer(Style style, int limit) {
    this.style = style;
    this.limit = limit;
  }

  /** For Print: a string is written without quotes. */
  public static String print(Object value) {
    return value instanceof ListValue list && list.looksLikeString()
        ? list.bytes()
        : render(value, Style.PRINT, Integer.MAX_VALUE);
  }

  /** For String: the same on one line, with every digit of a float. */
  public static String string(Object value) {
    return value instanceof ListValue list && list.looksLikeString()
        ? list.bytes()
        : render(value, Style.STRING, Integer.MAX_VALUE);
  }

  /** For the REPL. */
  public static String view(Object value) {
    return render(value, Style.VIEW, Integer.MAX_VALUE);
  }

  /** For an error message: short, and decoded. */
  public static String brief(Object value) {
    if (value instanceof BigInteger n && n.bitLength() > 1000) {
      return sized(n);
    }
    String text = render(value, Style.VIEW, BRIEF);
    return decode(text.length() > BRIEF ? text.substring(0, BRIEF - 3) + "..." : text);
  }

  private static String sized(BigInteger n) {
    return "an integer of " + (long) (n.bitLength() * Math.log10(2)) + " digits or so";
  }

  private static String render(Object value, Style style, int limit) {
    return value instanceof Long
        ? value.toString()
        : new Printer(style, limit).value(value).out.toString();
  }

  public static String encode(String text) {
    return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
  }

  public static String decode(String bytes) {
    return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
  }

  public boolean isView() {
    return style == Style.VIEW;
  }

  public Printer text(String text) {
    out.append(encode(text));
    return this;
  }

  public Printer value(Object value) {
    if (value instanceof Value other) {
      Job.poll();
      other.print(this);
    } else if (value instanceof BigInteger n) {
      out.append(
          limit == BRIEF && n.bitLength() > 1000 ? "<" + sized(n) + ">" : Integers.decimal(n));
    } else if (value instanceof Rational x) {
      value(Numbers.of(x.numerator())).text("/").value(Numbers.of(x.denominator()));
    } else if (value instanceof Double x) {
      out.append(Floats.format(x, style == Style.VIEW ? 6 : style == Style.PRINT ? 16 : 17));
    } else if (value instanceof Character c) {
      quoted(c.toString(), '\'');
    } else {
      out.append(value);
    }
    return this;
  }

  private void quoted(String bytes, char quote) {
    out.append(quote);
    for (int i = 0; i < bytes.length(); i++) {
      char c = bytes.charAt(i);
      int escape = ESCAPED.indexOf(c);
      if (c == quote || escape >= 0) {
        out.append('\\').append(escape >= 0 ? ESCAPES.charAt(escape) : c);
      } else if (c < ' ' || c == 127 || (c > 127 && (quote == '\'' || !isView()))) {
        out.append('\\').append(Integer.toOctalString(512 + c).substring(1));
      } else {
        out.append(c);
      }
    }
    out.append(quote);
  }

  /** Whether the value is not already being printed; if it is, writes GAP's mark for that. */
  private boolean enter(Object value) {
    boolean fresh = open.put(value, true) == null;
    out.append(fresh ? "" : "~");
    return fresh;
  }

  void list(ListValue list) {
    if (list.looksLikeString() && style == Style.STRING) {
      out.append('"').append(list.bytes()).append('"');
    } else if (list.looksLikeString()) {
      quoted(list.bytes(), '"');
    } else if (list.isEmpty()) {
      out.append(style == Style.STRING ? "[ ]" : "[  ]");
    } else if (list.isRange() && !(isView() && list.length() == 2)) {
      out.append("[ ").append(list.get(0)).append(list.step() == 1 ? "" : ", " + list.get(1));
      out.append(" .. ").append(list.get(list.length() - 1)).append(" ]");
    } else if (enter(list)) {
      out.append("[ ");
      for (int i = 0; i < list.size() && out.length() <= limit; i++) {
        Object entry = list.peek(i);
        out.append(i == 0 ? "" : entry == null && style != Style.STRING ? "," : ", ");
        if (entry != null) {
          value(entry);
        }
      }
      out.append(" ]");
      open.remove(list);
    }
  }

  void record(RecordValue record) {
    if (!enter(record)) {
      return;
    }
    indent += 2;
    String gap = style == Style.PRINT ? "\n" + " ".repeat(indent) : " ";
    String before = "";
    out.append("rec(").append(gap);
    for (Map.Entry<String, Object> component : record.sorted().entrySet()) {
      out.append(before).append(name(component.getKey())).append(" := ");
      if (out.length() <= limit) {
        value(component.getValue());
      }
      before = "," + gap;
    }
    out.append(" )");
    indent -= 2;
    open.remove(record);
  }

  /** A name with odd characters, in a form that can be read back. */
  private static String name(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) > 127
          || (!Character.isLetterOrDigit(name.charAt(i))
              && name.charAt(i) != '_'
              && name.charAt(i) != '@')) {
        return "(" + render(ListValue.ofBytes(name), Style.VIEW, Integer.MAX_VALUE) + ")";
      }
    }
    return name.isEmpty() ? "(\"\")" : name;
  }
}
