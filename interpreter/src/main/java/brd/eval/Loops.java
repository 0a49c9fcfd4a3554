package brd.eval;

import brd.job.Job;
import brd.value.Kinds;
import brd.value.ListValue;
import org.jspecify.annotations.Nullable;

/** The three loops. Each turn polls, so that any loop can be interrupted. */
final class Loops {
  private Loops() {}

  /** Whether the result of a loop's body ends the loop. */
  private static boolean leaves(@Nullable Object result) {
    Job.poll();
    return result != null && result != Statement.Signal.CONTINUE;
  }

  private static @Nullable Object passedOn(@Nullable Object result) {
    return result == Statement.Signal.BREAK ? null : result;
  }

  static final class While extends Statement {
    private final Node condition;
    private final Statement body;

    While(Node condition, Statement body) {
      this.condition = condition;
      this.body = body;
    }

    @Override
    @Nullable Object execute(@Nullable Object[] frame) {
      while (condition.test(frame)) {
        Object result = body.execute(frame);
        if (leaves(result)) {
          return passedOn(result);
        }
      }
      return null;
    }
  }

  static final class Repeat extends Statement {
    private final Statement body;
    private final Node until;

    Repeat(Statement body, Node until) {
      this.body = body;
      this.until = until;
    }

    @Override
    @Nullable Object execute(@Nullable Object[] frame) {
      do {
        Object result = body.execute(frame);
        if (leaves(result)) {
          return passedOn(result);
        }
      } while (!until.test(frame));
      return null;
    }
  }

  /** Over a list it sees the entries that the body adds or changes. */
  static final class For extends Statement {
    private final Variable variable;
    private final Node collection;
    private final Statement body;

    For(Variable variable, Node collection, Statement body) {
      this.variable = variable;
      this.collection = collection;
      this.body = body;
    }

    @Override
    @Nullable Object execute(@Nullable Object[] frame) {
      Object value = collection.eval(frame);
      if (!(value instanceof ListValue list)) {
        return overCollection(frame, value);
      }
      for (long i = 0; i < list.length(); i++) {
        Object entry = list.peek(i);
        if (entry != null) {
          variable.store(frame, entry);
          Object result = body.execute(frame);
          if (leaves(result)) {
            return passedOn(result);
          }
        }
      }
      return null;
    }

    private @Nullable Object overCollection(@Nullable Object[] frame, Object value) {
      try {
        for (Object entry :
            Kinds.require(
                Kinds.collection(value), "what a loop runs over", "a list or collection", value)) {
          variable.store(frame, entry);
          Object result = body.execute(frame);
          if (leaves(result)) {
            return passedOn(result);
          }
        }
        return null;
      } catch (RuntimeException e) {
        throw collection.located(e);
      }
    }
  }
}
