package brd.builtin.group;

import brd.group.PermGroup;
import brd.group.RightCosets;
import brd.perm.Perm;
import brd.value.Domain;
import brd.value.Printer;
import brd.value.Sorting;
import brd.value.Value;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A right coset. */
public record CosetValue(PermGroup subgroup, Perm element) implements Domain {
  private Perm least() {
    return RightCosets.least(subgroup, element);
  }

  @Override
  public BigInteger size() {
    return subgroup.order();
  }

  @Override
  public boolean contains(Object value) {
    return value instanceof Perm g && subgroup.contains(g.times(element.inverse()));
  }

  @Override
  public Object representative() {
    return element;
  }

  @Override
  public Object random(SplittableRandom random) {
    return subgroup.random(random).times(element);
  }

  @Override
  public double bytesPerElement() {
    return 64 + 4.0 * Math.max(subgroup.degree(), element.degree());
  }

  @Override
  public Iterator<Object> iterator() {
    return Domain.mapped(subgroup.iterator(), h -> h.times(element));
  }

  @Override
  public @Nullable Object operate(char operator, Object left, Object right) {
    return (operator == '*' || operator == '^') && right instanceof Perm g
        ? new CosetValue(subgroup, element.times(g))
        : null;
  }

  @Override
  public int order(Value other) {
    CosetValue that = (CosetValue) other;
    return subgroup.equals(that.subgroup)
        ? least().compareTo(that.least())
        : Sorting.set(this).order(Sorting.set(that));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CosetValue that
        && contains(that.element)
        && subgroup.equals(that.subgroup);
  }

  @Override
  public int hashCode() {
    return least().hashCode();
  }

  @Override
  public void print(Printer printer) {
    printer.text("RightCoset(").value(GroupValue.of(subgroup)).text("," + element + ")");
  }
}
