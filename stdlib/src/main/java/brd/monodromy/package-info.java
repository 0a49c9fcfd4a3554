/** Monodromy groups of polynomial systems, after Hauenstein, Rodriguez and Sottile. */
@NullMarked
package brd.monodromy;

import org.jspecify.annotations.NullMarked;
