package brd.monodromy;

import brd.homotopy.Circuit;
import brd.homotopy.Family;
import brd.homotopy.Program;
import brd.homotopy.Segment;
import brd.homotopy.Solution;
import brd.homotopy.SolutionSet;
import brd.homotopy.Tracker;
import brd.homotopy.Transport;
import brd.job.Job;
import brd.job.MathException;
import brd.job.Memory;
import brd.job.Seeds;
import brd.number.Dyadic;
import brd.number.IntList;
import brd.number.UnionFind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The irreducible components of a fibre product of the curve, found without its group.
 *
 * <p>The tuples of distinct sheets lie on the hyperplane t = base, and are followed to a general
 * hyperplane. Loops of hyperplanes join points of one component, and find its other points. A set
 * of points is a whole linear section of a union of components exactly when its sum moves linearly
 * as the hyperplane moves in parallel: the trace test of Sommese, Verschelde and Wampler. So a set
 * that loops have joined, and that passes, is one component.
 */
final class TraceDecomposition {
  private static final int MAX_LOOPS = 200;
  private static final double MAX_WORK = 2e9;
  private static final int TEST_BITS = 32;

  private final Program program;
  private final List<Dyadic> line = new ArrayList<>();
  private final SplittableRandom random = Seeds.random(0x7ace);
  private final List<Dyadic> section;
  private final SolutionSet points = new SolutionSet();
  private final List<List<Dyadic>> accelerations = new ArrayList<>();
  private final List<int[]> joins = new ArrayList<>();

  private TraceDecomposition(Curve.Model model, int s) {
    int n = model.family().unknowns();
    int m = model.family().parameters();
    int width = s * n + 1;
    Circuit circuit = new Circuit(width, 2 * m + width + 1);
    IntList values = new IntList();
    for (int copy = 0; copy < s; copy++) {
      int[] at = new int[n + m];
      for (int j = 0; j < n; j++) {
        at[j] = circuit.unknown(copy * n + j);
      }
      for (int i = 0; i < m; i++) {
        int t = circuit.unknown(width - 1);
        at[n + i] = circuit.multiplyAdd(circuit.parameter(m + i), t, circuit.parameter(i));
      }
      Arrays.stream(model.family().nodes(circuit, at)).forEach(values::add);
    }
    int hyperplane = circuit.parameter(2 * m + width);
    for (int j = 0; j < width; j++) {
      hyperplane =
          circuit.multiplyAdd(circuit.parameter(2 * m + j), circuit.unknown(j), hyperplane);
    }
    values.add(hyperplane);
    program = circuit.compile(values.toArray());
    line.addAll(model.origin());
    line.addAll(model.direction());
    section = randomHyperplane();
  }

  /** The tuples of s distinct sheets, grouped by their components. */
  static List<List<int[]>> components(Curve.Model model, int s) {
    int degree = model.fibre().size();
    double count = IntStream.range(0, s).mapToDouble(k -> degree - k).reduce(1, (a, b) -> a * b);
    if (count * s * s * model.family().program().stepCost() > MAX_WORK) {
      throw new MathException(
          "the fibre product has " + Memory.figure(count) + " sheets, too many to follow",
          "without the option `method`, the answer comes from the group");
    }
    List<int[]> tuples = List.of(new int[0]);
    for (int k = 0; k < s; k++) {
      List<int[]> longer = new ArrayList<>();
      for (int[] tuple : tuples) {
        IntStream.range(0, degree)
            .filter(a -> Arrays.stream(tuple).noneMatch(b -> a == b))
            .forEach(
                a -> longer.add(IntStream.concat(Arrays.stream(tuple), IntStream.of(a)).toArray()));
      }
      tuples = longer;
    }
    int[] names = new TraceDecomposition(model, s).decompose(model, tuples);
    Map<Integer, List<int[]>> components = new TreeMap<>();
    for (int i = 0; i < tuples.size(); i++) {
      components.computeIfAbsent(names[i], name -> new ArrayList<>()).add(tuples.get(i));
    }
    return List.copyOf(components.values());
  }

  private List<Dyadic> randomHyperplane() {
    return parameters(Family.randomPoint(program.unknowns() + 1, 1, random));
  }

  private List<Dyadic> parameters(List<Dyadic> hyperplane) {
    return Stream.concat(line.stream(), hyperplane.stream()).toList();
  }

  /** A name for the component of each point, of which the tuples come first. */
  private int[] decompose(Curve.Model model, List<int[]> tuples) {
    List<Solution> starts = new ArrayList<>();
    for (int[] tuple : tuples) {
      List<Dyadic> coordinates = new ArrayList<>();
      Arrays.stream(tuple).forEach(a -> coordinates.addAll(model.fibre().get(a).coordinates()));
      coordinates.add(model.base());
      starts.add(Solution.of(coordinates, Collections.max(Tracker.PRECISIONS)));
    }
    List<Dyadic> vertical =
        new ArrayList<>(Collections.nCopies(program.unknowns() - 1, Dyadic.ZERO));
    vertical.addAll(List.of(Dyadic.ONE, model.base().negate()));
    List<Solution> ends =
        Transport.all(program, starts, List.of(new Segment(parameters(vertical), section)), 2);
    if (ends == null) {
      throw Sheets.lost(model.base());
    }
    ends.forEach(points::add);
    for (int loop = 0; loop < MAX_LOOPS; loop++) {
      accelerate();
      UnionFind classes = classes();
      int[] open =
          classes.parts().stream()
              .filter(part -> !isComplete(part))
              .flatMapToInt(Arrays::stream)
              .toArray();
      if (open.length == 0) {
        return classes.names();
      }
      join(open, classes);
    }
    throw new MathException(
        "the trace test still fails after " + MAX_LOOPS + " loops",
        "without the option `method`, the answer comes from the group");
  }

  private UnionFind classes() {
    UnionFind classes = new UnionFind(points.size());
    joins.forEach(join -> classes.union(join[0], join[1]));
    return classes;
  }

  /**
   * Takes points round a new loop. A union of components passes the trace test too, so a path that
   * would join two classes is followed again with shorter steps.
   */
  private void join(int[] open, UnionFind classes) {
    List<Segment> loop =
        Segment.through(List.of(section, randomHyperplane(), randomHyperplane(), section));
    @Nullable Solution[] ends =
        Transport.ends(program, Arrays.stream(open).mapToObj(points::get).toList(), loop, 1);
    List<Integer> sources = new ArrayList<>();
    List<Solution> targets = new ArrayList<>();
    for (int i = 0; i < open.length; i++) {
      Solution end = ends[i];
      int index = end == null ? -1 : points.indexOf(end);
      if (end != null && (index < 0 || classes.union(open[i], index))) {
        sources.add(open[i]);
        targets.add(end);
      }
    }
    @Nullable Solution[] again =
        Transport.ends(program, sources.stream().map(points::get).toList(), loop, 1.7);
    for (int i = 0; i < again.length; i++) {
      Solution end = again[i];
      if (end != null && end.isSameAs(targets.get(i))) {
        joins.add(new int[] {sources.get(i), points.add(end)});
      }
    }
    Memory.require(points.size(), 400.0 * program.unknowns(), "points on a hyperplane");
  }

  /** Works out the second derivative of each new point as the hyperplane moves in parallel. */
  private void accelerate() {
    List<Dyadic> shifted = new ArrayList<>(section);
    shifted.set(section.size() - 1, section.get(section.size() - 1).plus(Dyadic.ONE));
    List<Solution> fresh = points.list().subList(accelerations.size(), points.size());
    for (Tracker.Jet jet :
        Tracker.jets(
            program, fresh, new Segment(shifted, section), Math.scalb(1.0, -TEST_BITS - 2))) {
      if (jet == null) {
        throw new MathException("a point of the fibre product is too near to a singular one");
      }
      accelerations.add(jet.terms().get(2));
    }
  }

  /** The trace test. It asks that the sum be small beside the least of its terms, too. */
  private boolean isComplete(int[] part) {
    Job.poll();
    Dyadic[] sum = new Dyadic[program.unknowns()];
    Arrays.fill(sum, Dyadic.ZERO);
    int largest = Dyadic.NO_MAGNITUDE;
    int least = Integer.MAX_VALUE;
    for (int point : part) {
      List<Dyadic> term = accelerations.get(point);
      Arrays.setAll(sum, j -> sum[j].plus(term.get(j), 128));
      largest = Math.max(largest, magnitude(term));
      least = Math.min(least, magnitude(term));
    }
    int total = magnitude(List.of(sum));
    // One point alone passes if its component is a line.
    return part.length == 1 ? total < -44 : total < largest - TEST_BITS + 6 && total < least - 4;
  }

  private static int magnitude(List<Dyadic> vector) {
    return vector.stream().mapToInt(Dyadic::magnitude).max().orElseThrow();
  }
}
