package brd.codegen;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the static method that turns a value of the language into its return type, or into null if
 * the value is of another kind. Built-ins may then take that type.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Accepts {
  /** What an error calls the kind, such as "a group". */
  String value();

  /** Forms with the least total over their parameters are tried first. Object counts as 100. */
  int generality() default 1;
}
