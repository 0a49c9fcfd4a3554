/** Orbits of the braid group on tuples. {@link brd.braid.BraidOrbits} is the way in. */
@NullMarked
package brd.braid;

import org.jspecify.annotations.NullMarked;
