/** Generating triples and vectors, and the least genus on which a group acts (Conder). */
@NullMarked
package brd.triples;

import org.jspecify.annotations.NullMarked;
