package brd.belyi;

import brd.job.Job;
import brd.job.Parallel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Every 2-group on two generators up to a given order, once each, with all its triples.
 *
 * <p>Isomorphic groups have isomorphic parents, so it is enough to take one triple of each group
 * and to compare its descendants with each other. Parents are independent, and run in parallel.
 */
final class GroupTree {
  /** What to do with the groups. Calls come from several threads. */
  interface Visitor {
    default void group(TwoGroup group, List<Pair> triples) {}

    /** For each group below the last order. */
    default void parent(int bits, int triples, Multiplicator multiplicator) {}
  }

  private record Node(Presentation presentation, int triples) {}

  private GroupTree() {}

  /** Finds the groups to order 2^found, and treats as parents those to order 2^parents. */
  static void walk(int found, int parents, Visitor visitor) {
    List<List<Node>> levels = new ArrayList<>();
    for (int bits = 0; bits <= found; bits++) {
      levels.add(Collections.synchronizedList(new ArrayList<>()));
    }
    TwoGroup trivial = new TwoGroup(Presentation.TRIVIAL);
    visitor.group(trivial, Pair.all(trivial));
    levels.get(0).add(new Node(Presentation.TRIVIAL, 1));
    for (int bits = 0; bits <= parents; bits++) {
      List<Node> level = levels.set(bits, List.of());
      try (Job job = Job.begin("extending the groups of order " + (1 << bits), level.size())) {
        Parallel.run(
            level.size(),
            i -> {
              expand(level.get(i), levels, parents, visitor);
              job.advance(1);
            });
      }
    }
  }

  private static void expand(Node node, List<List<Node>> levels, int parents, Visitor visitor) {
    int bits = node.presentation.bits();
    Multiplicator multiplicator = new Multiplicator(new TwoGroup(node.presentation));
    visitor.parent(bits, node.triples, multiplicator);
    for (int step = 1; bits + step < levels.size(); step++) {
      Set<Relations> seen = new HashSet<>();
      multiplicator.forEachDescendant(
          step,
          child -> {
            TwoGroup group = new TwoGroup(child);
            if (!seen.contains(Relations.of(group))) {
              List<Pair> triples = Pair.all(group);
              triples.forEach(pair -> seen.add(pair.relations()));
              visitor.group(group, triples);
              if (child.bits() <= parents) {
                levels.get(child.bits()).add(new Node(child, triples.size()));
              }
            }
          });
    }
  }
}
