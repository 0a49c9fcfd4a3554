package brd.builtin.belyi;

import static java.util.Objects.requireNonNull;

import brd.belyi.BelyiMaps;
import brd.belyi.BelyiTower;
import brd.belyi.TowerExport;
import brd.builtin.TextFiles;
import brd.builtin.poly.Indeterminates;
import brd.builtin.poly.PolynomialValue;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.cover.Dessin;
import brd.group.PermGroup;
import brd.monodromy.Certainty;
import brd.perm.Perm;
import brd.poly.Indeterminate;
import brd.poly.Monomial;
import brd.poly.Polynomial;
import brd.poly.RationalFunction;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Numbers;
import brd.value.Options;
import brd.value.Printer;
import java.math.BigInteger;
import java.util.List;

/** Belyi maps as towers of square roots. */
@Topic("Belyi maps")
public final class TowerFunctions {
  private static final String MAP =
      "brd> map := BelyiMap([(1,2,3,4), (1,3)(2,4), (1,2,3,4)]);;\nbrd> ";

  private TowerFunctions() {}

  @Builtin(
      name = "BelyiMap",
      options = {"characteristic"},
      doc =
          "The cover of a 2-group triple, as a tower of square roots over the line of x. With an odd prime as `characteristic`, its reduction there. The tower is checked against the triple; if none is found, that is an error.",
      example =
          "brd> BelyiMap([(1,2,3,4), (1,3)(2,4), (1,2,3,4)]);\n<Belyi map of degree 4 and genus 1, ramification (4, 2^2, 4)>")
  public static BelyiTower map(Context context, Options options, List<Perm> triple) {
    BigInteger p =
        options.get("characteristic", "0 or an odd prime", Numbers::integer, BigInteger.ZERO);
    return BelyiMaps.of(
        triple, p, i -> Indeterminates.of(context, p).named(BelyiMaps.variableName(i)));
  }

  @Builtin(
      name = "BelyiTower",
      doc =
          "The Belyi map x on the curve where the equations vanish. The variables are [x, y1, ..., yn], and equation i is quadratic in yi, with coefficients in the variables before it. It is an error if the curve is reducible, or if x has a branch point other than 0, 1 and infinity.",
      example =
          "brd> x := X(Rationals, \"x\");; y := X(Rationals, \"y\");; w := X(Rationals, \"w\");;\nbrd> Genus(BelyiTower([y^2 - x, w^2 - y*(x - 1)], [x, y, w]));\n1")
  public static BelyiTower tower(ListValue equations, ListValue variables) {
    List<RationalFunction> functions =
        Kinds.require(
            Kinds.listOf(equations, PolynomialValue::function),
            "`equations`",
            "a list of polynomials",
            equations);
    List<Indeterminate> names =
        Kinds.require(
            variables.isEmpty() ? null : PolynomialValue.indeterminates(variables),
            "`variables`",
            "a list of indeterminates that starts with x",
            variables);
    List<Polynomial> given = requireNonNull(PolynomialValue.polynomials(variables));
    if (given.stream().map(Polynomial::characteristic).distinct().count() > 1) {
      throw new BrdError("the variables have different characteristics", "");
    }
    return BelyiTower.of(
        functions.stream().map(RationalFunction::numerator).toList(), names, given.get(0).one());
  }

  @Builtin(
      name = "Equations",
      doc = "The polynomials that define the curve of a Belyi map.",
      example = MAP + "Equations(map);\n[ y1^2-x, -x*y1+y2^2+y1 ]")
  public static List<Polynomial> equations(BelyiTower map) {
    return map.equations();
  }

  @Builtin(
      name = "TowerVariables",
      doc = "The list [x, y1, ..., yn] of a Belyi map, which is x itself.",
      example = MAP + "TowerVariables(map);\n[ x, y1, y2 ]")
  public static List<Polynomial> variables(BelyiTower map) {
    return map.variables().stream().map(x -> Polynomial.of(map.one(), Monomial.of(x, 1))).toList();
  }

  @Builtin(
      name = "RamificationIndices",
      doc =
          "The ramification indices of a Belyi map over 0, 1 and infinity. If it is not Galois, they are the largest; RamificationTypes has them all.",
      example = MAP + "RamificationIndices(map);\n[ 4, 2, 4 ]")
  public static int[] indices(BelyiTower map) {
    return map.ramificationIndices();
  }

  @Builtin(
      name = "RamificationTypes",
      doc = "Over each of 0, 1 and infinity, the ramification index of every point of a Belyi map.",
      example = MAP + "RamificationTypes(map);\n[ [ 4 ], [ 2, 2 ], [ 4 ] ]")
  public static List<int[]> types(BelyiTower map) {
    return map.ramificationTypes();
  }

  @Builtin(
      name = "ExportTower",
      doc =
          "A Belyi map as input for \"Magma\", \"Sage\" or \"PARI\": a string, or written to a file.",
      example =
          MAP
              + "SplitString(ExportTower(map, \"Sage\"), \"\\n\")[5];\n\"F.<y1> = F.extension(T^2-x)\"")
  public static String export(BelyiTower map, String system) {
    for (TowerExport.Dialect dialect : TowerExport.Dialect.values()) {
      if (dialect.name().equalsIgnoreCase(system)) {
        return TowerExport.of(map, dialect);
      }
    }
    throw new BrdError(
        "`system` must be \"Magma\", \"Sage\" or \"PARI\", not " + Printer.brief(Kinds.of(system)),
        "");
  }

  @Form("ExportTower")
  public static void export(BelyiTower map, String system, String file) {
    TextFiles.replace(file, export(map, system));
  }

  @Form("MonodromyTuple")
  public static List<Perm> monodromy(BelyiTower map) {
    return map.monodromy();
  }

  @Form("BranchCycles")
  public static List<Perm> branchCycles(BelyiTower map) {
    return map.monodromy().stream().filter(g -> !g.isIdentity()).toList();
  }

  @Form("MonodromyGroup")
  public static PermGroup monodromyGroup(BelyiTower map) {
    PermGroup group = PermGroup.of(map.monodromy());
    group.attribute(Certainty.class, Certainty.class, () -> Certainty.PROVED);
    return group;
  }

  @Form("Degree")
  public static long degree(BelyiTower map) {
    return map.degree();
  }

  @Form("Genus")
  public static long genus(BelyiTower map) {
    return map.genus();
  }

  @Form("Characteristic")
  public static BigInteger characteristic(BelyiTower map) {
    return map.one().characteristic();
  }

  @Form("Draw")
  public static void draw(BelyiTower map, String file) {
    TextFiles.replace(file, Dessin.svg(map.monodromy()));
  }
}
