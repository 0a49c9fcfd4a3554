package brd.value;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a kind of value goes into a journal or to a cluster. Its name and parts are part of the
 * journal's format.
 *
 * @param parts simpler values, or Java strings
 * @param restore makes an equal value from them
 */
public record SavedKind<T>(
    String name, Class<T> type, Function<T, List<Object>> parts, Function<Parts, Object> restore) {

  public List<Object> partsOf(Object value) {
    return parts.apply(type.cast(value));
  }

  /** The parts of one value, to be taken in order. One of the wrong kind throws. */
  public static final class Parts {
    public final Context context;
    private final Iterator<Object> rest;

    public Parts(Context context, List<Object> values) {
      this.context = context;
      rest = values.iterator();
    }

    public boolean hasNext() {
      return rest.hasNext();
    }

    public Object next() {
      return rest.next();
    }

    /** The next, as {@code convert} accepts it. */
    public <P> P next(Function<Object, @Nullable P> convert) {
      return Objects.requireNonNull(convert.apply(next()));
    }

    /** All that are left. */
    public <P> List<P> rest(Function<Object, @Nullable P> convert) {
      List<P> values = new ArrayList<>();
      while (hasNext()) {
        values.add(next(convert));
      }
      return values;
    }

    public String text() {
      return (String) next();
    }
  }
}
