package brd.builtin.braid;

import brd.braid.BraidOrbit;
import brd.braid.GenusSystem;
import brd.braid.HurwitzCurves;
import brd.builtin.Table;
import brd.builtin.group.Classes;
import brd.builtin.group.ConjugacyClassValue;
import brd.codegen.Accepts;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.codegen.Wraps;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.value.Context;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Options;
import brd.value.RecordValue;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The classification of the types of one genus. */
@Topic("Nodes and genus systems")
public final class SystemFunctions {
  private SystemFunctions() {}

  @Builtin(
      name = "GenusSystems",
      options = "minLength",
      doc =
          "A record with `classes` and `orbits` for each type of this genus that generates a transitive group, by length. `minLength` is the least number of classes, 3 unless given. Display shows them as a table.",
      example =
          """
          brd> Display(GenusSystems(PSL(3, 2), 0 : minLength := 5));
          r  classes                   cycle types                     orbits  lengths
          5  (2A, 2A, 2A, 2A, 3A)      (2^2, 2^2, 2^2, 2^2, 3^2)            1  216
          5  (2A, 2A, 2A, 2A, 4A)      (2^2, 2^2, 2^2, 2^2, 4.2)            1  192
          6  (2A, 2A, 2A, 2A, 2A, 2A)  (2^2, 2^2, 2^2, 2^2, 2^2, 2^2)       1  1680
          """)
  public static List<GenusSystem> genusSystems(PermGroup group, int genus, Options options) {
    return GenusSystem.all(
        group, genus, options.get("minLength", "a small integer", Kinds::smallInt, 3));
  }

  private static List<String> names(GenusSystem system) {
    return system.classes().stream()
        .map(each -> Classes.name(each.group(), ConjugacyClassValue.of(each)))
        .toList();
  }

  @Wraps
  public static Object of(GenusSystem system) {
    List<String> names = names(system);
    return new RecordValue()
        .put("classes", ListValue.of(system.classes(), ConjugacyClassValue::of))
        .put("orbits", ListValue.of(system.orbits(), orbit -> new OrbitValue(orbit, names)));
  }

  @Accepts(value = "a list of genus systems", generality = 2)
  public static @Nullable List<GenusSystem> systems(Object value) {
    List<GenusSystem> systems = Kinds.listOf(value, SystemFunctions::system);
    return systems == null || systems.isEmpty() ? null : systems;
  }

  private static @Nullable GenusSystem system(Object value) {
    if (!(value instanceof RecordValue record
        && record.component("classes") instanceof ListValue first
        && record.component("orbits") instanceof ListValue second)) {
      return null;
    }
    List<ConjugacyClass> classes = Kinds.listOf(first, ConjugacyClassValue::conjugacyClass);
    List<BraidOrbit> orbits = Kinds.listOf(second, OrbitValue::braidOrbit);
    return classes == null || orbits == null ? null : new GenusSystem(classes, orbits);
  }

  /** With the genera of the Hurwitz curves, if any type has four classes. */
  @Form("Display")
  public static void display(Context context, List<GenusSystem> value) {
    boolean curves = value.stream().anyMatch(system -> system.classes().size() == 4);
    Table table =
        new Table("rllrl")
            .row(
                List.of(
                    "r",
                    "classes",
                    "cycle types",
                    "orbits",
                    "lengths",
                    curves ? "genus" : "",
                    curves ? "straight genus" : ""));
    for (GenusSystem system : value) {
      boolean curve = system.classes().size() == 4;
      table.row(
          List.of(
              system.classes().size(),
              OrbitValue.type(names(system)),
              OrbitValue.type(
                  system.classes().stream().map(each -> each.cycleType().toString()).toList()),
              system.orbits().size(),
              each(system, BraidOrbit::size),
              curve ? each(system, HurwitzCurves::genus) : "",
              curve ? each(system, HurwitzCurves::straightGenus) : ""));
    }
    context.out.text(table.toString());
  }

  private static String each(GenusSystem system, Function<BraidOrbit, Object> figure) {
    return system.orbits().stream()
        .map(figure)
        .map(String::valueOf)
        .collect(Collectors.joining(", "));
  }
}
