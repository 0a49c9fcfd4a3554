package brd.braid;

import brd.group.PermGroup;
import brd.group.chain.Chain;
import brd.group.chain.SchreierSims;
import brd.job.Job;
import brd.job.Seeds;
import brd.number.IntList;
import brd.perm.Images;
import brd.perm.Perm;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The orbits of a {@link Symmetry} on a class, with conjugating elements and stabilisers on demand.
 */
final class ClassOrbits {
  /** For each element, the least in its orbit. */
  final int[] least;

  /** For each element, the place of that in {@link #representatives}. */
  final int[] orbit;

  final int[] representatives;
  private final Symmetry symmetry;
  private final ClassTable table;
  private final IntList lengths = new IntList();
  // Element x is parent[x] conjugated by steps[step[x]].
  private final Element[] steps;
  private final int[] parent;
  private final int[] step;
  // Threads may race to fill these; they get equal values, whose fields are final or volatile.
  private final @Nullable Element[] toLeast;
  private final AtomicReferenceArray<@Nullable Symmetry> stabilizers;

  ClassOrbits(Symmetry symmetry, ClassTable table) {
    this.symmetry = symmetry;
    this.table = table;
    Element[] all = symmetry.elements();
    steps = all != null ? all : generators(symmetry);
    least = new int[table.size()];
    orbit = new int[table.size()];
    parent = new int[table.size()];
    step = new int[table.size()];
    toLeast = new Element[table.size()];
    Arrays.fill(least, -1);
    IntList starts = new IntList();
    IntList queue = new IntList();
    for (int start = 0; start < least.length; start++) {
      if (least[start] < 0) {
        Job.poll();
        spread(start, starts.size(), queue, all != null);
        starts.add(start);
        lengths.add(queue.size());
      }
    }
    representatives = starts.toArray();
    stabilizers = new AtomicReferenceArray<>(representatives.length);
  }

  private static Element[] generators(Symmetry symmetry) {
    PermGroup group = symmetry.group();
    List<Perm> few =
        group.generators().size() <= 4 ? group.generators() : group.smallGeneratingSet();
    Element[] generators = new Element[few.size()];
    for (int i = 0; i < generators.length; i++) {
      generators[i] = new Element(Images.of(few.get(i), symmetry.tables.degree));
    }
    return generators;
  }

  /** With all the elements as steps, one step reaches the whole orbit. */
  private void spread(int start, int number, IntList queue, boolean oneStep) {
    queue.clear();
    queue.add(start);
    least[start] = start;
    orbit[start] = number;
    for (int i = 0; i < (oneStep ? 1 : queue.size()); i++) {
      for (int k = 0; k < steps.length; k++) {
        int image = table.conjugate(queue.get(i), steps[k]);
        if (least[image] < 0) {
          least[image] = start;
          orbit[image] = number;
          parent[image] = queue.get(i);
          step[image] = k;
          queue.add(image);
        }
      }
    }
  }

  /** An element of the symmetry that conjugates x to the least in its orbit. */
  Element toLeast(int x) {
    Element known = toLeast[x];
    if (known == null) {
      if (least[x] == x) {
        known = symmetry.tables.identity;
      } else if (least[x] == parent[x]) {
        known = steps[step[x]].inverted();
      } else {
        known = new Element(Images.product(steps[step[x]].inverse, toLeast(parent[x]).images));
      }
      toLeast[x] = known;
    }
    return known;
  }

  int length(int number) {
    return lengths.get(number);
  }

  /** The stabiliser of the representative of an orbit. */
  Symmetry stabilizer(int number) {
    Symmetry known = stabilizers.get(number);
    if (known == null) {
      known = findStabilizer(representatives[number], length(number));
      stabilizers.set(number, known);
    }
    return known;
  }

  private Symmetry findStabilizer(int x, int length) {
    Tables tables = symmetry.tables;
    if (length == 1) {
      return symmetry;
    }
    BigInteger order = symmetry.order.divide(BigInteger.valueOf(length));
    if (order.equals(tables.centreOrder)) {
      return tables.centre();
    }
    if (symmetry.elements() != null) {
      Element[] fixing = new Element[order.intValue()];
      int count = 0;
      for (int k = 0; count < fixing.length; k++) {
        if (table.conjugate(x, steps[k]) == x) {
          fixing[count++] = steps[k];
        }
      }
      return tables.symmetry(fixing);
    }
    SplittableRandom random = Seeds.random(x);
    Chain chain = symmetry.group().chain(tables.degree);
    return tables.symmetry(
        PermGroup.ofChain(
            SchreierSims.ofKnownOrder(
                tables.degree,
                new int[0],
                order,
                () -> {
                  Element g = new Element(chain.random(random));
                  return Images.product(g.images, toLeast(table.conjugate(x, g)).images);
                })));
  }
}
