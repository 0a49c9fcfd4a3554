package brd.value;

import static java.util.Objects.requireNonNull;

import brd.job.Job;
import brd.job.Memory;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A list, which may have holes. A string is a list of characters. A range holds only its bounds,
 * until it is changed. Positions count from 0 here.
 */
public final class ListValue implements Value, Iterable<Object> {
  private static final Object[] NONE = new Object[0];
  private static final Character[] CHARACTERS = new Character[256];

  static {
    for (char c = 0; c < CHARACTERS.length; c++) {
      CHARACTERS[c] = c;
    }
  }

  private record Range(long first, long step, long length) {}

  // Invariant: items[stored - 1] is bound, and all after it are null. A range stores nothing.
  private @Nullable Object[] items;
  private int stored;
  private @Nullable Range range;
  private boolean mutable = true;
  // Known to be strictly increasing, with entries that cannot change.
  private boolean sorted;
  // Made as a string, which shows only while it is empty.
  private boolean text;

  public ListValue() {
    items = NONE;
  }

  public ListValue(int capacity) {
    items = new Object[capacity];
  }

  /** Takes over the array, in which null is a hole. */
  public static ListValue wrap(@Nullable Object... items) {
    ListValue list = new ListValue();
    list.items = items;
    list.stored = items.length;
    list.trim();
    return list;
  }

  public static ListValue of(List<?> values) {
    return wrap(values.toArray(new Object[values.size()]));
  }

  public static <T> ListValue of(List<T> items, Function<T, Object> wrap) {
    ListValue list = new ListValue(items.size());
    for (T item : items) {
      list.add(wrap.apply(item));
    }
    return list;
  }

  /** The numbers, each plus {@code offset}. */
  public static ListValue ofInts(int[] numbers, int offset) {
    ListValue list = new ListValue(numbers.length);
    for (int number : numbers) {
      list.add((long) number + offset);
    }
    return list;
  }

  /** A string from chars that are bytes. */
  public static ListValue ofBytes(CharSequence bytes) {
    ListValue list = new ListValue(bytes.length());
    for (int i = 0; i < bytes.length(); i++) {
      list.items[i] = CHARACTERS[bytes.charAt(i)];
    }
    list.stored = bytes.length();
    list.text = true;
    return list;
  }

  public static ListValue ofText(String text) {
    return ofBytes(Printer.encode(text));
  }

  public static ListValue range(long first, long step, long length) {
    if (length < 2) {
      return length < 1 ? new ListValue() : wrap(first);
    }
    ListValue list = new ListValue();
    list.range = new Range(first, step, length);
    return list;
  }

  /** An empty list that is a string if this one is. */
  public ListValue emptyLike(int capacity) {
    ListValue list = new ListValue(capacity);
    list.text = text;
    return list;
  }

  public long length() {
    return range == null ? stored : range.length;
  }

  /** The length, for work on every entry. A range too long for that is refused. */
  public int size() {
    return range == null ? stored : Memory.require(range.length, 0, "entries in the range");
  }

  public boolean isEmpty() {
    return length() == 0;
  }

  public boolean isRange() {
    return range != null;
  }

  /** The difference between neighbours in a range. */
  public long step() {
    return requireNonNull(range).step;
  }

  public boolean isMutable() {
    return mutable;
  }

  /** The entry, or null for a hole or a position past the end. */
  public @Nullable Object peek(long position) {
    if (position >= 0 && position < stored) {
      return items[(int) position];
    }
    return range != null && position >= 0 && position < range.length
        ? (Object) (range.first + position * range.step)
        : null;
  }

  public Object get(long position) {
    Object entry = peek(position);
    if (entry == null) {
      throw new BrdError(
          "the list has no entry at position " + (position + 1),
          position < 0
              ? "positions count from 1"
              : position < length()
                  ? "it has a hole there; IsBound tests for that"
                  : "its length is " + length());
    }
    return entry;
  }

  /** The entries in a new array; a hole is an error. */
  public Object[] toArray() {
    Object[] all = new Object[Memory.require(length(), range == null ? 4 : 28, "entries")];
    for (int i = 0; i < all.length; i++) {
      all[i] = get(i);
    }
    return all;
  }

  public boolean isDense() {
    for (int i = 0; i < stored; i++) {
      if (items[i] == null) {
        return false;
      }
    }
    return true;
  }

  public boolean isString() {
    for (int i = 0; i < stored; i++) {
      if (!(items[i] instanceof Character)) {
        return false;
      }
    }
    return range == null;
  }

  /** Whether it prints in quotes: an empty list does only if it was made as a string. */
  public boolean looksLikeString() {
    return isEmpty() ? text : isString();
  }

  /** The characters of a string, as chars that are bytes. */
  public String bytes() {
    char[] chars = new char[stored];
    for (int i = 0; i < stored; i++) {
      chars[i] = (Character) get(i);
    }
    return new String(chars);
  }

  /** Call this before a change in place; it makes a range an ordinary list. */
  public void prepareChange() {
    if (!mutable) {
      throw new BrdError("the list is immutable", "change a ShallowCopy of it");
    }
    if (range != null) {
      items = toArray();
      stored = items.length;
      range = null;
    }
    sorted = false;
  }

  public void set(long position, Object value) {
    if (mutable && position >= 0 && position < stored) {
      items[(int) position] = value;
      sorted = false;
      return;
    }
    prepareChange();
    if (position < 0) {
      throw new BrdError("a list has no position " + (position + 1), "positions count from 1");
    }
    reserve(position + 1);
    items[(int) position] = value;
    stored = Math.max(stored, (int) position + 1);
  }

  private void reserve(long capacity) {
    if (capacity > items.length) {
      Memory.require(capacity, 12, "positions in the list");
      items =
          Arrays.copyOf(
              items,
              (int)
                  Math.min(
                      Memory.MAX_ARRAY, Math.max(capacity, items.length + items.length / 2L + 4)));
    }
  }

  public void add(Object value) {
    if (mutable && stored < items.length) {
      items[stored++] = value;
      sorted = false;
    } else {
      set(length(), value);
    }
  }

  /** Holes are kept. */
  public void addAll(ListValue other) {
    prepareChange();
    int count = other.size();
    @Nullable Object[] source = other.range == null ? other.items : other.toArray();
    reserve((long) stored + count);
    System.arraycopy(source, 0, items, stored, count);
    stored += count;
  }

  public void insert(long position, Object value) {
    if (position < 0 || position >= length()) {
      set(position, value);
      return;
    }
    prepareChange();
    reserve(stored + 1L);
    System.arraycopy(items, (int) position, items, (int) position + 1, stored++ - (int) position);
    items[(int) position] = value;
  }

  /** Closes the gap. */
  public void remove(int position) {
    if (mutable && range != null && range.length > 2 && position == range.length - 1) {
      range = new Range(range.first, range.step, range.length - 1);
      return;
    }
    prepareChange();
    System.arraycopy(items, position + 1, items, position, stored - position - 1);
    items[stored - 1] = null;
    trim();
  }

  public void unbind(long position) {
    prepareChange();
    if (position >= 0 && position < stored) {
      items[(int) position] = null;
      trim();
    }
  }

  private void trim() {
    while (stored > 0 && items[stored - 1] == null) {
      stored--;
    }
  }

  /** Takes over the contents of another list, which must not be used again. */
  public void become(ListValue other) {
    prepareChange();
    items = other.items;
    stored = other.stored;
    range = other.range;
    sorted = other.sorted;
  }

  /** Mutable, with the same entries. */
  public ListValue copy() {
    ListValue copy = wrap(Arrays.copyOf(items, stored));
    copy.range = range;
    copy.sorted = sorted;
    copy.text = text;
    return copy;
  }

  /** Makes this list immutable, but not its entries. */
  void freeze() {
    mutable = false;
  }

  /**
   * Whether it is dense and strictly increasing. The answer is kept if the entries cannot change.
   */
  public boolean isSet() {
    if (range != null || sorted) {
      return range == null || range.step > 0;
    }
    boolean lasting = true;
    for (int i = 0; i < stored; i++) {
      Object entry = items[i];
      if (entry == null || (i > 0 && Order.compare(get(i - 1), entry) >= 0)) {
        return false;
      }
      lasting &= !Copies.isMutable(entry);
    }
    sorted = lasting;
    return true;
  }

  /** In a sorted list, the first position whose entry is not less than the value. */
  public long lowerBound(Object value) {
    long low = 0;
    for (long high = length(); low < high; ) {
      long middle = (low + high) >>> 1;
      if (Order.compare(get(middle), value) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** For a list that is a set: adds the value, or takes it out, and keeps it a set. */
  public void setMembership(Object value, boolean member) {
    long at = lowerBound(value);
    boolean lasting = sorted || range != null;
    if (member == (at < length() && Order.equal(get(at), value))) {
      prepareChange();
    } else if (member) {
      insert(at, value);
    } else {
      prepareChange();
      remove((int) at);
    }
    sorted = lasting && !(member && Copies.isMutable(value));
  }

  /** The first position from {@code from} on that holds the value, or -1. */
  public long indexOf(Object value, long from) {
    if (range != null) {
      long at =
          value instanceof Long n && Math.abs(n / 2) < 1L << 61
              ? (n - range.first) / range.step
              : -1;
      return at >= from && value.equals(peek(at)) ? at : -1;
    }
    if (sorted
        && stored > 8
        && Order.areComparable(value, get(0))
        && Order.areComparable(value, get(stored - 1))) {
      long at = lowerBound(value);
      return at >= from && at < stored && Order.equal(get(at), value) ? at : -1;
    }
    for (int i = (int) Math.min(from, stored); i < stored; i++) {
      Object entry = items[i];
      if (entry != null && Order.equal(entry, value)) {
        return i;
      }
    }
    return -1;
  }

  /** The bound entries. It sees those that are added meanwhile. */
  @Override
  public Iterator<Object> iterator() {
    return new Iterator<>() {
      private long position;

      @Override
      public boolean hasNext() {
        while (position < stored && items[(int) position] == null) {
          position++;
        }
        return position < length();
      }

      @Override
      public Object next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        Job.poll();
        return get(position++);
      }
    };
  }

  @Override
  public ListValue asList() {
    return this;
  }

  /** Lexicographic, with a hole before any value. */
  @Override
  public int order(Value other) {
    ListValue that = (ListValue) other;
    long shared = Math.min(length(), that.length());
    if (range != null && that.range != null) {
      shared = 2;
    }
    for (long i = 0; i < shared; i++) {
      Object mine = peek(i);
      Object theirs = that.peek(i);
      int order =
          mine == null || theirs == null
              ? Boolean.compare(mine != null, theirs != null)
              : Order.compare(mine, theirs);
      if (order != 0) {
        return order;
      }
    }
    return Long.compare(length(), that.length());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof ListValue that) || length() != that.length()) {
      return false;
    }
    if (range != null && that.range != null) {
      return range.equals(that.range);
    }
    for (long i = 0; i < length(); i++) {
      Object mine = peek(i);
      Object theirs = that.peek(i);
      if ((mine == null || theirs == null)
          ? (mine != null || theirs != null)
          : !Order.equal(mine, theirs)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = 1;
    for (int i = 0; i < size(); i++) {
      Object entry = peek(i);
      hash = hash * 0x01000193 + (entry == null ? 0 : Order.hash(entry));
    }
    return hash;
  }

  @Override
  public void print(Printer printer) {
    printer.list(this);
  }
}
