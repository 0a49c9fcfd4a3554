package brd.group.search;

import brd.group.chain.PointStabilizer;
import brd.job.Seeds;
import org.jspecify.annotations.Nullable;

/** For lying in a group: the orbits of the stabiliser of the lone points must correspond. */
record GroupRefiner(PointStabilizer stabilizer) implements Refiner {
  @Override
  public void hash(Colouring colouring, long[] hash) {
    int[] names = stabilizer.orbitNames();
    for (int point = 0; point < hash.length; point++) {
      hash[point] = Seeds.mix(hash[point] + names[point]);
    }
  }

  @Override
  public @Nullable GroupRefiner absorb(Colouring colouring, int from, Trace trace) {
    PointStabilizer next = stabilizer;
    for (int i = from; i < colouring.fixedCount; i++) {
      if (!trace.agrees(next.orbitName(colouring.fixed[i]))) {
        return null;
      }
      next = next.fix(colouring.fixed[i]);
    }
    return new GroupRefiner(next);
  }
}
