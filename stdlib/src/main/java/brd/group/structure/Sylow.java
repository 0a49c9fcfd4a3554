package brd.group.structure;

import brd.group.Blocks;
import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.group.search.Search;
import brd.job.Seeds;
import brd.number.Integers;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Sylow subgroups. The problem passes to a smaller group that holds one: a point stabiliser, the
 * preimage of a Sylow subgroup of an action on an orbit or on blocks, or the centraliser of a
 * p-central element.
 */
public final class Sylow {
  private Sylow() {}

  /** For a prime p. */
  public static PermGroup subgroup(PermGroup group, int p) {
    BigInteger order = Integers.part(group.order(), p);
    if (order.equals(group.order())) {
      return group;
    }
    if (order.equals(BigInteger.ONE)) {
      return PermGroup.TRIVIAL;
    }
    return group.attribute(
        "Sylow " + p,
        PermGroup.class,
        () ->
            group.chain().isGiant()
                ? inGiant(group, p)
                : subgroup(smallerHolder(group, p, order), p));
  }

  /** A proper subgroup of index prime to p. */
  private static PermGroup smallerHolder(PermGroup group, int p, BigInteger order) {
    List<int[]> orbits = group.orbits();
    for (int[] orbit : orbits) {
      if (orbit.length % p != 0) {
        return group.stabilizer(orbit[0]);
      }
    }
    List<int[]> blocks = orbits.size() == 1 ? Blocks.minimal(group) : List.of();
    for (int i = 0; i < orbits.size() && blocks.size() != 1; i++) {
      Homomorphism action =
          orbits.size() == 1
              ? Homomorphism.onBlocks(group, blocks)
              : Homomorphism.onPoints(group, orbits.get(i));
      if (!Series.isPrimePower(action.image())) {
        return action.preimage(subgroup(action.image(), p));
      }
    }
    SplittableRandom random = Seeds.random(p);
    PermGroup centralizer = group;
    while (true) {
      Perm g = centralizer.random(random);
      if (!Integers.divides(p, g.order())) {
        continue;
      }
      Perm z = g.power(g.order().divide(BigInteger.valueOf(p)));
      centralizer = Search.centralizer(group, List.of(z));
      if (centralizer.order().equals(group.order())) {
        // The group is transitive, so z fixes no point, and only a p-group keeps each of its
        // cycles.
        Homomorphism action = Homomorphism.onBlocks(group, z.cycles());
        return action.preimage(subgroup(action.image(), p));
      }
      if (Integers.part(centralizer.order(), p).equals(order)) {
        return centralizer;
      }
    }
  }

  /** A product of iterated wreath products, one for each unit in the degree's digits in base p. */
  private static PermGroup inGiant(PermGroup group, int p) {
    int[] points = group.movedPoints();
    List<Perm> generators = new ArrayList<>();
    int from = 0;
    while (points.length - from >= p) {
      int span = 1;
      while ((long) span * p <= points.length - from) {
        int[] images = Images.identity(group.degree());
        for (int i = 0; i < span * p; i++) {
          images[points[from + i]] = points[from + (i + span) % (span * p)];
        }
        generators.add(Perm.wrap(images));
        span *= p;
      }
      from += span;
    }
    return Search.intersection(
        group, PermGroup.ofOrder(generators, Integers.part(Integers.factorial(points.length), p)));
  }
}
