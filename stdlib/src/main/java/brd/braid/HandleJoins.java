package brd.braid;

import static java.util.Objects.requireNonNull;

import brd.job.Job;
import brd.perm.Images;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The joins that the twists of a {@link Surface} make in a {@link Level}. A handle is two letters,
 * a and then b, from the whole group. Each twist changes at most the last four letters of the level
 * at which its curve first fits, so it is applied after each orbit that many levels down, to the
 * letters up to that orbit's stabiliser.
 *
 * <p>Cost: about |G|^3 look-ups for each orbit two handles down, and |G| |C| for the first class C.
 */
final class HandleJoins {
  private final Levels levels;
  private final Level level;
  private final int colour;
  private final ClassTable all;
  private final boolean forStabilizers;

  HandleJoins(Levels levels, Level level, boolean forStabilizers) {
    this.levels = levels;
    this.level = level;
    this.forStabilizers = forStabilizers;
    colour = levels.handleColour;
    all = levels.letters[colour];
  }

  /** For the level of this many handles and no classes. */
  void joinHandles(int genus) {
    forEachHandle(genus - 1, this::twist);
    forEachHandle(genus - 2, this::linkToHandle);
  }

  /** For the level of this many handles and one letter of a class. */
  void joinFirstPoint(int genus, int pointColour) {
    forEachHandle(genus - 1, (withA, withB) -> linkToPoint(withA, withB, pointColour));
  }

  private void forEachHandle(int genusBefore, BiConsumer<Level.Pair, Level.Pair> visitor) {
    List<Level.Pair[]> handles = new ArrayList<>();
    for (Level.Orbit stem : levels.withHandles(genusBefore)) {
      for (Level.Pair withA : requireNonNull(stem.above[colour])) {
        if (withA == null) {
          continue;
        }
        for (Level.Pair withB : requireNonNull(withA.orbit().above[colour])) {
          if (withB != null) {
            handles.add(new Level.Pair[] {withA, withB});
          }
        }
      }
    }
    try (Job job = Job.begin("twisting handles", handles.size())) {
      for (Level.Pair[] handle : handles) {
        visitor.accept(handle[0], handle[1]);
        job.advance(1);
      }
    }
  }

  private Level.Place at(Level.Orbit orbit) {
    return new Level.Place(orbit, levels.tables.identity);
  }

  private Level.Place step(Level.Place place, int letter) {
    return requireNonNull(levels.step(place, colour, letter));
  }

  private int times(int x, int y) {
    return all.indexOfProduct(all.elements[x], all.elements[y]);
  }

  private void twist(Level.Pair withA, Level.Pair withB) {
    int a = withA.letter;
    int b = withB.letter;
    Level.Place afterA = at(withA.orbit());
    if (level.isOpen(afterA, colour, b, forStabilizers)) {
      level.join(afterA, b, afterA, times(a, b), colour, forStabilizers);
      level.join(afterA, b, step(at(withA.prefix), times(b, a)), b, colour, forStabilizers);
    }
  }

  /** The a^b of a handle. */
  private int[] foot(Level.Pair withA, Level.Pair withB) {
    return Images.conjugate(all.elements[withA.letter], all.elements[withB.letter]);
  }

  /** The place after the handle, with its b turned into b w. */
  private Level.Place afterTwist(Level.Pair withA, Level.Pair withB, int[] w) {
    return step(at(withA.orbit()), all.indexOfProduct(all.elements[withB.letter], w));
  }

  private void linkToPoint(Level.Pair withA, Level.Pair withB, int pointColour) {
    ClassTable table = levels.letters[pointColour];
    Level.Place left = new Level.Place(withB.orbit(), new Element(withB.toOrbit()));
    int[] foot = foot(withA, withB);
    for (int c : withB.stabilizer.orbitsOn(table).representatives) {
      if (level.isOpen(left, pointColour, c, forStabilizers)) {
        Element w = new Element(Images.product(foot, table.elements[c]));
        level.join(
            left,
            c,
            afterTwist(withA, withB, w.images),
            table.conjugate(c, w),
            pointColour,
            forStabilizers);
      }
    }
  }

  private void linkToHandle(Level.Pair withA, Level.Pair withB) {
    Level.Place afterB = new Level.Place(withB.orbit(), new Element(withB.toOrbit()));
    int[] foot = foot(withA, withB);
    ClassOrbits nextAs = withB.stabilizer.orbitsOn(all);
    for (int i = 0; i < nextAs.representatives.length; i++) {
      Job.poll();
      int nextA = nextAs.representatives[i];
      Element w = new Element(Images.product(foot, all.inverses[nextA]));
      Level.Place left = levels.step(afterB, colour, nextA);
      if (left == null) {
        continue;
      }
      Level.Place right = step(afterTwist(withA, withB, w.images), all.conjugate(nextA, w));
      for (int nextB : nextAs.stabilizer(i).orbitsOn(all).representatives) {
        if (level.isOpen(left, colour, nextB, forStabilizers)) {
          level.join(
              left,
              nextB,
              right,
              all.indexOfProduct(w.inverse, all.elements[nextB]),
              colour,
              forStabilizers);
        }
      }
    }
  }
}
