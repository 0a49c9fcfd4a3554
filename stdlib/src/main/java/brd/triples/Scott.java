package brd.triples;

import brd.group.character.CharacterTable;
import brd.group.classes.ConjugacyClass;
import brd.group.classes.ConjugacyClasses;
import brd.job.MathException;
import brd.number.Cyclotomic;
import brd.number.Rational;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Scott's bound in characteristic 0, which every generating product-one tuple meets. */
public final class Scott {
  private Scott() {}

  /** Whether the codimensions of the classes' fixed spaces add up to at least twice the group's. */
  public static boolean allows(
      List<Cyclotomic> character, ConjugacyClasses all, List<ConjugacyClass> classes) {
    Rational degree = whole(character.get(0));
    Rational moved =
        degree.subtract(
            whole(
                CharacterTable.scalarProduct(
                    all, character, Collections.nCopies(all.size(), Cyclotomic.ONE))));
    Rational slack = moved.multiply(Rational.of(-2));
    for (int number : all.indicesOf(classes)) {
      int order = all.get(number).elementOrder().intValueExact();
      Cyclotomic trace =
          IntStream.range(0, order)
              .mapToObj(k -> character.get(all.power(number, k)))
              .reduce(Cyclotomic.ZERO, Cyclotomic::add);
      slack = slack.add(degree).subtract(whole(trace.multiply(Rational.of(1, order))));
    }
    return slack.signum() >= 0;
  }

  private static Rational whole(Cyclotomic dimension) {
    Rational value = dimension.asRational();
    if (value == null || !value.isInteger() || value.signum() < 0) {
      throw new MathException(
          "the class function is not a character: it gives a dimension of " + dimension);
    }
    return value;
  }
}
