/** Ordinary character tables, and the counts that they give. */
@NullMarked
package brd.group.character;

import org.jspecify.annotations.NullMarked;
