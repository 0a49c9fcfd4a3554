package brd.group.chain;

import brd.perm.Images;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Nearly uniform elements of a group known only by generators: product replacement with a rattle.
 */
public final class ProductReplacement implements Supplier<int[]> {
  private final SplittableRandom random;
  private final int[][] slots;
  private int[] rattle;

  /** For one generator or more. */
  public ProductReplacement(List<int[]> generators, SplittableRandom random) {
    this.random = random;
    slots = new int[Math.max(5, generators.size() + 2)][];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = generators.get(i % generators.size());
    }
    rattle = slots[0];
    for (int i = 0; i < 10 + 3 * slots.length + Math.min(100, rattle.length / 2); i++) {
      step();
    }
  }

  private void step() {
    int i = random.nextInt(slots.length);
    int j = (i + 1 + random.nextInt(slots.length - 1)) % slots.length;
    slots[i] =
        random.nextBoolean()
            ? Images.product(slots[i], slots[j])
            : Images.product(slots[j], slots[i]);
    rattle = Images.product(rattle, slots[i]);
  }

  /** The array is shared: do not change it. */
  @Override
  public int[] get() {
    step();
    return rattle;
  }
}
