package brd.group;

import brd.group.chain.Chain;
import brd.job.Job;
import brd.job.Memory;
import brd.number.RowTable;
import brd.number.UnionFind;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The right cosets of a subgroup, listed. Each is known by its least element. */
public final class RightCosets {
  private final PermGroup group;
  private final PermGroup subgroup;
  private final Chain sorted;
  private final int[] base;
  private final RowTable keys;
  private final List<int[]> representatives = new ArrayList<>();
  private final List<Perm> generatorActions = new ArrayList<>();

  public RightCosets(PermGroup group, PermGroup subgroup) {
    this.group = group;
    this.subgroup = subgroup;
    int degree = group.chain().degree();
    int index = Memory.require(group.index(subgroup).doubleValue(), 100 + 8.0 * degree, "cosets");
    sorted =
        subgroup.sortedChain().degree() == degree
            ? subgroup.sortedChain()
            : subgroup.sortedChain().withDegree(degree);
    base = group.chain().base();
    keys = new RowTable(base.length, "cosets");
    representatives.add(Images.identity(degree));
    keys.add(base);
    List<int[]> generators = Images.of(group.generators(), degree);
    int[][] actions = new int[generators.size()][index];
    for (int i = 0; i < index; i++) {
      Job.poll();
      for (int k = 0; k < actions.length; k++) {
        int[] least = least(sorted, Images.product(representatives.get(i), generators.get(k)));
        actions[k][i] = keys.add(Images.product(base, least));
        if (actions[k][i] == representatives.size()) {
          representatives.add(least);
        }
      }
    }
    generatorActions.addAll(Images.wrapAll(Arrays.asList(actions)));
  }

  /** An element and the size of a double coset. */
  public record DoubleCoset(Perm representative, BigInteger size) {}

  /**
   * The double cosets of two subgroups, as the smaller one's orbits on the cosets of the larger.
   */
  public static List<DoubleCoset> doubleCosets(PermGroup group, PermGroup left, PermGroup right) {
    boolean mirrored = right.order().compareTo(left.order()) > 0;
    PermGroup larger = mirrored ? right : left;
    RightCosets cosets = new RightCosets(group, larger);
    List<DoubleCoset> all = new ArrayList<>();
    for (int[] orbit : cosets.orbitsOf(mirrored ? left : right)) {
      Perm g = cosets.representative(orbit[0]);
      all.add(
          new DoubleCoset(
              mirrored ? g.inverse() : g,
              larger.order().multiply(BigInteger.valueOf(orbit.length))));
    }
    return all;
  }

  /** The least element of the coset of g. */
  public static Perm least(PermGroup subgroup, Perm g) {
    Chain chain = subgroup.sortedChain();
    return Perm.wrap(least(chain, Images.of(g, Math.max(chain.degree(), g.degree()))));
  }

  private static int[] least(Chain sorted, int[] g) {
    for (Chain level = sorted; !level.isTrivial(); level = level.next()) {
      Job.poll();
      int best = level.point();
      for (int i = 1; i < level.orbitSize(); i++) {
        best = g[level.orbitPoint(i)] < g[best] ? level.orbitPoint(i) : best;
      }
      if (best != level.point()) {
        g = Images.product(Images.resize(level.fromBase(best), g.length), g);
      }
    }
    return g;
  }

  public PermGroup subgroup() {
    return subgroup;
  }

  public int size() {
    return representatives.size();
  }

  /** Number 0 is the subgroup's. */
  public Perm representative(int index) {
    return Perm.wrap(representatives.get(index));
  }

  /** The number of the coset of g, which is in the group. */
  public int indexOf(Perm g) {
    return keys.indexOf(Images.product(base, least(sorted, Images.of(g, sorted.degree()))));
  }

  /** The action of the group on the cosets. */
  public Homomorphism action() {
    return Homomorphism.trusted(group, PermGroup.of(generatorActions), generatorActions);
  }

  /** The orbits of another subgroup on the cosets: the double cosets, as lists of coset numbers. */
  public List<int[]> orbitsOf(PermGroup other) {
    UnionFind orbits = new UnionFind(size());
    for (Perm g : other.smallGeneratingSet()) {
      for (int i = 0; i < size(); i++) {
        Job.poll();
        orbits.union(i, indexOf(representative(i).times(g)));
      }
    }
    return orbits.parts();
  }
}
