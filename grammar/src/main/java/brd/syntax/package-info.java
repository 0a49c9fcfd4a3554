/** The parser and syntax tree. Internal: it may change in any release. */
@NullMarked
package brd.syntax;

import org.jspecify.annotations.NullMarked;
