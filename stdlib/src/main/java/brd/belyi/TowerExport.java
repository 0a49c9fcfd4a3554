package brd.belyi;

import brd.number.Cyclotomic;
import brd.number.Rational;
import brd.poly.Indeterminate;
import brd.poly.Monomial;
import brd.poly.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * A tower as input for another system. The variables are always x, y1, y2, ... and the generator of
 * the constants is z, so no name that a user chose is ever run as a command.
 */
public final class TowerExport {
  /** Where the input is to be read. */
  public enum Dialect {
    MAGMA,
    SAGE,
    PARI
  }

  private final BelyiTower tower;
  private final Constants constants;
  private final int height;
  private final StringBuilder text = new StringBuilder();

  private TowerExport(BelyiTower tower) {
    this.tower = tower;
    constants = Constants.of(tower.one(), tower.equations());
    height = tower.equations().size();
  }

  /**
   * It defines x, y1, y2, ... in a function field F over K; or for PARI, equations and unknowns.
   */
  public static String of(BelyiTower tower, Dialect dialect) {
    TowerExport export = new TowerExport(tower);
    switch (dialect) {
      case MAGMA -> export.magma();
      case SAGE -> export.sage();
      case PARI -> export.pari();
    }
    return export.text.toString();
  }

  private void line(String line) {
    text.append(line).append('\n');
  }

  private void heading(String comment) {
    line(
        comment
            + " The Belyi map x of degree "
            + tower.degree()
            + ", on a curve of genus "
            + tower.genus()
            + ".");
    if (constants.dimension > 1) {
      line(
          comment
              + (constants instanceof CyclotomicConstants field
                  ? " z is exp(2 pi i / " + field.conductor + ")."
                  : " z is the root of the Conway polynomial."));
    }
  }

  private void magma() {
    heading("//");
    boolean prime = constants.dimension == 1;
    if (constants instanceof CyclotomicConstants field) {
      line(prime ? "K := Rationals();" : "K<z> := CyclotomicField(" + field.conductor + ");");
    } else {
      line("K := GF(" + constants.characteristic + ");");
      if (!prime) {
        line("R<T> := PolynomialRing(K);");
        line("K<z> := ext<K | " + modulus("T") + ">;");
      }
    }
    line("F<x> := FunctionField(K);");
    for (int level = 1; level <= height; level++) {
      line("R<T> := PolynomialRing(F);");
      line("F<y" + level + "> := FunctionField(" + equation(level, "T") + ");");
    }
  }

  private void sage() {
    heading("#");
    boolean prime = constants.dimension == 1;
    if (constants instanceof CyclotomicConstants field) {
      line(prime ? "K = QQ" : "K.<z> = CyclotomicField(" + field.conductor + ")");
    } else {
      line("K = GF(" + constants.characteristic + ")");
      if (!prime) {
        line("R.<T> = K[]");
        line(
            "K.<z> = GF("
                + constants.characteristic
                + "^"
                + constants.dimension
                + ", modulus="
                + modulus("T")
                + ")");
      }
    }
    line("F.<x> = FunctionField(K)");
    for (int level = 1; level <= height; level++) {
      line("R.<T> = F[]");
      line("F.<y" + level + "> = F.extension(" + equation(level, "T") + ")");
    }
  }

  /** PARI has no function fields. Later roots rank higher, so % reduces by each equation. */
  private void pari() {
    heading("\\\\");
    line("x = 'x;");
    for (int level = 1; level <= height; level++) {
      line("y" + level + " = varhigher(\"y" + level + "\");");
    }
    String p = constants.characteristic.toString();
    boolean finite = constants instanceof FiniteConstants;
    if (constants.dimension > 1) {
      line("z = varlower(\"z\");");
      line(
          finite
              ? "z = ffgen(Mod(1, " + p + ")*(" + modulus("z") + "));"
              : "z = Mod(z, " + modulus("z") + ");");
    }
    String one = !finite ? "" : constants.dimension > 1 ? "z^0 * " : "Mod(1, " + p + ") * ";
    StringJoiner equations = new StringJoiner(", ", "equations = " + one + "[", "];");
    StringJoiner variables = new StringJoiner(", ", "unknowns = [", "];").add("x");
    for (int level = 1; level <= height; level++) {
      equations.add(equation(level, "y" + level));
      variables.add("y" + level);
    }
    line(equations.toString());
    line(variables.toString());
  }

  private String modulus(String name) {
    BigInteger[] coefficients = Arrays.copyOf(constants.modulus, constants.dimension + 1);
    coefficients[constants.dimension] = BigInteger.ONE;
    return Polynomial.sum(
            Cyclotomic.ONE,
            IntStream.range(0, coefficients.length)
                .mapToObj(
                    k ->
                        term(
                            Rational.of(coefficients[k]),
                            Monomial.of(new Indeterminate(0, name), k)))
                .toList())
        .toString();
  }

  private static Polynomial.Term term(Rational coefficient, Monomial monomial) {
    return new Polynomial.Term(Cyclotomic.of(coefficient), monomial);
  }

  /** As a polynomial over the rationals, with z as one more variable. */
  private String equation(int level, String unknown) {
    List<Polynomial.Term> terms = new ArrayList<>();
    for (Polynomial.Term term : tower.equations().get(level - 1).terms()) {
      Monomial renamed = Monomial.ONE;
      for (int i = 0; i <= level; i++) {
        Indeterminate plain =
            new Indeterminate(-i, i == level ? unknown : BelyiMaps.variableName(i));
        renamed =
            renamed.multiply(
                Monomial.of(plain, term.monomial().exponent(tower.variables().get(i))));
      }
      Dense c = constants.fromScalar(term.coefficient());
      for (int k = 0; k < constants.dimension; k++) {
        Monomial power = Monomial.of(new Indeterminate(1, "z"), k);
        terms.add(term(Rational.of(c.digit(k), c.denominator), renamed.multiply(power)));
      }
    }
    return Polynomial.sum(Cyclotomic.ONE, terms).toString();
  }
}
