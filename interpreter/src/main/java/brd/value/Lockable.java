package brd.value;

import java.util.List;

/** A value that can change, and so is locked while the items of a sweep share it. */
public interface Lockable extends Value {
  /** Whether this call locked it, and so has to unlock it. */
  boolean lock();

  void unlock();

  /** The values that a program can reach through it, as far as those can change. */
  default Iterable<Object> contents() {
    return List.of();
  }

  static BrdError refusal(String what) {
    return refusal(what, "make one of your own inside the function, and return what you need");
  }

  static BrdError refusal(String what, String hint) {
    return new BrdError(
        "the function of a ParList must not change " + what + ", which all items share", hint);
  }

  /** For those that can afford a flag of its own. */
  abstract class Plain implements Lockable {
    private boolean locked;

    @Override
    public final boolean lock() {
      boolean was = locked;
      locked = true;
      return !was;
    }

    @Override
    public final void unlock() {
      locked = false;
    }

    protected final void requireUnlocked(String what) {
      if (locked) {
        throw refusal(what);
      }
    }
  }
}
