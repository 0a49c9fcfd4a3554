/** Permutations. In Java their points count from 0; in print and in the language, from 1. */
@NullMarked
package brd.perm;

import org.jspecify.annotations.NullMarked;
