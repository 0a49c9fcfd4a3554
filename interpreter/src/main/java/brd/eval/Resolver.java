package brd.eval;

import static java.util.Objects.requireNonNull;

import brd.syntax.Expr;
import brd.syntax.Span;
import brd.syntax.Stmt;
import brd.syntax.SyntaxError;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns the syntax tree of one function, or of top-level code, into nodes, with each name resolved.
 */
final class Resolver {
  private final Scope scope;
  private final @Nullable Resolver outer;
  private final @Nullable String function;
  private final List<String> locals = new ArrayList<>();
  private final List<String> inSight = new ArrayList<>();
  // What the function, or any within it, uses from outside.
  private final Map<String, Variable.Local> captured = new LinkedHashMap<>();
  private final Set<Scope.Cell> globals = new LinkedHashSet<>();
  private int loops;

  /** For top-level code. */
  Resolver(Scope scope) {
    this(scope, null, null);
  }

  private Resolver(Scope scope, @Nullable Resolver outer, @Nullable String function) {
    this.scope = scope;
    this.outer = outer;
    this.function = function;
  }

  private Statement block(List<Stmt> statements) {
    List<Statement> resolved = new ArrayList<>();
    for (Stmt statement : statements) {
      resolved.add(statement(statement));
    }
    return Statement.block(resolved);
  }

  private Statement loopBody(List<Stmt> statements) {
    loops++;
    Statement body = block(statements);
    loops--;
    return body;
  }

  Statement statement(Stmt statement) {
    if (statement instanceof Stmt.Evaluate s) {
      if (!(s.value() instanceof Expr.Call)) {
        throw new SyntaxError(
            s.span(),
            "this value is never used",
            s.value() instanceof Expr.Binary binary && binary.operator().equals("=")
                ? "assign with `:=`"
                : "Print it, return it or assign it");
      }
      return new Statement.Evaluate(expression(s.value()));
    } else if (statement instanceof Stmt.Assign s) {
      return new Statement.Assign(place(s.target()), assigned(s));
    } else if (statement instanceof Stmt.If s) {
      return new Statement.If(
          expression(s.condition()),
          block(s.then()),
          s.otherwise().isEmpty() ? null : block(s.otherwise()));
    } else if (statement instanceof Stmt.For s) {
      return new Loops.For(variable(s.variable()), expression(s.collection()), loopBody(s.body()));
    } else if (statement instanceof Stmt.While s) {
      return new Loops.While(expression(s.condition()), loopBody(s.body()));
    } else if (statement instanceof Stmt.Repeat s) {
      return new Loops.Repeat(loopBody(s.body()), expression(s.until()));
    } else if (statement instanceof Stmt.Return s) {
      if (outer == null) {
        throw new SyntaxError(s.span(), "`return` is outside any function", "QUIT; ends a script");
      }
      Expr value = s.value();
      return value == null
          ? signal(s, Statement.Signal.RETURN)
          : new Statement.Return(expression(value));
    } else if (statement instanceof Stmt.Jump s) {
      return jump(s);
    } else if (statement instanceof Stmt.Unbind s) {
      return new Statement.Unbind(place(s.target()));
    }
    Stmt.Guarded s = (Stmt.Guarded) statement;
    return new Statement.Guarded(s.span(), s.word().equals("Assert"), expressions(s.arguments()));
  }

  private Statement jump(Stmt.Jump jump) {
    if (jump.word().equalsIgnoreCase("quit")) {
      return new Statement.End();
    }
    if (loops == 0) {
      throw new SyntaxError(
          jump.span(), "`" + jump.word() + "` is outside any loop", "`return` leaves a function");
    }
    return signal(
        jump, jump.word().equals("break") ? Statement.Signal.BREAK : Statement.Signal.CONTINUE);
  }

  private static Statement signal(Stmt statement, Statement.Signal signal) {
    return new Statement.Return(new Constructors.Constant(statement.span(), signal));
  }

  /** A function takes the name that it is assigned to. */
  Node assigned(Stmt.Assign assignment) {
    return assignment.value() instanceof Expr.Lambda lambda
        ? lambda(lambda, assignment.target().span().text())
        : expression(assignment.value());
  }

  Place place(Expr target) {
    return (Place) expression(target);
  }

  private Node[] expressions(List<Expr> expressions) {
    Node[] nodes = new Node[expressions.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = expression(expressions.get(i));
    }
    return nodes;
  }

  Node expression(Expr expression) {
    Span span = expression.span();
    if (expression instanceof Expr.Constant e) {
      return new Constructors.Constant(span, e.value());
    } else if (expression instanceof Expr.Name e) {
      return variable(e);
    } else if (expression instanceof Expr.Call e) {
      return call(e);
    } else if (expression instanceof Expr.Text e) {
      return new Constructors.Text(span, e.bytes());
    } else if (expression instanceof Expr.Binary e) {
      return Operators.binary(span, e.operator(), expression(e.left()), expression(e.right()));
    } else if (expression instanceof Expr.Unary e) {
      return Operators.unary(span, e.operator(), expression(e.operand()));
    } else if (expression instanceof Expr.Index e) {
      return e.depth() == 0
          ? new Selectors.Index(span, expression(e.list()), expression(e.position()))
          : new Selectors.Selection(
              span, expression(e.list()), expression(e.position()), false, e.depth());
    } else if (expression instanceof Expr.Sublist e) {
      return new Selectors.Selection(
          span, expression(e.list()), expression(e.positions()), true, e.depth());
    } else if (expression instanceof Expr.Component e) {
      return new Selectors.Component(span, expression(e.owner()), expression(e.key()));
    } else if (expression instanceof Expr.IsBound e) {
      return new Constructors.IsBound(span, place(e.target()));
    }
    return constructor(expression);
  }

  private Node constructor(Expr expression) {
    Span span = expression.span();
    if (expression instanceof Expr.ListOf e) {
      @Nullable Node[] entries = new Node[e.entries().size()];
      for (int i = 0; i < entries.length; i++) {
        Expr entry = e.entries().get(i);
        entries[i] = entry == null ? null : expression(entry);
      }
      return new Constructors.ListOf(span, entries);
    } else if (expression instanceof Expr.Data e) {
      return new Constructors.Data(span, e.entries());
    } else if (expression instanceof Expr.Range e) {
      Expr second = e.second();
      return new Constructors.Range(
          span,
          expression(e.first()),
          second == null ? null : expression(second),
          expression(e.last()));
    } else if (expression instanceof Expr.Cycles e) {
      List<Node[]> cycles = new ArrayList<>();
      for (List<Expr> cycle : e.cycles()) {
        cycles.add(expressions(cycle));
      }
      return new Constructors.Cycles(span, cycles);
    } else if (expression instanceof Expr.RecordOf e) {
      return fields(span, e.fields());
    }
    return lambda((Expr.Lambda) expression, null);
  }

  private Constructors.RecordOf fields(Span span, List<Expr.Field> fields) {
    Node[] keys = new Node[fields.size()];
    Node[] values = new Node[fields.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = expression(fields.get(i).key());
      values[i] = expression(fields.get(i).value());
    }
    return new Constructors.RecordOf(span, keys, values);
  }

  private Node call(Expr.Call call) {
    Node callee = expression(call.function());
    Node[] arguments = expressions(call.arguments());
    boolean reads = call.function() instanceof Expr.Name name && name.name().startsWith("Read");
    return call.options().isEmpty() && !reads
        ? new Call(call.span(), callee, arguments, function)
        : new Call.InContext(
            call.span(), callee, arguments, function, fields(call.span(), call.options()));
  }

  private Variable variable(Expr.Name name) {
    int depth = 0;
    for (Resolver owner = this; owner != null; owner = owner.outer) {
      int index = owner.locals.indexOf(name.name());
      if (index >= 0) {
        Resolver user = this;
        for (int out = depth - 1; out >= 0; out--) {
          user.captured.put(
              name.name(), new Variable.Local(name.span(), out, Node.FIRST_SLOT + index));
          user = requireNonNull(user.outer);
        }
        return new Variable.Local(name.span(), depth, Node.FIRST_SLOT + index);
      }
      depth++;
    }
    Scope.Cell cell = scope.cell(name.name());
    for (Resolver user = this; user.outer != null; user = user.outer) {
      user.globals.add(cell);
    }
    return new Variable.Global(name.span(), cell, inSight);
  }

  /** A function as if it stood in another that has these locals. */
  Node lambdaWithin(List<String> outerLocals, Expr.Lambda lambda, @Nullable String name) {
    Resolver holder = new Resolver(scope, this, null);
    holder.locals.addAll(outerLocals);
    return holder.lambda(lambda, name);
  }

  private Node lambda(Expr.Lambda lambda, @Nullable String name) {
    Resolver inner = new Resolver(scope, this, name == null ? function : name);
    inner.declare(lambda.parameters());
    List<String> parameters = List.copyOf(inner.locals);
    inner.declare(lambda.locals());
    inner.inSight.addAll(inSight);
    inner.inSight.addAll(inner.locals);
    return new Constructors.Lambda(
        new Closure.Code(
            lambda.span(),
            name,
            parameters,
            lambda.variadic(),
            Node.FIRST_SLOT + inner.locals.size(),
            inner.block(lambda.body()),
            inner.captured,
            inner.globals));
  }

  private void declare(List<Expr.Name> names) {
    for (Expr.Name name : names) {
      if (locals.contains(name.name())) {
        throw new SyntaxError(
            name.span(),
            "`" + name.name() + "` is declared twice",
            "each parameter and local needs a name of its own");
      }
      locals.add(name.name());
    }
  }
}
