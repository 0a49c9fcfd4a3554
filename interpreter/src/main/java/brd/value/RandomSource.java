package brd.value;

import java.util.SplittableRandom;

/** The user's random numbers, which depend on the seed alone. */
public final class RandomSource implements Value {
  private SplittableRandom random;

  public RandomSource(long seed) {
    random = new SplittableRandom(seed);
  }

  public void reset(long seed) {
    random = new SplittableRandom(seed);
  }

  public SplittableRandom get() {
    return random;
  }

  @Override
  public void print(Printer printer) {
    printer.text("<RandomSource in IsMersenneTwister>");
  }
}
