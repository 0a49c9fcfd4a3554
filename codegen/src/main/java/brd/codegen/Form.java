package brd.codegen;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * One more form of a {@link Builtin}. A call goes to the form that accepts its arguments; where
 * several do, to the one whose types are the most special ({@link Accepts#generality}).
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Form {
  /** The built-in's first name. */
  String value();
}
