/** Subgroups and series: commutators, Sylow subgroups, normal structure, lattices, isomorphisms. */
@NullMarked
package brd.group.structure;

import org.jspecify.annotations.NullMarked;
