package brd.group.classes;

import brd.job.Resources;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Orders the classes that tie in element order and size so that the facts in atlas-ties.txt hold. A
 * line there gives a simple group's name, order and number of classes, and then facts of three
 * kinds: {@code 14A^2=7A}; {@code 4B:12=4}, the fixed points in degree 12; and {@code 2A*5A*5D=n},
 * the structure constant over the size of the middle class.
 */
final class AtlasTies {
  private static final Pattern NAME = Pattern.compile("[0-9]+[A-Z]");

  private final ConjugacyClasses classes;
  private final List<String> facts;
  // The class that gets each name, as far as it is chosen.
  private final int[] chosen;

  private AtlasTies(ConjugacyClasses classes, List<String> facts) {
    this.classes = classes;
    this.facts = facts;
    chosen = new int[classes.size()];
  }

  static ConjugacyClasses apply(ConjugacyClasses classes) {
    String key = classes.group().order() + " " + classes.size();
    for (String line : Resources.lines(AtlasTies.class, "atlas-ties.txt")) {
      List<String> words = List.of(line.split(" ", -1));
      if (key.equals(words.get(1) + " " + words.get(2))) {
        AtlasTies ties = new AtlasTies(classes, words.subList(3, words.size()));
        if (ties.choose(0)) {
          int degree = classes.group().movedPoints().length;
          boolean decided = !line.contains(":") || line.contains(":" + degree + "=");
          return new ConjugacyClasses(
              classes.group(), Arrays.stream(ties.chosen).mapToObj(classes::get).toList(), decided);
        }
      }
    }
    return classes;
  }

  private boolean choose(int name) {
    if (name == chosen.length) {
      return true;
    }
    for (int candidate = 0; candidate < chosen.length; candidate++) {
      int taken = candidate;
      if (classes.tiedWith(name, candidate)
          && Arrays.stream(chosen, 0, name).noneMatch(other -> other == taken)) {
        chosen[name] = candidate;
        if (facts.stream().allMatch(fact -> mayHold(fact, name)) && choose(name + 1)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tests a fact when {@code newest} is the last of its names to be chosen. */
  private boolean mayHold(String fact, int newest) {
    if (!fact.contains(classes.names().get(newest))) {
      return true;
    }
    int[] names =
        NAME.matcher(fact)
            .results()
            .mapToInt(match -> classes.names().indexOf(match.group()))
            .toArray();
    if (Arrays.stream(names).anyMatch(name -> name < 0)) {
      return false;
    }
    if (Arrays.stream(names).max().orElseThrow() != newest) {
      return true;
    }
    String[] parts = fact.split("[=^:]", -1);
    int first = chosen[names[0]];
    if (fact.contains("^")) {
      return classes.power(first, Integer.parseInt(parts[1])) == chosen[names[1]];
    }
    if (fact.contains(":")) {
      int degree = classes.group().movedPoints().length;
      return degree != Integer.parseInt(parts[1])
          || degree - classes.get(first).cycleType().movedPoints() == Integer.parseInt(parts[2]);
    }
    int middle = chosen[names[1]];
    return classes.products(first, middle)[classes.power(chosen[names[2]], -1)].equals(
        new BigInteger(parts[1]).multiply(classes.get(middle).size()));
  }
}
