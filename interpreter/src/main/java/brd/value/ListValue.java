package brd.value;

import static java.util.Objects.requireNonNull;

import brd.job.Job;
import brd.job.Memory;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A list, which may have holes. A string is a list of characters. A range, a long list of booleans
 * or a large set is {@link Packed} until a change needs more. Positions count from 0 here.
 */
public final class ListValue implements Lockable, Iterable<Object> {
  private static final int LONG_LIST = 1000;
  private static final Object[] NONE = new Object[0];
  private static final Character[] CHARACTERS = new Character[256];

  static {
    for (char c = 0; c < CHARACTERS.length; c++) {
      CHARACTERS[c] = c;
    }
  }

  // Invariant: items[stored - 1] is bound, and all after it are null. A packed list stores nothing.
  private @Nullable Object[] items = NONE;
  private int stored;
  @Nullable Packed packed;
  private boolean frozen;
  // Neither frozen nor locked.
  boolean writable = true;
  // Known to be strictly increasing, with entries that cannot change. The index is valid while it
  // is.
  boolean sorted;
  @Nullable SetIndex index;
  // Made as a string, which shows only while it is empty.
  private boolean text;

  public ListValue() {}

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

  private static ListValue of(Packed packed) {
    ListValue list = new ListValue();
    list.packed = packed;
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
    return length > 1
        ? of(new Packed.Range(first, step, length))
        : length == 1 ? wrap(first) : new ListValue();
  }

  /** An immutable list whose entries are worked out when they are asked for. */
  public static ListValue computed(long length, LongFunction<Object> entry) {
    ListValue list = length == 0 ? new ListValue() : of(new Packed.Computed(length, entry));
    list.freeze();
    return list;
  }

  public static ListValue repeated(Object value, long count) {
    if (value instanceof Boolean truth && count >= LONG_LIST) {
      return of(new Packed.Bits(Memory.require(count, 0.125, "entries"), truth));
    }
    Object[] entries = new Object[Memory.require(count, 4, "entries")];
    Arrays.fill(entries, value);
    ListValue list = wrap(entries);
    list.text = value instanceof Character;
    return list;
  }

  /** An empty list that is a string if this one is. */
  public ListValue emptyLike(int capacity) {
    ListValue list = new ListValue(capacity);
    list.text = text || (stored > 0 && items[0] instanceof Character && isString());
    return list;
  }

  public long length() {
    return packed == null ? stored : packed.length();
  }

  /** The length, for work on every entry. A range too long for that is refused. */
  public int size() {
    return packed == null ? stored : Memory.require(packed.length(), 0, "entries in the range");
  }

  public boolean isEmpty() {
    return length() == 0;
  }

  public boolean isRange() {
    return packed instanceof Packed.Range;
  }

  /** The difference between neighbours in a range. */
  public long step() {
    return ((Packed.Range) requireNonNull(packed)).step();
  }

  public boolean isMutable() {
    return !frozen;
  }

  /** The entry, or null for a hole or a position past the end. */
  public @Nullable Object peek(long position) {
    if (position >= 0 && position < stored) {
      return items[(int) position];
    }
    return packed != null && position >= 0 && position < packed.length()
        ? packed.get(position)
        : null;
  }

  public Object get(long position) {
    Object entry = peek(position);
    if (entry == null) {
      throw missing(position);
    }
    return entry;
  }

  private BrdError missing(long position) {
    return new BrdError(
        "the list has no entry at position " + (position + 1),
        position < 0
            ? "positions count from 1"
            : position < length()
                ? "it has a hole there; IsBound tests for that"
                : "its length is " + length());
  }

  /** The entries in a new array; a hole is an error. */
  public Object[] toArray() {
    Object[] all =
        new Object
            [packed == null ? stored : Memory.require(length(), isRange() ? 28 : 4, "entries")];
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
    return packed == null;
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

  /** Call this before a change in place; it unpacks the list. */
  public void prepareChange() {
    if (!writable) {
      throw frozen
          ? new BrdError("the list is immutable", "change a ShallowCopy of it")
          : Lockable.refusal("a list");
    }
    if (packed != null) {
      items = toArray();
      stored = items.length;
      packed = null;
    }
    sorted = false;
  }

  public void set(long position, Object value) {
    if (writable && position >= 0 && position < stored) {
      items[(int) position] = value;
      sorted = false;
    } else if (writable
        && packed instanceof Packed.Bits bits
        && value instanceof Boolean truth
        && position >= 0
        && position < bits.length()) {
      bits.set(position, truth);
    } else {
      extend(position, value);
    }
  }

  private void extend(long position, Object value) {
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
    if (writable && stored < items.length) {
      items[stored++] = value;
      sorted = false;
    } else {
      extend(length(), value);
    }
  }

  /** Holes are kept. */
  public void addAll(ListValue other) {
    prepareChange();
    int count = other.size();
    @Nullable Object[] source = other.packed == null ? other.items : other.toArray();
    reserve((long) stored + count);
    System.arraycopy(source, 0, items, stored, count);
    stored += count;
  }

  public void insert(long position, Object value) {
    if (position < 0 || position >= length()) {
      extend(position, value);
      return;
    }
    prepareChange();
    reserve(stored + 1L);
    System.arraycopy(items, (int) position, items, (int) position + 1, stored++ - (int) position);
    items[(int) position] = value;
  }

  /** Closes the gap. */
  public void remove(int position) {
    if (writable
        && packed instanceof Packed.Range range
        && range.length() > 2
        && position == range.length() - 1) {
      packed = new Packed.Range(range.first(), range.step(), range.length() - 1);
      return;
    }
    prepareChange();
    System.arraycopy(items, position + 1, items, position, stored - position - 1);
    items[stored - 1] = null;
    trim();
  }

  public void unbind(long position) {
    if (writable && isRange() && position >= length() - 1) {
      if (position < length()) {
        remove((int) position);
      }
      return;
    }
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
    packed = other.packed;
    sorted = other.sorted;
    index = null;
  }

  /** Mutable, with the same entries. */
  public ListValue copy() {
    ListValue copy = wrap(Arrays.copyOf(items, stored));
    copy.packed = packed == null ? null : packed.copy();
    copy.sorted = sorted;
    copy.text = text;
    return copy;
  }

  /** Makes this list immutable, but not its entries. */
  public void freeze() {
    if (!writable && !frozen) {
      throw Lockable.refusal("a list");
    }
    frozen = true;
    writable = false;
  }

  @Override
  public boolean lock() {
    boolean was = writable;
    writable = false;
    return was;
  }

  @Override
  public void unlock() {
    writable = true;
  }

  @Override
  public Iterable<Object> contents() {
    return packed == null || packed instanceof Packed.Runs ? this : List.of();
  }

  /** Holds it in runs and, if that is needed, inserts the value, or with null removes the entry. */
  void changeInRuns(long position, @Nullable Object value, boolean needed) {
    Packed.Runs runs =
        packed instanceof Packed.Runs known ? known : new Packed.Runs(Arrays.asList(toArray()));
    packed = runs;
    items = NONE;
    stored = 0;
    if (needed) {
      runs.change(position, value);
    }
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

  @Override
  public int order(Value other) {
    return ListOrder.compare(this, (ListValue) other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ListValue that && ListOrder.equal(this, that);
  }

  @Override
  public int hashCode() {
    return ListOrder.hash(this);
  }

  @Override
  public void print(Printer printer) {
    printer.list(this);
  }
}
