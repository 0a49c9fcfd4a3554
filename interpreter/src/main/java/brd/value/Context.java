package brd.value;

import brd.syntax.Source;
import brd.syntax.Span;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The state of one thread of a running program. */
public final class Context {
  /** What built-ins need from the session. */
  public interface Host {
    /** Runs a file in the user's scope. */
    void read(Source source);

    /** The file as the body of a function. */
    FunctionValue readAsFunction(Source source);
  }

  public final Output out;
  public final Host host;
  public final RandomSource random;
  public final long started;

  /** How many calls of the user's functions are under way. */
  public int depth;

  /** The options of the calls under way, the innermost first. */
  public Options options = Options.NONE;

  /** The statement or call whose file Read looks beside. */
  public @Nullable Span callSite;

  public long assertionLevel;
  public final Map<Object, Long> infoLevels;
  private Options ownOptions = Options.NONE;

  // The context that began the sweep, if this is an item's.
  private final @Nullable Context parent;

  public Context(Output out, Host host, RandomSource random) {
    this(out, host, random, null);
  }

  private Context(Output out, Host host, RandomSource random, @Nullable Context parent) {
    this.random = random;
    this.out = out;
    this.host = host;
    this.parent = parent;
    started = parent == null ? System.nanoTime() : parent.started;
    infoLevels =
        parent == null ? new HashMap<>(Map.of(new Symbol("InfoWarning"), 1L)) : parent.infoLevels;
  }

  /** For one item of a sweep, with its own output and random numbers. */
  public Context forItem(Output itemOut, long seed) {
    Context item = new Context(itemOut, host, new RandomSource(seed), this);
    item.depth = depth;
    item.options = options;
    item.callSite = callSite;
    item.assertionLevel = assertionLevel;
    return item;
  }

  public boolean isItem() {
    return parent != null;
  }

  /** Whether this may change the variables of a call that ran in the other. */
  public boolean owns(Context other) {
    return other == this || parent == null || (other.parent != null && owns(other.parent));
  }

  /** Refuses, in an item of a sweep, what would change something that all items see. */
  public void requireUnshared(String what) {
    if (isItem()) {
      throw Lockable.refusal(what);
    }
  }

  /** In an item of a sweep, the global source stands for the item's own. */
  public RandomSource own(RandomSource source) {
    return parent != null && parent.own(source) == parent.random ? random : source;
  }

  /** Hands options to the built-in that is about to be called. */
  public void giveOwnOptions(Options given) {
    ownOptions = given;
  }

  public Options takeOwnOptions() {
    Options taken = ownOptions;
    ownOptions = Options.NONE;
    return taken;
  }
}
