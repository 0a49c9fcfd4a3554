package brd.cover;

import static java.util.Objects.requireNonNull;

import brd.group.PermGroup;
import brd.group.RightCosets;
import brd.group.classes.ConjugacyClass;
import brd.group.classes.ConjugacyClasses;
import brd.group.search.Search;
import brd.job.Internal;
import brd.job.Job;
import brd.job.Memory;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The product-one 4-tuples from four classes, up to conjugation, without listing a large class. For
 * each class of the middle product y, triples (a, b, y^-1) and (y, c, d) are glued along the double
 * cosets of their centralisers in C(y).
 */
@Internal
public final class Quadruples {
  private Quadruples() {}

  /** One tuple from each orbit. */
  public static List<List<Perm>> all(List<ConjugacyClass> classes) {
    PermGroup group = classes.get(0).group();
    ConjugacyClasses all = ConjugacyClasses.of(group);
    List<List<Perm>> tuples = new ArrayList<>();
    try (Job job = Job.begin("gluing triples", all.size())) {
      for (int i = 0; i < all.size(); i++) {
        ConjugacyClass middle = all.get(i);
        List<List<Perm>> heads =
            Triples.all(List.of(classes.get(0), classes.get(1), all.get(all.power(i, -1))));
        List<List<Perm>> tails =
            heads.isEmpty() ? heads : Triples.all(List.of(middle, classes.get(2), classes.get(3)));
        if (!tails.isEmpty() && middle.size().equals(BigInteger.ONE)) {
          glueAtCentre(classes, middle.representative(), tuples);
        } else if (!tails.isEmpty()) {
          glue(middle, heads, tails, tuples);
        }
        job.advance(1);
      }
    }
    return tuples;
  }

  private static void glue(
      ConjugacyClass middle,
      List<List<Perm>> heads,
      List<List<Perm>> tails,
      List<List<Perm>> tuples) {
    PermGroup centralizer = middle.centralizer();
    List<List<Perm>> fronts =
        heads.stream()
            .map(head -> aligned(head.subList(0, 2), head.get(2).inverse(), middle))
            .toList();
    List<PermGroup> frontSymmetries =
        fronts.stream().map(front -> Search.centralizer(centralizer, front)).toList();
    for (List<Perm> tail : tails) {
      List<Perm> back = aligned(tail.subList(1, 3), tail.get(0), middle);
      PermGroup backSymmetries = Search.centralizer(centralizer, back);
      for (int i = 0; i < fronts.size(); i++) {
        for (RightCosets.DoubleCoset each :
            RightCosets.doubleCosets(centralizer, backSymmetries, frontSymmetries.get(i))) {
          List<Perm> turned = Perm.conjugates(back, each.representative());
          tuples.add(
              List.of(fronts.get(i).get(0), fronts.get(i).get(1), turned.get(0), turned.get(1)));
        }
        Memory.require(tuples.size(), 300 + 24.0 * middle.group().degree(), "tuples or more");
      }
    }
  }

  /** The pair, conjugated so that y becomes the class's representative. */
  private static List<Perm> aligned(List<Perm> pair, Perm y, ConjugacyClass middle) {
    return Perm.conjugates(
        pair,
        requireNonNull(
            Search.conjugator(middle.group(), List.of(y), List.of(middle.representative()))));
  }

  /** For a central y, the tuple is fixed by its first and third entries, which are free. */
  private static void glueAtCentre(List<ConjugacyClass> classes, Perm y, List<List<Perm>> tuples) {
    for (ConjugacyClass any : ConjugacyClasses.of(classes.get(0).group()).list()) {
      for (List<Perm> triple : Triples.all(List.of(classes.get(0), classes.get(2), any))) {
        Perm a = triple.get(0);
        Perm c = triple.get(1);
        tuples.add(List.of(a, a.inverse().times(y), c, y.times(c).inverse()));
      }
    }
  }
}
