package brd.builtin.group;

import brd.group.DirectProduct;
import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.group.classes.ConjugacyClasses;
import brd.group.structure.Automorphisms;
import brd.perm.Perm;
import brd.value.Copies;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Numbers;
import brd.value.Printer;
import brd.value.SavedKind;
import java.util.Arrays;
import java.util.List;

/** How groups, and the values that belong to them, are saved. */
public final class GroupKinds {
  public static final List<SavedKind<?>> ALL =
      List.of(
          new SavedKind<>("group", GroupValue.class, GroupKinds::parts, GroupKinds::restoreGroup),
          new SavedKind<>(
              "class",
              ConjugacyClassValue.class,
              c -> List.of(GroupValue.of(c.conjugates().group()), c.conjugates().representative()),
              parts -> ConjugacyClassValue.of(ConjugacyClass.of(group(parts), perm(parts)))),
          new SavedKind<>(
              "coset",
              CosetValue.class,
              coset -> List.of(GroupValue.of(coset.subgroup()), coset.element()),
              parts -> new CosetValue(group(parts), perm(parts))),
          new SavedKind<>(
              "double coset",
              DoubleCosetValue.class,
              coset ->
                  List.of(GroupValue.of(coset.left), coset.element, GroupValue.of(coset.right)),
              parts -> new DoubleCosetValue(group(parts), perm(parts), group(parts))),
          new SavedKind<>(
              "transversal",
              TransversalValue.class,
              all -> List.of(GroupValue.of(all.group()), GroupValue.of(all.cosets().subgroup())),
              parts -> Cosets.rightTransversal(group(parts), group(parts))),
          new SavedKind<>(
              "class of subgroups",
              SubgroupClassValue.class,
              all -> List.of(GroupValue.of(all.group), GroupValue.of(all.subgroup)),
              parts -> new SubgroupClassValue(group(parts), group(parts))),
          new SavedKind<>(
              "character table",
              TableValue.class,
              table -> List.of(GroupValue.of(table.group())),
              parts -> new TableValue(group(parts))),
          new SavedKind<>(
              "class function",
              ClassFunction.class,
              GroupKinds::parts,
              GroupKinds::restoreFunction),
          new SavedKind<>(
              "homomorphism",
              HomomorphismValue.class,
              value -> parts(value.map()),
              parts ->
                  HomomorphismValue.of(
                      Homomorphism.trusted(group(parts), group(parts), parts.next(Kinds::perms)))),
          new SavedKind<>(
              "automorphism group",
              AutomorphismGroupValue.class,
              all ->
                  List.of(
                      GroupValue.of(all.base()),
                      ListValue.of(all.generators, HomomorphismValue::of),
                      Numbers.of(all.size())),
              parts ->
                  new AutomorphismGroupValue(
                      Automorphisms.of(group(parts)),
                      parts.next(list -> Kinds.listOf(list, HomomorphismValue::homomorphism)),
                      parts.next(Numbers::integer))));

  private GroupKinds() {}

  /** Groups with equal keys behave alike, so one can stand for both, with all that it has found. */
  public static Object key(GroupValue value) {
    return Arrays.asList(
        value.group.generators(),
        value.name,
        value.family,
        Printer.print(value.points),
        factors(value).stream().map(factor -> key(GroupValue.of(factor))).toList());
  }

  private static List<PermGroup> factors(GroupValue value) {
    return value.product == null ? List.of() : value.product.factors();
  }

  private static PermGroup group(SavedKind.Parts parts) {
    return parts.next(GroupValue::group);
  }

  private static Perm perm(SavedKind.Parts parts) {
    return parts.next(Kinds::perm);
  }

  private static List<Object> parts(GroupValue value) {
    return List.of(
        ListValue.of(value.group.generators()),
        Numbers.of(value.group.order()),
        ListValue.of(factors(value), GroupValue::of),
        value.name == null ? false : value.name,
        value.family == null ? false : value.family,
        value.points);
  }

  private static Object restoreGroup(SavedKind.Parts parts) {
    PermGroup group = PermGroup.ofOrder(parts.next(Kinds::perms), parts.next(Numbers::integer));
    List<PermGroup> factors = parts.next(list -> Kinds.listOf(list, GroupValue::group));
    DirectProduct product = factors.isEmpty() ? null : new DirectProduct(factors);
    GroupValue value = GroupValue.fresh(product == null ? group : product.group());
    value.product = product;
    value.name = parts.next() instanceof String name ? name : null;
    value.family = parts.next() instanceof String family ? family : null;
    value.points = parts.next();
    return value;
  }

  private static List<Object> parts(Homomorphism map) {
    return List.of(
        GroupValue.of(map.source()),
        GroupValue.of(map.range()),
        ListValue.of(map.apply(map.source().generators())));
  }

  /** With an element of each class, so that nothing rests on the order of the classes. */
  private static List<Object> parts(ClassFunction function) {
    return List.of(
        GroupValue.of(function.group()),
        ListValue.of(ConjugacyClasses.of(function.group()).list(), ConjugacyClass::representative),
        function.values());
  }

  private static Object restoreFunction(SavedKind.Parts parts) {
    PermGroup group = group(parts);
    List<Perm> elements = parts.next(Kinds::perms);
    ListValue saved = parts.next(Kinds::list);
    ListValue values = new ListValue();
    for (int i = 0; i < elements.size(); i++) {
      values.set(ConjugacyClasses.of(group).indexOf(elements.get(i)), saved.get(i));
    }
    return new ClassFunction(group, Copies.freeze(values));
  }
}
