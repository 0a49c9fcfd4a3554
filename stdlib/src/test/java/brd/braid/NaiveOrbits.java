package brd.braid;

import brd.SmallGroups;
import brd.cover.Tuples;
import brd.group.PermGroup;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Braid orbits from the definition: every tuple, every conjugate, every move. */
final class NaiveOrbits {
  private final PermGroup group;
  private final List<Set<Perm>> classes;
  private final Perm product;

  /** The elements under which tuples are the same: those that keep the product and each class. */
  private final Set<Perm> same;

  private final Set<Perm> merging;

  NaiveOrbits(PermGroup group, List<Perm> type, Perm product, PermGroup acting) {
    this.group = group;
    this.product = product;
    classes = type.stream().map(x -> SmallGroups.conjugates(group, x)).toList();
    merging = SmallGroups.where(acting, g -> product.conjugate(g).equals(product));
    same =
        merging.stream().filter(g -> inOrder(Perm.conjugates(type, g))).collect(Collectors.toSet());
  }

  private boolean inOrder(List<Perm> tuple) {
    return IntStream.range(0, tuple.size()).allMatch(i -> classes.get(i).contains(tuple.get(i)));
  }

  List<Perm> least(List<Perm> tuple) {
    return same.stream()
        .map(g -> Perm.conjugates(tuple, g))
        .min(Comparator.comparing(each -> each.toArray(new Perm[0]), Arrays::compare))
        .orElseThrow();
  }

  Set<List<Perm>> tuples(boolean generating) {
    List<List<Perm>> prefixes = List.of(List.of());
    for (Set<Perm> each : classes.subList(0, classes.size() - 1)) {
      prefixes =
          prefixes.stream()
              .flatMap(
                  prefix ->
                      each.stream().map(x -> Stream.concat(prefix.stream(), Stream.of(x)).toList()))
              .toList();
    }
    int order = SmallGroups.elements(group).size();
    return prefixes.stream()
        .map(
            prefix ->
                Stream.concat(
                        prefix.stream(), Stream.of(Perm.product(prefix).inverse().times(product)))
                    .toList())
        .filter(this::inOrder)
        .map(this::least)
        .distinct()
        .filter(tuple -> !generating || SmallGroups.closure(tuple).size() == order)
        .collect(Collectors.toSet());
  }

  /** Under all the braids that bring each label back to its place, by carrying the labels along. */
  Set<List<Perm>> orbit(List<Perm> start, List<Integer> labels) {
    record Labelled(List<Perm> tuple, List<Integer> labels) {}
    Set<Labelled> all =
        SmallGroups.orbit(
            new Labelled(least(start), labels),
            each ->
                IntStream.range(1, labels.size())
                    .mapToObj(
                        i -> {
                          List<Integer> moved = new ArrayList<>(each.labels);
                          Collections.swap(moved, i - 1, i);
                          return new Labelled(least(Tuples.move(each.tuple, i)), moved);
                        })
                    .toList());
    return all.stream()
        .filter(each -> each.labels.equals(labels))
        .map(Labelled::tuple)
        .collect(Collectors.toSet());
  }

  Set<List<Perm>> orbitUnderWords(List<Perm> start, List<int[]> words) {
    return SmallGroups.orbit(
        least(start),
        tuple -> words.stream().map(word -> least(Tuples.move(tuple, word))).toList());
  }

  /** The tuples in order that braids and any of the acting elements reach. */
  Set<List<Perm>> reachable(List<Perm> start) {
    List<Integer> alike = Collections.nCopies(start.size(), 0);
    return merging.stream()
        .map(g -> least(Perm.conjugates(start, g)))
        .distinct()
        .flatMap(image -> orbit(image, alike).stream())
        .filter(this::inOrder)
        .collect(Collectors.toSet());
  }

  List<Integer> classLabels() {
    return classes.stream().map(classes::indexOf).toList();
  }
}
