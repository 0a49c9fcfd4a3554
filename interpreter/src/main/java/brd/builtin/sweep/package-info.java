/** ParList: independent items on threads or on a cluster, and the journal of their results. */
@NullMarked
package brd.builtin.sweep;

import org.jspecify.annotations.NullMarked;
