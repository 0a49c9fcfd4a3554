/** What the built-ins of all areas share. Each area has a package below this one. */
@NullMarked
package brd.builtin;

import org.jspecify.annotations.NullMarked;
