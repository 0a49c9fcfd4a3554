package brd.triples;

import brd.job.Job;
import brd.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The genus of a quotient surface, and the orders of the branch points over it. */
public record Signature(int baseGenus, List<Integer> orders) {
  /** Minus the Euler characteristic of the quotient orbifold. */
  Rational area() {
    Rational area = Rational.of(2L * baseGenus - 2);
    for (int order : orders) {
      Job.poll();
      area = area.add(Rational.of(order - 1, order));
    }
    return area;
  }

  /** The genus on which a group of this order would act so, or null if that is no genus. */
  public @Nullable BigInteger genus(BigInteger groupOrder) {
    Rational genus = Rational.ONE.add(area().multiply(Rational.of(groupOrder, BigInteger.TWO)));
    return genus.isInteger() && genus.signum() >= 0 ? genus.numerator() : null;
  }

  /**
   * Those one step larger, with increasing orders from {@code available}. All are reached from (0;
   * ).
   */
  List<Signature> successors(List<Integer> available) {
    List<Signature> next = new ArrayList<>(List.of(new Signature(baseGenus + 1, orders)));
    if (!available.isEmpty()) {
      next.add(
          new Signature(
              baseGenus, Stream.concat(Stream.of(available.get(0)), orders.stream()).toList()));
    }
    for (int i = 0; i < orders.size(); i++) {
      int larger = available.indexOf(orders.get(i)) + 1;
      if (larger < available.size()
          && (i + 1 == orders.size() || available.get(larger) <= orders.get(i + 1))) {
        List<Integer> raised = new ArrayList<>(orders);
        raised.set(i, available.get(larger));
        next.add(new Signature(baseGenus, raised));
      }
    }
    return next;
  }

  @Override
  public String toString() {
    return "("
        + baseGenus
        + "; "
        + orders.stream().map(String::valueOf).collect(Collectors.joining(", "))
        + ")";
  }
}
