package brd.value;

import brd.job.Seeds;
import java.util.SplittableRandom;

/** The user's random numbers, which depend on the seed alone. */
public final class RandomSource extends Lockable.Plain {
  private long seed;
  private SplittableRandom random;
  private long sweeps;

  public RandomSource(long seed) {
    this.seed = seed;
    random = new SplittableRandom(seed);
  }

  public void reset(long newSeed) {
    requireUnlocked("a random source");
    seed = newSeed;
    random = new SplittableRandom(seed);
    sweeps = 0;
  }

  public SplittableRandom get() {
    requireUnlocked("a random source");
    return random;
  }

  /** A seed for the next sweep's items, which leaves this source's own numbers as they are. */
  public long nextSweepSeed() {
    return Seeds.mix(Seeds.mix(seed) + ++sweeps);
  }

  @Override
  public void print(Printer printer) {
    printer.text("<RandomSource in IsMersenneTwister>");
  }
}
