package brd.poly;

import static java.util.Objects.requireNonNull;

import brd.job.Job;
import brd.job.MathException;
import java.util.ArrayList;
import java.util.List;

/** Resultants by subresultant sequences, in which every division is exact. */
final class Resultants {
  private Resultants() {}

  static Polynomial discriminant(Polynomial f, Indeterminate x) {
    int n = f.degree(x);
    if (n < 1) {
      throw new MathException("the polynomial has no discriminant, as it is constant in " + x);
    }
    Polynomial derivative = f.derivative(x);
    Polynomial lead = f.byPowers(x).lastEntry().getValue();
    // In characteristic p the derivative's degree may be below n - 1.
    Polynomial padded =
        resultant(f, derivative, x).multiply(lead.pow(n - 1 - derivative.degree(x)));
    return exact(n % 4 >= 2 ? padded.negate() : padded, lead);
  }

  static Polynomial resultant(Polynomial f, Polynomial g, Indeterminate x) {
    if (f.isZero() || g.isZero()) {
      return f.constant(0);
    }
    List<Polynomial> a = f.coefficients(x);
    List<Polynomial> b = g.coefficients(x);
    if (a.size() < b.size()) {
      Polynomial swapped = resultant(g, f, x);
      return hasOddDegrees(a, b) ? swapped.negate() : swapped;
    }
    boolean negative = false;
    Polynomial lead = f.constant(1);
    Polynomial h = lead;
    try (Job job = Job.begin("resultant", b.size())) {
      while (b.size() > 1) {
        int gap = a.size() - b.size();
        negative ^= hasOddDegrees(a, b);
        Polynomial divisor = lead.multiply(h.pow(gap));
        List<Polynomial> remainder = pseudoRemainder(a, b);
        remainder.replaceAll(c -> exact(c, divisor));
        job.advance(b.size() - remainder.size());
        a = b;
        b = remainder;
        lead = a.get(a.size() - 1);
        h = gap == 0 ? h : exact(lead.pow(gap), h.pow(gap - 1));
      }
    }
    if (b.isEmpty() || a.size() == 1) {
      return f.constant(b.size());
    }
    Polynomial resultant = exact(b.get(0).pow(a.size() - 1), h.pow(a.size() - 2));
    return negative ? resultant.negate() : resultant;
  }

  private static boolean hasOddDegrees(List<Polynomial> a, List<Polynomial> b) {
    return a.size() % 2 == 0 && b.size() % 2 == 0;
  }

  private static List<Polynomial> pseudoRemainder(List<Polynomial> a, List<Polynomial> b) {
    List<Polynomial> rest = new ArrayList<>(a);
    Polynomial lead = b.get(b.size() - 1);
    while (rest.size() >= b.size()) {
      Polynomial top = rest.remove(rest.size() - 1);
      if (!lead.equals(lead.constant(1))) {
        rest.replaceAll(lead::multiply);
      }
      int shift = rest.size() + 1 - b.size();
      for (int i = shift; i < rest.size(); i++) {
        rest.set(i, rest.get(i).subtract(top.multiply(b.get(i - shift))));
      }
    }
    while (!rest.isEmpty() && rest.get(rest.size() - 1).isZero()) {
      rest.remove(rest.size() - 1);
    }
    return rest;
  }

  private static Polynomial exact(Polynomial a, Polynomial b) {
    return requireNonNull(a.divide(b));
  }
}
