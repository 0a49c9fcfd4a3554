package brd.group;

import brd.job.MathException;
import brd.number.FiniteField;
import brd.number.Integers;
import brd.number.RowTable;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** PSL(d, q) and PGL(d, q) on the points of projective space, numbered as in GAP. */
public final class ProjectiveGroups {
  private static final int MAX_POINTS = 1_000_000;

  private final FiniteField field;
  private final int dimension;
  private final RowTable points;

  private ProjectiveGroups(int dimension, int q) {
    if (dimension < 1 || Math.pow(q, Math.max(1, dimension - 1)) > MAX_POINTS) {
      throw new MathException("the dimension must be positive, and q^(d-1) at most " + MAX_POINTS);
    }
    this.dimension = dimension;
    field = new FiniteField(q);
    points = new RowTable(dimension, "points");
    int[] sorted = field.sorted();
    for (int lead = dimension - 1, count = 1; lead >= 0; lead--, count *= q) {
      for (int number = 0; number < count; number++) {
        int[] vector = new int[dimension];
        vector[lead] = 1;
        for (int i = dimension - 1, rest = number; i > lead; i--, rest /= q) {
          vector[i] = sorted[rest % q];
        }
        points.add(vector);
      }
    }
  }

  public static PermGroup special(int dimension, int q) {
    return new ProjectiveGroups(dimension, q).group(true);
  }

  public static PermGroup general(int dimension, int q) {
    return new ProjectiveGroups(dimension, q).group(false);
  }

  /** Transvections for the roots along a cycle of coordinates generate SL, with the torus below. */
  private PermGroup group(boolean special) {
    if (dimension == 1) {
      return PermGroup.TRIVIAL;
    }
    int q = field.size();
    List<Perm> generators = new ArrayList<>();
    for (int i = 0; i < dimension; i++) {
      int from = i;
      int to = (i + 1) % dimension;
      generators.add(permutation(v -> v[to] = field.add(v[to], v[from])));
    }
    generators.add(
        permutation(
            v -> {
              v[0] = field.multiply(v[0], field.power(1));
              v[1] = field.multiply(v[1], field.power(special ? -1 : 0));
            }));
    BigInteger size = BigInteger.valueOf(q);
    BigInteger order = size.pow(dimension * (dimension - 1) / 2);
    for (int i = 2; i <= dimension; i++) {
      order = order.multiply(size.pow(i).subtract(BigInteger.ONE));
    }
    order = order.divide(BigInteger.valueOf(special ? Integers.gcd(dimension, q - 1L) : 1));
    generators.removeIf(Perm::isIdentity);
    return PermGroup.ofOrder(generators, order);
  }

  private Perm permutation(Consumer<int[]> linearMap) {
    int[] images = new int[points.size()];
    for (int i = 0; i < images.length; i++) {
      int[] vector = points.get(i);
      linearMap.accept(vector);
      int scale =
          field.inverse(Arrays.stream(vector).filter(x -> x != 0).findFirst().orElseThrow());
      images[i] =
          points.indexOf(Arrays.stream(vector).map(x -> field.multiply(x, scale)).toArray());
    }
    return Perm.wrap(images);
  }
}
