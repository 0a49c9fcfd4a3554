package brd.group.search;

import brd.group.PermGroup;
import brd.group.chain.Chain;
import brd.group.chain.PointStabilizer;
import brd.job.Internal;
import brd.job.Job;
import brd.job.Memory;
import brd.perm.Images;
import brd.perm.Perm;
import java.util.ArrayList;
import java.util.List;

/**
 * The least simultaneous conjugate of a list of permutations, which is a canonical form that
 * depends on the group alone. Lists are compared by the images of point 0, then of point 1, and so
 * on.
 *
 * <p>After Linton's smallest images: at each point, keep every partial conjugator that makes the
 * images so far least. Two that differ by an element of the centraliser are the same, so only one
 * is kept.
 */
@Internal
public final class LeastConjugate {
  /** The points chosen to go to those fixed so far, and their stabiliser in the centraliser. */
  private record Candidate(PointStabilizer chosen, PointStabilizer symmetries, int lastChoice) {}

  private final List<int[]> perms;
  private final int degree;
  private PointStabilizer target;
  private List<Candidate> candidates;

  private LeastConjugate(Chain chain, List<int[]> perms, Chain centralizer) {
    this.perms = perms;
    degree = chain.degree();
    target = PointStabilizer.of(chain);
    candidates = List.of(new Candidate(target, PointStabilizer.of(centralizer), -1));
  }

  /**
   * An element of {@code acting}, a subgroup of the group, that makes {@code perms} least.
   *
   * @param centralizer any subgroup of {@code acting} that commutes with them; the larger, the
   *     faster
   */
  public static Perm conjugator(
      PermGroup group, List<Perm> perms, PermGroup acting, PermGroup centralizer) {
    if (perms.isEmpty()) {
      return Perm.IDENTITY;
    }
    int degree = group.chain().degree();
    return Perm.wrap(
        new LeastConjugate(
                acting.chain(degree), Images.of(perms, degree), centralizer.chain(degree))
            .find());
  }

  private int[] find() {
    PointStabilizer whole = target;
    int point = 0;
    for (; !target.isTrivial(); point++) {
      Job.poll();
      int current = point;
      if (whole.fixes(point) && perms.stream().allMatch(perm -> perm[current] == current)) {
        continue;
      }
      if (!target.fixes(point)) {
        branch(point);
      }
      for (int[] perm : perms) {
        settle(point, perm);
      }
    }
    int[] best = candidates.get(0).chosen.transporterTo(target);
    for (Candidate candidate : candidates.subList(1, candidates.size())) {
      int[] g = candidate.chosen.transporterTo(target);
      best = isLess(g, best, point) ? g : best;
    }
    return best;
  }

  private boolean isLess(int[] g, int[] h, int from) {
    int[] backG = Images.inverse(g);
    int[] backH = Images.inverse(h);
    for (int point = from; point < degree; point++) {
      for (int[] perm : perms) {
        if (g[perm[backG[point]]] != h[perm[backH[point]]]) {
          return g[perm[backG[point]]] < h[perm[backH[point]]];
        }
      }
    }
    return false;
  }

  /** The least point of each orbit of the target, by the orbit's name. */
  private int[] leastByName() {
    int[] names = target.orbitNames();
    int[] least = new int[degree];
    for (int point = degree - 1; point >= 0; point--) {
      least[names[point]] = point;
    }
    return least;
  }

  /** Chooses what goes to {@code point}, in each way that lets its first image be least. */
  private void branch(int point) {
    int orbit = target.orbitName(point);
    target = target.fix(point);
    int[] least = leastByName();
    int best = degree;
    List<Candidate> owners = new ArrayList<>();
    for (Candidate old : candidates) {
      Job.poll();
      PointStabilizer symmetries =
          old.lastChoice < 0 ? old.symmetries : old.symmetries.fix(old.lastChoice);
      int[] names = old.chosen.orbitNames();
      boolean[] tried = new boolean[degree];
      for (int choice = 0; choice < degree; choice++) {
        if (names[choice] != orbit || tried[symmetries.orbitName(choice)]) {
          continue;
        }
        tried[symmetries.orbitName(choice)] = true;
        int image = least[old.chosen.orbitNameAfterFixing(choice, perms.get(0)[choice])];
        if (image < best) {
          best = image;
          owners.clear();
        }
        if (image == best) {
          owners.add(new Candidate(old.chosen, symmetries, choice));
        }
      }
    }
    Memory.require(owners.size(), 100 + 12.0 * degree, "partial conjugates to compare");
    owners.replaceAll(
        owner ->
            new Candidate(owner.chosen.fix(owner.lastChoice), owner.symmetries, owner.lastChoice));
    candidates = owners;
  }

  /** Makes the image of a fixed point under one permutation least, and fixes that too. */
  private void settle(int point, int[] perm) {
    int[] least = leastByName();
    int name = target.orbitName(point);
    int best = degree;
    int[] sources = new int[candidates.size()];
    for (int i = 0; i < sources.length; i++) {
      PointStabilizer chosen = candidates.get(i).chosen;
      sources[i] = perm[chosen.fixedPointNamed(name)];
      best = Math.min(best, least[chosen.orbitName(sources[i])]);
    }
    List<Candidate> kept = new ArrayList<>();
    for (int i = 0; i < sources.length; i++) {
      Candidate old = candidates.get(i);
      if (least[old.chosen.orbitName(sources[i])] == best) {
        kept.add(new Candidate(old.chosen.fix(sources[i]), old.symmetries, old.lastChoice));
      }
    }
    target = target.fix(best);
    candidates = kept;
  }
}
