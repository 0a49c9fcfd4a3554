package brd.braid;

import brd.cover.Obstructions;
import brd.cover.Surface;
import brd.cover.Tuples;
import brd.group.PermGroup;
import brd.group.character.CharacterTable;
import brd.group.classes.ConjugacyClass;
import brd.group.classes.ConjugacyClasses;
import brd.group.search.Search;
import brd.job.Job;
import brd.job.MathException;
import brd.job.Memory;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Finds braid orbits. Unless told otherwise it takes the cheapest of three exact methods: listing
 * the tuples ({@link TupleTree}), double cosets for up to four classes ({@link TupleSet}), and
 * {@link Levels}.
 */
public final class BraidOrbits {
  private static final int QUICK_WALK = 500;
  private static final double AFFORDABLE_SECONDS = 100;

  private BraidOrbits() {}

  /** The orbits of generating product-one tuples from these classes, longest first. */
  public static List<BraidOrbit> of(PermGroup group, List<ConjugacyClass> classes) {
    return of(group, classes, BraidOptions.DEFAULT);
  }

  /** The orbits, longest first. */
  public static List<BraidOrbit> of(
      PermGroup group, List<ConjugacyClass> classes, BraidOptions options) {
    Layout layout = new Layout(group, classes, options);
    List<ConjugacyClass> all = layout.classes();
    if (!Obstructions.passesAbelianTest(group, all)
        || (options.generating()
            && options.baseGenus() == 0
            && !(Obstructions.passesRee(group, all)
                && Obstructions.generateNormally(group, all)))) {
      return List.of();
    }
    InnerOrbits inner = new Plan(layout).run(options.method());
    List<BraidOrbit> orbits = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int i = 0; i < inner.count(); i = taken.nextClearBit(i)) {
      Job.poll();
      List<Perm> tuple = layout.fromMethods(inner.representative(i));
      OrbitData data = OrbitData.of(layout, inner, i, tuple);
      taken.set(i);
      data.merged().forEach(taken::set);
      orbits.add(new BraidOrbit(layout, tuple, data.size(), data));
    }
    orbits.sort(Comparator.comparing(BraidOrbit::size).reversed());
    return orbits;
  }

  /** The orbit of one tuple, which need not generate the group. */
  public static BraidOrbit through(PermGroup group, List<Perm> tuple, BraidOptions options) {
    Layout layout = layoutOf(group, tuple, options);
    OrbitData data = explore(layout, layout.extend(tuple));
    return new BraidOrbit(layout, layout.extend(tuple), data.size(), data);
  }

  static Layout layoutOf(PermGroup group, List<Perm> tuple, BraidOptions options) {
    for (int i = 0; i < tuple.size(); i++) {
      if (!group.contains(tuple.get(i))) {
        throw new MathException(
            "entry " + (i + 1) + " of the tuple, " + tuple.get(i) + ", is not in the group");
      }
    }
    Surface surface = Surface.of(options.baseGenus(), tuple);
    surface.requireProduct(tuple, options.product());
    return new Layout(
        group,
        surface.branchCycles(tuple).stream().map(g -> ConjugacyClass.of(group, g)).toList(),
        options.withGenerating(Tuples.generate(group, tuple)));
  }

  /** A short orbit is walked. A long one is found among all the orbits, if that is affordable. */
  static OrbitData explore(Layout layout, List<Perm> extended) {
    InnerOrbits inner =
        layout.options.method() == BraidOptions.Method.CHEAPEST
            ? WalkedOrbit.of(layout, extended, QUICK_WALK)
            : null;
    if (inner == null
        && layout.options.method() == BraidOptions.Method.CHEAPEST
        && new Plan(layout).cost() > AFFORDABLE_SECONDS) {
      inner =
          WalkedOrbit.of(
              layout, extended, Memory.budget() / OrbitListing.bytesPerTuple(layout) / 2);
    }
    if (inner == null) {
      inner = new Plan(layout).run(layout.options.method());
    }
    return OrbitData.of(layout, inner, inner.find(layout.toMethods(extended)), extended);
  }

  /** The number of product-one tuples from these classes, not up to conjugation. */
  public static BigInteger structureConstant(PermGroup group, List<ConjugacyClass> classes) {
    return structureConstant(group, 0, classes);
  }

  /** The same over a surface of this genus. */
  public static BigInteger structureConstant(
      PermGroup group, int baseGenus, List<ConjugacyClass> classes) {
    Layout layout = new Layout(group, classes, BraidOptions.DEFAULT.withBaseGenus(baseGenus));
    ConjugacyClasses all = ConjugacyClasses.of(group);
    int[] numbers = all.indicesOf(layout.classes());
    return baseGenus == 0
        ? CharacterTable.structureConstant(all, numbers)
        : CharacterTable.of(group).structureConstantOver(baseGenus, numbers);
  }

  /** The number of those that generate the group. */
  public static BigInteger countGeneratingTuples(PermGroup group, List<ConjugacyClass> classes) {
    return countGeneratingTuples(group, 0, classes);
  }

  public static BigInteger countGeneratingTuples(
      PermGroup group, int baseGenus, List<ConjugacyClass> classes) {
    return of(group, classes, BraidOptions.DEFAULT.withBaseGenus(baseGenus)).stream()
        .map(BraidOrbit::size)
        .reduce(BigInteger.ZERO, BigInteger::add)
        .multiply(group.index(Search.centre(group)));
  }
}
