package brd.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression of the syntax tree. */
public sealed interface Expr {
  Span span();

  /** A Long, BigInteger, Double, Boolean or Character. */
  record Constant(Span span, Object value) implements Expr {}

  /** A string literal. As in GAP a string is made of bytes: each char here is one byte of UTF-8. */
  record Text(Span span, String bytes) implements Expr {}

  /** A variable. */
  record Name(Span span, String name) implements Expr {}

  /** A sign or {@code not}. */
  record Unary(Span span, String operator, Expr operand) implements Expr {}

  /** An infix operator, spelt as in the source. */
  record Binary(Span span, String operator, Expr left, Expr right) implements Expr {}

  /** A product of disjoint cycles. */
  record Cycles(Span span, List<List<Expr>> cycles) implements Expr {}

  /** A list literal, in which null stands for a hole. */
  record ListOf(Span span, List<@Nullable Expr> entries) implements Expr {}

  /**
   * A list of plain data. An entry is a Long, a String of bytes, a fraction as a long[], disjoint
   * cycles on points from 0 as an int[][], or an Object[] that is again such a list.
   */
  @SuppressWarnings("ArrayRecordComponent") // trees are never compared
  record Data(Span span, Object[] entries) implements Expr {}

  /** {@code [first, second .. last]}. */
  record Range(Span span, Expr first, @Nullable Expr second, Expr last) implements Expr {}

  /** {@code rec(...)}. */
  record RecordOf(Span span, List<Field> fields) implements Expr {}

  /** A function in any of its three forms. */
  record Lambda(
      Span span, List<Name> parameters, boolean variadic, List<Name> locals, List<Stmt> body)
      implements Expr {}

  /** {@code function(arguments : options)}. */
  record Call(Span span, Expr function, List<Expr> arguments, List<Field> options)
      implements Expr {}

  /** {@code list[position]}; {@code m[i, j]} is two of these. */
  record Index(Span span, Expr list, Expr position, int depth) implements Expr {}

  /** A selection in braces. Each one makes the selectors after it act one level deeper. */
  record Sublist(Span span, Expr list, Expr positions, int depth) implements Expr {}

  /** {@code owner.key}, where a key that is written out is a {@link Text}. */
  record Component(Span span, Expr owner, Expr key) implements Expr {}

  /** {@code IsBound(target)}. */
  record IsBound(Span span, Expr target) implements Expr {}

  /** A component of a record literal, or an option. */
  record Field(Expr key, Expr value) {}
}
