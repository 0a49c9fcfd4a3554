package brd.braid;

import brd.perm.Perm;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;

/**
 * What a method finds: braid orbits on tuples up to conjugation in the group, numbered from 0. All
 * tuples are in the methods' order, with product one.
 */
interface InnerOrbits {
  int count();

  BigInteger size(int orbit);

  List<Perm> representative(int orbit);

  /** The orbit of a tuple from the right classes, or -1 if that orbit was not wanted. */
  int find(List<Perm> tuple);

  /** A uniformly random tuple of the orbit, up to conjugation. */
  List<Perm> random(int orbit, SplittableRandom random);
}
