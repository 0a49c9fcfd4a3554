package brd.group.catalogue;

import static java.util.Objects.requireNonNull;

import brd.group.Blocks;
import brd.group.Groups;
import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.group.search.Search;
import brd.job.MathException;
import brd.job.Resources;
import brd.number.FiniteField;
import brd.number.Primes;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * All the groups of a kind up to conjugacy in the symmetric group, by degree and number. Numbers
 * count from 1 and are the same as GAP's. A degree's file is read on first use.
 */
public enum Catalogue {
  PRIMITIVE("primitive", "2 to 1000, and 1782, 2058, 2300, 3510 and 4060"),
  TRANSITIVE("transitive", "2 to 23");

  private static final String HEADER = "brd catalogue 1";
  private static final int RADIX = 90;
  private static final Map<String, Map<Integer, List<String>>> FILES = new ConcurrentHashMap<>();

  private final String kind;
  private final String degrees;

  Catalogue(String kind, String degrees) {
    this.kind = kind;
    this.degrees = degrees;
  }

  private List<String> entries(int degree) {
    int first =
        this == TRANSITIVE
            ? (degree < 16 ? 2 : 16)
            : Math.min(1001, Math.max(0, degree - 1) / 100 * 100 + 1);
    List<String> entries =
        FILES.computeIfAbsent(kind + "-" + first + ".txt", Catalogue::read).get(degree);
    if (entries == null) {
      throw new MathException(
          "the catalogue has no " + kind + " groups of degree " + degree,
          "its degrees are " + degrees);
    }
    return entries;
  }

  private static Map<Integer, List<String>> read(String file) {
    List<String> lines = Resources.lines(Catalogue.class, file);
    if (!lines.get(0).equals(HEADER)) {
      throw new IllegalStateException(file + " is not a catalogue");
    }
    Map<Integer, List<String>> byDegree = new HashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      byDegree
          .computeIfAbsent(
              Integer.valueOf(line.substring(0, line.indexOf(' '))), degree -> new ArrayList<>())
          .add(line);
    }
    return byDegree;
  }

  public int count(int degree) {
    return entries(degree).size();
  }

  public PermGroup get(int degree, int number) {
    List<String> entries = entries(degree);
    if (number < 1 || number > entries.size()) {
      throw new MathException(
          "the "
              + kind
              + " groups of degree "
              + degree
              + " are numbered from 1 to "
              + entries.size()
              + ", so there is no number "
              + number);
    }
    String[] words = entries.get(number - 1).split(" ", -1);
    if (words.length == 3) {
      return words[2].equals("S") ? Groups.symmetric(degree) : Groups.alternating(degree);
    }
    List<int[]> rows = Arrays.stream(words).skip(4).map(word -> decode(word, degree)).toList();
    return PermGroup.ofOrder(
        words[2].equals("L") ? affine(degree, rows) : Images.wrapAll(rows),
        new BigInteger(words[3]));
  }

  private static int[] decode(String word, int degree) {
    int width = degree <= RADIX ? 1 : 2;
    int[] numbers = new int[word.length() / width];
    for (int i = 0; i < word.length(); i++) {
      numbers[i / width] = numbers[i / width] * RADIX + word.charAt(i) - '#';
    }
    return numbers;
  }

  /**
   * Linear maps from the images of a basis, and a translation. A point's digits are its
   * coordinates.
   */
  private static List<Perm> affine(int degree, List<int[]> basisImages) {
    FiniteField field = new FiniteField(Primes.smallPrimeDivisors(BigInteger.valueOf(degree))[0]);
    int p = field.size();
    IntBinaryOperator add =
        (a, b) -> {
          int sum = 0;
          for (int unit = 1; unit < degree; unit *= p) {
            sum += field.add(a / unit % p, b / unit % p) * unit;
          }
          return sum;
        };
    List<Perm> generators = new ArrayList<>();
    for (int[] basis : basisImages) {
      int[] images = new int[degree];
      for (int i = 0, unit = 1; i < basis.length; i++, unit *= p) {
        // The points below unit are done; add each multiple of the next basis vector to them.
        for (int step = unit, image = basis[i];
            step != 0;
            step = add.applyAsInt(step, unit), image = add.applyAsInt(image, basis[i])) {
          for (int point = 0; point < unit; point++) {
            images[step + point] = add.applyAsInt(images[point], image);
          }
        }
      }
      generators.add(Perm.wrap(images));
    }
    generators.add(
        Perm.wrap(IntStream.range(0, degree).map(point -> add.applyAsInt(point, 1)).toArray()));
    return generators;
  }

  /** The number of a group of this kind on its moved points. */
  public int identify(PermGroup group) {
    if (group.isTrivial()
        || !group.isTransitive()
        || (this == PRIMITIVE && !Blocks.isPrimitive(group))) {
      throw new MathException("the group is not " + kind + " on its moved points");
    }
    int degree = group.movedPoints().length;
    PermGroup compact =
        PermGroup.ofOrder(
            Homomorphism.onPoints(group, group.movedPoints()).image().generators(), group.order());
    Map<Integer, PermGroup> candidates = new TreeMap<>();
    for (int number = 1; number <= count(degree); number++) {
      String[] words = entries(degree).get(number - 1).split(" ", 5);
      if (words.length == 3
          ? get(degree, number).order().equals(group.order())
          : words[3].equals(group.order().toString())) {
        candidates.put(number, get(degree, number));
      }
    }
    for (Function<PermGroup, Object> invariant : ConjugacyInvariants.CHEAPEST_FIRST) {
      if (candidates.size() > 1) {
        Object wanted = invariant.apply(compact);
        candidates.values().removeIf(candidate -> !invariant.apply(candidate).equals(wanted));
      }
    }
    // The catalogue is complete, so the last candidate needs no test.
    List<Integer> numbers = List.copyOf(candidates.keySet());
    int at = 0;
    while (at < numbers.size() - 1
        && Search.conjugator(
                Groups.symmetric(degree), compact, requireNonNull(candidates.get(numbers.get(at))))
            == null) {
      at++;
    }
    return numbers.get(at);
  }
}
