package brd.cover;

import brd.group.Blocks;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClasses;
import brd.group.structure.NormalSubgroups;
import brd.job.Internal;
import brd.number.Integers;
import brd.number.Primes;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Scott's bound for a primitive group with an abelian socle V, of dimension d. On a module M, the
 * codimensions of the fixed spaces of a generating product-one tuple add up to at least those of
 * the group's on M and on its dual. That is 2d for V, and 2d + 1 for the module of dimension d + 1
 * that holds the affine space.
 */
@Internal
public final class AffineScott {
  private final int dimension;
  private final int[] linear;
  private final int[] affine;

  private AffineScott(ConjugacyClasses classes, PermGroup socle, int p) {
    dimension = Integers.valuation(socle.order(), BigInteger.valueOf(p));
    linear = new int[classes.size()];
    affine = new int[classes.size()];
    List<Perm> translations = socle.elements();
    int origin = socle.movedPoints()[0];
    for (int i = 0; i < linear.length; i++) {
      Perm g = classes.get(i).representative();
      // Two translations are equal if they agree at one point.
      long fixed =
          translations.stream()
              .filter(v -> g.image(v.image(origin)) == v.image(g.image(origin)))
              .count();
      linear[i] = dimension - Integers.valuation(BigInteger.valueOf(fixed), BigInteger.valueOf(p));
      affine[i] =
          linear[i] + (classes.get(i).cycleType().movedPoints() == translations.size() ? 1 : 0);
    }
  }

  /** Null unless the group is primitive and not abelian, with an abelian socle. */
  public static @Nullable AffineScott of(PermGroup group) {
    int[] primes =
        Primes.smallPrimeDivisors(BigInteger.valueOf(Math.max(1, group.movedPoints().length)));
    if (primes.length != 1
        || group.isAbelian()
        || !Blocks.isPrimitive(group)
        || !NormalSubgroups.socle(group).isAbelian()) {
      return null;
    }
    return new AffineScott(ConjugacyClasses.of(group), NormalSubgroups.socle(group), primes[0]);
  }

  /** For the classes of these numbers. */
  public boolean allows(int[] numbers) {
    int onLinear = 0;
    int onAffine = 0;
    for (int number : numbers) {
      onLinear += linear[number];
      onAffine += affine[number];
    }
    return onLinear >= 2 * dimension && onAffine > 2 * dimension;
  }
}
