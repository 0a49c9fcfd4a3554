/** Polynomials, rational functions and their fields of coefficients. */
@NullMarked
package brd.builtin.poly;

import org.jspecify.annotations.NullMarked;
