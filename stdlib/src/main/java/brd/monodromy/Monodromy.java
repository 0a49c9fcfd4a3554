package brd.monodromy;

import brd.group.PermGroup;

/** A monodromy group, and how sure it is to be the whole group. */
public record Monodromy(PermGroup group, Certainty certainty) {}
