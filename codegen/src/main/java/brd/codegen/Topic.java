package brd.codegen;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The heading in the reference manual for the built-ins of a class. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Topic {
  String value();
}
