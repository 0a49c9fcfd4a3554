package brd.group.structure;

import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.group.classes.ConjugacyClasses;
import brd.group.search.Search;
import brd.job.Seeds;
import brd.number.Primes;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A search for isomorphisms through the images of generators. An image must lie in a class with the
 * same invariants, counts up to the centraliser of the images before it, and must extend the map to
 * an isomorphism of the subgroups so far.
 */
final class ImageSearch {
  /** What every isomorphism keeps of an element. */
  private record Invariant(BigInteger order, BigInteger classSize, long roots) {}

  /** A group's classes, gathered by invariant. */
  static final class Bundles {
    private final PermGroup group;
    private final ConjugacyClasses classes;
    private final List<Invariant> invariants = new ArrayList<>();
    private final Map<Invariant, List<ConjugacyClass>> byInvariant = new LinkedHashMap<>();
    private final Map<Perm, Invariant> recent = new ConcurrentHashMap<>();

    Bundles(PermGroup group) {
      this.group = group;
      classes = ConjugacyClasses.of(group);
      long[] roots = new long[classes.size()];
      for (int i = 0; i < roots.length; i++) {
        for (int p : Primes.smallPrimeDivisors(classes.get(i).elementOrder())) {
          roots[classes.power(i, p)] += Seeds.mix(Seeds.mix(p) + classes.get(i).size().longValue());
        }
      }
      for (int i = 0; i < roots.length; i++) {
        invariants.add(
            new Invariant(classes.get(i).elementOrder(), classes.get(i).size(), roots[i]));
        byInvariant
            .computeIfAbsent(invariants.get(i), key -> new ArrayList<>())
            .add(classes.get(i));
      }
    }

    private Invariant invariant(Perm g) {
      return recent.computeIfAbsent(g, key -> invariants.get(classes.indexOf(key)));
    }

    private List<ConjugacyClass> classesWith(Invariant invariant) {
      return byInvariant.getOrDefault(invariant, List.of());
    }

    boolean matches(Bundles other) {
      return classes.size() == other.classes.size()
          && byInvariant.keySet().stream()
              .allMatch(key -> classesWith(key).size() == other.classesWith(key).size());
    }

    /** The bundles but the identity's, from the smallest. Each is closed under automorphisms. */
    List<List<ConjugacyClass>> bySize() {
      return byInvariant.values().stream()
          .skip(1)
          .sorted(Comparator.comparingDouble(Bundles::size))
          .toList();
    }

    private static double size(List<ConjugacyClass> bundle) {
      return bundle.size() * bundle.get(0).size().doubleValue();
    }

    /** Generators with few possible images, the best of some random attempts. */
    List<Perm> rigidGenerators() {
      List<List<ConjugacyClass>> bundles = bySize();
      SplittableRandom random = Seeds.random(2);
      List<Perm> best = List.of();
      double leastCost = Double.POSITIVE_INFINITY;
      for (int attempt = 0; attempt < 40 && !group.isTrivial(); attempt++) {
        List<Perm> chosen = new ArrayList<>();
        double cost = 0;
        PermGroup span = PermGroup.TRIVIAL;
        for (int draws = 0; !span.order().equals(group.order()); draws++) {
          // The first generator costs nothing, since it counts up to conjugation.
          int reach =
              chosen.isEmpty() || attempt % 2 == 0
                  ? bundles.size()
                  : Math.min(bundles.size(), 1 + draws);
          List<ConjugacyClass> bundle = bundles.get(random.nextInt(reach));
          Perm g = bundle.get(random.nextInt(bundle.size())).random(random);
          if (!span.contains(g)) {
            cost += Math.log(chosen.isEmpty() ? bundle.size() : size(bundle)) + 1;
            chosen.add(g);
            span = group.subgroup(chosen);
          }
        }
        if (cost < leastCost) {
          leastCost = cost;
          best = chosen;
        }
      }
      return best;
    }
  }

  /** An orbit of a centraliser on the possible images of a generator. */
  record Choice(Perm image, BigInteger size) {}

  final List<Perm> generators;
  private final Bundles source;
  private final Bundles target;
  private final List<BigInteger> spans = new ArrayList<>();

  ImageSearch(Bundles source, Bundles target) {
    this.source = source;
    this.target = target;
    generators = source.rigidGenerators();
    for (int i = 1; i <= generators.size(); i++) {
      spans.add(source.group.subgroup(generators.subList(0, i)).order());
    }
  }

  /** The next generator's possible images, up to the centraliser of the images so far. */
  List<Choice> choices(List<Perm> images) {
    PermGroup centralizer = Search.centralizer(target.group, images);
    List<Choice> choices = new ArrayList<>();
    for (ConjugacyClass each :
        target.classesWith(source.invariant(generators.get(images.size())))) {
      if (images.isEmpty()) {
        choices.add(new Choice(each.representative(), each.size()));
      } else {
        each.listing()
            .orbitsOf(centralizer)
            .forEach(
                orbit ->
                    choices.add(
                        new Choice(orbit.representative(), BigInteger.valueOf(orbit.size()))));
      }
    }
    choices.removeIf(choice -> !productsAgree(images, choice.image));
    return choices;
  }

  private boolean productsAgree(List<Perm> images, Perm next) {
    Perm g = generators.get(images.size());
    for (int i = 0; i < images.size(); i++) {
      Perm mine = generators.get(i).times(g);
      Perm theirs = images.get(i).times(next);
      if (!mine.order().equals(theirs.order())
          || !mine.commutator(g).order().equals(theirs.commutator(next).order())
          || !source.invariant(mine).equals(target.invariant(theirs))) {
        return false;
      }
    }
    return true;
  }

  /** An isomorphism whose first images are these and then {@code next}, or null. */
  @Nullable Homomorphism complete(List<Perm> before, Perm next) {
    List<Perm> images = new ArrayList<>(before);
    images.add(next);
    List<Perm> mapped = generators.subList(0, images.size());
    BigInteger span = spans.get(before.size());
    if (!target.group.subgroup(images).order().equals(span)) {
      return null;
    }
    boolean whole = images.size() == generators.size();
    Homomorphism map =
        Homomorphism.byImages(
            whole ? source.group : PermGroup.ofOrder(mapped, span), target.group, mapped, images);
    return map == null || whole ? map : complete(images);
  }

  @Nullable Homomorphism complete(List<Perm> images) {
    for (Choice choice : choices(images)) {
      Homomorphism map = complete(images, choice.image);
      if (map != null) {
        return map;
      }
    }
    return null;
  }
}
