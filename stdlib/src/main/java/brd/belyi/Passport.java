package brd.belyi;

import static java.util.Objects.requireNonNull;

import brd.group.PermGroup;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The passport of a transitive triple with product one: its group up to conjugacy in the symmetric
 * group, with the three cycle types, or more finely the three classes. Two are equal exactly when
 * the passports are.
 */
public final class Passport implements Comparable<Passport> {
  /** What it says of the three entries. */
  public enum Kind {
    /** Their cycle types, in any order. */
    LAX,
    /** Their cycle types. */
    ORDINARY,
    /** Their conjugacy classes, up to the normaliser of the group. */
    REFINED
  }

  private final Kind kind;
  private final List<Perm> representative;
  private final List<int[]> partitions = new ArrayList<>();
  private final int degree;
  private final BigInteger groupOrder;
  // A regular 2-group has a canonical form; any other group is compared only when it must be.
  private final @Nullable Relations least;
  private final @Nullable GroupLabel label;

  private Passport(List<Perm> given, Kind kind) {
    this.kind = kind;
    representative = List.copyOf(given);
    Sheets sheets = Sheets.of(given);
    degree = sheets.degree();
    List<Perm> triple = sheets.triple();
    triple.forEach(entry -> partitions.add(partition(entry, degree)));
    if (kind == Kind.LAX) {
      partitions.sort(Arrays::compare);
    }
    boolean regular = sheets.isRegular();
    if (regular && Integer.bitCount(degree) == 1) {
      TwoGroup group = new TwoGroup(Presentation.of(sheets));
      Pair pair = Pair.of(group, group.generator(0), group.generator(1));
      least =
          Collections.min(
              kind == Kind.REFINED
                  ? new TwoGroupClasses(group).refinedPassport(pair)
                  : Pair.all(group).stream().map(Pair::relations).toList());
      label = null;
      groupOrder = BigInteger.valueOf(degree);
    } else {
      PermGroup group =
          regular ? PermGroup.ofOrder(triple, BigInteger.valueOf(degree)) : PermGroup.of(triple);
      least = null;
      label = new GroupLabel(group, triple);
      groupOrder = group.order();
    }
  }

  public static Passport of(List<Perm> triple, Kind kind) {
    return new Passport(triple, kind);
  }

  /** The lengths of all the cycles, decreasing. */
  static int[] partition(Perm entry, int degree) {
    int[] lengths = new int[degree - entry.index()];
    Arrays.fill(lengths, 1);
    int[] moving = entry.cycles().stream().mapToInt(cycle -> cycle.length).sorted().toArray();
    for (int i = 0; i < moving.length; i++) {
      lengths[i] = moving[moving.length - 1 - i];
    }
    return lengths;
  }

  /** A partition with its repeats as exponents. */
  static String describe(int[] partition) {
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0, end = 0; i < partition.length; i = end) {
      while (end < partition.length && partition[end] == partition[i]) {
        end++;
      }
      text.add(partition[i] + (end - i > 1 ? "^" + (end - i) : ""));
    }
    return text.toString();
  }

  public Kind kind() {
    return kind;
  }

  /** The triple that it was made from. */
  public List<Perm> representative() {
    return representative;
  }

  public int degree() {
    return degree;
  }

  public int genus() {
    return (2 + degree - partitions.stream().mapToInt(partition -> partition.length).sum()) / 2;
  }

  @Override
  public int compareTo(Passport other) {
    int order =
        Comparator.<Passport, Kind>comparing(passport -> passport.kind)
            .thenComparingInt(Passport::degree)
            .thenComparing(passport -> passport.groupOrder)
            .compare(this, other);
    for (int i = 0; order == 0 && i < 3; i++) {
      order = Arrays.compare(partitions.get(i), other.partitions.get(i));
    }
    if (order != 0) {
      return order;
    }
    return least != null
        ? least.compareTo(requireNonNull(other.least))
        : requireNonNull(label).order(requireNonNull(other.label), kind == Kind.REFINED);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Passport that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(groupOrder, least, Arrays.deepHashCode(partitions.toArray()));
  }

  @Override
  public String toString() {
    return "<"
        + (kind == Kind.LAX ? "lax " : kind == Kind.REFINED ? "refined " : "")
        + ("passport of degree " + degree + ", genus " + genus() + ", group order " + groupOrder)
        + partitions.stream()
            .map(Passport::describe)
            .collect(Collectors.joining(", ", ", cycles (", ")>"));
  }
}
