package brd.builtin.poly;

import brd.poly.Indeterminate;
import brd.value.Context;
import brd.value.Kinds;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;

/** The indeterminates of one characteristic that a session has made. A name stands for one. */
public final class Indeterminates {
  private static final Map<Context.Host, Map<BigInteger, Indeterminates>> SESSIONS =
      new WeakHashMap<>();

  private final Map<String, Indeterminate> byName = new HashMap<>();
  private final Map<Integer, Indeterminate> byNumber = new HashMap<>();
  private int free = 1;

  private Indeterminates() {}

  public static Indeterminates of(Context context, BigInteger characteristic) {
    synchronized (SESSIONS) {
      return SESSIONS
          .computeIfAbsent(context.host, unused -> new HashMap<>())
          .computeIfAbsent(characteristic, unused -> new Indeterminates());
    }
  }

  public synchronized Indeterminate named(String name) {
    while (byNumber.containsKey(free)) {
      free++;
    }
    Indeterminate known = byName.get(name);
    return known != null ? known : add(new Indeterminate(free, name));
  }

  synchronized Indeterminate numbered(int number) {
    Indeterminate known = byNumber.get(Kinds.atLeast(1, "number", number));
    return known != null ? known : add(new Indeterminate(number, "x_" + number));
  }

  /** This session's variable for one that another session made, with its number if that is free. */
  synchronized Indeterminate adopt(Indeterminate other) {
    if (other.equals(byNumber.get(other.number()))) {
      return other;
    }
    return byName.containsKey(other.name()) || byNumber.containsKey(other.number())
        ? named(other.name())
        : add(other);
  }

  private Indeterminate add(Indeterminate made) {
    byName.putIfAbsent(made.name(), made);
    byNumber.put(made.number(), made);
    return made;
  }
}
