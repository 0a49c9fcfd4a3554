/** Partition backtrack, after Leon, and least conjugates. */
@NullMarked
package brd.group.search;

import org.jspecify.annotations.NullMarked;
