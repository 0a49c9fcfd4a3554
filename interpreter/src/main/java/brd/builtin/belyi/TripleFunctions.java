package brd.builtin.belyi;

import brd.belyi.Census;
import brd.belyi.LiftGraph;
import brd.belyi.Passport;
import brd.belyi.TwoGroupTriples;
import brd.builtin.TextFiles;
import brd.codegen.Accepts;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.perm.Perm;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.RecordValue;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The census of 2-group triples, and passports. */
@Topic("Belyi maps")
public final class TripleFunctions {
  /** A list of lists of three permutations. */
  public record TripleList(List<List<Perm>> triples) {}

  private TripleFunctions() {}

  @Builtin(
      name = "TwoGroupTriples",
      doc =
          "The triples with product () that generate a regular group of this degree, a power of 2, up to isomorphism. They come by genus, and then by their orders.",
      example =
          "brd> TwoGroupTriples(2);\n[ [ (), (1,2), (1,2) ], [ (1,2), (), (1,2) ], [ (1,2), (1,2), () ] ]")
  public static List<List<Perm>> triples(BigInteger degree) {
    return TwoGroupTriples.of(degree);
  }

  @Builtin(
      name = "NrTwoGroupTriples",
      doc = "The number of TwoGroupTriples, found without listing them.",
      example = "brd> NrTwoGroupTriples(128);\n1799")
  public static BigInteger count(BigInteger degree) {
    return TwoGroupTriples.count(degree);
  }

  @Builtin(
      name = "TwoGroupCensus",
      doc =
          "A record of figures for the TwoGroupTriples, found without listing them: the numbers of `triples`, `groups`, `passports`, `laxPassports` and `edges` (lifts from half the degree); and `genera`, `passportSizes` and `refinedPassportSizes`, as Collected would give them.",
      example = "brd> TwoGroupCensus(128).refinedPassportSizes;\n[ [ 1, 1751 ], [ 2, 24 ] ]")
  public static RecordValue census(BigInteger degree) {
    Census census = Census.of(degree);
    RecordValue record = new RecordValue();
    record.put("triples", census.triples());
    record.put("edges", census.edges());
    record.put("groups", census.groups());
    record.put("passports", census.passports());
    record.put("laxPassports", census.laxPassports());
    record.put("genera", collected(census.genera()));
    record.put("passportSizes", collected(census.passportSizes()));
    record.put("refinedPassportSizes", collected(census.refinedPassportSizes()));
    return record;
  }

  private static ListValue collected(Map<Integer, Long> counts) {
    return ListValue.of(
        List.copyOf(counts.entrySet()),
        entry -> ListValue.of(List.of((long) entry.getKey(), entry.getValue())));
  }

  @Builtin(
      name = "TwoGroupLifts",
      doc = "The 2-group triples of twice the degree that cover this one, up to isomorphism.",
      example =
          "brd> Set(TwoGroupLifts([(1,2), (), (1,2)]), t -> List(t, Order));\n[ [ 2, 2, 2 ], [ 4, 1, 4 ], [ 4, 2, 4 ] ]")
  public static List<List<Perm>> lifts(List<Perm> triple) {
    return TwoGroupTriples.lifts(triple);
  }

  @Builtin(
      name = "Passport",
      doc =
          "The group of a transitive triple, up to conjugacy in the symmetric group, with its three cycle types. Passports can be compared, and put in sets.",
      example =
          "brd> Passport([(1,2), (2,3), (1,2,3)]);\n<passport of degree 3, genus 0, group order 6, cycles (2 1, 2 1, 3)>")
  public static Passport passport(List<Perm> triple) {
    return Passport.of(triple, Passport.Kind.ORDINARY);
  }

  @Builtin(
      name = "LaxPassport",
      doc = "The Passport without the order of the three cycle types.",
      example = "brd> Length(Set(TwoGroupTriples(8), LaxPassport));\n6")
  public static Passport laxPassport(List<Perm> triple) {
    return Passport.of(triple, Passport.Kind.LAX);
  }

  @Builtin(
      name = "RefinedPassport",
      doc =
          "The group of a transitive triple with the conjugacy classes of its entries, all up to conjugacy in the symmetric group.",
      example = "brd> Length(Set(TwoGroupTriples(8), RefinedPassport));\n19")
  public static Passport refinedPassport(List<Perm> triple) {
    return Passport.of(triple, Passport.Kind.REFINED);
  }

  @Form("Genus")
  public static long genus(Passport passport) {
    return passport.genus();
  }

  @Form("Representative")
  public static List<Perm> representative(Passport collection) {
    return collection.representative();
  }

  @Form("Degree")
  public static long degree(Passport passport) {
    return passport.degree();
  }

  @Accepts(value = "a list of triples", generality = 5)
  public static @Nullable TripleList tripleList(Object value) {
    List<List<Perm>> triples = Kinds.listOf(value, Kinds::perms);
    return triples == null ? null : new TripleList(triples);
  }

  @Form("Draw")
  public static void draw(TripleList triples, String file) {
    TextFiles.replace(file, LiftGraph.svg(triples.triples));
  }
}
