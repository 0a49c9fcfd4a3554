package brd.group.search;

import brd.group.PermGroup;
import brd.group.chain.Chain;
import brd.group.chain.GiantChain;
import brd.group.chain.PointStabilizer;
import brd.group.chain.SchreierSims;
import brd.perm.CycleType;
import brd.perm.Perm;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Stabilisers and transporters, by partition backtrack. No second argument need lie in the group.
 */
public final class Search {
  private Search() {}

  public static PermGroup stabilizer(PermGroup group, Structure structure) {
    return stabilizer(group, structure, PermGroup.TRIVIAL);
  }

  private static PermGroup stabilizer(PermGroup group, Structure structure, PermGroup known) {
    boolean whole = true;
    for (Perm g : group.generators()) {
      whole = whole && structure.isTakenTo(structure, g);
    }
    if (whole) {
      return group;
    }
    Chain chain = group.chain(Math.max(group.chain().degree(), structure.degree()));
    return evenIfAlternating(chain, PermGroup.ofChain(symmetries(chain, structure, known)));
  }

  private static Chain symmetries(Chain chain, Structure structure, PermGroup known) {
    return new Backtrack(
            chain,
            structure.refiners(chain.degree()),
            g -> structure.isTakenTo(structure, Perm.wrap(g)))
        .findAll(
            known.isTrivial()
                ? SchreierSims.ofStrongGenerators(chain.degree(), new int[0], List.of())
                : known.chain(chain.degree()));
  }

  /** An element that takes one structure to another of its kind, or null. */
  public static @Nullable Perm transporter(PermGroup group, Structure from, Structure to) {
    if (from.isTakenTo(to, Perm.IDENTITY)) {
      return Perm.IDENTITY;
    }
    Chain chain =
        group.chain(Math.max(group.chain().degree(), Math.max(from.degree(), to.degree())));
    int[] found =
        new Backtrack(chain, from.refiners(chain.degree()), g -> from.isTakenTo(to, Perm.wrap(g)))
            .findOne(to.refiners(chain.degree()), () -> symmetries(chain, to, PermGroup.TRIVIAL));
    if (found == null) {
      return null;
    }
    Perm g = Perm.wrap(found);
    if (!isAlternating(chain) || g.isEven()) {
      return g;
    }
    Perm odd = firstOdd(PermGroup.ofChain(symmetries(chain, to, PermGroup.TRIVIAL)));
    return odd == null ? null : g.times(odd);
  }

  public static PermGroup centralizer(PermGroup group, List<Perm> elements) {
    boolean inside = elements.size() == 1 && group.containsAll(elements);
    return stabilizer(
        group,
        Structure.ofPerms(elements),
        inside ? PermGroup.ofOrder(elements, elements.get(0).order()) : PermGroup.TRIVIAL);
  }

  public static PermGroup centre(PermGroup group) {
    return group.attribute("centre", PermGroup.class, () -> centralizer(group, group.generators()));
  }

  /** An element that conjugates one list of permutations to the other, or null. */
  public static @Nullable Perm conjugator(PermGroup group, List<Perm> from, List<Perm> to) {
    for (int i = 0; i < Math.max(from.size(), to.size()); i++) {
      if (from.size() != to.size() || !CycleType.of(from.get(i)).equals(CycleType.of(to.get(i)))) {
        return null;
      }
    }
    return transporter(group, Structure.ofPerms(from), Structure.ofPerms(to));
  }

  public static PermGroup normalizer(PermGroup group, PermGroup subgroup) {
    return stabilizer(group, Structure.ofGroup(subgroup), intersection(group, subgroup));
  }

  /** An element that conjugates one group to the other, or null. */
  public static @Nullable Perm conjugator(PermGroup group, PermGroup from, PermGroup to) {
    return from.order().equals(to.order())
        ? transporter(group, Structure.ofGroup(from), Structure.ofGroup(to))
        : null;
  }

  public static PermGroup intersection(PermGroup first, PermGroup second) {
    if (first.contains(second)) {
      return second;
    }
    if (second.contains(first)) {
      return first;
    }
    if (first.chain().isGiant() || second.chain().isGiant()) {
      PermGroup giant = first.chain().isGiant() ? first : second;
      PermGroup other = first.chain().isGiant() ? second : first;
      int[] outside =
          IntStream.range(0, other.degree())
              .filter(point -> point >= giant.degree() || !giant.chain().inOrbit(point))
              .toArray();
      return evenIfAlternating(giant.chain(), other.stabilizer(outside));
    }
    int degree = Math.max(first.chain().degree(), second.chain().degree());
    Chain other = second.chain(degree);
    return PermGroup.ofChain(
        new Backtrack(
                first.chain(degree),
                List.of(new GroupRefiner(PointStabilizer.of(other))),
                other::contains)
            .findAll(SchreierSims.ofStrongGenerators(degree, new int[0], List.of())));
  }

  private static boolean isAlternating(Chain chain) {
    return chain instanceof GiantChain giant && giant.isAlternating();
  }

  private static @Nullable Perm firstOdd(PermGroup group) {
    for (Perm g : group.generators()) {
      if (!g.isEven()) {
        return g;
      }
    }
    return null;
  }

  /**
   * An alternating group is searched as the symmetric one; Schreier's lemma gives the even part.
   */
  private static PermGroup evenIfAlternating(Chain searched, PermGroup found) {
    Perm odd = isAlternating(searched) ? firstOdd(found) : null;
    if (odd == null) {
      return found;
    }
    Set<Perm> generators = new LinkedHashSet<>();
    for (Perm g : found.generators()) {
      generators.add(g.isEven() ? g : g.times(odd.inverse()));
      generators.add(g.isEven() ? g.conjugate(odd.inverse()) : odd.times(g));
    }
    generators.remove(Perm.IDENTITY);
    return PermGroup.ofOrder(List.copyOf(generators), found.order().shiftRight(1));
  }
}
