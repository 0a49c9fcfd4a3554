/**
 * Belyi maps whose group is a 2-group, after Michael Musty: their triples and passports, and their
 * equations as towers of square roots.
 */
@NullMarked
package brd.belyi;

import org.jspecify.annotations.NullMarked;
