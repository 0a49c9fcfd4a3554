package brd.value;

import java.util.IdentityHashMap;

/** Mutability, and copies that keep the sharing within a value. */
public final class Copies {
  private Copies() {}

  public static boolean isMutable(Object value) {
    return value instanceof ListValue list
        ? list.isMutable()
        : value instanceof RecordValue record && record.isMutable();
  }

  public static Object shallow(Object value) {
    if (value instanceof RecordValue record) {
      RecordValue copy = new RecordValue();
      record.sorted().forEach(copy::put);
      return copy;
    }
    ListValue list = value instanceof Value other ? other.asList() : null;
    return list == null ? value : list.copy();
  }

  /** A copy of all that is mutable. */
  public static Object structural(Object value) {
    if (value instanceof ListValue list && list.isMutable() && isFlat(list)) {
      return list.copy();
    }
    return isMutable(value) ? structural(value, new IdentityHashMap<>()) : value;
  }

  private static boolean isFlat(ListValue list) {
    for (int i = 0; !list.isRange() && i < list.size(); i++) {
      Object entry = list.peek(i);
      if (entry != null && isMutable(entry)) {
        return false;
      }
    }
    return true;
  }

  private static Object structural(Object value, IdentityHashMap<Object, Object> copies) {
    Object known = isMutable(value) ? copies.get(value) : value;
    if (known != null) {
      return known;
    }
    Object copy = shallow(value);
    copies.put(value, copy);
    if (copy instanceof RecordValue record) {
      record.sorted().forEach((name, entry) -> record.put(name, structural(entry, copies)));
    } else if (copy instanceof ListValue list) {
      for (int i = 0; !list.isRange() && i < list.size(); i++) {
        Object entry = list.peek(i);
        if (entry != null && isMutable(entry)) {
          list.set(i, structural(entry, copies));
        }
      }
    }
    return copy;
  }

  /** Freezes the value in place, all the way down, and returns it. */
  public static <T> T freeze(T value) {
    if (value instanceof RecordValue record && record.isMutable()) {
      record.freeze();
      record.sorted().values().forEach(Copies::freeze);
    } else if (value instanceof ListValue list && list.isMutable()) {
      list.freeze();
      for (int i = 0; !list.isRange() && i < list.size(); i++) {
        Object entry = list.peek(i);
        if (entry != null) {
          freeze(entry);
        }
      }
    }
    return value;
  }

  public static Object immutable(Object value) {
    return freeze(structural(value));
  }
}
