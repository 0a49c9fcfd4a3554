/** Conjugacy classes, their order and their names. */
@NullMarked
package brd.group.classes;

import org.jspecify.annotations.NullMarked;
