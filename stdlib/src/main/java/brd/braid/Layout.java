package brd.braid;

import static java.util.Objects.requireNonNull;

import brd.cover.Surface;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.group.search.Search;
import brd.job.MathException;
import brd.number.IntList;
import brd.perm.Images;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A problem in the form that the methods prefer, and the way back to the user's.
 *
 * <p>Positions that braids may exchange have one colour. The methods want the colours in blocks, by
 * increasing class size; one fixed braid takes the user's order to theirs. A product g other than
 * one becomes a last entry g^-1 with a colour of its own. The entries of handles have no colour
 * here, and stay in front.
 */
final class Layout {
  final PermGroup group;
  final BraidOptions options;
  final Surface surface;

  /** The user's classes, each with its least element; equal classes are one object. */
  final List<ConjugacyClass> userClasses;

  /** The class of each colour. */
  final List<ConjugacyClass> palette = new ArrayList<>();

  /** In the methods' order, so not decreasing. */
  final int[] colours;

  private final List<ConjugacyClass> extended = new ArrayList<>();
  private final int[] userColours;
  private final int[] toMethods;

  Layout(PermGroup group, List<ConjugacyClass> classes, BraidOptions options) {
    this.group = group;
    this.options = options;
    surface = new Surface(options.baseGenus(), classes.size());
    Map<Perm, ConjugacyClass> known = new HashMap<>();
    for (ConjugacyClass each : classes) {
      extended.add(canonical(each, known));
    }
    userClasses = List.copyOf(extended);
    if (hasProduct()) {
      extended.add(canonical(ConjugacyClass.of(group, options.product().inverse()), known));
    }
    int[] labels = labels();
    List<Integer> firsts = new ArrayList<>();
    for (int i = 0; i < labels.length; i++) {
      if (labels[i] == i) {
        firsts.add(i);
      }
    }
    firsts.sort(Comparator.comparing(i -> extended.get(i).size()));
    userColours = new int[labels.length];
    for (int i = 0; i < labels.length; i++) {
      userColours[i] = firsts.indexOf(labels[i]);
    }
    for (int first : firsts) {
      palette.add(extended.get(first));
    }
    colours = userColours.clone();
    Arrays.sort(colours);
    toMethods = requireNonNull(Words.sorting(userColours, colours));
    checkWords();
  }

  private ConjugacyClass canonical(ConjugacyClass given, Map<Perm, ConjugacyClass> known) {
    ConjugacyClass found = known.get(given.representative());
    if (found == null) {
      if (!given.group().equals(group)) {
        throw new MathException(
            "the class of " + given.representative() + " belongs to another group",
            "give its Representative to mean that element's class in this one");
      }
      ConjugacyClass least = given.within(group).canonical();
      found = known.getOrDefault(least.representative(), least);
      known.put(least.representative(), found);
      known.put(given.representative(), found);
    }
    return found;
  }

  /** For each position, the first that it may be exchanged with. */
  private int[] labels() {
    int[] blocks = options.blocks();
    if (blocks != null && blocks.length != userClasses.size()) {
      throw new MathException(
          "the partition covers "
              + blocks.length
              + " positions, and there are "
              + userClasses.size()
              + " classes");
    }
    int[] labels = Images.identity(extended.size());
    for (int i = 0; i < userClasses.size(); i++) {
      int first = 0;
      while (blocks == null ? !sameClass(first, i) : blocks[first] != blocks[i]) {
        first++;
      }
      if (!sameClass(first, i)) {
        throw new MathException(
            "positions "
                + (first + 1)
                + " and "
                + (i + 1)
                + " are in one part of the partition, but their classes differ");
      }
      labels[i] = first;
    }
    return labels;
  }

  private boolean sameClass(int i, int j) {
    return extended.get(i).representative().equals(extended.get(j).representative());
  }

  private void checkWords() {
    List<int[]> words = options.words();
    for (int[] word : words == null ? List.<int[]>of() : words) {
      requireKeepsColours(word);
    }
  }

  void requireKeepsColours(int[] word) {
    surface.requireWord(word);
    int[] braid =
        Arrays.stream(word).filter(letter -> Math.abs(letter) < surface.points()).toArray();
    if (!Arrays.equals(Words.permute(userColours, braid), userColours)) {
      throw new MathException(
          "the braid "
              + Arrays.toString(word)
              + " does not keep the "
              + (options.blocks() == null ? "classes" : "partition")
              + " in place");
    }
  }

  Tables tables() {
    return Tables.of(group);
  }

  boolean hasProduct() {
    return !options.product().isIdentity();
  }

  /**
   * Whether the braids are all those that keep the classes, so that a change of order is well
   * defined.
   */
  boolean hasAllBraids() {
    return options.blocks() == null && options.words() == null;
  }

  /** The number of entries in a tuple as the user sees it. */
  int userLength() {
    return 2 * surface.genus() + userClasses.size();
  }

  /** The number of branch cycles in an extended tuple. */
  int length() {
    return colours.length;
  }

  /** The class at a position in the methods' order. */
  ConjugacyClass classAt(int position) {
    return palette.get(colours[position]);
  }

  List<ConjugacyClass> classes() {
    return Arrays.stream(colours).mapToObj(palette::get).toList();
  }

  /** The colours in the user's order, with the product's. */
  int[] userColours() {
    return userColours.clone();
  }

  /** The generators of the braids, in the user's order. */
  List<int[]> generators() {
    List<int[]> words = options.words();
    return words != null
        ? words
        : Words.keeping(surface, Arrays.copyOf(userColours, userClasses.size()));
  }

  /** Few generators of the braids, in the methods' order. */
  List<int[]> fewGenerators() {
    List<int[]> words = surface.genus() > 0 ? generators() : options.words();
    return words == null
        ? Words.fewKeeping(colours)
        : words.stream()
            .map(word -> IntList.concat(Words.inverse(toMethods), word, toMethods))
            .toList();
  }

  /** With the entry that makes the product one, if that is wanted. */
  List<Perm> extend(List<Perm> tuple) {
    return hasProduct()
        ? Stream.concat(tuple.stream(), Stream.of(surface.product(tuple).inverse())).toList()
        : tuple;
  }

  /** Undoes {@link #extend}, conjugating so that the product is the one asked for. */
  List<Perm> shorten(List<Perm> tuple) {
    if (!hasProduct()) {
      return tuple;
    }
    Perm g =
        Search.conjugator(
            group, List.of(tuple.get(userLength()).inverse()), List.of(options.product()));
    return Perm.conjugates(tuple.subList(0, userLength()), requireNonNull(g));
  }

  List<Perm> toMethods(List<Perm> extendedTuple) {
    return surface.moveUnchecked(extendedTuple, toMethods);
  }

  List<Perm> fromMethods(List<Perm> tuple) {
    return surface.moveUnchecked(tuple, Words.inverse(toMethods));
  }

  /** Whether each entry of an extended tuple is in its own position's class. */
  boolean isInOrder(List<Perm> tuple) {
    return IntStream.range(0, length())
        .allMatch(i -> extended.get(i).contains(surface.branchCycles(tuple).get(i)));
  }

  /** An extended tuple, braided into the user's order; null if its classes are not these. */
  @Nullable List<Perm> inUserOrder(List<Perm> tuple) {
    if (isInOrder(tuple)) {
      return tuple;
    }
    if (!hasAllBraids()) {
      return null;
    }
    int[] found = userColours.clone();
    for (int i = 0; i < userClasses.size(); i++) {
      Perm entry = surface.branchCycles(tuple).get(i);
      found[i] =
          Arrays.stream(userColours, 0, userClasses.size())
              .distinct()
              .filter(colour -> palette.get(colour).contains(entry))
              .findFirst()
              .orElse(-1);
    }
    int[] word = Words.sorting(found, userColours);
    List<Perm> sorted = word == null ? null : surface.moveUnchecked(tuple, word);
    return sorted != null && isInOrder(sorted) ? sorted : null;
  }
}
