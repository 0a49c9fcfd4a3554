/** Pictures as SVG text, and the placing of graphs in the plane. All of it is internal. */
@NullMarked
package brd.draw;

import org.jspecify.annotations.NullMarked;
