/** Numerical continuation: following the solutions of polynomial equations as parameters move. */
@NullMarked
package brd.homotopy;

import org.jspecify.annotations.NullMarked;
