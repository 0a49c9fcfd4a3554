package brd.builtin.group;

import brd.codegen.Builtin;
import brd.codegen.Topic;
import brd.group.PermGroup;
import brd.group.catalogue.Catalogue;
import brd.group.catalogue.SporadicGroups;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.FunctionValue;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Groups by number. */
@Topic("Catalogues")
public final class Catalogues {
  private Catalogues() {}

  @Builtin(
      name = "PrimitiveGroup",
      doc =
          "The primitive group of this degree and number, numbered as in GAP. The degrees are 2 to 1000, 1782, 2058, 2300, 3510 and 4060.",
      example = "brd> Size(PrimitiveGroup(24, 1));\n244823040")
  public static PermGroup primitive(int degree, int number) {
    return Catalogue.PRIMITIVE.get(degree, number);
  }

  @Builtin(
      name = "NrPrimitiveGroups",
      doc = "The number of primitive groups of this degree.",
      example = "brd> NrPrimitiveGroups(8);\n7")
  public static long nrPrimitive(int degree) {
    return degree == 1 ? 0 : Catalogue.PRIMITIVE.count(degree);
  }

  @Builtin(
      name = "PrimitiveIdentification",
      doc = "The number of a group that is primitive on its moved points.",
      example = "brd> PrimitiveIdentification(MathieuGroup(12));\n2")
  public static long primitiveIdentification(PermGroup group) {
    return Catalogue.PRIMITIVE.identify(group);
  }

  @Builtin(
      name = "TransitiveGroup",
      doc =
          "The transitive group of this degree and number, numbered as in GAP. The degrees are 2 to 23.",
      example = "brd> Size(TransitiveGroup(12, 295));\n95040")
  public static PermGroup transitive(int degree, int number) {
    return Catalogue.TRANSITIVE.get(degree, number);
  }

  @Builtin(
      name = "NrTransitiveGroups",
      doc = "The number of transitive groups of this degree.",
      example = "brd> NrTransitiveGroups(16);\n1954")
  public static long nrTransitive(int degree) {
    return degree == 1 ? 0 : Catalogue.TRANSITIVE.count(degree);
  }

  @Builtin(
      name = "TransitiveIdentification",
      doc = "The number of a group that is transitive on its moved points.",
      example = "brd> TransitiveIdentification(DihedralGroup(8));\n3")
  public static long transitiveIdentification(PermGroup group) {
    return Catalogue.TRANSITIVE.identify(group);
  }

  @Builtin(
      name = "AllPrimitiveGroups",
      callsBack = true,
      doc =
          "The primitive groups that meet conditions. Each is a function and then its wanted value, a list of values or a test; one must be NrMovedPoints.",
      example =
          "brd> List(AllPrimitiveGroups(NrMovedPoints, [5, 6], IsSimple, true), Size);\n[ 5, 60, 60, 360 ]")
  public static List<PermGroup> allPrimitive(Context context, Object... conditions) {
    return select(context, Catalogue.PRIMITIVE, conditions);
  }

  @Builtin(
      name = "AllTransitiveGroups",
      callsBack = true,
      doc = "The transitive groups that meet conditions, as for AllPrimitiveGroups.",
      example = "brd> Length(AllTransitiveGroups(NrMovedPoints, 8, Size, 8));\n5")
  public static List<PermGroup> allTransitive(Context context, Object... conditions) {
    return select(context, Catalogue.TRANSITIVE, conditions);
  }

  private static List<PermGroup> select(Context context, Catalogue catalogue, Object[] conditions) {
    int[] degrees = null;
    Predicate<Object> wanted = group -> true;
    for (int i = 0; i < conditions.length; i += 2) {
      FunctionValue f =
          Kinds.require(
              Kinds.function(conditions[i]), "argument " + (i + 1), "a function", conditions[i]);
      Object value = i + 1 < conditions.length ? conditions[i + 1] : true;
      if (f.name().equals("NrMovedPoints") && degrees == null) {
        degrees =
            Kinds.require(
                Kinds.ints(value instanceof ListValue ? value : ListValue.wrap(value)),
                "the degree",
                "an integer or a list of them",
                value);
      } else {
        wanted = wanted.and(group -> matches(context, f.apply(context, group), value));
      }
    }
    if (degrees == null) {
      throw new BrdError(
          "the degrees must be given", "begin with NrMovedPoints and a degree, or a list of them");
    }
    List<PermGroup> groups = new ArrayList<>();
    for (int degree : degrees) {
      for (int number = 1; degree != 1 && number <= catalogue.count(degree); number++) {
        PermGroup group = catalogue.get(degree, number);
        if (wanted.test(GroupValue.of(group))) {
          groups.add(group);
        }
      }
    }
    return groups;
  }

  private static boolean matches(Context context, Object actual, Object wanted) {
    return wanted instanceof FunctionValue test
        ? test.test(context, actual)
        : Order.equal(actual, wanted)
            || (wanted instanceof ListValue && Order.contains(wanted, actual));
  }

  @Builtin(
      name = "SporadicGroup",
      doc =
          "M11, M12, M22, M23, M24, J1, J2, HS, McL, Co3, Co2, Suz, He, Fi22 or Ru, in its action of least degree.",
      example = "brd> Size(SporadicGroup(\"J2\"));\n604800")
  public static PermGroup sporadic(String name) {
    return SporadicGroups.named(name);
  }
}
