package brd.job;

import java.util.Locale;

/** Refuses at once what cannot fit. */
@Internal
public final class Memory {
  /** The most entries of one array. */
  public static final int MAX_ARRAY = Integer.MAX_VALUE - 16;

  private Memory() {}

  /** The bytes that one computation may plan to use. */
  public static double budget() {
    return 0.6 * Runtime.getRuntime().maxMemory();
  }

  /**
   * Returns {@code count} if that many {@code things} of the given size fit in memory and an array.
   */
  public static int require(double count, double bytesEach, String things) {
    if (count > MAX_ARRAY) {
      throw new MathException("there are " + figure(count) + " " + things + ", too many to list");
    }
    if (count * bytesEach > budget()) {
      throw new MathException(
          "there are "
              + figure(count)
              + " "
              + things
              + ", which need about "
              + size(count * bytesEach)
              + ", and "
              + size(budget())
              + " can be used",
          "start brd with a larger --memory");
    }
    return (int) count;
  }

  public static int require(long count, double bytesEach, String things) {
    return require((double) count, bytesEach, things);
  }

  private static String size(double bytes) {
    return bytes < 1e9
        ? Math.round(bytes / 1e6) + " MB"
        : String.format(Locale.ROOT, "%.1f GB", bytes / 1e9);
  }

  /** A count in full if it is short, and otherwise rounded. */
  public static String figure(double count) {
    if (Double.isInfinite(count)) {
      return "more than 1e308";
    }
    return count < 1e12
        ? Long.toString(Math.round(count))
        : String.format(Locale.ROOT, "about %.1e", count).replace("e+", "e");
  }
}
