package brd.builtin.braid;

import brd.braid.BraidOrbit;
import brd.braid.OrbitFile;
import brd.builtin.group.GroupValue;
import brd.codegen.Accepts;
import brd.codegen.Wraps;
import brd.cover.Tuples;
import brd.group.PermGroup;
import brd.perm.Perm;
import brd.value.Domain;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Printer;
import brd.value.SavedKind;
import brd.value.Value;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A braid orbit as a value.
 *
 * @param labels what its classes are called in print: the user's names, or else cycle types
 */
public record OrbitValue(BraidOrbit orbit, List<String> labels) implements Domain {
  /** As its group, its lines in a file of saved orbits, and its labels. */
  public static final SavedKind<OrbitValue> SAVED =
      new SavedKind<>(
          "braid orbit",
          OrbitValue.class,
          value ->
              Stream.<Object>concat(
                      Stream.of(
                          GroupValue.of(value.orbit.group()),
                          OrbitFile.write(List.of(value.orbit))),
                      value.labels.stream())
                  .toList(),
          parts -> {
            PermGroup group = parts.next(GroupValue::group);
            return new OrbitValue(
                OrbitFile.read(parts.text(), same -> group).get(0), parts.rest(String.class::cast));
          });

  @Wraps
  public static OrbitValue of(BraidOrbit orbit) {
    return new OrbitValue(
        orbit, orbit.classes().stream().map(each -> each.cycleType().toString()).toList());
  }

  @Accepts(value = "a braid orbit", generality = 0)
  public static @Nullable BraidOrbit braidOrbit(Object value) {
    return value instanceof OrbitValue own ? own.orbit : null;
  }

  @Accepts(value = "a list of braid orbits", generality = 2)
  public static @Nullable List<OrbitValue> braidOrbits(Object value) {
    List<OrbitValue> orbits =
        Kinds.listOf(
            value instanceof OrbitValue ? ListValue.wrap(value) : value,
            entry -> entry instanceof OrbitValue own ? own : null);
    return orbits == null || orbits.isEmpty() ? null : orbits;
  }

  /** With a positive base genus, as "(1; 2A, 3A)". */
  String type() {
    int genus = orbit.surface().genus();
    return genus == 0
        ? type(labels)
        : "(" + genus + "; " + (labels.isEmpty() ? "-)" : type(labels).substring(1));
  }

  /** As "(2A, 2A, 3A)", with a long run of one class written once. */
  static String type(List<String> labels) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (int from = 0, to = 0; from < labels.size(); from = to) {
      while (to < labels.size() && labels.get(to).equals(labels.get(from))) {
        to++;
      }
      text.add(
          to - from > 6
              ? (to - from) + " x " + labels.get(from)
              : String.join(", ", labels.subList(from, to)));
    }
    return text.toString();
  }

  @Override
  public BigInteger size() {
    return orbit.size();
  }

  @Override
  public boolean contains(Object value) {
    List<Perm> tuple = Kinds.perms(value);
    return tuple != null && orbit.contains(tuple);
  }

  @Override
  public Object representative() {
    return ListValue.of(orbit.representative());
  }

  @Override
  public Object random(SplittableRandom random) {
    return ListValue.of(orbit.random(random));
  }

  @Override
  public double bytesPerElement() {
    return 60 + 4.0 * orbit.representative().size();
  }

  @Override
  public ListValue elements() {
    return ListValue.of(orbit.elements(), ListValue::of);
  }

  @Override
  public Iterator<Object> iterator() {
    return Domain.mapped(orbit.elements().iterator(), ListValue::of);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OrbitValue that && orbit.equals(that.orbit);
  }

  @Override
  public int hashCode() {
    return orbit.hashCode();
  }

  /** Longer orbits are the greater; those of one length go by their least tuples. */
  @Override
  public int order(Value other) {
    OrbitValue that = (OrbitValue) other;
    return !size().equals(that.size()) || equals(that)
        ? size().compareTo(that.size())
        : leastTuple().order(that.leastTuple());
  }

  private ListValue leastTuple() {
    return orbit.elements().stream()
        .map(tuple -> ListValue.of(Tuples.leastConjugate(orbit.group(), tuple)))
        .min(ListValue::order)
        .orElseThrow();
  }

  @Override
  public void print(Printer printer) {
    printer.text("<braid orbit of length " + orbit.size() + " and type " + type() + ">");
  }
}
