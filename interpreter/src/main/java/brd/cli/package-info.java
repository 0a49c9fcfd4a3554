/** The command line, the REPL, help and the test runner. */
@NullMarked
package brd.cli;

import org.jspecify.annotations.NullMarked;
