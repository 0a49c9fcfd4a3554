package brd.eval;

import brd.syntax.Span;
import brd.value.Arithmetic;
import brd.value.Order;
import org.jspecify.annotations.Nullable;

/**
 * The nodes for operators. Each hot one has a class of its own, so that the JIT profiles it apart.
 */
final class Operators {
  private Operators() {}

  static Node binary(Span span, String operator, Node left, Node right) {
    return switch (operator) {
      case "+" -> new Add(span, left, right);
      case "-" -> new Subtract(span, left, right);
      case "*" -> new Multiply(span, left, right);
      case "/" -> new Divide(span, left, right);
      case "mod" -> new Mod(span, left, right);
      case "^" -> new Power(span, left, right);
      case "and", "or" -> new Logical(span, left, right, operator.equals("or"));
      case "in" -> new In(span, left, right);
      case "=", "<>" -> new Equality(span, left, right, operator.equals("="));
      default -> new Comparison(span, left, right, operator);
    };
  }

  static Node unary(Span span, String operator, Node operand) {
    if (operator.equals("+")) {
      return operand;
    }
    if (operator.equals("-") && operand.constant instanceof Number number) {
      return new Constructors.Constant(span, Arithmetic.negate(number));
    }
    return operator.equals("-") ? new Negate(span, operand) : new Not(span, operand);
  }

  private abstract static class Binary extends Node {
    final Node left;
    final Node right;

    Binary(Span span, Node left, Node right) {
      super(span);
      this.left = left;
      this.right = right;
    }
  }

  private static final class Add extends Binary {
    Add(Span span, Node left, Node right) {
      super(span, left, right);
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      Object a = left.peek(frame);
      a = a != null ? a : left.eval(frame);
      Object b = right.peek(frame);
      b = b != null ? b : right.eval(frame);
      try {
        return Arithmetic.add(a, b);
      } catch (RuntimeException e) {
        throw located(e);
      }
    }
  }

  private static final class Subtract extends Binary {
    Subtract(Span span, Node left, Node right) {
      super(span, left, right);
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      Object a = left.peek(frame);
      a = a != null ? a : left.eval(frame);
      Object b = right.peek(frame);
      b = b != null ? b : right.eval(frame);
      try {
        return Arithmetic.subtract(a, b);
      } catch (RuntimeException e) {
        throw located(e);
      }
    }
  }

  private static final class Multiply extends Binary {
    Multiply(Span span, Node left, Node right) {
      super(span, left, right);
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      Object a = left.peek(frame);
      a = a != null ? a : left.eval(frame);
      Object b = right.peek(frame);
      b = b != null ? b : right.eval(frame);
      try {
        return Arithmetic.multiply(a, b);
      } catch (RuntimeException e) {
        throw located(e);
      }
    }
  }

  private static final class Divide extends Binary {
    Divide(Span span, Node left, Node right) {
      super(span, left, right);
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      try {
        return Arithmetic.divide(left.value(frame), right.value(frame));
      } catch (RuntimeException e) {
        throw located(e);
      }
    }
  }

  private static final class Mod extends Binary {
    Mod(Span span, Node left, Node right) {
      super(span, left, right);
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      Object a = left.peek(frame);
      a = a != null ? a : left.eval(frame);
      Object b = right.peek(frame);
      b = b != null ? b : right.eval(frame);
      try {
        return Arithmetic.mod(a, b);
      } catch (RuntimeException e) {
        throw located(e);
      }
    }
  }

  private static final class Power extends Binary {
    Power(Span span, Node left, Node right) {
      super(span, left, right);
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      try {
        return Arithmetic.power(left.value(frame), right.value(frame));
      } catch (RuntimeException e) {
        throw located(e);
      }
    }
  }

  private abstract static class Relation extends Binary {
    Relation(Span span, Node left, Node right) {
      super(span, left, right);
    }

    @Override
    final Object eval(@Nullable Object[] frame) {
      return test(frame);
    }
  }

  private static final class Comparison extends Relation {
    private final boolean ifLess;
    private final boolean ifEqual;
    private final boolean ifGreater;

    Comparison(Span span, Node left, Node right, String operator) {
      super(span, left, right);
      ifLess = operator.startsWith("<");
      ifEqual = operator.endsWith("=");
      ifGreater = operator.startsWith(">");
    }

    @Override
    boolean test(@Nullable Object[] frame) {
      Object a = left.peek(frame);
      a = a != null ? a : left.eval(frame);
      Object b = right.peek(frame);
      b = b != null ? b : right.eval(frame);
      if (a instanceof Long x && b instanceof Long y) {
        return x < y ? ifLess : x > y ? ifGreater : ifEqual;
      }
      try {
        int order = Order.compare(a, b);
        return order < 0 ? ifLess : order > 0 ? ifGreater : ifEqual;
      } catch (RuntimeException e) {
        throw located(e);
      }
    }
  }

  private static final class Equality extends Relation {
    private final boolean ifEqual;

    Equality(Span span, Node left, Node right, boolean ifEqual) {
      super(span, left, right);
      this.ifEqual = ifEqual;
    }

    @Override
    boolean test(@Nullable Object[] frame) {
      try {
        return Order.equal(left.value(frame), right.value(frame)) == ifEqual;
      } catch (RuntimeException e) {
        throw located(e);
      }
    }
  }

  private static final class In extends Relation {
    In(Span span, Node left, Node right) {
      super(span, left, right);
    }

    @Override
    boolean test(@Nullable Object[] frame) {
      Object value = left.value(frame);
      try {
        return Order.contains(right.value(frame), value);
      } catch (RuntimeException e) {
        throw located(e);
      }
    }
  }

  private static final class Logical extends Node {
    private final Node left;
    private final Node right;
    private final boolean decisive;

    Logical(Span span, Node left, Node right, boolean decisive) {
      super(span);
      this.left = left;
      this.right = right;
      this.decisive = decisive;
    }

    @Override
    boolean test(@Nullable Object[] frame) {
      return left.test(frame) == decisive ? decisive : right.test(frame);
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      return test(frame);
    }
  }

  private static final class Not extends Node {
    private final Node operand;

    Not(Span span, Node operand) {
      super(span);
      this.operand = operand;
    }

    @Override
    boolean test(@Nullable Object[] frame) {
      return !operand.test(frame);
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      return test(frame);
    }
  }

  private static final class Negate extends Node {
    private final Node operand;

    Negate(Span span, Node operand) {
      super(span);
      this.operand = operand;
    }

    @Override
    Object eval(@Nullable Object[] frame) {
      try {
        return Arithmetic.negate(operand.eval(frame));
      } catch (RuntimeException e) {
        throw located(e);
      }
    }
  }
}
