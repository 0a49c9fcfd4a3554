package brd.braid;

import static java.util.Objects.requireNonNull;

import brd.group.PermGroup;
import brd.group.chain.SchreierSims;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A subgroup that acts on listed classes by conjugation: a node of the tree of stabilisers. A small
 * one lists its elements, and a large one has a chain. Equal subgroups are one object, so they
 * share their tables.
 */
final class Symmetry {
  // With this few elements, trying them all is cheaper than a table.
  private static final int TRY_ALL = 12;

  final Tables tables;
  final BigInteger order;

  /** Whether it lies in the centre, and so moves nothing. */
  final boolean central;

  private final Element @Nullable [] elements;
  private volatile @Nullable PermGroup group;
  private volatile @Nullable ClassOrbits[] orbits = new ClassOrbits[0];

  Symmetry(Tables tables, Element[] sortedElements) {
    this.tables = tables;
    elements = sortedElements;
    order = BigInteger.valueOf(sortedElements.length);
    central = order.equals(tables.centreOrder);
  }

  Symmetry(Tables tables, PermGroup group) {
    this.tables = tables;
    this.group = group;
    elements = null;
    order = group.order();
    central = order.equals(tables.centreOrder);
  }

  /** Its elements in increasing order, or null if there are too many. */
  Element @Nullable [] elements() {
    return elements;
  }

  PermGroup group() {
    PermGroup known = group;
    if (known == null) {
      List<int[]> all = new ArrayList<>();
      for (Element g : requireNonNull(elements)) {
        all.add(g.images);
      }
      known = PermGroup.ofChain(SchreierSims.of(tables.degree, all, order, null));
      group = known;
    }
    return known;
  }

  ClassOrbits orbitsOn(ClassTable table) {
    @Nullable ClassOrbits[] known = orbits;
    ClassOrbits found = table.id < known.length ? known[table.id] : null;
    return found != null ? found : tabulate(table);
  }

  private synchronized ClassOrbits tabulate(ClassTable table) {
    @Nullable ClassOrbits[] more = Arrays.copyOf(orbits, Math.max(orbits.length, table.id + 1));
    ClassOrbits found = more[table.id];
    if (found == null) {
      found = new ClassOrbits(this, table);
      more[table.id] = found;
      orbits = more;
    }
    return found;
  }

  /** The least number in the orbit of x. */
  int least(ClassTable table, int x) {
    if (elements == null || elements.length > TRY_ALL || table.size() < 256) {
      return orbitsOn(table).least[x];
    }
    int least = x;
    for (int i = 1; i < elements.length; i++) {
      least = Math.min(least, table.conjugate(x, elements[i]));
    }
    return least;
  }

  boolean isLeast(ClassTable table, int x) {
    if (elements == null || elements.length > TRY_ALL || table.size() < 256) {
      return orbitsOn(table).least[x] == x;
    }
    for (int i = 1; i < elements.length; i++) {
      if (table.conjugate(x, elements[i]) < x) {
        return false;
      }
    }
    return true;
  }
}
