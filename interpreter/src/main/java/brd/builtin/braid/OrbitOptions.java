package brd.builtin.braid;

import static java.util.Objects.requireNonNull;

import brd.braid.BraidOptions;
import brd.builtin.group.AutomorphismGroupValue;
import brd.builtin.group.GroupValue;
import brd.cover.Surface;
import brd.group.PermGroup;
import brd.group.structure.Automorphisms;
import brd.perm.Images;
import brd.perm.Perm;
import brd.value.Kinds;
import brd.value.Options;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the options that BraidOrbits and BraidOrbit share. */
final class OrbitOptions {
  private OrbitOptions() {}

  static int baseGenus(Options options) {
    return options.get("baseGenus", "a small integer", Kinds::smallInt, 0);
  }

  static Surface surface(Options options, List<Perm> tuple) {
    return Surface.of(baseGenus(options), tuple);
  }

  /** A label for each position, from an argument that has the lengths of consecutive parts. */
  static int[] partition(int[] lengths, int length) {
    return Kinds.require(
        fromLengths(lengths, length),
        "`partition`",
        "a list of positive lengths with the sum " + length,
        Kinds.of(lengths));
  }

  static BraidOptions read(Options options, PermGroup group, int length) {
    BraidOptions result =
        BraidOptions.DEFAULT
            .withBaseGenus(baseGenus(options))
            .withGenerating(options.get("generating", "true or false", Kinds::truth, true));
    result =
        result.withProduct(
            GroupValue.member(
                group,
                options.get("product", "a permutation", Kinds::perm, Perm.IDENTITY),
                "the option `product`"));
    String method = options.choice("method", List.of("enumerate", "levels", "nodes"), "cheapest");
    result = result.withMethod(BraidOptions.Method.valueOf(method.toUpperCase(Locale.ROOT)));
    return withBraids(withAction(result, options, group), options, length);
  }

  private static BraidOptions withAction(BraidOptions result, Options options, PermGroup group) {
    Object action = options.get("action");
    if (action instanceof AutomorphismGroupValue given && given.base().equals(group)) {
      return result.withAutomorphisms(given.generators());
    }
    if (action instanceof GroupValue) {
      return result.withAction(group, requireNonNull(GroupValue.group(action)));
    }
    return switch (action == null ? "inner" : String.valueOf(Kinds.string(action))) {
      case "inner" -> result;
      case "absolute" -> result.withAbsoluteAction(group);
      case "automorphisms" -> result.withAutomorphisms(Automorphisms.of(group).generators());
      default ->
          throw options.bad(
              "action",
              "\"inner\", \"absolute\", \"automorphisms\" or a group that normalises this one");
    };
  }

  /** A list of lists is a partition if it has the last position, which is no move. */
  private static BraidOptions withBraids(BraidOptions result, Options options, int length) {
    Object braids = options.get("braids");
    if (braids == null) {
      return result;
    }
    if ("pure".equals(Kinds.string(braids))) {
      return result.withBlocks(Images.identity(length));
    }
    List<int[]> lists = Kinds.listOf(braids, Kinds::ints);
    if (lists != null
        && lists.stream().flatMapToInt(Arrays::stream).noneMatch(entry -> entry == length)) {
      return result.withWords(lists);
    }
    int[] lengths = Kinds.ints(braids);
    int[] labels =
        lists != null
            ? fromParts(lists, length)
            : lengths != null ? fromLengths(lengths, length) : null;
    if (labels == null) {
      throw options.bad(
          "braids",
          "\"pure\", a partition of the "
              + length
              + " positions (as their lengths or as lists), or a list of words in the moves 1 to "
              + (length - 1));
    }
    return result.withBlocks(labels);
  }

  private static int @Nullable [] fromParts(List<int[]> parts, int length) {
    if (!Arrays.equals(
        parts.stream()
            .flatMapToInt(Arrays::stream)
            .map(position -> position - 1)
            .sorted()
            .toArray(),
        Images.identity(length))) {
      return null;
    }
    int[] labels = new int[length];
    parts.forEach(part -> Arrays.stream(part).forEach(position -> labels[position - 1] = part[0]));
    return labels;
  }

  /** A label for each position, from the lengths of consecutive parts; null if they do not fit. */
  private static int @Nullable [] fromLengths(int[] lengths, int length) {
    if (Arrays.stream(lengths).anyMatch(part -> part < 1)
        || Arrays.stream(lengths).asLongStream().sum() != length) {
      return null;
    }
    return IntStream.range(0, lengths.length)
        .flatMap(part -> IntStream.range(0, lengths[part]).map(i -> part))
        .toArray();
  }
}
