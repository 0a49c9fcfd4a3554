package brd.triples;

import static java.util.Objects.requireNonNull;

import brd.cover.Triples;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.group.search.Search;
import brd.job.MathException;
import brd.job.Parallel;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * An orbit of C(z) on the product-one triples with a fixed third entry z.
 *
 * @param size the number of its triples
 * @param order the order of the group that each generates
 */
public record TripleClass(List<Perm> triple, BigInteger size, BigInteger order) {
  /** All of them, by double cosets, from the least order. The third class's representative is z. */
  public static List<TripleClass> all(List<ConjugacyClass> classes) {
    return describe(classes, representatives(classes));
  }

  /** One triple from each class, with z as its third entry. */
  static List<List<Perm>> representatives(List<ConjugacyClass> classes) {
    requireThree(classes);
    ConjugacyClass third = classes.get(2);
    List<List<Perm>> triples = new ArrayList<>();
    Triples.find(
        classes,
        triple ->
            !triples.add(
                Perm.conjugates(
                    triple,
                    requireNonNull(
                        Search.conjugator(
                            third.group(),
                            triple.subList(2, 3),
                            List.of(third.representative()))))));
    return triples;
  }

  static void requireThree(List<ConjugacyClass> classes) {
    if (classes.size() != 3) {
      throw new MathException("there must be three classes, not " + classes.size());
    }
  }

  static BigInteger size(List<ConjugacyClass> classes, List<Perm> triple) {
    PermGroup centralizer = classes.get(2).centralizer();
    return centralizer.index(Search.centralizer(centralizer, triple.subList(0, 1)));
  }

  static List<TripleClass> describe(List<ConjugacyClass> classes, List<List<Perm>> triples) {
    TripleClass[] all = new TripleClass[triples.size()];
    Parallel.run(
        all.length,
        i ->
            all[i] =
                new TripleClass(
                    triples.get(i),
                    size(classes, triples.get(i)),
                    classes.get(0).group().subgroup(triples.get(i).subList(0, 2)).order()));
    return Arrays.stream(all)
        .sorted(Comparator.comparing(TripleClass::order).thenComparing(found -> found.size()))
        .toList();
  }
}
