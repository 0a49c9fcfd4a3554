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
  final Tables tables;
  final BigInteger order;

  /** Whether it lies in the centre, and so moves nothing. */
  final boolean central;

  private final Element @Nullable [] elements;
  // Threads may lose counts, which only delays a table.
  private int tried;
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
    return least(table, x, -1);
  }

  boolean isLeast(ClassTable table, int x) {
    return least(table, x, x) == x;
  }

  /**
   * The least number in the orbit, or any below {@code enough}. Most stabilisers at the last level
   * meet only a few elements, so all conjugates are tried until that has cost as much as a table.
   */
  private int least(ClassTable table, int x, int enough) {
    if (elements == null || tried > 2L * table.size()) {
      return orbitsOn(table).least[x];
    }
    int least = x;
    int i = 1;
    for (; i < elements.length && least >= enough; i++) {
      least = Math.min(least, table.conjugate(x, elements[i]));
    }
    tried += i;
    return least;
  }
}
