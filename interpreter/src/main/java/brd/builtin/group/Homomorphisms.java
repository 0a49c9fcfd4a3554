package brd.builtin.group;

import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.group.search.Search;
import brd.group.structure.Automorphisms;
import brd.group.structure.NormalSubgroups;
import brd.job.Job;
import brd.number.Integers;
import brd.perm.Perm;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.FunctionValue;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Printer;
import brd.value.Sorting;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Homomorphisms, quotients and automorphisms. */
@Topic("Homomorphisms")
public final class Homomorphisms {
  private Homomorphisms() {}

  @Builtin(
      name = "GroupHomomorphismByImages",
      doc =
          "The homomorphism with these images of generators, or fail if there is none. Without `generators`, the source's own are meant.",
      example =
          "brd> G := SymmetricGroup(3);; (1,3)^GroupHomomorphismByImages(G, Group((8,9)), [(1,2,3), (1,2)], [(), (8,9)]);\n(8,9)")
  public static @Nullable Homomorphism byImages(
      PermGroup source, PermGroup range, List<Perm> generators, List<Perm> images) {
    if (generators.size() != images.size()) {
      throw new BrdError(
          "there are " + generators.size() + " generators and " + images.size() + " images", "");
    }
    generators.forEach(g -> GroupValue.member(source, g, "an entry of `generators`"));
    images.forEach(g -> GroupValue.member(range, g, "an entry of `images`"));
    return source.subgroup(generators).order().equals(source.order())
        ? Homomorphism.byImages(source, range, generators, images)
        : null;
  }

  @Form("GroupHomomorphismByImages")
  public static @Nullable Homomorphism byImages(
      PermGroup source, PermGroup range, List<Perm> images) {
    return byImages(source, range, source.generators(), images);
  }

  @Builtin(
      name = "GroupHomomorphismByFunction",
      callsBack = true,
      doc =
          "The homomorphism that agrees with f on the generators. It is an error if there is none, or if f differs from it on their products.",
      example =
          "brd> Size(Kernel(GroupHomomorphismByFunction(CyclicGroup(4), CyclicGroup(4), x -> x^2)));\n2")
  public static Homomorphism byFunction(
      Context context, PermGroup source, PermGroup range, FunctionValue f) {
    UnaryOperator<Perm> function =
        g -> {
          Object image = f.apply(context, g);
          return Kinds.require(Kinds.perm(image), "each value of `f`", "a permutation", image);
        };
    List<Perm> generators = source.generators();
    Homomorphism map = byImages(source, range, generators.stream().map(function).toList());
    if (map == null
        || generators.stream()
            .flatMap(a -> generators.stream().map(a::times))
            .anyMatch(g -> !map.apply(g).equals(function.apply(g)))) {
      throw new BrdError(
          "`f` is not a homomorphism",
          "its values on the generators are "
              + Printer.brief(ListValue.of(generators, function::apply)));
    }
    return map;
  }

  @Builtin(
      name = "NaturalHomomorphismByNormalSubgroup",
      doc = "A homomorphism with this kernel, onto a permutation group. G/N is its image.",
      example =
          "brd> Size(Image(NaturalHomomorphismByNormalSubgroup(SymmetricGroup(4), AlternatingGroup(4))));\n2")
  public static Homomorphism natural(PermGroup group, PermGroup subgroup) {
    if (!group.normalizes(GroupValue.subgroup(group, subgroup))) {
      throw new BrdError(
          "the subgroup is not normal", "FactorCosetAction acts on the cosets of any subgroup");
    }
    return NormalSubgroups.quotient(group, subgroup);
  }

  @Builtin(
      name = "IsomorphismPermGroup",
      doc = "The identity map, since every group is a permutation group.",
      example = "brd> Image(IsomorphismPermGroup(CyclicGroup(3)));\nGroup([ (1,2,3) ])")
  public static Homomorphism isomorphismPermGroup(PermGroup group) {
    return Homomorphism.trusted(group, group, group.generators());
  }

  @Builtin(
      name = "Image Images",
      doc =
          "The image of the source, or of an element, a list of elements or a subgroup. Also written x^map.",
      example = "brd> Image(ActionHomomorphism(Group((3,4,5)), [3, 4, 5]), (3,5,4));\n(1,3,2)")
  public static PermGroup image(Homomorphism map) {
    return map.image();
  }

  @Form("Image")
  public static Perm image(Homomorphism map, Perm x) {
    return map.apply(x);
  }

  @Form("Image")
  public static PermGroup image(Homomorphism map, PermGroup x) {
    return map.image(x);
  }

  @Form("Image")
  public static ListValue image(Homomorphism map, List<Perm> x) {
    return Sorting.set(ListValue.of(map.apply(x)));
  }

  @Builtin(
      name = "ImagesRepresentative",
      doc = "The image of an element.",
      example = "brd> ImagesRepresentative(IsomorphismPermGroup(Group((1,2))), (1,2));\n(1,2)")
  public static Perm imagesRepresentative(Homomorphism map, Perm x) {
    return map.apply(x);
  }

  @Builtin(
      name = "PreImagesRepresentative",
      doc = "Some element with this image, or fail.",
      example =
          "brd> PreImagesRepresentative(ActionHomomorphism(Group((3,4)), [3, 4]), (1,2));\n(3,4)")
  public static @Nullable Perm preimagesRepresentative(Homomorphism map, Perm y) {
    return map.preimage(y);
  }

  @Builtin(
      name = "PreImage",
      doc =
          "The full preimage of a subgroup; or, under an injective map, the preimage of an element.",
      example =
          "brd> Size(PreImage(FactorCosetAction(SymmetricGroup(4), DihedralGroup(8)), Group((1,2))));\n8")
  public static PermGroup preimage(Homomorphism map, PermGroup y) {
    return map.preimage(Search.intersection(map.image(), y));
  }

  @Form("PreImage")
  public static Perm preimage(Homomorphism map, Perm y) {
    return map.inverse().apply(GroupValue.member(map.image(), y, "`y`"));
  }

  @Builtin(
      name = "PreImages",
      doc = "All the preimages of an element, as a coset of the kernel, or of a subgroup.",
      example =
          "brd> Size(PreImages(FactorCosetAction(SymmetricGroup(4), DihedralGroup(8)), (1,2)));\n4")
  public static Object preimages(Homomorphism map, Perm y) {
    Perm x = map.preimage(y);
    return x == null ? new ListValue() : new CosetValue(map.kernel(), x);
  }

  @Form("PreImages")
  public static PermGroup preimages(Homomorphism map, PermGroup y) {
    return preimage(map, y);
  }

  @Builtin(
      name = "Kernel",
      doc = "The elements whose image is the identity.",
      example = "brd> Size(Kernel(FactorCosetAction(SymmetricGroup(4), DihedralGroup(8))));\n4")
  public static PermGroup kernel(Homomorphism map) {
    return map.kernel();
  }

  @Builtin(
      name = "Source",
      doc = "The group that a homomorphism is defined on.",
      example = "brd> Source(ActionHomomorphism(Group((3,4)), [3, 4]));\nGroup([ (3,4) ])")
  public static PermGroup source(Homomorphism map) {
    return map.source();
  }

  @Builtin(
      name = "Range",
      doc = "The group that a homomorphism goes into.",
      example = "brd> Size(Range(ActionHomomorphism(Group((3,4,5)), [3, 4, 5])));\n6")
  public static PermGroup range(Homomorphism map) {
    return map.range();
  }

  @Builtin(
      name = "IsInjective",
      doc = "Whether the kernel is trivial.",
      example = "brd> IsInjective(ActionHomomorphism(Group((1,2), (3,4)), [1, 2]));\nfalse")
  public static boolean isInjective(Homomorphism map) {
    return map.isInjective();
  }

  @Builtin(
      name = "IsSurjective",
      doc = "Whether the image is the whole range.",
      example = "brd> IsSurjective(ActionHomomorphism(Group((1,2,3)), [1 .. 3]));\nfalse")
  public static boolean isSurjective(Homomorphism map) {
    return map.isSurjective();
  }

  @Builtin(
      name = "InverseGeneralMapping",
      doc = "The inverse of an injective homomorphism, from its image.",
      example =
          "brd> (1,2)^InverseGeneralMapping(ActionHomomorphism(Group((3,4)), [3, 4]));\n(3,4)")
  public static Homomorphism inverse(Homomorphism map) {
    return map.inverse();
  }

  @Builtin(
      name = "IsomorphismGroups",
      doc = "An isomorphism from one group to the other, or fail.",
      example = "brd> IsomorphismGroups(CyclicGroup(4), DihedralGroup(4));\nfail")
  public static @Nullable Homomorphism isomorphism(PermGroup from, PermGroup to) {
    return Automorphisms.isomorphism(from, to);
  }

  @Builtin(
      name = "AutomorphismGroup",
      doc =
          "All the automorphisms. Its elements are homomorphisms; the functions on groups see it as a permutation group, and return its subgroups as such.",
      example = "brd> Size(AutomorphismGroup(SymmetricGroup(6)));\n1440")
  public static Object automorphismGroup(PermGroup group) {
    Automorphisms all = Automorphisms.of(group);
    return group.attribute(
        AutomorphismGroupValue.class,
        AutomorphismGroupValue.class,
        () -> new AutomorphismGroupValue(all, all.generators(), all.order()));
  }

  @Builtin(
      name = "InnerAutomorphismsAutomorphismGroup",
      doc = "The subgroup of the conjugations.",
      example =
          "brd> Size(InnerAutomorphismsAutomorphismGroup(AutomorphismGroup(DihedralGroup(8))));\n4")
  public static Object innerAutomorphisms(AutomorphismGroupValue automorphisms) {
    PermGroup group = automorphisms.base();
    return new AutomorphismGroupValue(
        automorphisms.all,
        group.generators().stream().map(automorphisms.all::inner).toList(),
        group.index(Search.centre(group)));
  }

  @Form("GeneratorsOfGroup")
  public static List<Homomorphism> generators(AutomorphismGroupValue group) {
    return group.generators;
  }

  @Form("One")
  public static Object one(AutomorphismGroupValue value) {
    return value.representative();
  }

  @Form("Order")
  public static BigInteger order(Homomorphism x) {
    if (!x.image().equals(x.source())) {
      throw new BrdError("only an automorphism has an order", "");
    }
    BigInteger order = BigInteger.ONE;
    for (Perm g : x.source().generators()) {
      long length = 1;
      for (Perm image = x.apply(g); !image.equals(g); image = x.apply(image)) {
        Job.poll();
        length++;
      }
      order = Integers.lcm(order, BigInteger.valueOf(length));
    }
    return order;
  }
}
