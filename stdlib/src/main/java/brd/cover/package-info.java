/** Tuples of branch cycles, which multiply left to right to the identity, and their genus. */
@NullMarked
package brd.cover;

import org.jspecify.annotations.NullMarked;
