package brd.job;

import java.util.SplittableRandom;

/** The algorithms' own random choices. They change the time taken, never an answer. */
@Internal
public final class Seeds {
  private static final long SEED = String.valueOf(System.getenv("BRD_INTERNAL_SEED")).hashCode();

  private Seeds() {}

  /** A fresh source, the same on every run for the same {@code salt}. */
  public static SplittableRandom random(long salt) {
    return new SplittableRandom(mix(SEED + mix(salt)));
  }

  /** A bijection that scatters the bits of a number. */
  public static long mix(long value) {
    long z = (value + 1) * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 29)) * 0xBF58476D1CE4E5B9L;
    return z ^ (z >>> 32);
  }
}
