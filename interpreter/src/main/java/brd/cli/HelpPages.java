package brd.cli;

import brd.eval.Scope;
import brd.value.FunctionValue;
import brd.value.Help;
import brd.value.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Answers {@code ?}, {@code ?Name} and {@code ??word}, and writes the reference manual from the
 * same text.
 */
record HelpPages(Library library, Scope scope) {
  private static final String TOUR =
      """
      brd computes with branched covers, in a subset of GAP's language. A statement ends with ;
      and two of them hide its value. Permutations multiply left to right. Try:

        G := MathieuGroup(24);;
        orbits := BraidOrbits(G, ["2A", "2A", "2A", "2A", "4B"]);
        Display(orbits);
        t := Representative(orbits[1]);
        Genus(t);

      The other areas begin at ?TopologicalTypes, ?StrongSymmetricGenus, ?MonodromyGroup,
      ?BelyiMap and ?ParList.

      ?Name shows the help for a function, and ??word searches all of it. Tab completes a name.
      Ctrl-C stops a computation, and Ctrl-D leaves.
      """;

  /** For the text after the first question mark. */
  String answer(String question) {
    String name = question.replace(";", "").strip();
    if (name.isEmpty()) {
      return TOUR;
    }
    if (name.startsWith("?")) {
      return search(name.substring(1).strip().toLowerCase(Locale.ROOT));
    }
    Help help =
        scope.get(name) instanceof FunctionValue function ? function.help() : library.help(name);
    if (help != null) {
      return help.text();
    }
    if (scope.get(name) != null) {
      return name + " has no help. Lines that begin with ## above a function are its help.\n";
    }
    String near = Spelling.suggest(name, scope.names());
    return "There is no "
        + name
        + "; "
        + (near.isEmpty() ? "??" + name + " searches the help." : near)
        + "\n";
  }

  private String search(String word) {
    String found =
        library.allHelp().stream()
            .filter(help -> (help.names() + help.doc()).toLowerCase(Locale.ROOT).contains(word))
            .map(
                help ->
                    String.format(
                        "%-28s %s%n",
                        help.names().get(0),
                        help.doc().replace('\n', ' ').replaceFirst("(?<=\\.) .*", "")))
            .collect(Collectors.joining());
    return found.isEmpty() ? "Nothing in the help mentions " + word + ".\n" : found;
  }

  /** The text of docs/reference.md. */
  static String manual(Library library) {
    Map<String, List<Help>> byTopic =
        library.allHelp().stream()
            .collect(Collectors.groupingBy(Help::topic, TreeMap::new, Collectors.toList()));
    StringBuilder text =
        new StringBuilder(
            "# Reference\n\nThis page is made from the help that `?Name` shows, and its examples run as tests.\n\n");
    byTopic
        .keySet()
        .forEach(
            topic ->
                text.append(
                    "- ["
                        + topic
                        + "](#"
                        + topic.toLowerCase(Locale.ROOT).replace(' ', '-')
                        + ")\n"));
    byTopic.forEach(
        (topic, entries) -> {
          text.append("\n## ").append(topic).append('\n');
          for (Help help : entries) {
            text.append("\n### ").append(help.names().get(0)).append("\n\n");
            text.append(
                help.usages().stream()
                    .map(usage -> "`" + usage + "`")
                    .collect(Collectors.joining(", ")));
            text.append("\n\n")
                .append(help.doc())
                .append(help.synonyms())
                .append("\n\n```\n")
                .append(help.example())
                .append("\n```\n");
          }
        });
    return text.toString();
  }
}
