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
  public final long started = System.nanoTime();

  /** How many calls of the user's functions are under way. */
  public int depth;

  /** The options of the calls under way, the innermost first. */
  public Options options = Options.NONE;

  /** The statement or call whose file Read looks beside. */
  public @Nullable Span callSite;

  public long assertionLevel;
  public final Map<Object, Long> infoLevels = new HashMap<>(Map.of(new Symbol("InfoWarning"), 1L));
  private Options ownOptions = Options.NONE;

  public Context(Output out, Host host, RandomSource random) {
    this.random = random;
    this.out = out;
    this.host = host;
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
