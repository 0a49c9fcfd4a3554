/** Branched covers given by equations, and complex floats. */
@NullMarked
package brd.builtin.monodromy;

import org.jspecify.annotations.NullMarked;
