/** The built-ins for tuples and braid orbits. */
@NullMarked
package brd.builtin.braid;

import org.jspecify.annotations.NullMarked;
