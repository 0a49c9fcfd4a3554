package brd.poly;

import brd.job.Job;
import brd.number.Scalar;
import brd.poly.Polynomial.Term;
import java.util.List;
import java.util.function.Function;

/** Rational functions as GAP prints them, which differs for one indeterminate and for several. */
final class Notation {
  private Notation() {}

  static String of(RationalFunction f) {
    Polynomial top = f.numerator();
    Polynomial bottom = f.denominator();
    List<Indeterminate> variables = f.indeterminates();
    if (variables.size() > 1) {
      String numerator = sum(top, false, term -> monomial(term.monomial()));
      String denominator = sum(bottom, false, term -> monomial(term.monomial()));
      boolean product = bottom.terms().size() > 1 || bottom.terms().get(0).monomial().size() > 1;
      return bottom.isConstant()
          ? numerator
          : bracket(numerator, top.terms().size() > 1) + "/" + bracket(denominator, product);
    }
    if (bottom.terms().size() > 1) {
      return "(" + top + ")/(" + bottom + ")";
    }
    return sum(
        top,
        true,
        term -> {
          int k = term.monomial().degree() - bottom.degree();
          return k == 0 ? "" : variables.get(0) + (k == 1 ? "" : "^" + k);
        });
  }

  private static String monomial(Monomial monomial) {
    return monomial.degree() == 0 ? "" : monomial.toString();
  }

  private static String bracket(String text, boolean wanted) {
    return wanted ? "(" + text + ")" : text;
  }

  private static String sum(Polynomial f, boolean univariate, Function<Term, String> monomials) {
    StringBuilder text = new StringBuilder();
    Scalar minusOne = f.one().negate();
    for (Term term : f.terms()) {
      Job.poll();
      Scalar c = term.coefficient();
      String monomial = monomials.apply(term);
      String written;
      if (c.isOne() || c.equals(minusOne)) {
        written = (c.isOne() ? "" : "-") + (monomial.isEmpty() ? f.one() : monomial);
      } else {
        String plain = c.toString();
        boolean signed = plain.indexOf('+') >= 0 || plain.indexOf('-', univariate ? 0 : 1) >= 0;
        written =
            bracket(plain, signed && term.rational() == null)
                + (monomial.isEmpty() ? "" : "*" + monomial);
      }
      boolean negative = written.startsWith("-") || text.isEmpty();
      text.append(negative ? "" : "+").append(written);
    }
    return f.isZero() ? f.leadingCoefficient().toString() : text.toString();
  }
}
