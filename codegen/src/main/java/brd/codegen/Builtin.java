package brd.codegen;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a function of the language, with its help. The annotated static method is its first
 * form; {@link Form} adds others, in any class.
 *
 * <p>Parameters of type Context and Options are supplied by the caller's surroundings. Any other
 * type needs an {@link Accepts}, except Object. A final {@code Object...} takes the remaining
 * arguments. A null result is {@code fail}.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Builtin {
  /** The name, and after it any synonyms, separated by spaces. */
  String name();

  String doc();

  /** Input after {@code brd>} prompts, and the output. The tests run it. */
  String example();

  /**
   * The options that it reads from its own call; it refuses any other. Spaces separate them too.
   */
  String[] options() default {};

  /** Whether it calls the user's functions, and so lets every option through to them. */
  boolean callsBack() default false;

  /** Whether it is a constant, made by calling the method once. */
  boolean constant() default false;
}
