package brd.draw;

import brd.job.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * A picture in pixels, with y growing downwards. It is cropped to what is drawn, and has a caption
 * and a key below that. Any text stays text.
 */
@Internal
public final class Svg {
  public static final String INK = "#222222";
  public static final String FAINT = "#999999";
  public static final String PAPER = "#ffffff";

  // The colours of Okabe and Ito, which most colour-blind readers can tell apart.
  private static final String[] PALETTE = {
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#b8ad2a"
  };
  private static final double MARGIN = 16;
  private static final double LETTER_WIDTH = 0.6;

  private final String caption;
  private final StringBuilder body = new StringBuilder();
  private final List<String[]> key = new ArrayList<>();
  private double left = Double.POSITIVE_INFINITY;
  private double top = Double.POSITIVE_INFINITY;
  private double right = Double.NEGATIVE_INFINITY;
  private double bottom = Double.NEGATIVE_INFINITY;

  /** The caption may have several lines. */
  public Svg(String caption) {
    this.caption = caption;
  }

  /** Distinct colours for 0, 1, 2, ... */
  public static String colour(int index) {
    return index < PALETTE.length ? PALETTE[index] : "hsl(" + index * 137 % 360 + ",55%,45%)";
  }

  public Svg line(double x1, double y1, double x2, double y2, String colour) {
    return polyline(new double[] {x1, y1, x2, y2}, colour);
  }

  /** Through the points x0, y0, x1, y1, ... */
  public Svg polyline(double[] points, String colour) {
    body.append("<polyline points=\"").append(coordinates(points)).append("\" fill=\"none\"");
    body.append(" stroke-width=\"1.5\" stroke=\"").append(escape(colour)).append("\"/>\n");
    return this;
  }

  /** An arrowhead with its tip at (x, y), which points along (dx, dy). */
  public Svg arrowhead(double x, double y, double dx, double dy, String colour) {
    double u = 4 * dx / Math.hypot(dx, dy);
    double v = 4 * dy / Math.hypot(dx, dy);
    double[] corners = {x, y, x - 2 * u + v, y - 2 * v - u, x - 2 * u - v, y - 2 * v + u};
    body.append("<polygon points=\"").append(coordinates(corners));
    body.append("\" fill=\"").append(escape(colour)).append("\"/>\n");
    return this;
  }

  /** Either colour may be "none". */
  public Svg circle(double x, double y, double radius, String fill, String outline) {
    cover(x, y, radius, radius);
    body.append(
        String.format(
            Locale.ROOT,
            "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"%s\" stroke=\"%s\"/>\n",
            x,
            y,
            radius,
            escape(fill),
            escape(outline)));
    return this;
  }

  /** Centred on (x, y). */
  public Svg text(double x, double y, String text, double size, String colour) {
    cover(x, y, width(text, size) / 2, size / 2);
    body.append(text(x, y, text, size, colour, "middle"));
    return this;
  }

  /** Adds a line to the key: a dot of this colour, and what it means. */
  public Svg key(String colour, String meaning) {
    key.add(new String[] {colour, meaning});
    return this;
  }

  private static String text(
      double x, double y, String text, double size, String colour, String anchor) {
    return String.format(
        Locale.ROOT,
        "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.0f\" fill=\"%s\" text-anchor=\"%s\">%s</text>\n",
        x,
        y + 0.35 * size,
        size,
        escape(colour),
        anchor,
        escape(text));
  }

  /** An estimate, since the viewer chooses the font. */
  public static double width(String text, double size) {
    return LETTER_WIDTH * size * text.length();
  }

  private String coordinates(double[] points) {
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < points.length; i += 2) {
      cover(points[i], points[i + 1], 0, 0);
      text.add(String.format(Locale.ROOT, "%.1f,%.1f", points[i], points[i + 1]));
    }
    return text.toString();
  }

  private void cover(double x, double y, double dx, double dy) {
    left = Math.min(left, x - dx);
    right = Math.max(right, x + dx);
    top = Math.min(top, y - dy);
    bottom = Math.max(bottom, y + dy);
  }

  /** What XML cannot hold, such as a control character, becomes U+FFFD. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if ("<>&\"'".indexOf(c) >= 0) {
        escaped.append("&#").append(c).append(';');
      } else {
        boolean barred = (c < ' ' && c != '\n') || c >> 1 == 0x7fff || (c >= 0xd800 && c < 0xe000);
        escaped.appendCodePoint(barred ? 0xfffd : c);
      }
    }
    return escaped.toString();
  }

  /** The whole file. */
  @Override
  public String toString() {
    boolean blank = left > right;
    double x = blank ? 0 : left;
    double y = blank ? 0 : bottom + 10;
    double width = blank ? 0 : right - left;
    double size = Math.max(13, Math.round(width / 70));
    StringBuilder below = new StringBuilder();
    for (String line : caption.lines().toList()) {
      y += 1.4 * size;
      below.append(text(x, y, line, size, INK, "start"));
      width = Math.max(width, width(line, size));
    }
    for (String[] entry : key) {
      y += 1.4 * size;
      below.append(new Svg("").circle(x + size / 2, y, 0.4 * size, entry[0], INK).body);
      below.append(text(x + 1.4 * size, y, entry[1], size, INK, "start"));
      width = Math.max(width, width(entry[1], size) + 1.4 * size);
    }
    double from = (blank ? 0 : top) - MARGIN;
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="%1$.0f %2$.0f %3$.0f %4$.0f" \
        width="%3$.0f" height="%4$.0f" font-family="sans-serif">
        <title>%5$s</title>
        <rect x="%1$.0f" y="%2$.0f" width="%3$.0f" height="%4$.0f" fill="white"/>
        %6$s%7$s</svg>
        """,
        x - MARGIN,
        from,
        width + 2 * MARGIN,
        y + size / 2 + MARGIN - from,
        escape(caption),
        body,
        below);
  }
}
