package brd.braid;

import brd.perm.Perm;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One orbit, found from one of its tuples without regard to the others. */
record WalkedOrbit(OrbitListing listing) implements InnerOrbits {
  /** Null if it has more than {@code limit} tuples. */
  static @Nullable WalkedOrbit of(Layout layout, List<Perm> extended, double limit) {
    OrbitListing listing =
        new OrbitListing(
            layout.toMethods(extended),
            layout.fewGenerators(),
            new Canonizer(layout, limit),
            List.of());
    return listing.grow(limit) ? new WalkedOrbit(listing) : null;
  }

  @Override
  public int count() {
    return 1;
  }

  @Override
  public BigInteger size(int orbit) {
    return BigInteger.valueOf(listing.tuples().size());
  }

  @Override
  public List<Perm> representative(int orbit) {
    return listing.tuples().get(0);
  }

  @Override
  public int find(List<Perm> tuple) {
    return listing.indexOf(tuple) < 0 ? -1 : 0;
  }

  @Override
  public List<Perm> random(int orbit, SplittableRandom random) {
    return listing.tuples().get(random.nextInt(listing.tuples().size()));
  }
}
