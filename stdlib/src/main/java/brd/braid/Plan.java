package brd.braid;

import brd.group.PermGroup;
import brd.group.structure.Series;
import brd.job.MathException;
import brd.job.Memory;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;

/** Estimates what each method would cost, chooses one, and refuses at once what cannot fit. */
final class Plan {
  private final Layout layout;
  private final int length;
  private final int degree;
  // Logarithms, since these pass the range of a double in a long type.
  private final double[] logSizes;
  private final double logOrder;
  private final double logInnerOrder;
  private final double tuples;

  Plan(Layout layout) {
    this.layout = layout;
    PermGroup group = layout.group;
    length = layout.length();
    degree = group.chain().degree();
    logSizes = new double[length];
    Arrays.setAll(logSizes, i -> log(layout.classAt(i).size()));
    logOrder = log(group.order());
    logInnerOrder = logOrder - log(layout.tables().centreOrder);
    // The linear characters' part of Frobenius's formula.
    tuples = prefixes(length) / Series.derivedSubgroup(group).order().doubleValue();
  }

  private static double log(BigInteger n) {
    int excess = Math.max(0, n.bitLength() - 60);
    return Math.log(n.shiftRight(excess).doubleValue()) + excess * Math.log(2);
  }

  /**
   * About how many tuples there are from the first classes, with any product, up to conjugation.
   */
  private double prefixes(int count) {
    double sum = -logInnerOrder;
    for (int i = 0; i < count; i++) {
      sum += logSizes[i];
    }
    return Math.exp(sum);
  }

  private double size(int position) {
    return Math.exp(logSizes[position]);
  }

  private double tableBytes(int positions) {
    double bytes = 0;
    for (int i = 0; i < positions; i++) {
      bytes +=
          i > 0 && layout.colours[i] == layout.colours[i - 1]
              ? 0
              : size(i) * ClassTable.bytesPerElement(degree);
    }
    return bytes;
  }

  private double treeBytes() {
    return tableBytes(length - 1) + 16 * prefixes(length - 2) + 9 * tuples;
  }

  /** In seconds, roughly, as are the others; infinite if it does not fit. */
  private double treeCost() {
    if (length < 3
        || treeBytes() > Memory.budget()
        || Math.max(tuples, prefixes(length - 2)) > Memory.MAX_ARRAY) {
      return Double.POSITIVE_INFINITY;
    }
    return 1e-9 * (100 * tuples + 2 * prefixes(length - 1) + tableBytes(length - 1));
  }

  private double doubleCosetCost() {
    if (length > 4 || tuples * (300 + 24.0 * degree) > Memory.budget()) {
      return Double.POSITIVE_INFINITY;
    }
    return length < 4
        ? 1e-4 * tuples
        : 3e-4 * tuples + 0.3 + 2e-5 * Math.min(1e6, size(0) + size(2));
  }

  /**
   * A level's orbits are guessed at a number that grows with the group, and with the square of the
   * length.
   */
  private double levelCost() {
    if (layout.options.words() != null || tableBytes(length) > Memory.budget()) {
      return Double.POSITIVE_INFINITY;
    }
    double letters = 0;
    double levels = 1;
    for (int colour = 0, from = 0; from < length; colour++) {
      int to = from;
      while (to < length && layout.colours[to] == colour) {
        to++;
      }
      letters += size(from);
      levels *= to - from + 1;
      from = to;
    }
    double orbits =
        Math.min(
            10 + 10 * prefixes(Math.max(0, length - 2)),
            0.3 * Math.exp(logOrder / 2) * length * length);
    return 0.02 + 4e-9 * levels * orbits * letters * letters / Math.max(1, length - 3);
  }

  /** The cost of the cheapest method. */
  double cost() {
    return layout.surface.genus() > 0
        ? surfaceCost()
        : Math.min(levelCost(), Math.min(treeCost(), doubleCosetCost()));
  }

  /** The handles are always joined by levels, at a cost that grows with the cube of the order. */
  private double surfaceCost() {
    double order = Math.exp(logOrder);
    if (order * ClassTable.bytesPerElement(degree) > Memory.budget()) {
      return Double.POSITIVE_INFINITY;
    }
    int genus = layout.surface.genus();
    double linking = genus == 1 ? 0 : 2e-8 * Math.pow(order, 3) * (genus - 1);
    return linking + (length < 2 ? 1e-5 * order : 2e-7 * order * size(0) + levelCost());
  }

  private InnerOrbits overSurface(BraidOptions.Method method) {
    if (layout.options.words() != null
        || (method != BraidOptions.Method.CHEAPEST && method != BraidOptions.Method.LEVELS)) {
      throw new MathException(
          "a positive base genus needs the method \"levels\", which takes no list of braid words");
    }
    if (surfaceCost() > 1e6) {
      throw new MathException(
          "the group is too large to find all the orbits over this base genus",
          "BraidOrbit walks one short orbit, and StructureConstant counts the tuples");
    }
    return new LevelOrbits(layout);
  }

  InnerOrbits run(BraidOptions.Method method) {
    if (layout.surface.genus() > 0) {
      return overSurface(method);
    }
    if (layout.options.words() != null
        && (method == BraidOptions.Method.LEVELS || method == BraidOptions.Method.NODES)) {
      throw new MathException("a list of braid words needs the method \"enumerate\"");
    }
    double listing = Math.min(treeCost(), doubleCosetCost());
    if (method == BraidOptions.Method.NODES && length >= 2) {
      return NodeOrbits.of(layout, () -> run(BraidOptions.Method.CHEAPEST));
    }
    if (method == BraidOptions.Method.LEVELS
        || (method == BraidOptions.Method.CHEAPEST
            && length > 4
            && levelCost() < Math.min(listing, 1e5))) {
      return new LevelOrbits(layout);
    }
    if (listing == Double.POSITIVE_INFINITY) {
      throw refusal(method);
    }
    return treeCost() < doubleCosetCost() && (length > 3 || tuples > 1000)
        ? ListedOrbits.byTree(layout)
        : ListedOrbits.byDoubleCosets(layout);
  }

  private MathException refusal(BraidOptions.Method method) {
    String hint =
        method == BraidOptions.Method.ENUMERATE && levelCost() < 1e5
            ? "method := \"levels\" does not list the tuples"
            : tuples < Memory.MAX_ARRAY
                ? "start brd with a larger --memory"
                : levelCost() < Double.POSITIVE_INFINITY
                    ? "method := \"nodes\" or \"levels\" does not list the tuples, but may take days here; StructureConstant counts them"
                    : "StructureConstant counts the tuples without listing them";
    return new MathException(
        String.format(
            Locale.ROOT,
            "there are %s tuples up to conjugation; listing them needs about %.2g GB, and %.1f GB can be used",
            Memory.figure(tuples).replaceFirst("^(?=[0-9])", "about "),
            treeBytes() / 1e9,
            Memory.budget() / 1e9),
        hint);
  }
}
