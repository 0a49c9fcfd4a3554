/**
 * The values of the language and the operators on them. Internal, like all of the interpreter.
 *
 * <p>A value is a Long, a BigInteger that does not fit one, a Rational that is no integer, a
 * Cyclotomic that is not rational, a Double, a Perm, a Boolean, a Character (one byte), or a {@link
 * brd.value.Value}.
 */
@NullMarked
package brd.value;

import org.jspecify.annotations.NullMarked;
