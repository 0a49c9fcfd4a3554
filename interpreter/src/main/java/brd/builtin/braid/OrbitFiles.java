package brd.builtin.braid;

import brd.braid.BraidOrbit;
import brd.braid.OrbitFile;
import brd.builtin.TextFiles;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.group.PermGroup;
import brd.perm.Perm;
import brd.value.Kinds;
import brd.value.ListValue;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Saving orbits, and writing values for other systems. */
@Topic("Saving and exporting")
public final class OrbitFiles {
  private OrbitFiles() {}

  @Builtin(
      name = "SaveOrbits",
      doc =
          "Writes an orbit, or a list of them, to a file. The file is replaced whole or not at all.",
      example =
          "brd> o := BraidOrbits(AlternatingGroup(5), [\"3\", \"3\", \"3\", \"3\"]);; f := TmpName();;\nbrd> SaveOrbits(f, o); LoadOrbits(f) = o;\ntrue")
  public static void save(String file, Object orbits) {
    List<BraidOrbit> list =
        Kinds.require(
            Kinds.listOf(
                orbits instanceof OrbitValue ? ListValue.wrap(orbits) : orbits,
                OrbitValue::braidOrbit),
            "`orbits`",
            "a braid orbit or a list of them",
            orbits);
    TextFiles.replace(TextFiles.path(file), OrbitFile.write(list).getBytes(StandardCharsets.UTF_8));
  }

  @Form("SaveOrbits")
  public static void save(List<OrbitValue> orbits, String file) {
    save(file, ListValue.of(orbits));
  }

  @Builtin(
      name = "LoadOrbits",
      doc = "The list of orbits that SaveOrbits wrote. A damaged or newer file is refused.",
      example =
          "brd> f := TmpName();; PrintTo(f, \"brd orbits 1\\n\"); LoadOrbits(f);\nerror: the file is damaged")
  public static List<BraidOrbit> load(String file) {
    return OrbitFile.read(TextFiles.text(TextFiles.path(file)));
  }

  @Builtin(
      name = "GapInput",
      doc =
          "A GAP expression for a group or a list of permutations. For an orbit, a record of its `group`, `tuples`, `braids` and their `permutations`. FileString writes it to a file.",
      example = "brd> GapInput(SymmetricGroup(3));\n\"Group( [ (1,2,3), (1,2) ] )\"")
  public static String gap(PermGroup value) {
    return value.toString();
  }

  @Form("GapInput")
  public static String gap(List<Perm> value) {
    return value.stream().map(Perm::toString).collect(Collectors.joining(", ", "[ ", " ]"));
  }

  @Form("GapInput")
  public static String gap(BraidOrbit value) {
    return "rec(\n" + gapComponents(value) + " )";
  }

  static String gapComponents(BraidOrbit orbit) {
    return "  group := "
        + gap(orbit.group())
        + ",\n  tuples := "
        + rows(orbit, OrbitFiles::gap)
        + ",\n  braids := "
        + words(orbit)
        + ",\n  permutations := "
        + gap(orbit.permutations());
  }

  private static String rows(BraidOrbit orbit, Function<List<Perm>, String> tuple) {
    return orbit.elements().stream()
        .map(tuple)
        .collect(Collectors.joining(",\n    ", "[\n    ", " ]"));
  }

  private static String words(BraidOrbit orbit) {
    return Arrays.deepToString(orbit.generators().toArray());
  }

  @Builtin(
      name = "MagmaInput",
      doc = "As GapInput, for Magma.",
      example = "brd> MagmaInput([(1,2), ()]);\n\"[ Sym(2) | (1,2), Id(Sym(2)) ]\"")
  public static String magma(List<Perm> value) {
    return magma(value, Perm.degree(value));
  }

  private static String magma(List<Perm> perms, int points) {
    String symmetric = "Sym(" + Math.max(1, points) + ")";
    return perms.stream()
        .map(g -> g.isIdentity() ? "Id(" + symmetric + ")" : g.toString())
        .collect(Collectors.joining(", ", "[ " + symmetric + " | ", " ]"));
  }

  @Form("MagmaInput")
  public static String magma(PermGroup value) {
    return "sub< Sym(" + Math.max(1, value.degree()) + ") | " + magma(value.generators()) + " >";
  }

  @Form("MagmaInput")
  public static String magma(BraidOrbit value) {
    return "rec< recformat< group, tuples, braids, permutations > |\n  group := "
        + magma(value.group())
        + ",\n  tuples := "
        + rows(value, tuple -> magma(tuple, value.group().degree()))
        + ",\n  braids := "
        + words(value)
        + ",\n  permutations := "
        + magma(value.permutations(), value.size().intValueExact())
        + " >";
  }
}
