/** The optional module that runs sweeps on Apache Spark. Nothing in it is for users to call. */
@NullMarked
package brd.cluster;

import org.jspecify.annotations.NullMarked;
