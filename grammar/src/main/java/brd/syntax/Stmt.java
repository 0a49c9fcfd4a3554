package brd.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement of the syntax tree. */
public sealed interface Stmt {
  Span span();

  /** An expression on its own; {@code quiet} if two semicolons follow. */
  record Evaluate(Span span, Expr value, boolean quiet) implements Stmt {}

  /** {@code target := value}; {@code quiet} if two semicolons follow. */
  record Assign(Span span, Expr target, Expr value, boolean quiet) implements Stmt {}

  /** A conditional; an {@code elif} is an If inside {@code otherwise}. */
  record If(Span span, Expr condition, List<Stmt> then, List<Stmt> otherwise) implements Stmt {}

  /** A loop over a collection. */
  record For(Span span, Expr.Name variable, Expr collection, List<Stmt> body) implements Stmt {}

  /** A loop that tests first. */
  record While(Span span, Expr condition, List<Stmt> body) implements Stmt {}

  /** A loop that tests last. */
  record Repeat(Span span, List<Stmt> body, Expr until) implements Stmt {}

  /** {@code return}, with or without a value. */
  record Return(Span span, @Nullable Expr value) implements Stmt {}

  /** {@code break}, {@code continue}, {@code quit} or {@code QUIT}. */
  record Jump(Span span, String word) implements Stmt {}

  /** {@code Unbind(target)}. */
  record Unbind(Span span, Expr target) implements Stmt {}

  /** {@code Assert} or {@code Info}, whose later arguments are evaluated only if needed. */
  record Guarded(Span span, String word, List<Expr> arguments) implements Stmt {}
}
