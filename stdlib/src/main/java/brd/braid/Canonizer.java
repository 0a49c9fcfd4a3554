package brd.braid;

import brd.cover.Surface;
import brd.cover.Tuples;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.perm.Perm;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A key that product-one tuples share exactly when they are conjugate, for the classes of a layout
 * in any order. It walks the tree of stabilisers if the classes, or all but one, are small enough
 * to list, and otherwise takes the least conjugate.
 */
final class Canonizer {
  private static final double MAX_TABLE_BYTES = 1e8;

  final Surface surface;
  private final PermGroup group;
  private final List<ClassTable> listed = new ArrayList<>();
  private final @Nullable Symmetry root;

  /** {@code uses} is about how many keys will be asked for, which tables must repay. */
  Canonizer(Layout layout, double uses) {
    surface = layout.surface;
    group = layout.group;
    double limit =
        Math.min(MAX_TABLE_BYTES / ClassTable.bytesPerElement(group.degree()), 300 * uses);
    List<ConjugacyClass> small =
        layout.classes().stream().filter(each -> each.size().doubleValue() <= limit).toList();
    boolean handles = layout.surface.genus() > 0;
    root =
        (handles ? group.order().doubleValue() <= limit : small.size() + 1 >= layout.length())
            ? layout.tables().whole()
            : null;
    if (root != null && handles) {
      listed.add(layout.tables().everything());
    } else if (root != null) {
      small.stream().map(layout.tables()::table).distinct().forEach(listed::add);
    }
  }

  Object key(List<Perm> tuple) {
    if (root == null) {
      return Tuples.leastConjugate(group, tuple);
    }
    int length = tuple.size();
    @Nullable ClassTable[] tables = new ClassTable[length];
    int[] key = new int[2 * length];
    for (int i = 0; i < length; i++) {
      for (int k = 0; k < listed.size() && tables[i] == null; k++) {
        int x = listed.get(k).indexOf(tuple.get(i));
        if (x >= 0) {
          tables[i] = listed.get(k);
          key[i] = x;
          key[length + i] = k + 1;
        }
      }
    }
    Symmetry keeping = root;
    for (int i = 0; i < length && !keeping.central; i++) {
      ClassTable table = tables[i];
      if (table == null) {
        continue;
      }
      ClassOrbits orbits = keeping.orbitsOn(table);
      Element g = orbits.toLeast(key[i]);
      keeping = orbits.stabilizer(orbits.orbit[key[i]]);
      for (int later = i; later < length; later++) {
        ClassTable other = tables[later];
        key[later] = other == null ? 0 : other.conjugate(key[later], g);
      }
    }
    return IntBuffer.wrap(key);
  }
}
