/** The built-ins for groups, and the values that they make. */
@NullMarked
package brd.builtin.group;

import org.jspecify.annotations.NullMarked;
