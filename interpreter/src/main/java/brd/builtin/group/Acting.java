package brd.builtin.group;

import brd.group.PermGroup;
import brd.job.Job;
import brd.job.Memory;
import brd.job.Seeds;
import brd.number.IntList;
import brd.perm.Images;
import brd.perm.Perm;
import brd.value.Arithmetic;
import brd.value.BrdError;
import brd.value.BuiltinFunction;
import brd.value.Context;
import brd.value.Copies;
import brd.value.FunctionValue;
import brd.value.Key;
import brd.value.Kinds;
import brd.value.Order;
import brd.value.Printer;
import brd.value.Sorting;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Generators with a way to act: the orbits, permutations, stabilisers and transporters that follow.
 */
final class Acting {
  /**
   * An orbit in breadth-first order, with the generator and the earlier point that reached each
   * point.
   */
  final class Orbit {
    final List<Object> points = new ArrayList<>();
    private final Map<Key, Integer> numbers = new HashMap<>();
    private final IntList parents = new IntList();
    private final IntList steps = new IntList();

    private Orbit(Object seed) {
      add(Copies.immutable(seed), -1, -1);
      for (int i = 0; i < points.size(); i++) {
        Memory.require(points.size(), 200, "points or more in the orbit");
        for (int k = 0; k < generators.size(); k++) {
          add(act(points.get(i), generators.get(k)), i, k);
        }
      }
    }

    private void add(Object point, int parent, int step) {
      if (numbers.putIfAbsent(new Key(point), points.size()) == null) {
        points.add(Copies.freeze(point));
        parents.add(parent);
        steps.add(step);
      }
    }

    /** An element that takes the seed to this point, or null if it is not in the orbit. */
    @Nullable Perm reaching(Object point) {
      Integer number = numbers.get(new Key(point));
      Perm g = Perm.IDENTITY;
      for (int at = number == null ? 0 : number; at > 0; at = parents.get(at)) {
        g = ((Perm) generators.get(steps.get(at))).times(g);
      }
      return number == null ? null : g;
    }
  }

  private final Context context;
  private final List<?> generators;
  private final @Nullable FunctionValue action;

  /** A null action is OnPoints. */
  Acting(Context context, List<?> generators, @Nullable FunctionValue action) {
    this.context = context;
    this.generators = generators;
    this.action = action;
  }

  Object act(Object x, Object g) {
    Job.poll();
    return action == null ? Arithmetic.power(x, g) : action.apply(context, x, g);
  }

  /** The name of the standard action, or the empty string. */
  String standard() {
    return action == null ? "OnPoints" : action instanceof BuiltinFunction ? action.name() : "";
  }

  /** Refuses a seed that the identity would move, as an unsorted list is under OnSets. */
  Orbit orbit(Object seed) {
    requireNormalForm(seed);
    return new Orbit(seed);
  }

  void requireNormalForm(Object point) {
    if (standard().contains("Sets") && !Order.equal(act(point, Perm.IDENTITY), point)) {
      throw new BrdError(
          standard() + " needs sets, and " + Printer.brief(point) + " is not sorted", "use Set");
    }
  }

  /** The orbits through the seeds, in order of their first seeds. */
  List<List<Object>> orbits(Iterable<Object> seeds) {
    Set<Key> seen = new HashSet<>();
    List<List<Object>> orbits = new ArrayList<>();
    for (Object seed : seeds) {
      if (!seen.contains(new Key(seed))) {
        Orbit orbit = orbit(seed);
        seen.addAll(orbit.numbers.keySet());
        orbits.add(orbit.points);
      }
    }
    return orbits;
  }

  /**
   * The permutations of the positions in a domain, one for each generator; null if it is not kept.
   */
  @Nullable List<Perm> permutations(Object domain) {
    Object[] points =
        Sorting.array(
            Kinds.require(Kinds.collection(domain), "`domain`", "a list or collection", domain));
    Map<Key, Integer> numbers = new HashMap<>();
    for (int i = 0; i < points.length; i++) {
      numbers.putIfAbsent(new Key(points[i]), i);
    }
    List<Perm> perms = new ArrayList<>();
    for (Object g : generators) {
      int[] images = new int[Perm.requireDegree(points.length)];
      for (int i = 0; i < images.length; i++) {
        Object image = act(points[i], g);
        images[i] =
            domain instanceof TransversalValue cosets
                ? cosets.indexOf(image)
                : numbers.getOrDefault(new Key(image), -1);
      }
      if (!Images.isPermutation(images)) {
        return null;
      }
      perms.add(Perm.wrap(images));
    }
    return perms;
  }

  List<Perm> requirePermutations(Object domain) {
    List<Perm> perms = permutations(domain);
    if (perms == null) {
      throw new BrdError(
          "the group does not permute " + Printer.brief(domain),
          "the domain must be a union of orbits, without repeats, and sets in it must be sorted");
    }
    return perms;
  }

  /** From random Schreier generators; the order is known from the orbit. */
  PermGroup stabilizerByOrbit(PermGroup group, Object x) {
    Orbit orbit = orbit(x);
    BigInteger[] order = group.order().divideAndRemainder(BigInteger.valueOf(orbit.points.size()));
    SplittableRandom random = Seeds.random(orbit.points.size());
    List<Perm> found = new ArrayList<>();
    for (int draws = 0; !group.subgroup(found).order().equals(order[0]); ) {
      for (int more = 2 + draws; more > 0; more--, draws++) {
        Perm g = group.random(random);
        Perm back = orbit.reaching(act(x, g));
        if (back == null || order[1].signum() != 0 || draws > 100 * group.order().bitLength()) {
          throw new BrdError(
              "the function is not an action of the group",
              "it must satisfy act(act(x, g), h) = act(x, g*h)");
        }
        found.add(g.times(back.inverse()));
      }
    }
    return PermGroup.ofChain(group.subgroup(found).chain());
  }
}
