package brd.builtin.group;

import brd.builtin.Table;
import brd.codegen.Accepts;
import brd.group.PermGroup;
import brd.group.character.CharacterTable;
import brd.group.classes.ConjugacyClasses;
import brd.number.Cyclotomic;
import brd.number.Integers;
import brd.number.Primes;
import brd.number.Rational;
import brd.value.Printer;
import brd.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A group's character table. Its characters are worked out when first needed. */
public record TableValue(PermGroup group) implements Value {
  @Accepts("a character table")
  public static @Nullable TableValue table(Object value) {
    return value instanceof TableValue own ? own : null;
  }

  @Accepts(value = "a group or character table", generality = 2)
  public static @Nullable ConjugacyClasses classes(Object value) {
    PermGroup group = value instanceof TableValue own ? own.group : GroupValue.group(value);
    return group == null ? null : ConjugacyClasses.of(group);
  }

  @Override
  public void print(Printer printer) {
    printer.text("CharacterTable( ").value(GroupValue.of(group)).text(" )");
  }

  /** The columns in blocks that fit a line, with each irrational value named by letters below. */
  String display() {
    ConjugacyClasses classes = ConjugacyClasses.of(group);
    Map<Cyclotomic, String> letters = new LinkedHashMap<>();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        labelled(
            "centraliser", classes.list().stream().map(each -> group.order().divide(each.size()))));
    for (int p : Primes.smallPrimeDivisors(group.order())) {
      rows.add(
          labelled(
              p + "P",
              IntStream.range(0, classes.size())
                  .mapToObj(i -> classes.names().get(classes.power(i, p)))));
    }
    rows.add(labelled("class", classes.names().stream()));
    int header = rows.size();
    for (List<Cyclotomic> chi : CharacterTable.of(group).irreducibles()) {
      rows.add(
          labelled(
              "X." + (rows.size() - header + 1),
              chi.stream().map(value -> symbol(value, letters))));
    }
    StringBuilder text = new StringBuilder();
    for (int from = 1, to = 1; from <= classes.size(); from = to) {
      for (int width = 0; to <= classes.size() && width < 76; to++) {
        int column = to;
        width += 2 + rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
      }
      Table block = new Table("lr");
      for (int i = 0; i < rows.size(); i++) {
        block.row(labelled(rows.get(i).get(0), rows.get(i).subList(from, to).stream()));
        if (i == header - 1) {
          block.row(List.of());
        }
      }
      text.append(from > 1 ? "\n" : "").append(block);
    }
    letters.forEach(
        (value, letter) ->
            text.append(letter.equals("A") ? "\n" : "")
                .append(letter + " = " + value + quadratic(value) + "\n"));
    return text.toString();
  }

  private static List<String> labelled(String label, Stream<?> cells) {
    return Stream.concat(Stream.of(label), cells.map(String::valueOf)).toList();
  }

  /** A slash marks the complex conjugate. */
  private static String symbol(Cyclotomic value, Map<Cyclotomic, String> letters) {
    if (value.asRational() != null) {
      return value.equals(Cyclotomic.ZERO) ? "." : value.toString();
    }
    Cyclotomic negative = value.multiply(Rational.of(-1));
    List<Cyclotomic> relatives = List.of(value, negative, value.galois(-1), negative.galois(-1));
    for (int i = 0; i < relatives.size(); i++) {
      if (letters.containsKey(relatives.get(i))) {
        return List.of("", "-", "/", "-/").get(i) + letters.get(relatives.get(i));
      }
    }
    return letters.computeIfAbsent(value, key -> ConjugacyClasses.letters(letters.size()));
  }

  /** " = (a+Sqrt(d))/2" for a quadratic integer, and else nothing. */
  private static String quadratic(Cyclotomic value) {
    Cyclotomic other =
        IntStream.range(2, value.conductor())
            .filter(k -> Integers.gcd(k, value.conductor()) == 1)
            .mapToObj(value::galois)
            .filter(z -> !z.equals(value))
            .findFirst()
            .orElseThrow();
    Cyclotomic root = value.add(other.multiply(Rational.of(-1)));
    Rational trace = value.add(other).asRational();
    Rational square = root.multiply(root).asRational();
    if (trace == null || square == null) {
      return "";
    }
    String sign = root.equals(Cyclotomic.sqrt(square)) ? "+" : "-";
    Rational half = trace.multiply(Rational.of(1, 2));
    if (!half.isInteger()) {
      return " = (" + trace + sign + "Sqrt(" + square + "))/2";
    }
    return " = "
        + (half.signum() == 0 ? sign.replace("+", "") : half + sign)
        + "Sqrt("
        + square.multiply(Rational.of(1, 4))
        + ")";
  }
}
