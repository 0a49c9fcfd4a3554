package brd.group.structure;

import brd.group.Blocks;
import brd.group.PermGroup;
import brd.group.chain.Chain;
import brd.group.search.Search;
import brd.job.Job;
import brd.job.MathException;
import brd.job.Memory;
import brd.number.Primes;
import brd.number.RowTable;
import brd.number.UnionFind;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The conjugacy classes of subgroups of a group of moderate order.
 *
 * <p>A subgroup is known by its cyclic subgroups of prime power order, here called atoms. Each
 * subgroup K above H has an atom z outside H with z^p in H, so joining such atoms, one from each
 * orbit of the normaliser, reaches every class from the trivial one.
 */
public final class SubgroupLattice {
  /** The largest order that is accepted. */
  public static final int MAX_ORDER = 1_000_000;

  private static final int MAX_SUBGROUPS = 3_000_000;

  /** A class of subgroups. */
  public record SubgroupClass(PermGroup representative, int size, boolean maximal) {}

  private final PermGroup group;
  private final int[] base;
  private final RowTable elements;
  // For each element, the atom that it generates or -1; for each atom, a generator.
  private final int[] atomOf;
  private final List<Perm> atoms = new ArrayList<>();
  private final List<int[]> conjugations = new ArrayList<>();
  private final Set<IntBuffer> seen = new HashSet<>();
  private final List<SubgroupClass> classes = new ArrayList<>();

  private SubgroupLattice(PermGroup group) {
    if (group.order().compareTo(BigInteger.valueOf(MAX_ORDER)) > 0) {
      throw new MathException(
          "the group has order "
              + Memory.figure(group.order().doubleValue())
              + ", and subgroup lattices go up to order "
              + MAX_ORDER);
    }
    this.group = group;
    base = group.chain().base();
    elements = new RowTable(base.length, "elements");
    atomOf =
        new int
            [Memory.require(group.order().doubleValue(), 100 + 2.0 * group.degree(), "elements")];
    Arrays.fill(atomOf, -1);
    for (Perm g : group) {
      int[] primes = Primes.smallPrimeDivisors(g.order());
      if (atomOf[number(g)] < 0 && primes.length == 1) {
        int exponent = 1;
        for (Perm power = g; !power.isIdentity(); power = power.times(g)) {
          if (exponent++ % primes[0] != 0) {
            atomOf[number(power)] = atoms.size();
          }
        }
        atoms.add(g);
      }
    }
    group.smallGeneratingSet().forEach(g -> conjugations.add(onAtoms(g)));
    register(PermGroup.TRIVIAL);
    for (int i = 0; i < classes.size(); i++) {
      SubgroupClass each = classes.get(i);
      classes.set(
          i, new SubgroupClass(each.representative, each.size, extend(each.representative)));
    }
    classes.sort(
        Comparator.comparing((SubgroupClass each) -> each.representative.order())
            .thenComparing(SubgroupClass::size));
  }

  /** In increasing order of the subgroups' size. */
  public static List<SubgroupClass> classes(PermGroup group) {
    return Collections.unmodifiableList(
        group.attribute("lattice", SubgroupLattice.class, () -> new SubgroupLattice(group))
            .classes);
  }

  /**
   * The intersection of the maximal subgroups; G'G^p in a p-group, and trivial if no abelian
   * subgroup is normal.
   */
  public static PermGroup frattini(PermGroup group) {
    if (Series.isNilpotent(group)) {
      PermGroup frattini = PermGroup.TRIVIAL;
      for (int p : Primes.smallPrimeDivisors(group.order())) {
        frattini =
            frattini.closure(Series.derivedWithPowers(Sylow.subgroup(group, p), p).generators());
      }
      return frattini;
    }
    PermGroup frattini =
        Blocks.isPrimitive(group) ? PermGroup.TRIVIAL : NormalSubgroups.fitting(group);
    if (!frattini.isTrivial()) {
      for (SubgroupClass each : classes(group)) {
        frattini = each.maximal ? Search.intersection(frattini, each.representative) : frattini;
      }
    }
    return NormalSubgroups.core(group, frattini);
  }

  private int number(Perm g) {
    return elements.add(Images.product(base, Images.of(g, group.degree())));
  }

  private int[] onAtoms(Perm g) {
    Job.poll();
    int[] before = Images.product(base, Images.of(g.inverse(), group.degree()));
    int[] row = new int[base.length];
    int[] images = new int[atoms.size()];
    for (int atom = 0; atom < images.length; atom++) {
      for (int i = 0; i < row.length; i++) {
        row[i] = g.image(atoms.get(atom).image(before[i]));
      }
      images[atom] = atomOf[elements.indexOf(row)];
    }
    return images;
  }

  private int[] atomsIn(PermGroup subgroup) {
    BitSet found = new BitSet();
    List<Chain> levels = new ArrayList<>();
    for (Chain level = subgroup.chain(group.chain().degree());
        !level.isTrivial();
        level = level.next()) {
      levels.add(level);
    }
    collect(levels, 0, base, found);
    return found.stream().toArray();
  }

  private void collect(List<Chain> levels, int depth, int[] row, BitSet found) {
    if (depth == levels.size()) {
      int atom = atomOf[elements.indexOf(row)];
      if (atom >= 0) {
        found.set(atom);
      }
      return;
    }
    Chain level = levels.get(depth);
    for (int i = 0; i < level.orbitSize(); i++) {
      collect(levels, depth + 1, Images.product(row, level.toBase(level.orbitPoint(i))), found);
    }
  }

  /** Adds the subgroup's class, unless it is known. */
  private void register(PermGroup subgroup) {
    List<int[]> conjugates = new ArrayList<>(List.of(atomsIn(subgroup)));
    if (!seen.add(IntBuffer.wrap(conjugates.get(0)))) {
      return;
    }
    for (int i = 0; i < conjugates.size(); i++) {
      for (int[] conjugation : conjugations) {
        int[] image = Images.product(conjugates.get(i), conjugation);
        Arrays.sort(image);
        if (seen.add(IntBuffer.wrap(image))) {
          conjugates.add(image);
        }
      }
      if (seen.size() > MAX_SUBGROUPS) {
        throw new MathException(
            "there are more than " + MAX_SUBGROUPS + " subgroups, too many to list");
      }
    }
    classes.add(
        new SubgroupClass(
            PermGroup.ofOrder(subgroup.generators(), subgroup.order()), conjugates.size(), false));
  }

  /** Registers the joins of a subgroup with atoms, and returns whether it is maximal. */
  private boolean extend(PermGroup subgroup) {
    UnionFind orbits = new UnionFind(atoms.size());
    Search.normalizer(group, subgroup)
        .smallGeneratingSet()
        .forEach(g -> orbits.unionAll(onAtoms(g)));
    List<PermGroup> joins = new ArrayList<>();
    for (int atom = 0; atom < atoms.size(); atom++) {
      Perm z = atoms.get(atom);
      if (orbits.find(atom) != atom
          || subgroup.contains(z)
          || !subgroup.contains(z.power(Primes.smallPrimeDivisors(z.order())[0]))) {
        continue;
      }
      PermGroup join =
          group.subgroup(Stream.concat(subgroup.generators().stream(), Stream.of(z)).toList());
      if (joins.stream()
          .noneMatch(known -> known.order().equals(join.order()) && known.contains(z))) {
        joins.add(join);
        register(join);
      }
    }
    return joins.size() == 1 && joins.get(0).order().equals(group.order());
  }
}
