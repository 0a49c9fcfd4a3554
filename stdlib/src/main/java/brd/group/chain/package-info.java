/** Stabiliser chains, on bare arrays of one degree. Internal: it may change in any release. */
@NullMarked
package brd.group.chain;

import org.jspecify.annotations.NullMarked;
