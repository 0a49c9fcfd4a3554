package brd.group.search;

import brd.group.PermGroup;
import brd.group.chain.Chain;
import brd.job.Internal;
import brd.perm.Perm;
import java.util.List;

/**
 * Bounded searches for a conjugation of one element to others whose centralisers are known. They
 * share their left side, and each usually costs a small part of what a centraliser does.
 */
@Internal
public final class ConjugacyProbe {
  private static final int MAX_NODES = 10_000;

  private final Chain chain;
  private final Backtrack search;
  private Structure target;

  /** The group must be neither symmetric nor alternating. */
  public ConjugacyProbe(PermGroup group, Perm element) {
    Structure source = Structure.ofPerms(List.of(element));
    chain = group.chain();
    target = source;
    search =
        new Backtrack(
            chain, source.refiners(chain.degree()), g -> source.isTakenTo(target, Perm.wrap(g)));
  }

  /** True proves the two conjugate, and false proves nothing. */
  public boolean reaches(Perm other, PermGroup itsCentralizer) {
    target = Structure.ofPerms(List.of(other));
    return search.findWithin(
            MAX_NODES, target.refiners(chain.degree()), () -> itsCentralizer.chain(chain.degree()))
        != null;
  }
}
