package brd.braid;

import brd.perm.Perm;
import java.util.List;

/** Tuples up to conjugation, numbered from 0. The set is closed under the braids. */
interface TupleIndex {
  int size();

  List<Perm> tuple(int rank);

  /** The number of a product-one tuple, or -1. Threads may call this together. */
  int rank(List<Perm> tuple);
}
