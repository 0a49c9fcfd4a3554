package brd.belyi;

import brd.cover.Tuples;
import brd.group.Groups;
import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.group.search.Search;
import brd.group.structure.Automorphisms;
import brd.job.Job;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Names a transitive group up to conjugacy in the symmetric group, and the classes of a triple in
 * it. There is no canonical form at hand, so the first group seen of each class stands for it. The
 * order of the labels may depend on what was seen first; their equality does not.
 */
final class GroupLabel {
  private static final Map<List<Object>, List<PermGroup>> SEEN = new ConcurrentHashMap<>();

  /** Which of the groups with its invariants this is, and the triple carried into that one. */
  private record Match(int index, PermGroup model, List<Perm> triple) {}

  private final PermGroup group;
  private final List<Perm> triple;
  private volatile @Nullable Match match;
  private volatile @Nullable List<Perm> classes;

  GroupLabel(PermGroup group, List<Perm> triple) {
    this.group = group;
    this.triple = triple;
  }

  /** For groups of one degree and order, whose triples have the same cycle types. */
  int order(GroupLabel other, boolean refined) {
    boolean symmetric = group.isNaturalSymmetric();
    if (symmetric || (!refined && group.isNaturalAlternating())) {
      return 0;
    }
    int order = Integer.compare(match().index, other.match().index);
    return order != 0 || !refined ? order : compare(classes(), other.classes());
  }

  private static int compare(List<Perm> first, List<Perm> second) {
    return Arrays.compare(first.toArray(new Perm[0]), second.toArray(new Perm[0]));
  }

  private boolean isRegular() {
    return group.order().equals(BigInteger.valueOf(group.degree()));
  }

  private Match match() {
    Match found = match;
    if (found != null) {
      return found;
    }
    List<PermGroup> models =
        SEEN.computeIfAbsent(List.of(group.degree(), group.order()), unused -> new ArrayList<>());
    synchronized (models) {
      for (int i = 0; found == null && i < models.size(); i++) {
        UnaryOperator<Perm> carry = isomorphismTo(models.get(i));
        found =
            carry == null ? null : new Match(i, models.get(i), triple.stream().map(carry).toList());
      }
      if (found == null) {
        found = new Match(models.size(), group, triple);
        models.add(group);
      }
    }
    match = found;
    return found;
  }

  private @Nullable UnaryOperator<Perm> isomorphismTo(PermGroup model) {
    if (group.equals(model)) {
      return UnaryOperator.identity();
    }
    if (isRegular()) {
      Homomorphism map = Automorphisms.isomorphism(group, model);
      return map == null ? null : map::apply;
    }
    Perm by = Search.conjugator(Groups.symmetric(group.degree()), group, model);
    return by == null ? null : g -> g.conjugate(by);
  }

  /** The least image of the three classes under the normaliser, each by its least element. */
  private List<Perm> classes() {
    List<Perm> least = classes;
    if (least != null) {
      return least;
    }
    PermGroup model = match().model;
    List<UnaryOperator<Perm>> symmetries = symmetries(model);
    Map<Perm, Perm> names = new HashMap<>();
    UnaryOperator<Perm> name =
        g -> names.computeIfAbsent(g, unused -> Tuples.leastConjugate(model, List.of(g)).get(0));
    List<List<Perm>> orbit = new ArrayList<>(List.of(match().triple.stream().map(name).toList()));
    Set<List<Perm>> seen = new HashSet<>(orbit);
    for (int i = 0; i < orbit.size(); i++) {
      for (UnaryOperator<Perm> symmetry : symmetries) {
        Job.poll();
        List<Perm> image = orbit.get(i).stream().map(symmetry).map(name).toList();
        if (seen.add(image)) {
          orbit.add(image);
        }
      }
    }
    least = Collections.min(orbit, GroupLabel::compare);
    classes = least;
    return least;
  }

  private List<UnaryOperator<Perm>> symmetries(PermGroup model) {
    List<UnaryOperator<Perm>> symmetries = new ArrayList<>();
    if (isRegular()) {
      Automorphisms.of(model).generators().forEach(map -> symmetries.add(map::apply));
      return symmetries;
    }
    PermGroup normalizer =
        model.attribute(
            "normaliser in the symmetric group",
            PermGroup.class,
            () -> Search.normalizer(Groups.symmetric(model.degree()), model));
    for (Perm by : normalizer.generators()) {
      if (!model.contains(by)) {
        symmetries.add(g -> g.conjugate(by));
      }
    }
    return symmetries;
  }
}
