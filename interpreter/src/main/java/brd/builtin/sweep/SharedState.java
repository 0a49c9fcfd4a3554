package brd.builtin.sweep;

import brd.builtin.group.GroupValue;
import brd.eval.Closure;
import brd.eval.Scope;
import brd.eval.Session;
import brd.job.Job;
import brd.value.Context;
import brd.value.Lockable;
import brd.value.RecordValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that the items of a sweep can reach. Until it is closed, none of it can be changed. */
final class SharedState implements AutoCloseable {
  /** The program's global variables that the functions in reach name. */
  final RecordValue globals = new RecordValue();

  final List<GroupValue> groups = new ArrayList<>();

  private final @Nullable Scope scope;
  private final Set<String> names = new HashSet<>();
  private final List<Lockable> locked = new ArrayList<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> waiting = new ArrayDeque<>();

  /** Within another sweep the scope is locked already, and stays so. */
  SharedState(Context context) {
    scope = context.isItem() ? null : ((Session) context.host).scope;
    if (scope != null) {
      scope.setLocked(true);
    }
  }

  /** Locks the value, and all that can be reached from it. */
  void add(Object root) {
    meet(root);
    while (!waiting.isEmpty()) {
      Job.poll();
      Object value = waiting.pop();
      if (value instanceof Closure closure) {
        closure.captured().values().forEach(this::meet);
        closure.globals().forEach(this::meetGlobal);
      } else if (value instanceof Lockable lockable) {
        if (lockable.lock()) {
          locked.add(lockable);
        }
        lockable.contents().forEach(this::meet);
      }
      if (value instanceof GroupValue group) {
        groups.add(group);
      }
    }
  }

  private void meetGlobal(String name, @Nullable Object value) {
    names.add(name);
    globals.put(name, value);
    meet(value);
  }

  private void meet(@Nullable Object value) {
    if ((value instanceof Lockable || value instanceof Closure) && seen.add(value)) {
      waiting.push(value);
    }
  }

  /** Whether some function in reach names this global variable. */
  boolean mentions(String name) {
    return names.contains(name);
  }

  @Override
  public void close() {
    locked.forEach(Lockable::unlock);
    if (scope != null) {
      scope.setLocked(false);
    }
  }
}
