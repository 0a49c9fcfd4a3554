/** The part of the library that is written in brd, as text. */
@NullMarked
package brd.library;

import org.jspecify.annotations.NullMarked;
