package brd.group.character;

import static java.util.Objects.requireNonNull;

import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.group.classes.ConjugacyClasses;
import brd.job.Job;
import brd.number.Cyclotomic;
import brd.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A group's irreducible characters, by degree, with the trivial one first. Columns follow its
 * classes.
 */
public final class CharacterTable {
  private static final BigInteger SMALL_CLASS = BigInteger.valueOf(3000);

  private final ConjugacyClasses classes;
  private final List<List<Cyclotomic>> irreducibles;

  private CharacterTable(ConjugacyClasses classes) {
    this.classes = classes;
    List<List<Cyclotomic>> rows = new ArrayList<>(DixonSchneider.irreducibles(classes));
    rows.replaceAll(List::copyOf);
    rows.sort(
        Comparator.comparing((List<Cyclotomic> row) -> row.get(0))
            .thenComparing(row -> !row.stream().allMatch(Cyclotomic.ONE::equals))
            .thenComparing(row -> row.toArray(new Cyclotomic[0]), Arrays::compare));
    irreducibles = List.copyOf(rows);
  }

  public static CharacterTable of(PermGroup group) {
    return group.attribute(
        "character table",
        CharacterTable.class,
        () -> new CharacterTable(ConjugacyClasses.of(group)));
  }

  public List<List<Cyclotomic>> irreducibles() {
    return irreducibles;
  }

  public static Cyclotomic scalarProduct(
      ConjugacyClasses classes, List<Cyclotomic> first, List<Cyclotomic> second) {
    List<Cyclotomic> terms = new ArrayList<>();
    for (int i = 0; i < classes.size(); i++) {
      terms.add(
          first
              .get(i)
              .multiply(second.get(i).galois(-1))
              .multiply(Rational.of(classes.get(i).size(), classes.group().order())));
    }
    return sum(terms);
  }

  /** Terms of one conductor first: conjugates then cancel, and no large field is needed. */
  private static Cyclotomic sum(List<Cyclotomic> terms) {
    Map<Integer, Cyclotomic> byConductor = new TreeMap<>();
    terms.forEach(term -> byConductor.merge(term.conductor(), term, Cyclotomic::add));
    return byConductor.values().stream().reduce(Cyclotomic.ZERO, Cyclotomic::add);
  }

  /** The number of cosets of a subgroup that each class fixes, from the fusion of its classes. */
  public static List<Cyclotomic> permutationCharacter(PermGroup group, PermGroup subgroup) {
    ConjugacyClasses classes = ConjugacyClasses.of(group);
    List<Cyclotomic> values = new ArrayList<>(Collections.nCopies(classes.size(), Cyclotomic.ZERO));
    for (ConjugacyClass inner : ConjugacyClasses.of(subgroup).list()) {
      int i = classes.indexOf(inner.representative());
      values.set(
          i,
          values
              .get(i)
              .add(
                  Cyclotomic.of(
                      Rational.of(
                          group.index(subgroup).multiply(inner.size()), classes.get(i).size()))));
    }
    return values;
  }

  /** The number of tuples from these classes with product one, by Frobenius's formula. */
  public BigInteger structureConstant(int... numbers) {
    return structureConstantOver(0, numbers);
  }

  /** The same, with a product of so many commutators before the tuple. */
  public BigInteger structureConstantOver(int genus, int... numbers) {
    Rational scale = Rational.of(classes.group().order()).pow(BigInteger.valueOf(2L * genus - 1));
    for (int number : numbers) {
      scale = scale.multiply(Rational.of(classes.get(number).size()));
    }
    List<Cyclotomic> terms = new ArrayList<>();
    for (List<Cyclotomic> chi : irreducibles) {
      Cyclotomic term =
          Cyclotomic.of(
              requireNonNull(chi.get(0).asRational())
                  .pow(BigInteger.valueOf(2L - 2L * genus - numbers.length)));
      for (int number : numbers) {
        term = term.multiply(chi.get(number));
      }
      terms.add(term);
    }
    return requireNonNull(sum(terms).asRational()).multiply(scale).numerator();
  }

  /** The same number. If all classes but two are small, they are multiplied out, with no table. */
  public static BigInteger structureConstant(ConjugacyClasses classes, int... numbers) {
    int[] sorted =
        Arrays.stream(numbers)
            .boxed()
            .sorted(Comparator.comparing(i -> classes.get(i).size()))
            .mapToInt(Integer::intValue)
            .toArray();
    int r = sorted.length;
    boolean small = r < 3 || classes.get(sorted[r - 3]).size().compareTo(SMALL_CLASS) <= 0;
    if (!small && classes.size() <= 300) {
      return of(classes.group()).structureConstant(numbers);
    }
    // How many tuples of the classes so far have their product in each class.
    BigInteger[] tuples = new BigInteger[classes.size()];
    Arrays.fill(tuples, BigInteger.ZERO);
    tuples[r < 2 ? 0 : sorted[r - 2]] = classes.get(r < 2 ? 0 : sorted[r - 2]).size();
    for (int i = 0; i < r - 2; i++) {
      BigInteger[] next = new BigInteger[tuples.length];
      Arrays.fill(next, BigInteger.ZERO);
      for (int j = 0; j < tuples.length; j++) {
        Job.poll();
        if (tuples[j].signum() != 0) {
          BigInteger each = tuples[j].divide(classes.get(j).size());
          BigInteger[] products = classes.products(sorted[i], j);
          Arrays.setAll(next, k -> next[k].add(each.multiply(products[k])));
        }
      }
      tuples = next;
    }
    return tuples[r == 0 ? 0 : classes.power(sorted[r - 1], -1)];
  }
}
