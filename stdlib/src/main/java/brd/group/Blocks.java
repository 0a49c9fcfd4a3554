package brd.group;

import brd.group.chain.PointStabilizer;
import brd.job.Job;
import brd.number.IntList;
import brd.number.Primes;
import brd.number.UnionFind;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Systems of blocks of a group that is transitive on its moved points. Blocks are increasing. */
public final class Blocks {
  private Blocks() {}

  /** The finest system with all of {@code seed} in one block, by Atkinson's merging. */
  public static List<int[]> containing(PermGroup group, int... seed) {
    UnionFind blocks = new UnionFind(group.degree());
    IntList pairs = new IntList();
    for (int point : seed) {
      if (blocks.union(seed[0], point)) {
        pairs.add(seed[0]);
        pairs.add(point);
      }
    }
    Job.poll();
    for (int i = 0; i < pairs.size(); i += 2) {
      for (Perm g : group.generators()) {
        if (blocks.union(g.image(pairs.get(i)), g.image(pairs.get(i + 1)))) {
          pairs.add(g.image(pairs.get(i)));
          pairs.add(g.image(pairs.get(i + 1)));
        }
      }
    }
    int[] moved = group.movedPoints();
    List<int[]> parts = blocks.parts();
    parts.removeIf(part -> Arrays.binarySearch(moved, part[0]) < 0);
    return parts;
  }

  /** One point from each orbit of the first point's stabiliser, beginning with that point. */
  public static int[] suborbitRepresentatives(PermGroup group) {
    int[] moved = group.movedPoints();
    if (moved.length == 0) {
      return moved;
    }
    int[] names = PointStabilizer.of(group.chain()).fix(moved[0]).orbitNames();
    Set<Integer> seen = new HashSet<>();
    return Arrays.stream(moved).filter(point -> seen.add(names[point])).toArray();
  }

  /** A system of smallest blocks with more than one point; one block if the group is primitive. */
  public static List<int[]> minimal(PermGroup group) {
    int[] moved = group.movedPoints();
    List<int[]> best = List.of(moved);
    if (moved.length == 0 || Primes.isPrime(moved.length)) {
      return best;
    }
    int leastPrime = Primes.smallPrimeDivisors(BigInteger.valueOf(moved.length))[0];
    int[] representatives = suborbitRepresentatives(group);
    for (int i = 1; i < representatives.length && best.get(0).length > leastPrime; i++) {
      List<int[]> system = containing(group, moved[0], representatives[i]);
      best = system.size() > best.size() ? system : best;
    }
    return best;
  }

  /** A system on which the group is primitive; one block if it is so on the points. */
  public static List<int[]> maximal(PermGroup group, List<int[]> finer) {
    if (finer.size() == 1) {
      return finer;
    }
    List<int[]> above = minimal(Homomorphism.onBlocks(group, finer).image());
    if (above.size() == 1) {
      return finer;
    }
    return maximal(
        group,
        containing(
            group,
            Arrays.stream(above.get(0))
                .map(i -> finer.get(i)[0])
                .flatMap(
                    point -> IntStream.concat(IntStream.of(point), Arrays.stream(finer.get(0))))
                .toArray()));
  }

  public static boolean isPrimitive(PermGroup group) {
    return group.isTransitive() && minimal(group).size() == 1;
  }

  /** Every block with the first point in it, but that point alone and the whole set. */
  public static List<int[]> all(PermGroup group) {
    int[] representatives = suborbitRepresentatives(group);
    if (representatives.length == 0) {
      return List.of();
    }
    Set<int[]> seen = new TreeSet<>(Arrays::compare);
    List<int[]> found = new ArrayList<>(List.of(new int[] {representatives[0]}));
    for (int i = 0; i < found.size(); i++) {
      int[] block = found.get(i);
      for (int point : representatives) {
        if (Arrays.binarySearch(block, point) < 0) {
          int[] seed = Arrays.copyOf(block, block.length + 1);
          seed[block.length] = point;
          List<int[]> system = containing(group, seed);
          if (system.size() > 1 && seen.add(system.get(0))) {
            found.add(system.get(0));
          }
        }
      }
    }
    return found.subList(1, found.size());
  }

  /** The largest k for which the group is k-transitive on points 0 to n - 1, which it keeps. */
  public static int transitivity(PermGroup group, int n) {
    PointStabilizer rest = PointStabilizer.of(group.chain(n));
    for (int k = 0; k < n; k++) {
      int[] names = rest.orbitNames();
      for (int point = k; point < n; point++) {
        if (names[point] != names[k]) {
          return k;
        }
      }
      rest = rest.fix(k);
    }
    return n;
  }
}
