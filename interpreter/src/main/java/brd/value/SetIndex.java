package brd.value;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Speeds up {@code in} for a large set of lists, where each step of a binary search misses the
 * cache. It makes a hash table once the searches so far would have paid for it.
 */
final class SetIndex {
  private long searches;
  private volatile @Nullable Set<Key> members;

  boolean contains(ListValue set, Object value) {
    if (members == null && ++searches * 8 > set.length()) {
      Set<Key> all = new HashSet<>();
      for (Object entry : set) {
        all.add(new Key(entry));
      }
      members = all;
    }
    return members != null
        ? members.contains(new Key(value))
        : ListSearch.indexOf(set, value, 0) >= 0;
  }

  /** The value is immutable if it is to be a member. */
  void update(Object value, boolean member) {
    if (members != null && member) {
      members.add(new Key(value));
    } else if (members != null) {
      members.remove(new Key(value));
    }
  }
}
