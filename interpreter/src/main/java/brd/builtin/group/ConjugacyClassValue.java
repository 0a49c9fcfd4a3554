package brd.builtin.group;

import brd.codegen.Accepts;
import brd.codegen.Wraps;
import brd.group.PermGroup;
import brd.group.classes.ClassSpecs;
import brd.group.classes.ConjugacyClass;
import brd.perm.Perm;
import brd.value.BrdError;
import brd.value.Domain;
import brd.value.Key;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Printer;
import brd.value.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A conjugacy class as a value. */
public record ConjugacyClassValue(ConjugacyClass conjugates) implements Domain {
  @Wraps
  public static Object of(ConjugacyClass conjugates) {
    return new ConjugacyClassValue(conjugates);
  }

  @Accepts("a conjugacy class")
  public static @Nullable ConjugacyClass conjugacyClass(Object value) {
    return value instanceof ConjugacyClassValue own ? own.conjugates : null;
  }

  /** The class that an element, a class, a name or a cycle type stands for. */
  public static ConjugacyClass resolve(PermGroup group, Object spec, String name) {
    if (spec instanceof Perm g) {
      return ConjugacyClass.of(group, GroupValue.member(group, g, name));
    }
    if (spec instanceof ConjugacyClassValue own) {
      if (!own.conjugates.group().equals(group)) {
        throw new BrdError(
            name + ", " + Printer.brief(spec) + ", is a class of another group",
            "give its Representative to mean that element's class in this one");
      }
      return own.conjugates;
    }
    return ClassSpecs.find(
        group,
        Kinds.require(
            Kinds.string(spec),
            name,
            "an element, a conjugacy class, a name such as \"2A\" or a cycle type such as \"4^2.2\"",
            spec));
  }

  /** The class of each entry. Equal entries are looked up once. */
  public static List<ConjugacyClass> resolveAll(PermGroup group, ListValue specs) {
    if (specs.looksLikeString() && !specs.isEmpty()) {
      throw new BrdError(
          "`classes` must be a list of classes, not the string " + Printer.brief(specs),
          "write [\"2A\", \"3A\", \"7A\"]");
    }
    Map<Key, ConjugacyClass> known = new HashMap<>();
    List<ConjugacyClass> classes = new ArrayList<>();
    for (Object spec : specs.toArray()) {
      classes.add(
          known.computeIfAbsent(
              new Key(spec),
              key -> resolve(group, spec, "entry " + (classes.size() + 1) + " of `classes`")));
    }
    return classes;
  }

  @Override
  public BigInteger size() {
    return conjugates.size();
  }

  @Override
  public boolean contains(Object value) {
    return value instanceof Perm g && conjugates.contains(g);
  }

  @Override
  public Object representative() {
    return conjugates.representative();
  }

  @Override
  public Object random(SplittableRandom random) {
    return conjugates.random(random);
  }

  @Override
  public double bytesPerElement() {
    return 100 + 6.0 * conjugates.group().degree();
  }

  @Override
  public Iterator<Object> iterator() {
    return Domain.mapped(conjugates.elements().iterator(), g -> g);
  }

  @Override
  public int order(Value other) {
    return conjugates
        .canonical()
        .representative()
        .compareTo(((ConjugacyClassValue) other).conjugates.canonical().representative());
  }

  @Override
  public void print(Printer printer) {
    if (printer.isView()) {
      printer.text(conjugates.toString());
    } else {
      printer
          .text("ConjugacyClass( ")
          .value(GroupValue.of(conjugates.group()))
          .text(", " + conjugates.representative() + " )");
    }
  }
}
