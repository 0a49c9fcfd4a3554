package brd.braid;

import static java.util.Objects.requireNonNull;

import brd.cover.Tuples;
import brd.group.PermGroup;
import brd.group.RightCosets;
import brd.group.classes.ConjugacyClass;
import brd.group.search.Search;
import brd.job.Job;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * The nodes of one level. Heads and tails are braid orbits on the two parts, from {@link Levels}. A
 * head and a tail with inverse products x^-1 and x give one prenode for each double coset of their
 * stabilisers in C(x), and the nodes are the prenodes that generate.
 */
final class NodeGraph {
  /**
   * A head or tail, conjugated by {@code turn} so that its product is the fixed one for its class.
   */
  private record Part(Level.Orbit orbit, Perm turn, PermGroup stabilizer) {}

  /** A tail, and the cosets of its stabiliser in C(x). */
  private record Tail(Part part, RightCosets cosets) {}

  /** A head and a tail, and the node of each of the tail's cosets that has one. */
  private record Match(Part head, Tail tail, Map<Integer, Integer> nodeOf) {}

  private record Found(Match match, Perm coset, Node node) {}

  final Layout layout;
  private final Levels levels;
  private final int[] headColours;
  private final int[] tailColours;
  private final Map<List<Level.Orbit>, Match> matches = new HashMap<>();
  private final List<Found> found = new ArrayList<>();

  NodeGraph(Layout layout, int[] colours, int level) {
    this.layout = layout;
    levels = new Levels(layout, null);
    headColours = Arrays.copyOf(colours, level);
    tailColours = Arrays.copyOfRange(colours, level, colours.length);
    Map<Perm, ConjugacyClass> types = new HashMap<>();
    Map<Perm, List<Tail>> tails = new HashMap<>();
    Map<Perm, List<Part>> tailParts = new HashMap<>();
    for (Level.Orbit orbit : levels.orbits(tailColours)) {
      ConjugacyClass type = ConjugacyClass.of(layout.group, Perm.wrap(orbit.product)).canonical();
      types.putIfAbsent(type.representative(), type);
      tailParts
          .computeIfAbsent(type.representative(), x -> new ArrayList<>())
          .add(part(orbit, type.representative()));
    }
    List<Level.Orbit> heads = levels.orbits(headColours);
    try (Job job = Job.begin("matching heads and tails", heads.size())) {
      for (Level.Orbit orbit : heads) {
        Perm x =
            ConjugacyClass.of(layout.group, Perm.wrap(orbit.product).inverse())
                .canonical()
                .representative();
        ConjugacyClass type = types.get(x);
        if (type != null) {
          Part head = part(orbit, x.inverse());
          for (Tail tail :
              tails.computeIfAbsent(
                  x, key -> withCosets(requireNonNull(tailParts.get(key)), type))) {
            match(head, tail, type);
          }
        }
        job.advance(1);
      }
    }
  }

  private Part part(Level.Orbit orbit, Perm product) {
    Perm turn =
        requireNonNull(
            Search.conjugator(layout.group, List.of(Perm.wrap(orbit.product)), List.of(product)));
    return new Part(orbit, turn, orbit.stabilizer.group().conjugate(turn));
  }

  private static List<Tail> withCosets(List<Part> parts, ConjugacyClass type) {
    return parts.stream()
        .map(part -> new Tail(part, new RightCosets(type.centralizer(), part.stabilizer)))
        .toList();
  }

  private void match(Part head, Tail tail, ConjugacyClass type) {
    Match match = new Match(head, tail, new HashMap<>());
    int before = found.size();
    for (int[] doubleCoset : tail.cosets.orbitsOf(head.stabilizer)) {
      Perm coset = tail.cosets.representative(doubleCoset[0]);
      List<Perm> tuple = glue(match, coset, coloured(head.orbit), coloured(tail.part.orbit));

      if (Tuples.generate(layout.group, tuple)) {
        for (int number : doubleCoset) {
          match.nodeOf.put(number, found.size());
        }
        // The pair of braid orbits has a stabiliser of index doubleCoset.length in the head's.
        BigInteger size =
            levels
                .sizeInOneOrder(head.orbit)
                .multiply(levels.sizeInOneOrder(tail.part.orbit))
                .multiply(BigInteger.valueOf(doubleCoset.length))
                .multiply(layout.tables().centreOrder)
                .divide(head.stabilizer.order());
        found.add(
            new Found(
                match, coset, new Node(this, found.size(), tuple, headColours.length, size, type)));
      }
    }
    if (found.size() > before) {
      matches.put(List.of(head.orbit, tail.part.orbit), match);
    }
  }

  private static Levels.Coloured coloured(Level.Orbit orbit) {
    return new Levels.Coloured(orbit.tuple, orbit.colours);
  }

  private List<Perm> glue(Match match, Perm coset, Levels.Coloured head, Levels.Coloured tail) {
    List<Perm> tuple = new ArrayList<>(Perm.conjugates(head.sorted(headColours), match.head.turn));
    tuple.addAll(Perm.conjugates(tail.sorted(tailColours), match.tail.part.turn.times(coset)));
    return tuple;
  }

  List<Node> nodes() {
    return found.stream().map(Found::node).toList();
  }

  /** A uniformly random tuple of a node, up to conjugation. */
  List<Perm> random(int node, SplittableRandom random) {
    Match match = found.get(node).match;
    return glue(
        match,
        found.get(node).coset,
        levels.random(match.head.orbit, random),
        levels.random(match.tail.part.orbit, random));
  }

  /** The node that one of these words takes a random tuple of this node to. */
  int randomNeighbour(int node, List<int[]> words, SplittableRandom random) {
    return find(Tuples.move(random(node, random), words.get(random.nextInt(words.size()))));
  }

  /** The node of a product-one tuple with these colours, or -1 if it does not generate. */
  int find(List<Perm> tuple) {
    Level.Place head = levels.locate(tuple.subList(0, headColours.length), headColours);
    Level.Place tail = levels.locate(tuple.subList(headColours.length, tuple.size()), tailColours);
    Match match = matches.get(List.of(head.orbit(), tail.orbit()));
    if (match == null) {
      return -1;
    }
    Perm toHead = Perm.wrap(head.toOrbit().images).times(match.head.turn);
    Perm toTail = Perm.wrap(tail.toOrbit().images).times(match.tail.part.turn);
    return match.nodeOf.getOrDefault(match.tail.cosets.indexOf(toTail.inverse().times(toHead)), -1);
  }
}
