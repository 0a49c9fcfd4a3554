/** Exact numbers: rationals, cyclotomics, primes and partitions. */
@NullMarked
package brd.number;

import org.jspecify.annotations.NullMarked;
