package brd.builtin.group;

import brd.codegen.Accepts;
import brd.codegen.Wraps;
import brd.group.DirectProduct;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.group.search.Search;
import brd.perm.Perm;
import brd.value.BrdError;
import brd.value.Domain;
import brd.value.ListValue;
import brd.value.Lockable;
import brd.value.Printer;
import brd.value.Value;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A permutation group as a value. Each group has one, which holds its name. */
public final class GroupValue extends Lockable.Plain implements Domain {
  final PermGroup group;
  @Nullable String name;
  // "Symmetric" or "Alternating" if it was made as one, and then its points.
  @Nullable String family;
  Object points = new ListValue();
  @Nullable DirectProduct product;

  private GroupValue(PermGroup group) {
    this.group = group;
  }

  void setName(String newName) {
    requireUnlocked("the name of a group");
    name = newName;
  }

  @Wraps
  public static GroupValue of(PermGroup group) {
    return group.attribute(GroupValue.class, GroupValue.class, () -> new GroupValue(group));
  }

  /** A value of its own for a group that others may share, so that naming it names no other. */
  static GroupValue fresh(PermGroup group) {
    return of(group.isTrivial() ? PermGroup.of(group.generators()) : group);
  }

  @Accepts("a group")
  public static @Nullable PermGroup group(Object value) {
    return value instanceof GroupValue own
        ? own.group
        : value instanceof AutomorphismGroupValue automorphisms
            ? automorphisms.asPermGroup()
            : null;
  }

  /** Refuses an element that is not in the group. */
  public static Perm member(PermGroup group, Perm g, String name) {
    if (!group.contains(g)) {
      boolean even = group.generators().stream().allMatch(Perm::isEven);
      String why =
          g.degree() > group.degree()
              ? "the group does not move the point " + g.degree()
              : even && !g.isEven() ? "it is an odd permutation, and all the group's are even" : "";
      throw new BrdError(name + ", " + Printer.brief(g) + ", is not in the group", why);
    }
    return g;
  }

  static PermGroup subgroup(PermGroup group, PermGroup subgroup) {
    subgroup.generators().forEach(g -> member(group, g, "a generator of `subgroup`"));
    return subgroup;
  }

  @Override
  public BigInteger size() {
    return group.order();
  }

  @Override
  public boolean contains(Object value) {
    return value instanceof Perm g && group.contains(g);
  }

  @Override
  public Object representative() {
    return group.generators().isEmpty() ? Perm.IDENTITY : group.generators().get(0);
  }

  @Override
  public Object random(SplittableRandom random) {
    return group.random(random);
  }

  @Override
  public double bytesPerElement() {
    return 64 + 4.0 * group.degree();
  }

  @Override
  public Iterator<Object> iterator() {
    return Domain.mapped(group.iterator(), g -> g);
  }

  @Override
  public @Nullable Domain intersection(Domain other) {
    return other instanceof GroupValue that ? of(Search.intersection(group, that.group)) : null;
  }

  @Override
  public @Nullable Object component(String number) {
    return number.matches("[1-9][0-9]{0,8}")
            && Integer.parseInt(number) <= group.generators().size()
        ? group.generators().get(Integer.parseInt(number) - 1)
        : null;
  }

  @Override
  public @Nullable Object operate(char operator, Object left, Object right) {
    if (left instanceof GroupValue first && right instanceof Perm g) {
      return operator == '^'
          ? of(first.group.conjugate(g))
          : operator == '*' ? new CosetValue(first.group, g) : null;
    }
    if (left instanceof Perm g && operator == '^') {
      return new ConjugacyClassValue(ConjugacyClass.of(group, g));
    }
    if (left instanceof GroupValue first && right instanceof GroupValue second) {
      return operator == '/'
          ? of(Homomorphisms.natural(first.group, second.group).image())
          : operator == '^' ? new SubgroupClassValue(second.group, first.group) : null;
    }
    return null;
  }

  @Override
  public int order(Value other) {
    return Domain.orderOfElements(this, (Domain) other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GroupValue that && group.equals(that.group);
  }

  @Override
  public int hashCode() {
    return group.hashCode();
  }

  @Override
  public void print(Printer printer) {
    if (name != null) {
      printer.text(name);
    } else if (family != null) {
      printer
          .text(printer.isView() ? family.substring(0, 3) + "( " : family + "Group( ")
          .value(points)
          .text(" )");
    } else if (!printer.isView() || group.generators().isEmpty()) {
      printer.text(group.toString());
    } else if ((long) group.generators().size() * group.movedPoints().length > 150) {
      printer.text(
          "<permutation group with "
              + group.generators().size()
              + " generators on "
              + group.movedPoints().length
              + " points>");
    } else {
      printer.text("Group(").value(ListValue.of(group.generators())).text(")");
    }
  }
}
