/** The resolver and the tree-walking evaluator. */
@NullMarked
package brd.eval;

import org.jspecify.annotations.NullMarked;
