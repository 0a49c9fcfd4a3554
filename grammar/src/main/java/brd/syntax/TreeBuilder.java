package brd.syntax;

import brd.syntax.antlr.BrdLexer;
import brd.syntax.antlr.BrdParser;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Turns ANTLR's parse tree into our syntax tree. */
final class TreeBuilder {
  private final Source source;

  TreeBuilder(Source source) {
    this.source = source;
  }

  static Span span(Source source, Token first, Token last) {
    return new Span(
        source, first.getStartIndex(), Math.max(first.getStartIndex(), last.getStopIndex() + 1));
  }

  private Span span(ParserRuleContext context) {
    return span(source, context.start, context.stop);
  }

  List<Stmt> block(BrdParser.BlockContext block) {
    List<Stmt> statements = new ArrayList<>();
    for (int i = 0; i < block.getChildCount(); i++) {
      if (block.getChild(i) instanceof BrdParser.StatementContext statement) {
        statements.add(statement(statement, block.getChild(i + 2) instanceof TerminalNode));
      }
    }
    return statements;
  }

  private Stmt statement(BrdParser.StatementContext context, boolean quiet) {
    Span span = span(context);
    if (context instanceof BrdParser.SimpleContext c) {
      return c.value == null
          ? new Stmt.Evaluate(span, expression(c.target), quiet)
          : new Stmt.Assign(span, place(c.target, true), expression(c.value), quiet);
    } else if (context instanceof BrdParser.IfContext c) {
      List<Expr> conditions = expressions(c.expression());
      List<BrdParser.BlockContext> blocks = c.block();
      List<Stmt> rest =
          blocks.size() > conditions.size() ? block(blocks.get(conditions.size())) : List.of();
      for (int i = conditions.size() - 1; i >= 0; i--) {
        rest = List.of(new Stmt.If(span, conditions.get(i), block(blocks.get(i)), rest));
      }
      return rest.get(0);
    } else if (context instanceof BrdParser.ForContext c) {
      return new Stmt.For(
          span, name(c.NAME().getSymbol()), expression(c.expression()), block(c.block()));
    } else if (context instanceof BrdParser.WhileContext c) {
      return new Stmt.While(span, expression(c.expression()), block(c.block()));
    } else if (context instanceof BrdParser.RepeatContext c) {
      return new Stmt.Repeat(span, block(c.block()), expression(c.expression()));
    } else if (context instanceof BrdParser.ReturnContext c) {
      return new Stmt.Return(span, c.expression() == null ? null : expression(c.expression()));
    } else if (context instanceof BrdParser.JumpContext c) {
      return new Stmt.Jump(span, c.word.getText());
    } else if (context instanceof BrdParser.UnbindContext c) {
      return new Stmt.Unbind(span, place(c.expression(), false));
    }
    BrdParser.GuardedContext c = (BrdParser.GuardedContext) context;
    return new Stmt.Guarded(span, c.word.getText(), expressions(c.expression()));
  }

  /** Something that can hold a value; only an assignment may go to many places at once. */
  private Expr place(BrdParser.ExpressionContext context, boolean many) {
    Expr target = expression(context);
    if (target instanceof Expr.Name
        || target instanceof Expr.Component
        || (target instanceof Expr.Index index && (many || index.depth() == 0))
        || (target instanceof Expr.Sublist && many)) {
      return target;
    }
    throw new SyntaxError(
        target.span(),
        "this cannot hold a value",
        "give a variable, a position such as list[i], or a component such as r.name");
  }

  private List<Expr> expressions(List<BrdParser.ExpressionContext> contexts) {
    List<Expr> all = new ArrayList<>(contexts.size());
    for (BrdParser.ExpressionContext context : contexts) {
      all.add(expression(context));
    }
    return all;
  }

  private Expr expression(BrdParser.ExpressionContext context) {
    Span span = span(context);
    if (context instanceof BrdParser.AtomContext c) {
      return atom(span, c.token);
    } else if (context instanceof BrdParser.SelectContext c) {
      return select(span, c);
    } else if (context instanceof BrdParser.BinaryContext c) {
      return binary(span, c);
    } else if (context instanceof BrdParser.UnaryContext c) {
      return new Expr.Unary(span, c.op.getText(), expression(c.expression()));
    } else if (context instanceof BrdParser.ParenthesisedContext c) {
      List<Expr> points = expressions(c.expression());
      if (points.size() == 1) {
        return points.get(0);
      }
      return new Expr.Cycles(span, new ArrayList<>(points.isEmpty() ? List.of() : List.of(points)));
    } else if (context instanceof BrdParser.ListContext c) {
      return list(span, c);
    } else if (context instanceof BrdParser.RecordContext c) {
      return new Expr.RecordOf(span, fields(c.field(), false));
    } else if (context instanceof BrdParser.IsBoundContext c) {
      return new Expr.IsBound(span, place(c.expression(), false));
    } else if (context instanceof BrdParser.ArrowContext c) {
      Expr value = expression(c.expression());
      List<Stmt> body = List.of(new Stmt.Return(value.span(), value));
      return c.parameters() == null
          ? lambda(span, names(List.of(c.NAME())), false, List.of(), body)
          : lambda(
              span, names(c.parameters().NAME()), c.parameters().variadic != null, List.of(), body);
    }
    BrdParser.FunctionContext c = (BrdParser.FunctionContext) context;
    return lambda(
        span,
        names(c.parameters().NAME()),
        c.parameters().variadic != null,
        names(c.NAME()),
        block(c.block()));
  }

  private static Expr lambda(
      Span span,
      List<Expr.Name> parameters,
      boolean dots,
      List<Expr.Name> locals,
      List<Stmt> body) {
    boolean variadic = dots || (parameters.size() == 1 && parameters.get(0).name().equals("arg"));
    return new Expr.Lambda(span, parameters, variadic, locals, body);
  }

  private Expr binary(Span span, BrdParser.BinaryContext context) {
    String operator = context.op.getText();
    if (operator.equals("^")
        && (isPower(context.expression(0)) || isPower(context.expression(1)))) {
      throw new SyntaxError(span, "`^` does not associate", "write (a^b)^c or a^(b^c)");
    }
    if (isComparison(context) && isComparison(context.expression(0))) {
      throw new SyntaxError(span, "comparisons cannot be chained", "write a < b and b < c");
    }
    return new Expr.Binary(
        span, operator, expression(context.expression(0)), expression(context.expression(1)));
  }

  private static boolean isPower(BrdParser.ExpressionContext context) {
    return context instanceof BrdParser.UnaryContext sign
        ? isPower(sign.expression())
        : context instanceof BrdParser.BinaryContext binary && binary.op.getText().equals("^");
  }

  private static boolean isComparison(BrdParser.ExpressionContext context) {
    return context instanceof BrdParser.BinaryContext binary
        && "=<>i".indexOf(binary.op.getText().charAt(0)) >= 0;
  }

  private Expr select(Span span, BrdParser.SelectContext context) {
    Expr owner = expression(context.expression());
    boolean chained = context.expression() instanceof BrdParser.SelectContext;
    int depth = 0;
    if (chained && owner instanceof Expr.Sublist sublist) {
      depth = sublist.depth() + 1;
    } else if (chained && owner instanceof Expr.Index index) {
      depth = index.depth();
    }
    BrdParser.SelectorContext selector = context.selector();
    if (selector instanceof BrdParser.CallContext c) {
      List<Expr> arguments = expressions(c.expression());
      if (owner instanceof Expr.Cycles product && c.field().isEmpty()) {
        product.cycles().add(arguments);
        return new Expr.Cycles(span, product.cycles());
      }
      return new Expr.Call(span, owner, arguments, fields(c.field(), true));
    } else if (selector instanceof BrdParser.IndexContext c) {
      for (Expr position : expressions(c.expression())) {
        owner = new Expr.Index(span, owner, position, depth);
      }
      return owner;
    } else if (selector instanceof BrdParser.SublistContext c) {
      return new Expr.Sublist(span, owner, expression(c.expression()), depth);
    }
    return new Expr.Component(span, owner, key(((BrdParser.ComponentContext) selector).key()));
  }

  private Expr list(Span span, BrdParser.ListContext context) {
    List<@Nullable Expr> entries = new ArrayList<>();
    int position = 0;
    for (ParseTree child : context.children) {
      if (child instanceof BrdParser.ExpressionContext entry && !entry.equals(context.last)) {
        while (entries.size() < position) {
          entries.add(null);
        }
        entries.add(expression(entry));
      } else if (child instanceof TerminalNode mark
          && source.text().charAt(mark.getSymbol().getStartIndex()) == ',') {
        position++;
      }
    }
    if (context.last == null) {
      return new Expr.ListOf(span, entries);
    }
    Expr first = entries.isEmpty() ? null : entries.get(0);
    if (first == null || position > 1 || entries.size() != position + 1) {
      throw new SyntaxError(
          span, "this is not a range", "write [first .. last] or [first, second .. last]");
    }
    return new Expr.Range(
        span, first, position == 1 ? entries.get(1) : null, expression(context.last));
  }

  private List<Expr.Field> fields(List<BrdParser.FieldContext> contexts, boolean options) {
    List<Expr.Field> fields = new ArrayList<>();
    for (BrdParser.FieldContext field : contexts) {
      if (field.expression() == null && !options) {
        throw new SyntaxError(span(field), "this component has no value", "write name := value");
      }
      Expr value =
          field.expression() == null
              ? new Expr.Constant(span(field), true)
              : expression(field.expression());
      fields.add(new Expr.Field(key(field.key()), value));
    }
    return fields;
  }

  private Expr key(BrdParser.KeyContext key) {
    Span span = span(key);
    if (key.expression() != null) {
      return expression(key.expression());
    }
    return new Expr.Text(
        span,
        key.INTEGER() == null
            ? Literals.bytes(Literals.name(span))
            : Literals.integer(span).toString());
  }

  private Expr atom(Span span, Token token) {
    return switch (token.getType()) {
      case BrdParser.DATA -> new Expr.Data(span, ((Scanner.DataToken) token).entries);
      case BrdLexer.NAME -> name(token);
      case BrdLexer.INTEGER -> new Expr.Constant(span, Literals.integer(span));
      case BrdLexer.FLOAT -> new Expr.Constant(span, Double.valueOf(Literals.joined(span)));
      case BrdLexer.STRING -> new Expr.Text(span, Literals.quoted(span));
      case BrdLexer.RAW_STRING ->
          new Expr.Text(
              span,
              Literals.bytes(
                  span.text()
                      .replaceFirst("(?s)^(?:\"(?:\\\\\n)*){3}(.*?)(?:(?:\\\\\n)*\"){3}$", "$1")));
      case BrdLexer.CHARACTER -> character(span);
      default -> new Expr.Constant(span, token.getText().equals("true"));
    };
  }

  private static Expr character(Span span) {
    String bytes = Literals.quoted(span);
    if (bytes.length() != 1) {
      throw new SyntaxError(span, "a character is one byte", "use double quotes for a string");
    }
    return new Expr.Constant(span, bytes.charAt(0));
  }

  private List<Expr.Name> names(List<TerminalNode> nodes) {
    List<Expr.Name> names = new ArrayList<>();
    for (TerminalNode node : nodes) {
      names.add(name(node.getSymbol()));
    }
    return names;
  }

  private Expr.Name name(Token token) {
    Span span = span(source, token, token);
    return new Expr.Name(span, Literals.name(span));
  }
}
