package brd.group.structure;

import static java.util.Objects.requireNonNull;

import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.group.search.LeastConjugate;
import brd.group.search.Search;
import brd.number.UnionFind;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The automorphism group, found like a stabiliser chain whose base is a list of generators: from
 * the last to the first, the orbit of each under the automorphisms that fix those before it.
 */
public final class Automorphisms {
  private final PermGroup group;
  private final ImageSearch.Bundles bundles;
  private final List<Homomorphism> generators = new ArrayList<>();
  private BigInteger order = BigInteger.ONE;

  private Automorphisms(PermGroup group) {
    this.group = group;
    bundles = new ImageSearch.Bundles(group);
    ImageSearch search = new ImageSearch(bundles, bundles);
    for (int depth = search.generators.size() - 1; depth >= 0; depth--) {
      order = order.multiply(findOrbit(search, depth));
    }
    group.generators().stream()
        .filter(g -> !group.commutesWith(List.of(g)))
        .map(this::inner)
        .forEach(generators::add);
  }

  public static Automorphisms of(PermGroup group) {
    return group.attribute("automorphisms", Automorphisms.class, () -> new Automorphisms(group));
  }

  /** An isomorphism from one group to the other, or null. */
  public static @Nullable Homomorphism isomorphism(PermGroup from, PermGroup to) {
    if (!from.order().equals(to.order())
        || !Series.abelianInvariants(from).equals(Series.abelianInvariants(to))) {
      return null;
    }
    if (from.equals(to)) {
      return Homomorphism.trusted(from, to, from.generators());
    }
    ImageSearch.Bundles source = new ImageSearch.Bundles(from);
    ImageSearch.Bundles target = new ImageSearch.Bundles(to);
    return source.matches(target) ? new ImageSearch(source, target).complete(List.of()) : null;
  }

  /** Extends the generators to this level, and returns the length of its orbit. */
  private BigInteger findOrbit(ImageSearch search, int depth) {
    List<Perm> fixed = search.generators.subList(0, depth);
    PermGroup centralizer = Search.centralizer(group, fixed);
    // Two images are in one orbit of the centraliser when the lists are conjugate in the group.
    UnaryOperator<Perm> normal =
        g -> {
          List<Perm> list = Stream.concat(fixed.stream(), Stream.of(g)).toList();
          return g.conjugate(
              LeastConjugate.conjugator(
                  group, List.of(g), centralizer, Search.centralizer(group, list)));
        };
    List<ImageSearch.Choice> choices = search.choices(fixed);
    Map<Perm, Integer> numbers = new HashMap<>();
    choices.forEach(choice -> numbers.put(normal.apply(choice.image()), numbers.size()));
    int home = requireNonNull(numbers.get(normal.apply(search.generators.get(depth))));
    UnionFind orbits = new UnionFind(choices.size());
    List<Integer> failed = new ArrayList<>(List.of(home));
    int used = 0;
    BigInteger length = BigInteger.ZERO;
    for (int i = 0; i < choices.size(); i++) {
      for (; used < generators.size(); used++) {
        for (int j = 0; j < choices.size(); j++) {
          orbits.union(
              j,
              requireNonNull(
                  numbers.get(normal.apply(generators.get(used).apply(choices.get(j).image())))));
        }
      }
      int name = orbits.find(i);
      boolean reached = name == orbits.find(home);
      if (failed.stream().noneMatch(j -> orbits.find(j) == name)) {
        Homomorphism found = search.complete(fixed, choices.get(i).image());
        reached = found != null;
        if (found == null) {
          failed.add(i);
        } else {
          generators.add(found);
        }
      }
      length = reached ? length.add(choices.get(i).size()) : length;
    }
    return length;
  }

  public PermGroup group() {
    return group;
  }

  public BigInteger order() {
    return order;
  }

  public List<Homomorphism> generators() {
    return Collections.unmodifiableList(generators);
  }

  /** Conjugation by an element that normalises the group. */
  public Homomorphism inner(Perm g) {
    return Homomorphism.trusted(group, group, Perm.conjugates(group.generators(), g));
  }

  /** Elements that generate the group, and that automorphisms permute. */
  private record Domain(List<Perm> elements, Map<Perm, Integer> numbers, List<Perm> spanning) {}

  private Domain domain() {
    return group.attribute(
        "automorphism domain",
        Domain.class,
        () -> {
          List<Perm> elements = new ArrayList<>();
          PermGroup span = PermGroup.TRIVIAL;
          for (List<ConjugacyClass> bundle : bundles.bySize()) {
            if (!span.contains(bundle.get(0).representative())
                || !span.containsAll(
                    bundle.stream().map(ConjugacyClass::representative).toList())) {
              bundle.forEach(each -> elements.addAll(each.elements()));
              for (Perm g : elements) {
                span = span.closure(List.of(g));
              }
            }
          }
          Map<Perm, Integer> numbers = new HashMap<>();
          elements.forEach(g -> numbers.put(g, numbers.size()));
          return new Domain(elements, numbers, span.generators());
        });
  }

  /** An automorphism as an element of {@link #asPermGroup}. */
  public Perm toPerm(Homomorphism automorphism) {
    Domain domain = domain();
    return Perm.wrap(
        domain.elements.stream()
            .mapToInt(g -> requireNonNull(domain.numbers.get(automorphism.apply(g))))
            .toArray());
  }

  /** The automorphism for an element of {@link #asPermGroup}. */
  public Homomorphism fromPerm(Perm perm) {
    Domain domain = domain();
    List<Perm> images =
        domain.spanning.stream()
            .map(g -> domain.elements.get(perm.image(requireNonNull(domain.numbers.get(g)))))
            .toList();
    return requireNonNull(Homomorphism.byImages(group, group, domain.spanning, images));
  }

  /** The faithful action on a few small classes. */
  public PermGroup asPermGroup() {
    return group.attribute(
        "automorphisms as permutations",
        PermGroup.class,
        () -> PermGroup.ofOrder(generators.stream().map(this::toPerm).toList(), order));
  }
}
