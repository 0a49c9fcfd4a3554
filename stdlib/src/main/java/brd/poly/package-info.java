/** Polynomials and rational functions over the cyclotomics and over finite fields. */
@NullMarked
package brd.poly;

import org.jspecify.annotations.NullMarked;
