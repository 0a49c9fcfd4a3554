package brd.builtin.braid;

import brd.braid.Node;
import brd.builtin.group.ConjugacyClassValue;
import brd.codegen.Accepts;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.codegen.Wraps;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.perm.Perm;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Printer;
import brd.value.Value;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node as a value, and the functions on nodes. */
@Topic("Nodes and genus systems")
public record NodeValue(Node node) implements Value {
  @Wraps
  public static Object of(Node node) {
    return new NodeValue(node);
  }

  @Accepts("a node")
  public static @Nullable Node asNode(Object value) {
    return value instanceof NodeValue own ? own.node : null;
  }

  @Accepts(value = "a list of nodes", generality = 2)
  public static @Nullable List<Node> asNodes(Object value) {
    List<Node> nodes = Kinds.listOf(value, NodeValue::asNode);
    return nodes == null || nodes.isEmpty() ? null : nodes;
  }

  @Override
  public void print(Printer printer) {
    printer.text("<node of level " + node.level() + " and length " + node.size() + ">");
  }

  @Builtin(
      name = "Nodes",
      doc =
          "The nodes of level k, longest first: the orbits on generating tuples of the braids that keep the first k entries apart from the rest. Size and Representative work on a node.",
      example =
          "brd> List(Nodes(PSL(3, 2), [\"2A\", \"2A\", \"2A\", \"2A\", \"2A\", \"2A\"], 2), Size);\n[ 768, 648, 96, 96, 48, 24 ]")
  public static List<Node> nodes(PermGroup group, ListValue classes, int k) {
    return Node.all(group, ConjugacyClassValue.resolveAll(group, classes), k);
  }

  @Form("Size")
  public static BigInteger size(Node collection) {
    return collection.size();
  }

  @Form("Representative")
  public static List<Perm> representative(Node collection) {
    return collection.representative();
  }

  @Builtin(
      name = "Head",
      doc = "The first k entries of a node's representative, and then the product of the rest.",
      example =
          "brd> Length(Head(Nodes(SymmetricGroup(3), [\"2\", \"2\", \"2\", \"2\"], 2)[1]));\n3")
  public static List<Perm> head(Node node) {
    return node.head();
  }

  @Builtin(
      name = "Tail",
      doc = "The product of the first k entries of a node's representative, and then the rest.",
      example =
          "brd> Product(Tail(Nodes(SymmetricGroup(3), [\"2\", \"2\", \"2\", \"2\"], 2)[1]));\n()")
  public static List<Perm> tail(Node node) {
    return node.tail();
  }

  @Builtin(
      name = "NodalType",
      doc = "The class of the last entry of a node's Head.",
      example =
          "brd> List(Nodes(SymmetricGroup(3), [\"2\", \"2\", \"2\", \"2\"], 2), NodalType);\n[ (1,2,3)^G, ()^G ]")
  public static ConjugacyClass nodalType(Node node) {
    return node.nodalType();
  }
}
