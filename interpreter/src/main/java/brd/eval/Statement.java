package brd.eval;

import brd.syntax.Span;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.Printer;
import brd.value.Quit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that executes itself. Control flow is in the result, not in exceptions. */
abstract class Statement {
  /** The results other than null, for going on, and a value, for returning that. */
  enum Signal {
    BREAK,
    CONTINUE,
    RETURN
  }

  abstract @Nullable Object execute(@Nullable Object[] frame);

  static Statement block(List<Statement> statements) {
    return switch (statements.size()) {
      case 1 -> statements.get(0);
      case 2 -> new Two(statements.get(0), statements.get(1));
      default -> new Block(statements.toArray(new Statement[0]));
    };
  }

  private static final class Two extends Statement {
    private final Statement first;
    private final Statement second;

    Two(Statement first, Statement second) {
      this.first = first;
      this.second = second;
    }

    @Override
    @Nullable Object execute(@Nullable Object[] frame) {
      Object result = first.execute(frame);
      return result != null ? result : second.execute(frame);
    }
  }

  private static final class Block extends Statement {
    private final Statement[] statements;

    Block(Statement[] statements) {
      this.statements = statements;
    }

    @Override
    @Nullable Object execute(@Nullable Object[] frame) {
      for (Statement statement : statements) {
        Object result = statement.execute(frame);
        if (result != null) {
          return result;
        }
      }
      return null;
    }
  }

  static final class Evaluate extends Statement {
    private final Node value;

    Evaluate(Node value) {
      this.value = value;
    }

    @Override
    @Nullable Object execute(@Nullable Object[] frame) {
      value.run(frame);
      return null;
    }
  }

  static final class Assign extends Statement {
    private final Place target;
    private final int slot;
    private final Node value;

    Assign(Place target, Node value) {
      this.target = target;
      this.value = value;
      slot = target.slot;
    }

    @Override
    @Nullable Object execute(@Nullable Object[] frame) {
      if (slot > 0) {
        frame[slot] = value.eval(frame);
      } else {
        target.assign(frame, value);
      }
      return null;
    }
  }

  static final class Unbind extends Statement {
    private final Place target;

    Unbind(Place target) {
      this.target = target;
    }

    @Override
    @Nullable Object execute(@Nullable Object[] frame) {
      try {
        target.unbind(frame);
        return null;
      } catch (RuntimeException e) {
        throw target.located(e);
      }
    }
  }

  static final class If extends Statement {
    private final Node condition;
    private final Statement then;
    private final @Nullable Statement otherwise;

    If(Node condition, Statement then, @Nullable Statement otherwise) {
      this.condition = condition;
      this.then = then;
      this.otherwise = otherwise;
    }

    @Override
    @Nullable Object execute(@Nullable Object[] frame) {
      if (condition.test(frame)) {
        return then.execute(frame);
      }
      return otherwise == null ? null : otherwise.execute(frame);
    }
  }

  /** Also break and continue, whose values are signals. */
  static final class Return extends Statement {
    private final Node value;

    Return(Node value) {
      this.value = value;
    }

    @Override
    Object execute(@Nullable Object[] frame) {
      Object result = value.peek(frame);
      return result != null ? result : value.eval(frame);
    }
  }

  static final class End extends Statement {
    @Override
    Object execute(@Nullable Object[] frame) {
      throw new Quit(0);
    }
  }

  /** {@code Assert(level, condition[, message])} or {@code Info(class, level, ...)}. */
  static final class Guarded extends Statement {
    private final Span span;
    private final boolean isAssert;
    private final Node[] arguments;

    Guarded(Span span, boolean isAssert, Node[] arguments) {
      this.span = span;
      this.isAssert = isAssert;
      this.arguments = arguments;
    }

    @Override
    @Nullable Object execute(@Nullable Object[] frame) {
      Context context = Node.context(frame);
      long allowed =
          isAssert
              ? context.assertionLevel
              : context.infoLevels.getOrDefault(arguments[0].eval(frame), 0L);
      Object given = arguments[isAssert ? 0 : 1].eval(frame);
      if (!(given instanceof Long level)) {
        throw new BrdError("the level must be an integer, not " + Printer.brief(given), "")
            .at(span);
      }
      if (level > allowed || (isAssert && arguments[1].test(frame))) {
        return null;
      }
      StringBuilder message = new StringBuilder();
      for (int i = 2; i < arguments.length; i++) {
        message.append(Printer.print(arguments[i].eval(frame)));
      }
      if (isAssert) {
        throw new BrdError(
                "assertion failure"
                    + (message.isEmpty() ? "" : ": " + Printer.decode(message.toString()).strip()),
                "")
            .at(span);
      }
      context.out.write("#I  " + message + "\n");
      return null;
    }
  }
}
