package brd.builtin.monodromy;

import static java.util.Objects.requireNonNull;

import brd.builtin.TextFiles;
import brd.builtin.poly.PolynomialValue;
import brd.codegen.Accepts;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.group.PermGroup;
import brd.job.Job;
import brd.monodromy.BranchedCover;
import brd.monodromy.Branching;
import brd.monodromy.Certainty;
import brd.monodromy.LoopPicture;
import brd.monodromy.Monodromy;
import brd.number.ComplexFloat;
import brd.number.Rational;
import brd.perm.Perm;
import brd.poly.Indeterminate;
import brd.poly.Polynomial;
import brd.poly.RationalFunction;
import brd.value.BrdError;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Numbers;
import brd.value.Options;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Covers given by equations. Each answer that is not proved comes with a note. */
@Topic("Covers from equations")
public final class CoverFunctions {
  private static final String X = "brd> x := Indeterminate(Rationals, \"x\");;\n";
  private static final String QUARTIC =
      X
          + "brd> t := Indeterminate(Rationals, \"t\");;\n"
          + "brd> cover := BranchedCover([x^4 - 4*x^2 + t], [x], [t]);;\n";

  /** A cover, or a rational function that stands for one. */
  public record Source(Object value) {
    BranchedCover cover() {
      return value instanceof CoverValue own
          ? own.cover()
          : BranchedCover.of(requireNonNull(PolynomialValue.function(value)));
    }
  }

  private CoverFunctions() {}

  @Accepts(value = "a branched cover or a rational function", generality = 8)
  public static @Nullable Source source(Object value) {
    return value instanceof CoverValue || value instanceof PolynomialValue
        ? new Source(value)
        : null;
  }

  @Builtin(
      name = "BranchedCover",
      options = {"nonzero", "method"},
      doc =
          """
          The cover of the space of `params` by the isolated nonsingular solutions of as many `polys` as `vars`, with rational coefficients. Degree is the number of sheets. The base is the parameter's line, or a random line if there are several. One rational function p/q stands for p(x) - t q(x).

          - `nonzero`: a list of polynomials. Components on which one vanishes are left out, as are those on which a denominator does.
          - `method`: "total degree" or "monodromy", to choose how the first fibre is found numerically.
          """,
      example = QUARTIC + "brd> cover;\n<branched cover of degree 4 (proved)>")
  public static CoverValue cover(
      Options options, ListValue polys, List<Indeterminate> vars, List<Indeterminate> params) {
    String kind = "a list of polynomials or rational functions";
    List<RationalFunction> equations = Kinds.require(functions(polys), "`polys`", kind, polys);
    List<Polynomial> nonzero = new ArrayList<>();
    for (RationalFunction f :
        options.get("nonzero", kind, CoverFunctions::functions, List.<RationalFunction>of())) {
      nonzero.add(f.numerator());
    }
    equations.stream()
        .map(RationalFunction::denominator)
        .filter(q -> !q.isConstant())
        .forEach(nonzero::add);
    BranchedCover.Solver solver =
        switch (options.choice("method", List.of("total degree", "monodromy"), "")) {
          case "total degree" -> BranchedCover.Solver.TOTAL_DEGREE;
          case "monodromy" -> BranchedCover.Solver.MONODROMY;
          default -> BranchedCover.Solver.AUTOMATIC;
        };
    List<Polynomial> numerators = equations.stream().map(RationalFunction::numerator).toList();
    return new CoverValue(
        BranchedCover.of(new BranchedCover.Definition(numerators, vars, params, nonzero, solver)));
  }

  @Form("BranchedCover")
  public static CoverValue cover(RationalFunction f) {
    return new CoverValue(BranchedCover.of(f));
  }

  private static @Nullable List<RationalFunction> functions(Object list) {
    return Kinds.listOf(
        list,
        entry -> {
          Rational constant = Numbers.rational(entry);
          return constant == null
              ? PolynomialValue.function(entry)
              : RationalFunction.of(Polynomial.of(constant));
        });
  }

  private static BranchedCover.Method groupMethod(String name) {
    return switch (name) {
      case "branch points" -> BranchedCover.Method.BRANCH_POINTS;
      case "loops" -> BranchedCover.Method.LOOPS;
      default -> BranchedCover.Method.AUTOMATIC;
    };
  }

  private static void note(String result, BranchedCover cover, Certainty certainty) {
    if (certainty == Certainty.CHECKED) {
      Job.notice(result + " is numerically checked, not proved");
    } else if (cover.degreeCertainty() == Certainty.LOWER_BOUND) {
      Job.notice(
          result
              + " is only a lower bound: random seeds found the fibre, and may have missed a component");
    } else if (certainty == Certainty.LOWER_BOUND) {
      Job.notice(result + " rests on a lower bound: random loops may have missed a generator");
    }
  }

  private static Branching branching(BranchedCover cover) {
    note("the branching of the cover", cover, cover.branching().certainty());
    return cover.branching();
  }

  private static Monodromy monodromy(BranchedCover cover, String method) {
    Monodromy monodromy = cover.monodromy(groupMethod(method));
    note("the monodromy group", cover, monodromy.certainty());
    return monodromy;
  }

  @Form("Degree")
  public static long degree(CoverValue value) {
    note("the degree of the cover", value.cover(), value.cover().degreeCertainty());
    return value.cover().degree();
  }

  @Builtin(
      name = "BranchPoints",
      doc =
          "The finite points of the base round which the sheets are permuted, as complex floats. Points that are very close together get more digits.",
      example = QUARTIC + "brd> SortedList(BranchPoints(cover));\n[ 0.+0.i, 4.+0.i ]")
  public static List<ComplexFloat> branchPoints(Source cover) {
    return branching(cover.cover()).points();
  }

  @Builtin(
      name = "MonodromyTuple",
      doc =
          "The permutation of the sheets along an anticlockwise loop round each of the BranchPoints, in their order. From left to right they multiply to a large anticlockwise circle. For a BelyiMap or BelyiTower it has three entries: for 0, 1 and infinity.",
      example = X + "brd> List(MonodromyTuple(x^3 - 3*x), Order);\n[ 2, 2 ]")
  public static List<Perm> monodromyTuple(Source cover) {
    return branching(cover.cover()).tuple();
  }

  @Builtin(
      name = "BranchCycles",
      doc =
          "The MonodromyTuple, and then the loop round infinity if that is a branch point. The product is (), so it goes into Genus, BraidOrbit and Draw. For a Belyi map, the entries other than ().",
      example = X + "brd> List(BranchCycles(x^3 - 3*x), Order);\n[ 2, 2, 3 ]")
  public static List<Perm> branchCycles(Source cover) {
    return branching(cover.cover()).cycles();
  }

  @Form("Genus")
  public static long genus(CoverValue value) {
    branching(value.cover());
    return value.cover().genus();
  }

  @Form("Draw")
  public static void draw(Source cover, String file) {
    TextFiles.replace(file, LoopPicture.svg(cover.cover()));
  }

  @Builtin(
      name = "MonodromyGroup",
      options = "method",
      doc =
          """
          The group that the MonodromyTuple generates: the Galois group over C. It takes a Belyi map too. For a large cover a few random loops are tried first, and kept if they reach an upper bound. Certainty says how sure the group is.

          - `method := "branch points"` always uses the tuple.
          - `method := "loops"` uses only random loops, and may give a subgroup.
          """,
      example = QUARTIC + "brd> Size(MonodromyGroup(cover));\n8")
  public static PermGroup monodromyGroup(Options options, Source cover) {
    Monodromy monodromy =
        monodromy(cover.cover(), options.choice("method", List.of("branch points", "loops"), ""));
    monodromy.group().attribute(Certainty.class, Certainty.class, monodromy::certainty);
    return monodromy.group();
  }

  @Builtin(
      name = "FibreProductDegrees",
      options = "method",
      doc =
          """
          The sorted degrees of the components of the s-fold fibre product off its diagonals: the lengths of the monodromy group's orbits on tuples of s distinct sheets.

          - `method := "trace"` decomposes the fibre product itself by the trace test, without the group.
          - The methods of MonodromyGroup choose how the group is found.
          """,
      example = QUARTIC + "brd> FibreProductDegrees(cover, 2);\n[ 4, 8 ]")
  public static List<BigInteger> fibreProductDegrees(Options options, Source cover, int s) {
    BranchedCover own = cover.cover();
    Kinds.atLeast(1, "s", s);
    BranchedCover.Method method = groupOrTrace(options, own);
    return method == null ? own.fibreProductDegreesByTrace(s) : own.fibreProductDegrees(s, method);
  }

  @Builtin(
      name = "IsPrimitiveCover",
      options = "method",
      doc =
          "Whether the monodromy group is transitive and primitive on the sheets. With `method := \"trace\"` it asks, without the group, whether each component of the fibre square is a connected graph on the sheets (Higman).",
      example = QUARTIC + "brd> IsPrimitiveCover(cover);\nfalse")
  public static boolean isPrimitive(Options options, Source cover) {
    BranchedCover own = cover.cover();
    BranchedCover.Method method = groupOrTrace(options, own);
    return method == null ? own.isPrimitiveByTrace() : own.isPrimitive(method);
  }

  /** The method for the group, or null for the trace test. It notes how sure the answer will be. */
  private static BranchedCover.@Nullable Method groupOrTrace(Options options, BranchedCover cover) {
    String method = options.choice("method", List.of("trace", "branch points", "loops"), "");
    if (method.equals("trace")) {
      note("the decomposition of the fibre product", cover, cover.traceCertainty());
      return null;
    }
    monodromy(cover, method);
    return groupMethod(method);
  }

  @Builtin(
      name = "Certainty",
      doc =
          "\"proved\", \"numerically checked\" or \"lower bound\": for a group from MonodromyGroup, or for a cover's degree, branch points and tuple together. A cover prints the certainty of its degree alone.",
      example = QUARTIC + "brd> Certainty(MonodromyGroup(cover));\n\"proved\"")
  public static String certainty(PermGroup group) {
    Certainty certainty = group.knownAttribute(Certainty.class, Certainty.class);
    if (certainty == null) {
      throw new BrdError("the group did not come from MonodromyGroup", "");
    }
    return certainty.toString();
  }

  @Form("Certainty")
  public static String certainty(Source cover) {
    BranchedCover own = cover.cover();
    boolean isWeakest = own.degreeCertainty() == Certainty.LOWER_BOUND;
    return (isWeakest ? own.degreeCertainty() : own.branching().certainty()).toString();
  }
}
