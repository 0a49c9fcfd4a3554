package brd.builtin.group;

import brd.group.PermGroup;
import brd.group.RightCosets;
import brd.group.search.Search;
import brd.value.Domain;
import brd.value.Printer;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The conjugates of a subgroup. */
public final class SubgroupClassValue implements Domain {
  final PermGroup group;
  final PermGroup subgroup;
  private volatile @Nullable PermGroup normalizer;

  SubgroupClassValue(PermGroup group, PermGroup subgroup) {
    this.group = group;
    this.subgroup = subgroup;
  }

  private PermGroup normalizer() {
    if (normalizer == null) {
      normalizer = Search.normalizer(group, subgroup);
    }
    return normalizer;
  }

  @Override
  public BigInteger size() {
    return group.index(normalizer());
  }

  @Override
  public boolean contains(Object value) {
    return value instanceof GroupValue other
        && Search.conjugator(group, subgroup, other.group) != null;
  }

  @Override
  public Object representative() {
    return GroupValue.of(subgroup);
  }

  @Override
  public Object random(SplittableRandom random) {
    return GroupValue.of(subgroup.conjugate(group.random(random)));
  }

  @Override
  public double bytesPerElement() {
    return 300 + 16.0 * group.degree();
  }

  @Override
  public Iterator<Object> iterator() {
    RightCosets cosets = new RightCosets(group, normalizer());
    return Domain.mapped(
        IntStream.range(0, cosets.size()).iterator(),
        i -> GroupValue.of(subgroup.conjugate(cosets.representative(i))));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SubgroupClassValue that
        && group.equals(that.group)
        && contains(that.representative());
  }

  @Override
  public int hashCode() {
    return subgroup.order().hashCode();
  }

  @Override
  public void print(Printer printer) {
    if (printer.isView()) {
      printer.value(representative()).text("^G");
    } else {
      printer
          .text("ConjugacyClassSubgroups( ")
          .value(GroupValue.of(group))
          .text(", ")
          .value(representative())
          .text(" )");
    }
  }
}
