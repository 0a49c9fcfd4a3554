package brd.value;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Finds what a mistyped name may have meant. */
public final class Spelling {
  private Spelling() {}

  /** "did you mean ...?" with the nearest few names, or the empty string. */
  public static String suggest(String typed, Collection<String> names) {
    int allowed = typed.length() < 3 ? 0 : typed.length() < 6 ? 1 : typed.length() < 12 ? 2 : 3;
    List<String> near =
        names.stream()
            .filter(
                name ->
                    !name.equals(typed)
                        && Math.abs(name.length() - typed.length()) <= allowed
                        && distance(typed, name) <= allowed)
            .distinct()
            .sorted(
                Comparator.comparing((String name) -> distance(typed, name))
                    .thenComparing(name -> name))
            .limit(3)
            .toList();
    return near.isEmpty() ? "" : "did you mean " + String.join(" or ", near) + "?";
  }

  /** Edits, where case is free and swapping neighbours counts as one. */
  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        cost[i][j] =
            Math.min(
                Math.min(cost[i - 1][j], cost[i][j - 1]) + 1,
                cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
