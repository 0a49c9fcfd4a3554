package brd.eval;

import brd.value.BrdError;
import brd.value.Lockable;
import brd.value.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Global variables. A name that has no value of its own takes the library's on first use. The
 * library's code has a scope to itself, so users may redefine its names without harm.
 */
public final class Scope {
  /** The names that every scope begins with. */
  public interface Provider {
    @Nullable Object find(String name);

    List<String> names();
  }

  /** One variable. */
  final class Cell {
    final String name;
    @Nullable Object value;
    private boolean mayInherit = true;

    private Cell(String name) {
      this.name = name;
    }

    @Nullable Object load() {
      synchronized (provider) {
        if (value == null && mayInherit) {
          value = provider.find(name);
          mayInherit = false;
        }
        return value;
      }
    }

    /** With null, unbinds it. */
    void store(@Nullable Object newValue) {
      if (locked) {
        throw Lockable.refusal(
            "the global variable `" + name + "`", "declare it with `local`, or return the value");
      }
      value = newValue;
      if (newValue == null) {
        mayInherit = false;
      }
    }

    /** The value, unless it is the one that every scope begins with. */
    @Nullable Object own() {
      Object held = load();
      return held == provider.find(name) ? null : held;
    }

    BrdError unbound(List<String> locals) {
      String advice = MissingFunctions.advice(name);
      if (advice != null) {
        return new BrdError("brd does not have GAP's `" + name + "`", advice);
      }
      List<String> known = new ArrayList<>(names());
      known.addAll(locals);
      String near = Spelling.suggest(name, known);
      return new BrdError(
          "`" + name + "` has no value",
          near.isEmpty() ? "assign to it with := before using it" : near);
    }
  }

  private final Provider provider;
  private final Map<String, Cell> cells = new ConcurrentHashMap<>();
  private boolean locked;

  public Scope(Provider provider) {
    this.provider = provider;
  }

  Cell cell(String name) {
    Cell cell = cells.get(name);
    if (cell == null) {
      Cell fresh = new Cell(name);
      cell = cells.putIfAbsent(name, fresh);
      return cell == null ? fresh : cell;
    }
    return cell;
  }

  /** While it is locked, a program cannot assign to its variables. */
  public void setLocked(boolean isLocked) {
    locked = isLocked;
  }

  /** The library's value for a name, whatever the program has done with that name. */
  public @Nullable Object inherited(String name) {
    return provider.find(name);
  }

  public @Nullable Object get(String name) {
    return cell(name).load();
  }

  public void set(String name, Object value) {
    cell(name).value = value;
  }

  /** All the names that have a value, sorted. */
  public SortedSet<String> names() {
    SortedSet<String> names = new TreeSet<>(provider.names());
    cells.values().stream()
        .filter(cell -> cell.value != null)
        .forEach(cell -> names.add(cell.name));
    return names;
  }
}
