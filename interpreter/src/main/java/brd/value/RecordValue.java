package brd.value;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A record. Its names are strings of bytes. */
public final class RecordValue extends Lockable.Plain {
  private final Map<String, Object> components = new HashMap<>(8);
  private boolean mutable = true;

  @Override
  public @Nullable Object component(String name) {
    return components.get(name);
  }

  /** Sets a component, or with null unbinds it. */
  public RecordValue put(String name, @Nullable Object value) {
    if (!mutable) {
      throw new BrdError("the record is immutable", "change a ShallowCopy of it");
    }
    requireUnlocked("a record");
    if (value == null) {
      components.remove(name);
    } else {
      components.put(name, value);
    }
    return this;
  }

  /** A copy of the components, in order of their names. */
  public SortedMap<String, Object> sorted() {
    return new TreeMap<>(components);
  }

  public boolean isMutable() {
    return mutable;
  }

  /** Makes this record immutable, but not its components. */
  public void freeze() {
    requireUnlocked("a record");
    mutable = false;
  }

  @Override
  public Iterable<Object> contents() {
    return components.values();
  }

  /** By the values under each name in turn, where a missing one is the lesser. */
  @Override
  public int order(Value other) {
    Set<String> names = new TreeSet<>(components.keySet());
    names.addAll(((RecordValue) other).components.keySet());
    for (String name : names) {
      Object mine = component(name);
      Object theirs = other.component(name);
      int order =
          mine == null || theirs == null ? (mine == null ? -1 : 1) : Order.compare(mine, theirs);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof RecordValue that) || components.size() != that.components.size()) {
      return false;
    }
    for (Map.Entry<String, Object> entry : components.entrySet()) {
      Object theirs = that.component(entry.getKey());
      if (theirs == null || !Order.equal(entry.getValue(), theirs)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (Map.Entry<String, Object> entry : components.entrySet()) {
      hash += entry.getKey().hashCode() * (2 * Order.hash(entry.getValue()) + 1);
    }
    return hash;
  }

  @Override
  public void print(Printer printer) {
    printer.record(this);
  }
}
