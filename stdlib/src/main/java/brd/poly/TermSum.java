package brd.poly;

import brd.job.Job;
import brd.job.Memory;
import brd.number.Scalar;
import brd.poly.Polynomial.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects terms that come in any order. */
final class TermSum {
  private static final int BYTES_PER_TERM = 300;

  private final Scalar one;
  private final Map<Monomial, Scalar> sums = new HashMap<>();

  TermSum(Scalar one) {
    this.one = one;
  }

  /** Refuses so many terms as cannot fit, where a coefficient has the given number of bits. */
  static void requireRoom(double terms, double bits) {
    Memory.require(terms, BYTES_PER_TERM + bits / 8, "terms");
  }

  void add(Scalar coefficient, Monomial monomial) {
    Job.poll();
    sums.merge(monomial, coefficient, Scalar::add);
    if (sums.size() % 4096 == 0) {
      requireRoom(sums.size(), 0);
    }
  }

  Polynomial toPolynomial() {
    List<Term> terms = new ArrayList<>(sums.size());
    sums.forEach((monomial, coefficient) -> terms.add(new Term(coefficient, monomial)));
    return sorted(one, terms);
  }

  /** For a list, which is given up, of terms with distinct monomials. */
  static Polynomial sorted(Scalar one, List<Term> terms) {
    terms.removeIf(term -> term.coefficient().isZero());
    terms.sort(
        (a, b) -> {
          Job.poll();
          return b.monomial().compareTo(a.monomial());
        });
    return new Polynomial(one, terms);
  }
}
