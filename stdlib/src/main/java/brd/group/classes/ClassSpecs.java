package brd.group.classes;

import brd.group.PermGroup;
import brd.job.Job;
import brd.job.MathException;
import brd.perm.CycleType;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a class from the way people write it: a name such as "2A", or a cycle type such as "4^2.2".
 */
public final class ClassSpecs {
  private static final int MAX_LISTED = 60;

  private ClassSpecs() {}

  public static ConjugacyClass find(PermGroup group, String text) {
    String spec = text.strip().toUpperCase(Locale.ROOT);
    if (spec.matches("[0-9]+[A-Z]+")) {
      return byName(ConjugacyClasses.of(group), spec);
    }
    CycleType type = CycleType.parse(spec);
    if (type == null) {
      throw new MathException(
          "\"" + text + "\" is neither a class name nor a cycle type",
          "write a name such as \"2A\", or a cycle type such as \"4^2.2\"");
    }
    ConjugacyClass quick = inGiant(group, type);
    if (quick != null) {
      return quick;
    }
    ConjugacyClasses classes = ConjugacyClasses.of(group);
    List<Integer> fitting = classes.withCycleType(type);
    if (fitting.isEmpty()) {
      throw new MathException(
          "no class has the cycle type \"" + text + "\"",
          choices(classes, IntStream.range(0, classes.size()).boxed().toList()));
    }
    if (fitting.size() > 1) {
      throw new MathException(
          "the cycle type \"" + text + "\" fits " + fitting.size() + " classes",
          "give a name or an element: " + choices(classes, fitting));
    }
    return classes.get(fitting.get(0));
  }

  /** In a large symmetric or alternating group, without the list of all classes. */
  private static @Nullable ConjugacyClass inGiant(PermGroup group, CycleType type) {
    int[] points = group.movedPoints();
    if (!group.chain().isGiant() || points.length < 20) {
      return null;
    }
    int from = points.length - type.movedPoints();
    if (from < 0 || (type.index() % 2 == 1 && !group.isNaturalSymmetric())) {
      throw new MathException(
          "no class has the cycle type \"" + type + "\"",
          from < 0
              ? "the group moves only " + points.length + " points"
              : "that type is odd, and the group is alternating");
    }
    List<int[]> cycles = new ArrayList<>();
    for (int length : type.lengths()) {
      cycles.add(Arrays.copyOfRange(points, from, from + length));
      from += length;
    }
    ConjugacyClass found = ConjugacyClass.of(group, Perm.ofCycles(cycles));
    Perm other =
        found
            .representative()
            .conjugate(Perm.cycle(points[points.length - 1], points[points.length - 2]));
    if (!found.contains(other)) {
      throw new MathException(
          "the cycle type \"" + type + "\" fits 2 classes",
          "give an element: " + found.representative() + " or " + other);
    }
    return found;
  }

  private static ConjugacyClass byName(ConjugacyClasses classes, String name) {
    int index = classes.names().indexOf(name);
    if (index < 0) {
      throw new MathException(
          "the group has no class \"" + name + "\"",
          choices(classes, IntStream.range(0, classes.size()).boxed().toList()));
    }
    if (classes.hasArbitraryName(index)) {
      ConjugacyClass found = classes.get(index);
      String example =
          found.cycleType().movedPoints() <= 40 ? ", and holds " + found.representative() : "";
      Job.notice(
          "in this group of order "
              + classes.group().order()
              + ", the class "
              + name
              + " has cycle type "
              + found.cycleType()
              + example
              + "; another class has the same order and size, so a paper may mean that one");
    }
    return classes.get(index);
  }

  private static String choices(ConjugacyClasses classes, List<Integer> numbers) {
    StringJoiner text =
        new StringJoiner(", ", "the classes are ", numbers.size() > MAX_LISTED ? ", ..." : "");
    numbers.stream()
        .limit(MAX_LISTED)
        .forEach(i -> text.add(classes.names().get(i) + " (" + classes.get(i).cycleType() + ")"));
    return text.toString();
  }
}
