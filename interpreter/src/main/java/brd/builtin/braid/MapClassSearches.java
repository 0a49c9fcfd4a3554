package brd.builtin.braid;

import brd.braid.BraidOptions;
import brd.braid.BraidOrbit;
import brd.braid.BraidOrbits;
import brd.builtin.group.ConjugacyClassValue;
import brd.codegen.Builtin;
import brd.codegen.Topic;
import brd.cover.Surface;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.job.Job;
import brd.perm.Perm;
import brd.value.Context;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Options;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** MapClass's commands that find orbits, with its reports. */
@Topic("MapClass")
public final class MapClassSearches {
  private static final String OPTIONS =
      "OutputStyle SaveOrbit MaximumWeight MinimumWeight InitialWeight BumpUp KnockDown InitialNumberOfRandomTuples";

  private static final String STYLES = "\"silent\", \"single-line\" or \"full\"";

  private MapClassSearches() {}

  @Builtin(
      name = "LoadPackage RequirePackage",
      doc =
          "True for \"MapClass\" and \"Braid\", whose functions are built in. For any other package, fail.",
      example = "brd> LoadPackage(\"mapclass\");\ntrue")
  public static @Nullable Object loadPackage(String name, Object... versionAndBanner) {
    if (name.equalsIgnoreCase("mapclass") || name.equalsIgnoreCase("braid")) {
      return true;
    }
    Job.notice("brd has no package " + name + "; Read loads a library of your own");
    return null;
  }

  @Builtin(
      name = "AllMCOrbits",
      options = OPTIONS,
      doc =
          """
          The orbits of the mapping class group on the tuples over this genus with branch cycles from these classes, as MapClass's records, longest first. The component `orbit` of each is the braid orbit.

          - `OutputStyle := "silent"`, `"single-line"` or `"full"`, the default.
          - `SaveOrbit := name` saves the orbits as _name/0, _name/1, ...
          - The other options tune MapClass's random search. They have no effect, since brd needs none.
          """,
      example =
          "brd> List(AllMCOrbits(SymmetricGroup(4), 1, [(1,2,3)] : OutputStyle := \"silent\"), LengthOfOrbit);\n[ 9, 3 ]")
  public static List<MapClassRecord> all(
      Context context, PermGroup group, int genus, ListValue tuple, Options options) {
    return search(
        context,
        group,
        tuple,
        BraidOptions.DEFAULT.withBaseGenus(genus).withGenerating(false),
        null,
        options);
  }

  @Builtin(
      name = "GeneratingMCOrbits",
      options = OPTIONS,
      doc = "As AllMCOrbits, for the tuples that generate the group.",
      example =
          """
          brd> o := GeneratingMCOrbits(SymmetricGroup(3), 2, [] : OutputStyle := "single-line");;
          Computation complete : 1 orbits found.
          """)
  public static List<MapClassRecord> generating(
      Context context, PermGroup group, int genus, ListValue tuple, Options options) {
    return search(context, group, tuple, BraidOptions.DEFAULT.withBaseGenus(genus), null, options);
  }

  @Builtin(
      name = "AllMCOrbitsCore",
      options = OPTIONS,
      doc =
          "As AllMCOrbits, under the mapping classes that keep a partition, given by the lengths of its parts, until the orbits account for `constant` tuples.",
      example =
          "brd> List(AllMCOrbitsCore(SymmetricGroup(3), 0, [(1,2), (1,2), (1,2), (1,2)], [2, 2], 27 : OutputStyle := \"silent\"), LengthOfOrbit);\n[ 4, 1 ]")
  public static List<MapClassRecord> allCore(
      Context context,
      PermGroup group,
      int genus,
      ListValue tuple,
      int[] partition,
      BigInteger constant,
      Options options) {
    return search(
        context,
        group,
        tuple,
        keeping(genus, partition, tuple).withGenerating(false),
        constant,
        options);
  }

  @Builtin(
      name = "GeneratingMCOrbitsCore",
      options = OPTIONS,
      doc = "As AllMCOrbitsCore, for the tuples that generate the group.",
      example =
          "brd> Length(GeneratingMCOrbitsCore(SymmetricGroup(3), 1, [(1,2,3)], [1], 18 : OutputStyle := \"silent\"));\n1")
  public static List<MapClassRecord> generatingCore(
      Context context,
      PermGroup group,
      int genus,
      ListValue tuple,
      int[] partition,
      BigInteger constant,
      Options options) {
    return search(context, group, tuple, keeping(genus, partition, tuple), constant, options);
  }

  @Builtin(
      name = "MappingClassOrbit",
      options = OPTIONS,
      doc =
          "The record for the orbit of one tuple; or fail if it does not satisfy the relation, or its branch cycles are not conjugate to those of `principalTuple`.",
      example =
          "brd> LengthOfOrbit(MappingClassOrbit(SymmetricGroup(3), 1, [(1,2,3)], [1], [(1,2,3), (1,2), (1,3,2)]));\n3")
  public static @Nullable MapClassRecord orbit(
      PermGroup group, int genus, ListValue principalTuple, int[] partition, List<Perm> tuple) {
    BraidOptions options = keeping(genus, partition, principalTuple);
    List<ConjugacyClass> classes = ConjugacyClassValue.resolveAll(group, principalTuple);
    boolean fits =
        tuple.size() == 2 * genus + classes.size()
            && group.containsAll(tuple)
            && Surface.of(genus, tuple).product(tuple).isIdentity()
            && IntStream.range(0, classes.size())
                .allMatch(i -> classes.get(i).contains(tuple.get(2 * genus + i)));
    return fits ? new MapClassRecord(BraidOrbits.through(group, tuple, options)) : null;
  }

  private static BraidOptions keeping(int genus, int[] partition, ListValue classes) {
    return BraidOptions.DEFAULT
        .withBaseGenus(genus)
        .withBlocks(OrbitOptions.partition(partition, classes.size()));
  }

  /** MapClass reads its options from every enclosing call, so these commands do too. */
  private static List<MapClassRecord> search(
      Context context,
      PermGroup group,
      ListValue classes,
      BraidOptions which,
      @Nullable BigInteger constant,
      Options own) {
    Options options = context.options.with(own);
    String style = options.get("OutputStyle", STYLES, Kinds::string, "full");
    if (!STYLES.contains('"' + style + '"')) {
      throw options.bad("OutputStyle", STYLES);
    }
    String project =
        Boolean.FALSE.equals(options.get("SaveOrbit"))
            ? null
            : options.optional("SaveOrbit", "false or a name", Kinds::string);
    List<BraidOrbit> orbits =
        BraidOrbits.of(group, ConjugacyClassValue.resolveAll(group, classes), which);
    List<BigInteger> counts = orbits.stream().map(BraidCommands::tuples).toList();
    BigInteger left =
        constant != null ? constant : counts.stream().reduce(BigInteger.ZERO, BigInteger::add);
    StringBuilder report = new StringBuilder("Total Number of Tuples: " + left + "\n");
    List<MapClassRecord> found = new ArrayList<>();
    for (int i = 0; i < orbits.size() && left.signum() > 0; i++) {
      BraidOrbit orbit = orbits.get(i);
      left = left.subtract(counts.get(i));
      found.add(new MapClassRecord(orbit));
      if (project != null) {
        MapClassFunctions.save(found.get(i), i, project);
      }
      if (style.equals("full")) {
        report.append(
            String.format(
                "\nOrbit %d:\nLength=%d\nGenerating Tuple  =%s\nGenerated subgroup size=%d\nCentralizer size=%d\n%d tuples remaining\n",
                i + 1,
                orbit.size(),
                OrbitFiles.gap(orbit.representative()),
                orbit.generatedGroup().order(),
                BraidCommands.centralizer(orbit).order(),
                left));
      }
    }
    if (found.size() < orbits.size()) {
      Job.notice(
          "`constant` is less than the number of tuples, so "
              + (orbits.size() - found.size())
              + " of the orbits are left out");
    }
    if (!style.equals("silent")) {
      context.out.text(
          (style.equals("full") ? report + "\n" : "")
              + "Computation complete : "
              + found.size()
              + " orbits found.\n");
    }
    return found;
  }
}
