package brd.builtin.braid;

import brd.braid.BraidOrbit;
import brd.braid.HurwitzCurves;
import brd.builtin.Table;
import brd.builtin.group.HomomorphismValue;
import brd.codegen.Form;
import brd.cover.LiftingInvariants;
import brd.cover.Surface;
import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.perm.Perm;
import brd.value.Context;
import brd.value.Options;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Display, for braid orbits: a row for each, and which invariants tell them apart. */
public final class OrbitTable {
  private static final BigInteger MAX_LENGTH_FOR_CUSPS = BigInteger.valueOf(5000);

  private final List<BraidOrbit> orbits;
  private final Map<String, List<String>> columns = new LinkedHashMap<>();

  private OrbitTable(List<BraidOrbit> orbits, @Nullable Homomorphism extension) {
    this.orbits = orbits;
    add("length", BraidOrbit::size);
    add(
        "generates",
        orbit ->
            orbit.generatedGroup().order().equals(orbit.group().order())
                ? "the whole group"
                : "order " + orbit.generatedGroup().order());
    add(
        "genus",
        orbit -> isCover(orbit) ? orbit.surface().coverGenus(orbit.representative()) : "-");
    if (orbits.stream().allMatch(OrbitTable::hasSpin)) {
      add("spin", SurfaceFunctions::spin);
    }
    if (extension != null) {
      List<Perm> kernel = extension.kernel().elements();
      add(
          "lift",
          orbit -> {
            Perm lift = SurfaceFunctions.lifting(orbit, extension);
            return lift.isIdentity()
                ? "()"
                : "z" + kernel.indexOf(lift) + " of order " + lift.order();
          });
    }
    if (!alike().isEmpty() && orbits.stream().allMatch(OrbitTable::hasSmallCurve)) {
      add("curve genus", HurwitzCurves::genus);
      add("cusps", orbit -> HurwitzCurves.cuspWidths(orbit).size());
    }
  }

  /** A heading and a table for each run of orbits of one type. */
  @Form("Display")
  public static void display(Context context, List<OrbitValue> value, Options options) {
    Homomorphism extension =
        options.optional("extension", "a homomorphism", HomomorphismValue::homomorphism);
    for (int from = 0, to = 0; from < value.size(); from = to) {
      OrbitValue first = value.get(from);
      PermGroup group = first.orbit().group();
      while (to < value.size()
          && value.get(to).type().equals(first.type())
          && value.get(to).orbit().group().equals(group)) {
        to++;
      }
      context.out.text(
          (from > 0 ? "\n" : "")
              + (to - from)
              + (to - from == 1 ? " braid orbit" : " braid orbits")
              + " of type "
              + first.type()
              + " in a group of order "
              + group.order()
              + " on "
              + group.movedPoints().length
              + " points\n"
              + new OrbitTable(
                      value.subList(from, to).stream().map(OrbitValue::orbit).toList(), extension)
                  .text(from + 1));
    }
    if (value.size() == 1 && value.get(0).orbit().group().degree() <= 100) {
      context.out.text(
          "representative\n"
              + value.get(0).orbit().representative().stream()
                  .map(g -> "  " + g + "\n")
                  .collect(Collectors.joining()));
    }
  }

  private void add(String name, Function<BraidOrbit, Object> invariant) {
    columns.put(name, orbits.stream().map(invariant).map(String::valueOf).toList());
  }

  private static boolean isClosed(BraidOrbit orbit) {
    return orbit.surface().product(orbit.representative()).isIdentity();
  }

  private static boolean isCover(BraidOrbit orbit) {
    PermGroup generated = orbit.generatedGroup();
    return isClosed(orbit)
        && generated.isTransitive()
        && generated.movedPoints().length == orbit.group().movedPoints().length;
  }

  /** An automorphism that is not a conjugation of the points need not keep the spin. */
  private static boolean hasSpin(BraidOrbit orbit) {
    return orbit.isInner()
        && isClosed(orbit)
        && LiftingInvariants.haveOddOrder(orbit.surface().branchCycles(orbit.representative()));
  }

  private static boolean hasSmallCurve(BraidOrbit orbit) {
    return orbit.surface().equals(new Surface(0, 4))
        && isClosed(orbit)
        && orbit.size().compareTo(MAX_LENGTH_FOR_CUSPS) <= 0;
  }

  private List<String> row(int i) {
    return columns.values().stream().map(column -> column.get(i)).toList();
  }

  /** The sets of two or more orbits whose rows are the same. */
  private List<List<Integer>> alike() {
    return IntStream.range(0, orbits.size())
        .boxed()
        .collect(Collectors.groupingBy(this::row, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(same -> same.size() > 1)
        .toList();
  }

  private String text(int firstNumber) {
    Table table =
        new Table("rrlr")
            .row(Stream.concat(Stream.of("orbit"), columns.keySet().stream()).toList());
    for (int i = 0; i < orbits.size(); i++) {
      table.row(
          Stream.concat(Stream.of(Integer.toString(firstNumber + i)), row(i).stream()).toList());
    }
    List<String> telling =
        columns.entrySet().stream()
            .filter(column -> new HashSet<>(column.getValue()).size() > 1)
            .map(Map.Entry::getKey)
            .toList();
    StringBuilder text = new StringBuilder(table.toString());
    text.append(telling.isEmpty() ? "" : "told apart by: " + String.join(", ", telling) + "\n");
    for (List<Integer> same : alike()) {
      text.append(
          same.stream()
              .map(i -> Integer.toString(firstNumber + i))
              .collect(Collectors.joining(", ", "none of these tells apart orbits ", "\n")));
    }
    return text.toString();
  }
}
