package brd.group;

import brd.perm.Perm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Groups side by side: each factor's moved points are renumbered to follow those before it. */
public final class DirectProduct {
  private final List<PermGroup> factors;
  private final List<List<Perm>> copies = new ArrayList<>();
  private final PermGroup group;

  public DirectProduct(List<PermGroup> factors) {
    this.factors = List.copyOf(factors);
    BigInteger order = BigInteger.ONE;
    int used = 0;
    for (PermGroup factor : factors) {
      int[] moved = factor.movedPoints();
      int offset = used;
      copies.add(factor.generators().stream().map(g -> Groups.shifted(g, moved, offset)).toList());
      used += moved.length;
      order = order.multiply(factor.order());
    }
    group = PermGroup.ofOrder(copies.stream().flatMap(List::stream).toList(), order);
  }

  public PermGroup group() {
    return group;
  }

  public List<PermGroup> factors() {
    return factors;
  }

  public Homomorphism embedding(int index) {
    return Homomorphism.trusted(factors.get(index), group, copies.get(index));
  }

  public Homomorphism projection(int index) {
    List<Perm> images = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      for (Perm g : factors.get(i).generators()) {
        images.add(i == index ? g : Perm.IDENTITY);
      }
    }
    return Homomorphism.trusted(group, factors.get(index), images);
  }
}
