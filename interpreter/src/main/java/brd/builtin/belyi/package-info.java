/** Triples, passports and equations of 2-group Belyi maps. */
@NullMarked
package brd.builtin.belyi;

import org.jspecify.annotations.NullMarked;
