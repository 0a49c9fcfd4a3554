package brd.triples;

import brd.cover.Surface;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClasses;
import brd.job.Job;
import brd.job.MathException;
import brd.job.Memory;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The signatures with which a group acts, faithfully and keeping orientation, in one genus. */
public final class Signatures {
  private final PermGroup group;
  private final int[] orders;
  private final List<Signature> candidates = new ArrayList<>();

  private Signatures(PermGroup group) {
    this.group = group;
    orders =
        ConjugacyClasses.of(group).list().stream()
            .skip(1)
            .mapToInt(each -> each.elementOrder().intValueExact())
            .distinct()
            .sorted()
            .toArray();
  }

  /** Each with a witness, by base genus and then by their increasing orders. */
  public static List<Verdict> inGenus(PermGroup group, BigInteger genus) {
    if (genus.signum() < 0) {
      throw new MathException("the genus must not be negative, and it is " + genus);
    }
    Signatures search = new Signatures(group);
    // Riemann-Hurwitz: 2 genus - 2 = |G| (2 baseGenus - 2) + the sum of |G| - |G|/order.
    BigInteger total = genus.subtract(BigInteger.ONE).add(group.order()).shiftLeft(1);
    if (total.divide(group.order()).compareTo(BigInteger.valueOf(2L * Surface.MAX_GENUS)) > 0) {
      throw new MathException(
          "in this genus the quotient could have a genus above " + Surface.MAX_GENUS);
    }
    for (int baseGenus = 0; total.signum() >= 0; baseGenus++) {
      search.addCandidates(baseGenus, new ArrayList<>(), 0, total);
      total = total.subtract(group.order().shiftLeft(1));
    }
    List<Verdict> found = new ArrayList<>();
    try (Job job = Job.begin("trying signatures", search.candidates.size())) {
      for (Signature signature : search.candidates) {
        Verdict verdict = Verdict.of(group, signature);
        if (verdict.witness() != null) {
          found.add(verdict);
        }
        job.advance(1);
      }
    }
    return found;
  }

  private void addCandidates(int baseGenus, List<Integer> chosen, int from, BigInteger left) {
    Job.poll();
    if (left.signum() == 0) {
      Memory.require(candidates.size(), 200 + 8.0 * chosen.size(), "signatures or more");
      candidates.add(new Signature(baseGenus, List.copyOf(chosen)));
    }
    for (int i = from; i < orders.length; i++) {
      BigInteger rest =
          left.subtract(group.order()).add(group.order().divide(BigInteger.valueOf(orders[i])));
      if (rest.signum() >= 0) {
        chosen.add(orders[i]);
        addCandidates(baseGenus, chosen, i, rest);
        chosen.remove(chosen.size() - 1);
      }
    }
  }
}
