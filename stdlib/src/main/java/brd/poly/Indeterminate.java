package brd.poly;

import org.jspecify.annotations.Nullable;

/** A variable. In the order of monomials, one with a lower number is the larger. */
public record Indeterminate(int number, String name) implements Comparable<Indeterminate> {
  @Override
  public int compareTo(Indeterminate other) {
    return number != other.number
        ? Integer.compare(number, other.number)
        : name.compareTo(other.name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Indeterminate that && number == that.number && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return number;
  }

  @Override
  public String toString() {
    return name;
  }
}
