package brd.value;

import org.jspecify.annotations.Nullable;

/** A value as a key of a Java map. It must not change while it is one. */
public record Key(Object value) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key that && Order.equal(value, that.value);
  }

  @Override
  public int hashCode() {
    return Order.hash(value);
  }
}
