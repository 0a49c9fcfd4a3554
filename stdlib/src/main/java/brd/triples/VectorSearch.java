package brd.triples;

import brd.cover.Surface;
import brd.cover.Tuples;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.group.classes.ConjugacyClasses;
import brd.group.search.Search;
import brd.group.structure.Series;
import brd.job.Job;
import brd.job.Memory;
import brd.number.Integers;
import brd.number.Primes;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An exhaustive search for a generating vector a1, b1, ..., c1, ..., cr with [a1,b1]...c1...cr = 1.
 *
 * <p>What can follow some entries depends only on their product and the group that they generate,
 * so a state that has failed is not tried again, and the next entry counts up to that group's
 * centraliser. A state also fails if too few entries are left to generate the abelianisation.
 */
final class VectorSearch {
  private record State(int position, PermGroup span, Perm product) {}

  private final PermGroup group;
  private final int handles;
  private final List<List<ConjugacyClass>> slots = new ArrayList<>();
  private final int free;
  private final List<Perm> chosen = new ArrayList<>();
  private final Set<State> failed = new HashSet<>();
  private final Map<Integer, PermGroup> powers = new TreeMap<>();

  /** Each branch entry comes from any of its list of classes. */
  VectorSearch(PermGroup group, int baseGenus, List<List<ConjugacyClass>> branches) {
    this.group = group;
    handles = 2 * baseGenus;
    List<ConjugacyClass> any = new ArrayList<>(ConjugacyClasses.of(group).list());
    Collections.reverse(any);
    slots.addAll(Collections.nCopies(handles, any));
    slots.addAll(branches);
    free = slots.size() - (branches.isEmpty() ? 0 : 1);
    for (int p : Primes.smallPrimeDivisors(group.index(Series.derivedSubgroup(group)))) {
      powers.put(p, Series.derivedWithPowers(group, p));
    }
  }

  /** Whether there are enough entries to generate the abelianisation. */
  boolean hasEnoughEntries() {
    return canComplete(PermGroup.TRIVIAL);
  }

  private boolean canComplete(PermGroup span) {
    for (Map.Entry<Integer, PermGroup> entry : powers.entrySet()) {
      int p = entry.getKey();
      int rank =
          Integers.valuation(
              group.index(entry.getValue().closure(span.generators())), BigInteger.valueOf(p));
      if (rank
          > IntStream.range(chosen.size(), free)
              .filter(i -> i < handles || Integers.divides(p, slots.get(i).get(0).elementOrder()))
              .count()) {
        return false;
      }
    }
    return true;
  }

  /** As a1, ..., ag, b1, ..., bg, c1, ..., cr; or null. */
  @Nullable List<Perm> find() {
    if (!extend(PermGroup.TRIVIAL, Perm.IDENTITY)) {
      return null;
    }
    return Surface.of(handles / 2, chosen).fromHandles(chosen);
  }

  private boolean extend(PermGroup span, Perm product) {
    Job.poll();
    int position = chosen.size();
    if (position == free) {
      Perm last = product.inverse();
      boolean closes =
          free == slots.size()
              ? last.isIdentity()
              : slots.get(free).stream().anyMatch(each -> each.contains(last));
      return closes && Tuples.generate(group, chosen) && (free == slots.size() || chosen.add(last));
    }
    boolean inHandle = position < handles && position % 2 == 1;
    if (!canComplete(span) || (!inHandle && !failed.add(new State(position, span, product)))) {
      return false;
    }
    Memory.require(failed.size(), 2000 + 200.0 * group.degree(), "partial vectors or more");
    PermGroup centralizer = Search.centralizer(group, span.generators());
    for (ConjugacyClass each : slots.get(position)) {
      for (int start : position == 0 ? new int[1] : each.listing().orbitStarts(centralizer)) {
        Perm g = position == 0 ? each.representative() : each.listing().get(start);
        Perm factor =
            inHandle
                ? chosen.get(position - 1).commutator(g)
                : position < handles ? Perm.IDENTITY : g;
        chosen.add(g);
        if (extend(span.contains(g) ? span : group.subgroup(chosen), product.times(factor))) {
          return true;
        }
        chosen.remove(position);
      }
    }
    return false;
  }
}
