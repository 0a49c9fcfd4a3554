package brd.braid;

import brd.cover.Surface;
import brd.group.Groups;
import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.group.search.Search;
import brd.job.MathException;
import brd.perm.Perm;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What {@link BraidOrbits} is to count. Immutable; begin with {@link #DEFAULT}. */
public final class BraidOptions {
  /** How the orbits are found. All give the same orbits. */
  public enum Method {
    CHEAPEST,
    ENUMERATE,
    LEVELS,
    NODES
  }

  /**
   * Generating tuples with product one, up to conjugation in the group, under all braids that keep
   * the classes.
   */
  public static final BraidOptions DEFAULT = new BraidOptions();

  private boolean generating = true;
  private int baseGenus;
  private Method method = Method.CHEAPEST;
  private Perm product = Perm.IDENTITY;
  private List<Homomorphism> automorphisms = List.of();
  private int @Nullable [] blocks;
  private @Nullable List<int[]> words;

  private BraidOptions() {}

  private BraidOptions with(Consumer<BraidOptions> change) {
    BraidOptions copy = new BraidOptions();
    copy.generating = generating;
    copy.baseGenus = baseGenus;
    copy.method = method;
    copy.product = product;
    copy.automorphisms = automorphisms;
    copy.blocks = blocks;
    copy.words = words;
    change.accept(copy);
    return copy;
  }

  /** False for all tuples, whatever they generate. */
  public BraidOptions withGenerating(boolean only) {
    return with(copy -> copy.generating = only);
  }

  /** Covers of a {@link Surface} of this genus, and orbits of its mapping classes. */
  public BraidOptions withBaseGenus(int genus) {
    return with(copy -> copy.baseGenus = new Surface(genus, 0).genus());
  }

  public BraidOptions withMethod(Method chosen) {
    return with(copy -> copy.method = chosen);
  }

  /** Tuples with this product, up to its centraliser. */
  public BraidOptions withProduct(Perm g) {
    return with(copy -> copy.product = g);
  }

  /** Tuples count up to these automorphisms too. */
  public BraidOptions withAutomorphisms(List<Homomorphism> generators) {
    return with(copy -> copy.automorphisms = List.copyOf(generators));
  }

  /** Tuples count up to conjugation by a group that normalises theirs. */
  public BraidOptions withAction(PermGroup group, PermGroup acting) {
    if (!acting.normalizes(group)) {
      throw new MathException("the group given as `action` does not normalise the group");
    }
    return withAutomorphisms(
        acting.generators().stream()
            .filter(g -> !group.contains(g))
            .map(g -> Homomorphism.trusted(group, group, Perm.conjugates(group.generators(), g)))
            .toList());
  }

  /** Tuples count up to the normaliser in the symmetric group on the moved points. */
  public BraidOptions withAbsoluteAction(PermGroup group) {
    return withAction(
        group,
        group.attribute(
            "symmetric normalizer",
            PermGroup.class,
            () -> Search.normalizer(Groups.symmetric(group.movedPoints()), group)));
  }

  /**
   * Braids exchange only positions with equal labels, one for each; all different gives pure
   * braids.
   */
  public BraidOptions withBlocks(int... labels) {
    return with(copy -> copy.blocks = labels.clone());
  }

  /** Only the braids that these words generate. */
  public BraidOptions withWords(List<int[]> generators) {
    return with(copy -> copy.words = generators.stream().map(int[]::clone).toList());
  }

  boolean generating() {
    return generating;
  }

  int baseGenus() {
    return baseGenus;
  }

  Method method() {
    return method;
  }

  Perm product() {
    return product;
  }

  List<Homomorphism> automorphisms() {
    return automorphisms;
  }

  int @Nullable [] blocks() {
    return blocks;
  }

  @Nullable List<int[]> words() {
    return words;
  }

  /** The same equivalence of tuples, under all the braids that keep the classes. */
  BraidOptions withAllBraids() {
    return with(
        copy -> {
          copy.blocks = null;
          copy.words = null;
        });
  }
}
