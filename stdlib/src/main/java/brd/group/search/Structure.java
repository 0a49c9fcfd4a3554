package brd.group.search;

import brd.group.PermGroup;
import brd.perm.Images;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Something on the points that permutations move about, and that a search can stabilise. */
public abstract class Structure {
  private Structure() {}

  abstract int degree();

  abstract List<Refiner> refiners(int degree);

  /** Whether g takes this structure to the other, which is of the same kind. */
  abstract boolean isTakenTo(Structure other, Perm g);

  /** A list of permutations, under conjugation. */
  public static Structure ofPerms(List<Perm> perms) {
    return new Perms(perms);
  }

  /** A mark for each of the first points, and 0 for the rest. A set is marked with 1. */
  public static Structure ofMarks(int... marks) {
    return new Marks(marks);
  }

  public static Structure ofSet(int... points) {
    int[] marks = new int[Arrays.stream(points).max().orElse(-1) + 1];
    for (int point : points) {
      marks[point] = 1;
    }
    return ofMarks(marks);
  }

  /** A set of sets of points, or if {@code ordered} a set of tuples. */
  public static Structure ofFamily(List<int[]> family, boolean ordered) {
    return new Family(family, ordered);
  }

  /** A group, under conjugation. */
  public static Structure ofGroup(PermGroup group) {
    return new Subgroup(group);
  }

  private static final class Perms extends Structure {
    private final List<Perm> perms;

    Perms(List<Perm> perms) {
      this.perms = perms;
    }

    @Override
    int degree() {
      return Perm.degree(perms);
    }

    @Override
    List<Refiner> refiners(int degree) {
      List<Refiner> refiners = new ArrayList<>();
      for (Perm perm : perms) {
        refiners.add(new CycleRefiner(Images.of(perm, degree)));
      }
      return refiners;
    }

    @Override
    boolean isTakenTo(Structure other, Perm g) {
      return Perm.conjugates(perms, g).equals(((Perms) other).perms);
    }
  }

  private static final class Marks extends Structure {
    private final int[] marks;

    Marks(int[] marks) {
      this.marks = marks.clone();
    }

    @Override
    int degree() {
      return marks.length;
    }

    @Override
    List<Refiner> refiners(int degree) {
      return List.of(Refiner.ofMarks(Arrays.copyOf(marks, degree)));
    }

    @Override
    boolean isTakenTo(Structure other, Perm g) {
      int degree = Math.max(g.degree(), Math.max(degree(), other.degree()));
      return Arrays.equals(
          Arrays.copyOf(marks, degree),
          Images.product(Images.of(g, degree), Arrays.copyOf(((Marks) other).marks, degree)));
    }
  }

  private static final class Family extends Structure {
    private final List<int[]> family;
    private final boolean ordered;

    Family(List<int[]> family, boolean ordered) {
      this.family = family;
      this.ordered = ordered;
    }

    @Override
    int degree() {
      return family.stream().flatMapToInt(Arrays::stream).max().orElse(-1) + 1;
    }

    @Override
    List<Refiner> refiners(int degree) {
      return List.of(Refiner.ofFamily(family, ordered));
    }

    @Override
    boolean isTakenTo(Structure other, Perm g) {
      return Arrays.deepEquals(image(g), ((Family) other).image(Perm.IDENTITY));
    }

    private int[][] image(Perm g) {
      int[][] members = new int[family.size()][];
      for (int i = 0; i < members.length; i++) {
        members[i] = Arrays.stream(family.get(i)).map(g::image).toArray();
        if (!ordered) {
          Arrays.sort(members[i]);
        }
      }
      Arrays.sort(members, Arrays::compare);
      return members;
    }
  }

  private static final class Subgroup extends Structure {
    private final PermGroup group;

    Subgroup(PermGroup group) {
      this.group = group;
    }

    @Override
    int degree() {
      return group.degree();
    }

    @Override
    List<Refiner> refiners(int degree) {
      return List.of(new SubgroupRefiner(group.chain(degree)));
    }

    @Override
    boolean isTakenTo(Structure other, Perm g) {
      PermGroup target = ((Subgroup) other).group;
      return group.order().equals(target.order())
          && target.containsAll(Perm.conjugates(group.generators(), g));
    }
  }
}
