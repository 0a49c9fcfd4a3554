/** Finite permutation groups, their homomorphisms, and the standard families. */
@NullMarked
package brd.group;

import org.jspecify.annotations.NullMarked;
