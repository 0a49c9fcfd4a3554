package brd.value;

import brd.job.Memory;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A finite set that is not held as a list: a group, a class, a coset, an orbit. */
public interface Domain extends Value, Iterable<Object> {
  BigInteger size();

  boolean contains(Object value);

  Object representative();

  Object random(SplittableRandom random);

  double bytesPerElement();

  /** The common part as a collection, if there is a better way to it than listing. */
  default @Nullable Domain intersection(Domain other) {
    return null;
  }

  /** All its elements, in the order of its iterator. */
  default ListValue elements() {
    int count = Memory.require(size().doubleValue(), bytesPerElement(), "elements");
    ListValue all = new ListValue(count);
    forEach(all::add);
    return all;
  }

  /** Compares two of these as GAP does, by their sorted elements. */
  static int orderOfElements(Domain first, Domain second) {
    if (first.equals(second)) {
      return 0;
    }
    Iterator<Object> others = second.iterator();
    for (Object mine : first) {
      int order = others.hasNext() ? Order.compare(mine, others.next()) : 1;
      if (order != 0) {
        return order;
      }
    }
    return others.hasNext() ? -1 : 0;
  }

  /** The items of another iterator, each turned into a value. */
  static <T> Iterator<Object> mapped(Iterator<T> items, Function<T, Object> wrap) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return items.hasNext();
      }

      @Override
      public Object next() {
        return wrap.apply(items.next());
      }
    };
  }
}
