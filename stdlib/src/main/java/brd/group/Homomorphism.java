package brd.group;

import static java.util.Objects.requireNonNull;

import brd.group.chain.Chain;
import brd.job.Internal;
import brd.job.MathException;
import brd.perm.Images;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A homomorphism between permutation groups, held as its graph: the group of pairs (g, image of g)
 * on the two sets of points side by side. Sifting on one side reads off the other.
 */
public final class Homomorphism {
  private final PermGroup source;
  private final PermGroup range;
  private final PermGroup image;
  private final PermGroup pairs;
  private final boolean trusted;
  private final int split;
  private final int end;

  private Homomorphism(
      PermGroup source,
      PermGroup range,
      List<Perm> generators,
      List<Perm> images,
      boolean trusted) {
    this.source = source;
    this.range = range;
    image = range.generators().equals(images) ? range : PermGroup.of(images);
    split = source.degree();
    end = split + image.degree();
    List<Perm> both = new ArrayList<>();
    for (int i = 0; i < generators.size(); i++) {
      both.add(pair(generators.get(i), images.get(i)));
    }
    pairs = PermGroup.of(both);
    this.trusted = trusted;
  }

  /** A trusted graph has the source's order, which is not asked for until a chain is needed. */
  private PermGroup graph() {
    return trusted
        ? pairs.attribute(
            "with order",
            PermGroup.class,
            () -> PermGroup.ofOrder(pairs.generators(), source.order()))
        : pairs;
  }

  /**
   * The homomorphism that takes each of {@code generators} to its image, or null if there is none.
   * The generators must generate the source, and the images lie in the range.
   */
  public static @Nullable Homomorphism byImages(
      PermGroup source, PermGroup range, List<Perm> generators, List<Perm> images) {
    Homomorphism map = new Homomorphism(source, range, generators, images, false);
    return map.pairs.order().equals(source.order()) ? map : null;
  }

  /** For images of the source's generators that are known to define a homomorphism. */
  @Internal
  public static Homomorphism trusted(PermGroup source, PermGroup range, List<Perm> images) {
    return new Homomorphism(source, range, source.generators(), images, true);
  }

  /** The map onto the image, for a function that is known to be a homomorphism. */
  @Internal
  public static Homomorphism onto(PermGroup source, UnaryOperator<Perm> function) {
    List<Perm> images = source.generators().stream().map(function).toList();
    return trusted(source, PermGroup.of(images), images);
  }

  /** The action on disjoint sets of points that the group permutes. */
  public static Homomorphism onBlocks(PermGroup group, List<int[]> blocks) {
    Map<Integer, Integer> blockOf = new HashMap<>();
    for (int i = 0; i < blocks.size(); i++) {
      for (int point : blocks.get(i)) {
        blockOf.put(point, i);
      }
    }
    return onto(
        group,
        g ->
            Perm.wrap(
                blocks.stream()
                    .mapToInt(block -> requireNonNull(blockOf.get(g.image(block[0]))))
                    .toArray()));
  }

  /** The action on an invariant set of points, renumbered in the order given. */
  public static Homomorphism onPoints(PermGroup group, int[] points) {
    return onBlocks(group, Arrays.stream(points).mapToObj(point -> new int[] {point}).toList());
  }

  private Perm pair(Perm left, Perm right) {
    return Perm.wrap(Images.sideBySide(Images.of(left, split), Images.of(right, end - split)));
  }

  public PermGroup source() {
    return source;
  }

  public PermGroup range() {
    return range;
  }

  public PermGroup image() {
    return image;
  }

  /** The image of an element of the source. */
  public Perm apply(Perm g) {
    if (!source.contains(g)) {
      throw new MathException(g + " is not in the source of the homomorphism");
    }
    Chain chain =
        pairs.attribute(
            "source first", Chain.class, () -> graph().chain(end).withBase(source.chain().base()));
    int[] rest = Images.of(pair(g, Perm.IDENTITY), end).clone();
    chain.sift(rest);
    return Perm.wrap(Images.slice(rest, split, end)).inverse();
  }

  public List<Perm> apply(List<Perm> elements) {
    return elements.stream().map(this::apply).toList();
  }

  public PermGroup image(PermGroup subgroup) {
    return image.subgroup(apply(subgroup.generators()));
  }

  private Chain rangeFirst() {
    return pairs.attribute(
        "range first",
        Chain.class,
        () ->
            graph()
                .chain(end)
                .withBase(
                    Arrays.stream(image.chain().base()).map(point -> point + split).toArray()));
  }

  /** Some element with this image, or null. */
  public @Nullable Perm preimage(Perm h) {
    if (!image.contains(h)) {
      return null;
    }
    int[] rest = Images.of(pair(Perm.IDENTITY, h), end).clone();
    rangeFirst().sift(rest);
    return Perm.wrap(Images.slice(rest, 0, split)).inverse();
  }

  /** The full preimage of a subgroup of the image. */
  public PermGroup preimage(PermGroup subgroup) {
    List<Perm> generators = new ArrayList<>(kernel().generators());
    for (Perm h : subgroup.generators()) {
      generators.add(requireNonNull(preimage(h)));
    }
    return PermGroup.ofOrder(generators, kernel().order().multiply(subgroup.order()));
  }

  public PermGroup kernel() {
    Chain level = rangeFirst();
    while (!level.isTrivial() && level.point() >= split) {
      level = level.next();
    }
    return PermGroup.ofOrder(Images.wrapAll(level.generators()), level.order());
  }

  public boolean isInjective() {
    return image.order().equals(source.order());
  }

  public boolean isSurjective() {
    return image.order().equals(range.order());
  }

  /** This map and then the other, whose source must contain this image. */
  public Homomorphism andThen(Homomorphism other) {
    return trusted(source, other.range, other.apply(apply(source.generators())));
  }

  /** The inverse of an injective map, from its image to its source. */
  public Homomorphism inverse() {
    if (!isInjective()) {
      throw new MathException(
          "the homomorphism is not injective, so it has no inverse",
          "use PreImagesRepresentative or PreImages");
    }
    return trusted(
        image, source, image.generators().stream().map(h -> requireNonNull(preimage(h))).toList());
  }
}
