package brd.monodromy;

import brd.job.Job;
import brd.job.MathException;
import brd.job.Parallel;
import brd.number.Dyadic;
import brd.perm.Perm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Loops round points of the plane, along their shortest spanning tree. The tree follows clusters at
 * every scale, and stays clear of a circle round each point at a third of the distance to the next.
 *
 * <p>The loop of a point runs from the base along the tree, passes each point on the way by turning
 * anticlockwise round its circle, goes once round its own, and returns. A walk round the whole tree
 * is the product of the loops, with each point after those beyond it. So each edge and circle is
 * followed once, and never back.
 */
final class LoopTree {
  private static final double RADIUS = 1 / 3.0;
  private static final int CIRCLE_SIDES = 12;
  private static final double TURN = 2 * Math.PI;

  /**
   * A point. Its edges leave its circle at the {@code angle} of its children, and of itself plus
   * pi.
   */
  static final class Vertex {
    final Dyadic centre;
    final List<Vertex> children = new ArrayList<>();
    Wide radius = Wide.ZERO;
    // The direction from the parent.
    double angle;
    Perm monodromy = Perm.IDENTITY;

    Vertex(Dyadic centre) {
      this.centre = centre;
    }

    Dyadic at(Wide distance, double direction) {
      return centre.plus(distance.times(Wide.polar(0, direction)).toDyadic());
    }

    Dyadic entry() {
      return at(radius, angle + Math.PI);
    }

    /** The angle from the entry to a child's edge. */
    double turnTo(Vertex child) {
      double turn = (child.angle - angle - Math.PI) % TURN;
      return turn < 0 ? turn + TURN : turn;
    }

    /** The corners after the first of an arc, between two angles from the entry. */
    List<Dyadic> arc(double from, double to) {
      int sides = radius.isZero() ? 1 : (int) Math.ceil((to - from) * CIRCLE_SIDES / TURN + 1e-9);
      return IntStream.rangeClosed(1, sides)
          .mapToObj(k -> at(radius, angle + Math.PI + from + (to - from) * k / sides))
          .toList();
    }
  }

  final Vertex root;

  /** A vertex outside, whose circle goes round all the others. */
  private final Vertex outside;

  private final int size;

  /** The binary logarithm of the distance from the base to the nearest point. */
  private final double clearance;

  LoopTree(Dyadic base, List<Dyadic> points) {
    List<Vertex> vertices =
        Stream.concat(Stream.of(base), points.stream()).map(Vertex::new).toList();
    size = vertices.size();
    root = vertices.get(0);
    Cloud cloud = new Cloud(vertices.stream().map(v -> v.centre).toList());
    clearance = cloud.separation(0);
    int[] parents = SpanningTree.parents(cloud);
    for (int i = 1; i < size; i++) {
      Job.poll();
      Vertex vertex = vertices.get(i);
      Vertex parent = vertices.get(parents[i]);
      vertex.radius = Wide.polar(cloud.separation(i), 0).times(RADIUS);
      vertex.angle = vertex.centre.minus(parent.centre).argument();
      parent.children.add(vertex);
    }
    Vertex rightmost = Collections.max(vertices, (a, b) -> Dyadic.compare(a.centre, b.centre));
    outside = new Vertex(rightmost.centre);
    double reach =
        vertices.stream().mapToDouble(v -> v.centre.minus(outside.centre).log2()).max().orElse(0);
    outside.radius = Wide.polar(size == 1 ? 0 : reach + 1, 0);
    rightmost.children.add(outside);
    vertices.forEach(v -> v.children.sort(Comparator.comparingDouble(v::turnTo)));
  }

  /** A vertex, and the fibre at its entry with the sheets in their places over the base. */
  private record Visit<F>(Vertex vertex, F fibre) {}

  /**
   * Finds the monodromy of each loop, and checks their product against the large circle.
   *
   * @return the vertices whose monodromy is not trivial, in the order of that product
   */
  <F> List<Vertex> walk(Sheets<F> sheets) {
    try (Job job = Job.begin("loops round the branch points", size + 1L)) {
      List<Visit<F>> wave = List.of(new Visit<>(root, sheets.baseFibre()));
      while (!wave.isEmpty()) {
        List<Visit<F>> current = wave;
        List<List<Visit<F>>> next = new ArrayList<>(Collections.nCopies(wave.size(), List.of()));
        Parallel.run(
            wave.size(),
            i -> {
              next.set(i, visit(sheets, current.get(i)));
              job.advance(1);
            });
        wave = next.stream().flatMap(List::stream).toList();
      }
    }
    List<Vertex> order = postorder();
    List<Perm> loops = order.stream().map(v -> v.monodromy).toList();
    int cut = order.indexOf(outside);
    Perm after = Perm.product(loops.subList(cut + 1, loops.size()));
    if (!after.times(Perm.product(loops.subList(0, cut))).equals(outside.monodromy)) {
      throw new MathException(
          "the loops round the branch points do not multiply to the large circle, so a branch point or a path was lost",
          "MonodromyGroup with method := \"loops\" gives a lower bound");
    }
    return order.stream().filter(v -> !v.equals(outside) && !v.monodromy.isIdentity()).toList();
  }

  private <F> List<Visit<F>> visit(Sheets<F> sheets, Visit<F> visit) {
    Vertex vertex = visit.vertex;
    List<Visit<F>> next = new ArrayList<>();
    Dyadic entry = entry(vertex);
    if (vertex.equals(outside)) {
      List<Dyadic> circle = new ArrayList<>(List.of(entry));
      for (int k = 1; k < 2 * CIRCLE_SIDES; k++) {
        circle.add(vertex.at(vertex.radius, TURN * k / (2 * CIRCLE_SIDES)));
      }
      circle.add(entry);
      vertex.monodromy = sheets.around(visit.fibre, circle);
      return next;
    }
    F fibre = visit.fibre;
    List<Dyadic> path = new ArrayList<>(List.of(entry));
    double turned = 0;
    for (Vertex child : vertex.children) {
      if (!vertex.equals(root)) {
        path.addAll(vertex.arc(turned, vertex.turnTo(child)));
        turned = vertex.turnTo(child);
        fibre = sheets.follow(fibre, path);
      }
      Dyadic port = path.get(path.size() - 1);
      next.add(new Visit<>(child, sheets.follow(fibre, edge(vertex, port, child))));
      path = new ArrayList<>(List.of(port));
    }
    if (!vertex.equals(root)) {
      path.addAll(vertex.arc(turned, TURN));
      path.set(path.size() - 1, entry);
      vertex.monodromy = sheets.match(sheets.follow(fibre, path), visit.fibre);
    }
    return next;
  }

  private Dyadic entry(Vertex vertex) {
    return vertex.equals(outside) ? vertex.at(vertex.radius, 0) : vertex.entry();
  }

  /** A broken line on which no piece changes the distance to an end by more than a factor 2. */
  private List<Dyadic> edge(Vertex from, Dyadic port, Vertex to) {
    boolean leaves = to.equals(outside);
    double length = leaves ? to.radius.log2() : to.centre.minus(from.centre).log2();
    List<Dyadic> path = new ArrayList<>(List.of(port));
    double first = from.equals(root) ? Math.min(length, clearance) - 2 : from.radius.log2() + 1;
    for (double out = first; out < length - (leaves ? 0.2 : 1.2); out++) {
      path.add(from.at(Wide.polar(out, 0), to.angle));
    }
    for (double in = length - 1; !leaves && in > to.radius.log2() + 0.01; in--) {
      path.add(to.at(Wide.polar(in, 0), to.angle + Math.PI));
    }
    path.add(entry(to));
    return path;
  }

  /** Each vertex after its children, in their order. */
  List<Vertex> postorder() {
    List<Vertex> order = new ArrayList<>();
    Deque<Vertex> stack = new ArrayDeque<>(List.of(root));
    while (!stack.isEmpty()) {
      Vertex vertex = stack.pop();
      order.add(vertex);
      vertex.children.forEach(stack::push);
    }
    Collections.reverse(order);
    return order;
  }
}
