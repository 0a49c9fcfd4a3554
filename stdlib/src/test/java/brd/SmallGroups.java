package brd;

import brd.group.DirectProduct;
import brd.group.Groups;
import brd.group.PermGroup;
import brd.group.ProjectiveGroups;
import brd.perm.Perm;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random small groups, and plain versions of what the library does quickly. */
public final class SmallGroups {
  private static final List<PermGroup> PARENTS =
      List.of(
          Groups.symmetric(4),
          Groups.symmetric(5),
          Groups.symmetric(6),
          Groups.symmetric(7),
          Groups.wreathProduct(Groups.symmetric(2), Groups.symmetric(4)),
          Groups.wreathProduct(Groups.symmetric(3), Groups.symmetric(3)),
          Groups.wreathProduct(Groups.abelian(4), Groups.symmetric(2)),
          new DirectProduct(List.of(Groups.symmetric(4), Groups.symmetric(3), Groups.abelian(4)))
              .group(),
          new DirectProduct(List.of(Groups.dihedral(8), Groups.alternating(5))).group(),
          ProjectiveGroups.general(2, 7));

  private SmallGroups() {}

  /** Often intransitive, often with a centre, and on shuffled points. */
  public static PermGroup random(SplittableRandom random, int maxOrder) {
    while (true) {
      PermGroup parent = PARENTS.get(random.nextInt(PARENTS.size()));
      List<Perm> generators =
          Stream.generate(() -> parent.random(random))
              .limit(1 + random.nextInt(6) / 2 + random.nextInt(2))
              .toList();
      PermGroup group =
          PermGroup.of(
              Perm.conjugates(generators, Groups.symmetric(parent.degree() + 1).random(random)));
      if (group.order().intValue() <= maxOrder) {
        return PermGroup.of(group.generators());
      }
    }
  }

  public static Set<Perm> closure(Collection<Perm> generators) {
    return orbit(Perm.IDENTITY, g -> generators.stream().map(g::times).toList());
  }

  public static <T> Set<T> orbit(T start, Function<T, List<T>> neighbours) {
    Set<T> seen = new HashSet<>(List.of(start));
    Deque<T> queue = new ArrayDeque<>(seen);
    while (!queue.isEmpty()) {
      neighbours.apply(queue.removeFirst()).stream().filter(seen::add).forEach(queue::add);
    }
    return seen;
  }

  public static Set<Perm> elements(PermGroup group) {
    return closure(group.generators());
  }

  public static Set<Perm> where(PermGroup group, Predicate<Perm> test) {
    return elements(group).stream().filter(test).collect(Collectors.toSet());
  }

  public static Set<Perm> conjugates(PermGroup group, Perm x) {
    return orbit(x, y -> group.generators().stream().map(y::conjugate).toList());
  }
}
