package brd.braid;

import brd.cover.Tuples;
import brd.number.IntList;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The product-one orbits at the top of the {@link Levels}. */
final class LevelOrbits implements InnerOrbits {
  private final Layout layout;
  private final int[] colours;
  private final Levels levels;
  private final List<Level.Orbit> orbits = new ArrayList<>();

  LevelOrbits(Layout layout) {
    this.layout = layout;
    colours = IntList.concat(Levels.handles(layout.surface, layout.palette.size()), layout.colours);
    levels = new Levels(layout, colours);
    for (Level.Orbit orbit : levels.orbits(colours)) {
      if (!layout.options.generating() || Tuples.generate(layout.group, orbit.tuple)) {
        orbits.add(orbit);
      }
    }
  }

  @Override
  public int count() {
    return orbits.size();
  }

  /** The stabiliser acts on the orbit, and each tuple's own stabiliser is the same centraliser. */
  @Override
  public BigInteger size(int number) {
    Level.Orbit orbit = orbits.get(number);
    BigInteger centralizer =
        layout.options.generating() ? layout.tables().centreOrder : levels.centralizerOrder(orbit);
    return levels.sizeInOneOrder(orbit).multiply(centralizer).divide(orbit.stabilizer.order);
  }

  @Override
  public List<Perm> representative(int number) {
    return layout.surface.fromHandles(
        new Levels.Coloured(orbits.get(number).tuple, orbits.get(number).colours).sorted(colours));
  }

  @Override
  public int find(List<Perm> tuple) {
    return orbits.indexOf(levels.locate(layout.surface.toHandles(tuple), colours).orbit());
  }

  @Override
  public List<Perm> random(int number, SplittableRandom random) {
    return layout.surface.fromHandles(levels.random(orbits.get(number), random).sorted(colours));
  }
}
