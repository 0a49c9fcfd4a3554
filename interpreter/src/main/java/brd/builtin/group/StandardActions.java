package brd.builtin.group;

import brd.codegen.Builtin;
import brd.codegen.Topic;
import brd.value.Arithmetic;
import brd.value.Copies;
import brd.value.Kinds;
import brd.value.ListSearch;
import brd.value.ListValue;
import brd.value.Order;
import brd.value.Sorting;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** The usual ways for a group element to act. */
@Topic("Actions")
public final class StandardActions {
  private StandardActions() {}

  @Builtin(
      name = "OnPoints",
      doc =
          "x^g: the image of a point, or the conjugate of a permutation or group. It is the action unless another is given.",
      example = "brd> OnPoints(2, (1,2,3));\n3")
  public static Object onPoints(Object x, Object g) {
    return Arithmetic.power(x, g);
  }

  @Builtin(name = "OnRight", doc = "x * g.", example = "brd> OnRight((1,2), (2,3));\n(1,3,2)")
  public static Object onRight(Object x, Object g) {
    return Arithmetic.multiply(x, g);
  }

  private static ListValue onEach(ListValue list, UnaryOperator<Object> act, boolean asSet) {
    Object[] images = list.toArray();
    for (int i = 0; i < images.length; i++) {
      images[i] = act.apply(images[i]);
    }
    if (asSet && images.length < 32) {
      Arrays.sort(images, Order::compare);
    }
    ListValue image = ListValue.wrap(images);
    image = asSet && !ListSearch.isSet(image) ? Sorting.set(image) : image;
    return list.isMutable() ? image : Copies.freeze(image);
  }

  private static ListValue inner(Object entry) {
    return Kinds.require(Kinds.list(entry), "each entry", "a list", entry);
  }

  @Builtin(
      name = "OnTuples OnPairs",
      doc = "The list of the images of the entries.",
      example = "brd> OnTuples([3, 1], (1,2,3));\n[ 1, 2 ]")
  public static ListValue onTuples(ListValue tuple, Object g) {
    return onEach(tuple, x -> Arithmetic.power(x, g), false);
  }

  @Builtin(
      name = "OnSets",
      doc = "The set of the images of the entries.",
      example = "brd> OnSets([2, 3], (1,2,3));\n[ 1, 3 ]")
  public static ListValue onSets(ListValue set, Object g) {
    return onEach(set, x -> Arithmetic.power(x, g), true);
  }

  @Builtin(
      name = "OnSetsSets OnSetsDisjointSets",
      doc = "The image of a set of sets.",
      example = "brd> OnSetsSets([[1, 2], [3, 4]], (2,3));\n[ [ 1, 3 ], [ 2, 4 ] ]")
  public static ListValue onSetsSets(ListValue sets, Object g) {
    return onEach(sets, x -> onSets(inner(x), g), true);
  }

  @Builtin(
      name = "OnSetsTuples",
      doc = "The image of a set of tuples.",
      example = "brd> OnSetsTuples([[1, 2], [3, 4]], (1,4));\n[ [ 3, 1 ], [ 4, 2 ] ]")
  public static ListValue onSetsTuples(ListValue tuples, Object g) {
    return onEach(tuples, x -> onTuples(inner(x), g), true);
  }

  @Builtin(
      name = "OnTuplesSets",
      doc = "The image of a list of sets.",
      example = "brd> OnTuplesSets([[1, 2], [3, 4]], (1,4));\n[ [ 2, 4 ], [ 1, 3 ] ]")
  public static ListValue onTuplesSets(ListValue sets, Object g) {
    return onEach(sets, x -> onSets(inner(x), g), false);
  }
}
