package brd.builtin.braid;

import static java.util.Objects.requireNonNull;

import brd.braid.BraidOrbit;
import brd.braid.BraidOrbits;
import brd.braid.OrbitFile;
import brd.builtin.TextFiles;
import brd.builtin.group.ConjugacyClassValue;
import brd.builtin.group.GroupValue;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.cover.Tuples;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.number.IntList;
import brd.perm.Perm;
import brd.value.BrdError;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.RecordValue;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rest of MapClass's manual: looking into an orbit, counting, minimising and saving. */
@Topic("MapClass")
public final class MapClassFunctions {
  private static final String ORBIT =
      "brd> o := AllMCOrbits(SymmetricGroup(3), 1, [(1,2,3)] : OutputStyle := \"silent\")[1];;\n";

  private MapClassFunctions() {}

  @Builtin(
      name = "LengthOfOrbit",
      doc = "The number of an orbit's tuples, up to conjugation.",
      example = ORBIT + "brd> LengthOfOrbit(o);\n3")
  public static BigInteger length(MapClassRecord orbit) {
    return orbit.orbit().size();
  }

  @Builtin(
      name = "SelectTuple",
      doc = "orbit.TupleTable[index].tuple.",
      example = ORBIT + "brd> SelectTuple(o, 2) = o.TupleTable[2].tuple;\ntrue")
  public static List<Perm> select(MapClassRecord orbit, int index) {
    if (index < 1 || orbit.orbit().size().compareTo(BigInteger.valueOf(index)) < 0) {
      throw new BrdError(
          "`index` must be from 1 to " + orbit.orbit().size() + ", not " + index, "");
    }
    return orbit.tuple(index - 1L);
  }

  @Builtin(
      name = "IsInOrbit",
      doc = "True if the tuple is in the orbit, and otherwise fail, as in MapClass.",
      example = ORBIT + "brd> IsInOrbit(o, [(), (), ()]);\nfail")
  public static @Nullable Object isIn(MapClassRecord orbit, List<Perm> tuple) {
    return orbit.orbit().contains(tuple) ? true : null;
  }

  @Builtin(
      name = "FindTupleInOrbit",
      doc = "The position in orbit.TupleTable of a conjugate of the tuple, or fail.",
      example = ORBIT + "brd> FindTupleInOrbit(o, SelectTuple(o, 3));\n3")
  public static @Nullable Object find(MapClassRecord orbit, List<Perm> tuple) {
    int index = orbit.orbit().indexOf(tuple);
    return index < 0 ? null : Long.valueOf(index + 1L);
  }

  @Builtin(
      name = "IsEqualOrbit",
      doc = "True if the orbits are equal, and otherwise fail, as in MapClass.",
      example = ORBIT + "brd> IsEqualOrbit(o, o);\ntrue")
  public static @Nullable Object isEqual(MapClassRecord first, MapClassRecord second) {
    return first.equals(second) ? true : null;
  }

  @Builtin(
      name = "TotalNumberTuples",
      doc = "StructureConstant(group, tuple : baseGenus := genus).",
      example = "brd> TotalNumberTuples(SymmetricGroup(3), [(1,2), (1,3), (1,2,3)], 1);\n216")
  public static BigInteger total(PermGroup group, ListValue tuple, int genus) {
    return BraidOrbits.structureConstant(
        group, genus, ConjugacyClassValue.resolveAll(group, tuple));
  }

  @Builtin(
      name = "NumberGeneratingTuples",
      doc =
          "NrGeneratingTuples(group, tuple : baseGenus := genus). The partition makes no difference.",
      example = "brd> NumberGeneratingTuples(SymmetricGroup(3), [], [], 2);\n360")
  public static BigInteger generating(
      PermGroup group, ListValue partition, ListValue tuple, int genus) {
    return BraidOrbits.countGeneratingTuples(
        group, genus, ConjugacyClassValue.resolveAll(group, tuple));
  }

  @Builtin(
      name = "CalculateTuplePartition",
      doc = "The lengths of the runs of conjugate entries; or fail if one class has two runs.",
      example =
          "brd> CalculateTuplePartition(SymmetricGroup(3), [(1,2), (1,3), (1,2,3)]);\n[ 2, 1 ]")
  public static int @Nullable [] partition(PermGroup group, ListValue tuple) {
    List<ConjugacyClass> runs = new ArrayList<>();
    IntList lengths = new IntList();
    for (ConjugacyClass each : ConjugacyClassValue.resolveAll(group, tuple)) {
      int run = runs.indexOf(each);
      if (run < 0) {
        runs.add(each);
        lengths.add(1);
      } else if (run == runs.size() - 1) {
        lengths.set(run, lengths.last() + 1);
      } else {
        return null;
      }
    }
    return lengths.toArray();
  }

  @Builtin(
      name = "EasyMinimizeTuple",
      doc = "The least conjugate of the tuple, which is the form that a TupleTable holds.",
      example =
          "brd> EasyMinimizeTuple(SymmetricGroup(3), 0, [(1,2), (1,3), (1,3,2)]);\n[ (2,3), (1,2), (1,3,2) ]")
  public static List<Perm> minimize(PermGroup group, int genus, List<Perm> tuple) {
    tuple.forEach(g -> GroupValue.member(group, g, "an entry of `tuple`"));
    return Tuples.leastConjugate(group, tuple);
  }

  @Builtin(
      name = "PrepareMinTree",
      doc = "A record with the `MinimizationTree` and `MinimumSet` for MinimizeTuple.",
      example =
          "brd> RecNames(PrepareMinTree([(1,2), (1,2)], SymmetricGroup(3), 2, 0));\n[ \"MinimizationTree\", \"MinimumSet\" ]")
  public static RecordValue prepare(
      ListValue principalTuple, PermGroup group, int ourR, int genus) {
    return MapClassRecord.minimizing(group);
  }

  @Builtin(
      name = "MinimizeTuple",
      doc = "As EasyMinimizeTuple, with the components of an orbit or of PrepareMinTree.",
      example =
          ORBIT
              + "brd> MinimizeTuple([(1,2), (1,2), ()], o.MinimizationTree, o.MinimumSet, 3);\n[ (2,3), (2,3), () ]")
  public static List<Perm> minimize(
      List<Perm> tuple, ListValue minimizationTree, ListValue minimumSet, int numberOfGenerators) {
    PermGroup group =
        minimizationTree.peek(0) instanceof GroupValue first ? GroupValue.group(first) : null;
    return minimize(
        Kinds.require(group, "`minimizationTree`", "one from PrepareMinTree", minimizationTree),
        0,
        tuple);
  }

  @Builtin(
      name = "SaveOrbitToFile",
      doc = "Saves an orbit as the file n of the folder _name, in the format of SaveOrbits.",
      example = ORBIT + "brd> SaveOrbitToFile(o, -1, \"project\");\nerror: must be at least 0")
  public static void save(MapClassRecord orbit, int n, String name) {
    Path file = file(n, name, ".");
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
    } catch (IOException e) {
      throw TextFiles.failure("write", file, e);
    }
    TextFiles.replace(file.toString(), OrbitFile.write(List.of(orbit.orbit())));
  }

  @Builtin(
      name = "RestoreOrbitFromFile",
      doc =
          "The orbit in the file n of the folder _name, within `path` if that is given; or fail if there is no such file. It reads the files that brd writes, and not MapClass's.",
      example = "brd> RestoreOrbitFromFile(0, \"no such project\");\nfail")
  public static @Nullable MapClassRecord restore(int n, String name) {
    return restore(n, name, ".");
  }

  @Form("RestoreOrbitFromFile")
  public static @Nullable MapClassRecord restore(int n, String name, String path) {
    Path file = file(n, name, path);
    List<BraidOrbit> orbits = Files.exists(file) ? OrbitFile.read(TextFiles.text(file)) : List.of();
    return orbits.isEmpty() ? null : new MapClassRecord(orbits.get(0));
  }

  private static Path file(int n, String name, String folder) {
    return TextFiles.path(folder)
        .resolve(TextFiles.path("_" + name))
        .resolve(Integer.toString(Kinds.atLeast(0, "n", n)));
  }

  @Builtin(
      name = "Directory",
      doc = "The name itself: in brd a folder is given by a string.",
      example = "brd> Directory(\"results\");\n\"results\"")
  public static String directory(String name) {
    return name;
  }
}
