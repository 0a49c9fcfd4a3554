/** The annotations that declare built-ins, and their processor. Internal. */
@NullMarked
package brd.codegen;

import org.jspecify.annotations.NullMarked;
