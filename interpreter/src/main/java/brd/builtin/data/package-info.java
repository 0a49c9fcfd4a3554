/** The built-ins for numbers, lists, strings, permutations, files and the language itself. */
@NullMarked
package brd.builtin.data;

import org.jspecify.annotations.NullMarked;
