package brd.triples;

import brd.group.PermGroup;
import brd.group.classes.ConjugacyClasses;
import brd.job.Job;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * An action that keeps orientation, on a surface of the least genus: the strong symmetric genus.
 *
 * @param found the signature and its witness
 * @param rejected the verdicts on all the signatures of smaller genus
 */
public record MinimalAction(BigInteger genus, Verdict found, List<Verdict> rejected) {
  /** Tries the signatures, of any base genus and length, by increasing area. */
  public static MinimalAction of(PermGroup group) {
    return group.attribute(MinimalAction.class, MinimalAction.class, () -> search(group));
  }

  private static MinimalAction search(PermGroup group) {
    List<Integer> orders =
        ConjugacyClasses.of(group).list().stream()
            .skip(1)
            .map(each -> each.elementOrder().intValueExact())
            .distinct()
            .toList();
    PriorityQueue<Signature> queue =
        new PriorityQueue<>(
            Comparator.comparing(Signature::area)
                .thenComparing(Signature::baseGenus)
                .thenComparing(each -> each.orders().size())
                .thenComparing(Signature::toString));
    Set<Signature> seen = new HashSet<>();
    List<Verdict> rejected = new ArrayList<>();
    for (Signature next = new Signature(0, List.of()); ; next = queue.remove()) {
      Job.poll();
      BigInteger genus = next.genus(group.order());
      Verdict verdict = genus == null ? null : Verdict.of(group, next);
      if (genus != null && verdict != null) {
        if (verdict.witness() != null) {
          return new MinimalAction(
              genus,
              verdict,
              rejected.stream()
                  .filter(each -> !genus.equals(each.signature().genus(group.order())))
                  .toList());
        }
        rejected.add(verdict);
      }
      next.successors(orders).stream().filter(seen::add).forEach(queue::add);
    }
  }
}
