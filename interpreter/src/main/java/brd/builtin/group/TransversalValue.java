package brd.builtin.group;

import brd.codegen.Accepts;
import brd.group.PermGroup;
import brd.group.RightCosets;
import brd.perm.Perm;
import brd.value.ListValue;
import brd.value.Printer;
import brd.value.Value;
import org.jspecify.annotations.Nullable;

/** A right transversal: a list of representatives that also finds any element's coset. */
public record TransversalValue(PermGroup group, RightCosets cosets, ListValue list)
    implements Value {
  @Accepts("a right transversal")
  public static @Nullable TransversalValue transversal(Object value) {
    return value instanceof TransversalValue own ? own : null;
  }

  /** The number of the value's coset, or -1. */
  int indexOf(Object value) {
    return value instanceof Perm g && group.contains(g) ? cosets.indexOf(g) : -1;
  }

  @Override
  public ListValue asList() {
    return list;
  }

  @Override
  public void print(Printer printer) {
    printer.value(list);
  }
}
