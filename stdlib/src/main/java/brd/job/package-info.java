/** What every long computation shares: interruption, progress, threads, memory and seeds. */
@NullMarked
package brd.job;

import org.jspecify.annotations.NullMarked;
