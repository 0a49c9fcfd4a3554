package brd.builtin.group;

import brd.group.PermGroup;
import brd.group.RightCosets;
import brd.group.search.Search;
import brd.perm.Perm;
import brd.value.Domain;
import brd.value.Printer;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A double coset, held as the right cosets of its left group. */
public final class DoubleCosetValue implements Domain {
  final PermGroup left;
  final Perm element;
  final PermGroup right;
  private volatile @Nullable Set<Perm> cosets;

  DoubleCosetValue(PermGroup left, Perm element, PermGroup right) {
    this.left = left;
    this.element = element;
    this.right = right;
  }

  /** The least element of each right coset in it. */
  private Set<Perm> cosets() {
    if (cosets == null) {
      RightCosets steps =
          new RightCosets(right, Search.intersection(right, left.conjugate(element)));
      cosets =
          IntStream.range(0, steps.size())
              .mapToObj(i -> RightCosets.least(left, element.times(steps.representative(i))))
              .collect(Collectors.toCollection(TreeSet::new));
    }
    return cosets;
  }

  @Override
  public BigInteger size() {
    return left.order().multiply(right.index(Search.intersection(right, left.conjugate(element))));
  }

  @Override
  public boolean contains(Object value) {
    return value instanceof Perm g && cosets().contains(RightCosets.least(left, g));
  }

  @Override
  public Object representative() {
    return element;
  }

  @Override
  public Object random(SplittableRandom random) {
    return left.random(random).times(element).times(right.random(random));
  }

  @Override
  public double bytesPerElement() {
    return 64 + 4.0 * Math.max(element.degree(), Math.max(left.degree(), right.degree()));
  }

  @Override
  public Iterator<Object> iterator() {
    return cosets().stream()
        .flatMap(g -> left.elements().stream().map(h -> (Object) h.times(g)))
        .iterator();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DoubleCosetValue that
        && left.equals(that.left)
        && right.equals(that.right)
        && contains(that.element);
  }

  @Override
  public int hashCode() {
    return left.hashCode();
  }

  @Override
  public void print(Printer printer) {
    printer
        .text("DoubleCoset(")
        .value(GroupValue.of(left))
        .text("," + element + ",")
        .value(GroupValue.of(right))
        .text(")");
  }
}
