/** The primitive and transitive groups, by the numbers that the literature uses. */
@NullMarked
package brd.group.catalogue;

import org.jspecify.annotations.NullMarked;
