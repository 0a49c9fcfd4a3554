package brd.builtin.braid;

import brd.braid.BraidOrbit;
import brd.builtin.group.GroupValue;
import brd.codegen.Accepts;
import brd.codegen.Wraps;
import brd.cover.Surface;
import brd.cover.Tuples;
import brd.group.PermGroup;
import brd.perm.Images;
import brd.perm.Perm;
import brd.value.Fail;
import brd.value.ListValue;
import brd.value.Numbers;
import brd.value.Printer;
import brd.value.RecordValue;
import brd.value.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A braid orbit as the record that MapClass documents. Its long lists are worked out when an entry
 * is first asked for. The component {@code orbit} holds the orbit itself.
 */
public record MapClassRecord(BraidOrbit orbit) {
  private static final Surface.Law<List<Integer>> FREE =
      new Surface.Law<>(MapClassRecord::times, MapClassRecord::inverse);

  @Accepts(value = "an orbit from MapClass's functions", generality = 2)
  public static @Nullable MapClassRecord of(Object value) {
    Object inner = value instanceof RecordValue record ? record.component("orbit") : value;
    return inner instanceof OrbitValue own ? new MapClassRecord(own.orbit()) : null;
  }

  @Wraps
  public static Object wrap(MapClassRecord record) {
    BraidOrbit orbit = record.orbit;
    int genus = orbit.surface().genus();
    int length = orbit.representative().size();
    List<List<Integer>> letters = IntStream.rangeClosed(1, length).mapToObj(List::of).toList();
    List<int[]> moves = orbit.generators();
    RecordValue value = minimizing(orbit.group());
    // The components of MapClass's hash table have nothing to hold.
    value.put("Hash", new ListValue()).put("PrimeCode", new ListValue()).put("HashLength", 0L);
    PermGroup centralizer = BraidCommands.centralizer(orbit);
    return value
        .put("orbit", OrbitValue.of(orbit))
        .put("PrincipalFiniteGroup", GroupValue.of(orbit.group()))
        .put("Centralizer", GroupValue.of(centralizer))
        .put("CentralizerSize", Numbers.of(centralizer.order()))
        .put("OurG", (long) genus)
        .put("OurR", (long) orbit.classes().size())
        .put("OurN", (long) orbit.group().movedPoints().length)
        .put("NumberOfGenerators", (long) length)
        .put(
            "OurFreeGroup",
            new Symbol("<free group on the generators " + Printer.string(words(letters)) + ">"))
        .put("AbsGens", words(letters))
        .put("OurAlpha", words(letters.subList(0, genus)))
        .put("OurBeta", words(letters.subList(genus, 2 * genus)))
        .put("OurGamma", words(letters.subList(2 * genus, length)))
        .put(
            "OurAction",
            ListValue.computed(
                moves.size(), i -> words(orbit.surface().move(FREE, letters, moves.get((int) i)))))
        .put(
            "ActionOnOrbit",
            ListValue.computed(
                moves.size(),
                i ->
                    ListValue.ofInts(
                        Images.of(orbit.action(moves.get((int) i)), orbit.elements().size()), 1)))
        .put(
            "TupleTable",
            orbit.size().bitLength() > 60
                ? Fail.FAIL
                : ListValue.computed(
                    orbit.size().longValue(),
                    i ->
                        new RecordValue()
                            .put("tuple", ListValue.of(record.tuple(i)))
                            .put("next", 0L)));
  }

  /** All that minimising a tuple needs here is the group. */
  static RecordValue minimizing(PermGroup group) {
    return new RecordValue()
        .put("MinimizationTree", ListValue.wrap(GroupValue.of(group)))
        .put("MinimumSet", new ListValue());
  }

  /** The least conjugate of one of the orbit's elements. */
  List<Perm> tuple(long index) {
    return Tuples.leastConjugate(orbit.group(), orbit.elements().get((int) index));
  }

  private static List<Integer> inverse(List<Integer> word) {
    return IntStream.range(0, word.size()).mapToObj(i -> -word.get(word.size() - 1 - i)).toList();
  }

  private static List<Integer> times(List<Integer> left, List<Integer> right) {
    List<Integer> word = new ArrayList<>(left);
    for (int letter : right) {
      if (!word.isEmpty() && word.get(word.size() - 1) == -letter) {
        word.remove(word.size() - 1);
      } else {
        word.add(letter);
      }
    }
    return word;
  }

  private static ListValue words(List<List<Integer>> words) {
    return ListValue.of(
        words,
        word ->
            new Symbol(
                word.stream()
                    .map(letter -> "f" + Math.abs(letter) + (letter < 0 ? "^-1" : ""))
                    .collect(Collectors.joining("*"))));
  }
}
