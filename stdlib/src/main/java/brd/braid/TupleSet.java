package brd.braid;

import brd.cover.Quadruples;
import brd.cover.Triples;
import brd.cover.Tuples;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Short tuples from classes of any size, known by their least conjugates. */
final class TupleSet implements TupleIndex {
  private final PermGroup group;
  private final List<List<Perm>> tuples;
  private final Map<List<Perm>, Integer> ranks = new HashMap<>();

  /** For at most four classes. */
  TupleSet(Layout layout) {
    group = layout.group;
    List<ConjugacyClass> classes = layout.classes();
    tuples =
        new ArrayList<>(
            switch (classes.size()) {
              case 0 -> List.of(List.<Perm>of());
              case 1, 2 -> forced(classes);
              case 3 -> Triples.all(classes);
              default -> Quadruples.all(classes);
            });
    if (classes.size() == 4) {
      tuples.replaceAll(tuple -> Tuples.leastConjugate(group, tuple));
    }
    for (List<Perm> tuple : tuples) {
      ranks.put(tuple, ranks.size());
    }
  }

  private static List<List<Perm>> forced(List<ConjugacyClass> classes) {
    Perm first = classes.get(0).representative();
    if (classes.size() == 1) {
      return first.isIdentity() ? List.of(List.of(first)) : List.of();
    }
    return classes.get(1).contains(first.inverse())
        ? List.of(Tuples.leastConjugate(classes.get(0).group(), List.of(first, first.inverse())))
        : List.of();
  }

  @Override
  public int size() {
    return tuples.size();
  }

  @Override
  public List<Perm> tuple(int rank) {
    return tuples.get(rank);
  }

  @Override
  public int rank(List<Perm> tuple) {
    return ranks.getOrDefault(Tuples.leastConjugate(group, tuple), -1);
  }
}
