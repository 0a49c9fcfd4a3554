package brd.braid;

import brd.group.PermGroup;
import brd.group.chain.Chain;
import brd.group.classes.ConjugacyClass;
import brd.group.search.Search;
import brd.job.Memory;
import brd.perm.Images;
import brd.perm.Perm;
import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The listed classes and the stabilisers that the methods share within one group. */
final class Tables {
  private static final int MAX_LISTED_ORDER = 1024;
  private static final int MAX_LISTED_CELLS = 1 << 17;

  final PermGroup group;
  final int degree;
  final Element identity;
  final BigInteger centreOrder;
  private final Map<Perm, ClassTable> classes = new HashMap<>();
  private final Map<Object, Symmetry> symmetries = new ConcurrentHashMap<>();
  private final PermGroup kernel;
  private int count;
  private @Nullable ClassTable everything;
  private volatile @Nullable Symmetry centre;

  /** They are kept with the group, for other types, unless memory runs short. */
  static Tables of(PermGroup group) {
    Keeper keeper = group.attribute(Keeper.class, Keeper.class, Keeper::new);
    synchronized (keeper) {
      Tables tables = keeper.kept.get();
      if (tables == null) {
        tables = new Tables(group, group.chain().degree(), Search.centre(group));
        keeper.kept = new SoftReference<>(tables);
      }
      return tables;
    }
  }

  private static final class Keeper {
    SoftReference<@Nullable Tables> kept = new SoftReference<>(null);
  }

  /** For a group of automorphisms, which acts on letters that it does not contain. */
  static Tables ofFaithful(PermGroup group, int degree) {
    return new Tables(group, degree, PermGroup.TRIVIAL);
  }

  private Tables(PermGroup group, int degree, PermGroup kernel) {
    this.group = group;
    this.degree = degree;
    this.kernel = kernel;
    identity = new Element(Images.identity(degree));
    centreOrder = kernel.order();
  }

  /** For a class whose representative is its least element. */
  synchronized ClassTable table(ConjugacyClass conjugates) {
    ClassTable table = classes.get(conjugates.representative());
    if (table == null) {
      table = new ClassTable(count++, conjugates);
      classes.put(conjugates.representative(), table);
    }
    return table;
  }

  /** For a set that the group keeps, whose elements the base tells apart. */
  synchronized ClassTable table(List<int[]> elements, int[] base) {
    return new ClassTable(count++, elements, base);
  }

  /** All the group's elements, as the entries of a handle. */
  synchronized ClassTable everything() {
    if (everything == null) {
      Memory.require(
          group.order().doubleValue(), ClassTable.bytesPerElement(degree), "elements in the group");
      everything = table(Images.of(group.elements(), degree), group.chain().base());
    }
    return everything;
  }

  Symmetry whole() {
    return symmetry(group);
  }

  Symmetry centre() {
    Symmetry known = centre;
    if (known == null) {
      known = symmetry(kernel);
      centre = known;
    }
    return known;
  }

  /** For a subgroup that contains the centre. */
  Symmetry symmetry(PermGroup subgroup) {
    if (subgroup.order().doubleValue()
        > Math.min(MAX_LISTED_ORDER, MAX_LISTED_CELLS / (degree + 1))) {
      return intern(subgroup, new Symmetry(this, subgroup));
    }
    List<int[]> products = List.of(identity.images);
    for (Chain level = subgroup.chain(degree); !level.isTrivial(); level = level.next()) {
      List<int[]> longer = new ArrayList<>();
      for (int[] product : products) {
        for (int i = 0; i < level.orbitSize(); i++) {
          longer.add(Images.product(product, level.toBase(level.orbitPoint(i))));
        }
      }
      products = longer;
    }
    int[][] sorted = products.toArray(new int[0][]);
    Arrays.sort(sorted, Arrays::compare);
    Element[] elements = new Element[sorted.length];
    for (int i = 0; i < sorted.length; i++) {
      elements[i] = new Element(sorted[i]);
    }
    return symmetry(elements);
  }

  Symmetry symmetry(Element[] sortedElements) {
    return intern(Arrays.asList(sortedElements), new Symmetry(this, sortedElements));
  }

  private Symmetry intern(Object key, Symmetry fresh) {
    Symmetry known = symmetries.putIfAbsent(key, fresh);
    return known == null ? fresh : known;
  }
}
