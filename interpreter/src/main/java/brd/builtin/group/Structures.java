package brd.builtin.group;

import brd.group.search.Structure;
import brd.perm.Perm;
import brd.value.Key;
import brd.value.Kinds;
import brd.value.ListValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a value under a standard action into what a backtrack search can take. */
final class Structures {
  // Marks are numbered by what they stand for, so that two values get matching ones.
  private final Map<Object, Integer> marks = new HashMap<>(Map.of(new BitSet(), 0));
  private final String action;

  Structures(String action) {
    this.action = action;
  }

  /** The points, if the value is a point or a tuple of points. */
  int @Nullable [] points(Object x) {
    Kinds.Points points =
        action.equals("OnTuples")
            ? Kinds.points(x)
            : action.equals("OnPoints") && x instanceof Long
                ? Kinds.points(ListValue.wrap(x))
                : null;
    return points == null ? null : points.array();
  }

  /** Null if no search applies. */
  @Nullable Structure of(Object x) {
    return switch (action) {
      case "OnPoints" ->
          x instanceof Perm g
              ? Structure.ofPerms(List.of(g))
              : x instanceof GroupValue value ? Structure.ofGroup(value.group) : null;
      case "OnTuples" -> Optional.ofNullable(Kinds.perms(x)).map(Structure::ofPerms).orElse(null);
      case "OnSets" ->
          Optional.ofNullable(Kinds.points(x))
              .map(points -> Structure.ofSet(points.array()))
              .orElse(null);
      case "OnSetsSets", "OnSetsTuples", "OnTuplesSets" -> family(x);
      case "Permuted" ->
          x instanceof ListValue list && list.isDense()
              ? Structure.ofMarks(
                  Arrays.stream(list.toArray()).mapToInt(entry -> mark(new Key(entry))).toArray())
              : null;
      default -> null;
    };
  }

  private int mark(Object meaning) {
    return marks.computeIfAbsent(meaning, key -> marks.size());
  }

  private @Nullable Structure family(Object x) {
    List<Kinds.Points> members = Kinds.listOf(x, Kinds::points);
    if (members == null) {
      return null;
    }
    List<int[]> family = members.stream().map(Kinds.Points::array).toList();
    if (!action.equals("OnTuplesSets")) {
      return Structure.ofFamily(family, action.equals("OnSetsTuples"));
    }
    List<BitSet> memberships = new ArrayList<>();
    for (int i = 0; i < family.size(); i++) {
      for (int point : family.get(i)) {
        while (memberships.size() <= point) {
          memberships.add(new BitSet());
        }
        memberships.get(point).set(i);
      }
    }
    return Structure.ofMarks(memberships.stream().mapToInt(this::mark).toArray());
  }
}
