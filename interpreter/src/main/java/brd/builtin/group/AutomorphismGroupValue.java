package brd.builtin.group;

import brd.codegen.Accepts;
import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.group.structure.Automorphisms;
import brd.perm.Perm;
import brd.value.Domain;
import brd.value.Printer;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A group of automorphisms. Its elements are homomorphisms; to functions on groups it is a
 * permutation group.
 */
public final class AutomorphismGroupValue implements Domain {
  final Automorphisms all;
  final List<Homomorphism> generators;
  private final BigInteger order;
  private volatile @Nullable PermGroup perms;

  AutomorphismGroupValue(Automorphisms all, List<Homomorphism> generators, BigInteger order) {
    this.all = all;
    this.generators = generators;
    this.order = order;
  }

  @Accepts(value = "an automorphism group", generality = 0)
  public static @Nullable AutomorphismGroupValue automorphismGroup(Object value) {
    return value instanceof AutomorphismGroupValue own ? own : null;
  }

  public List<Homomorphism> generators() {
    return generators;
  }

  public PermGroup base() {
    return all.group();
  }

  PermGroup asPermGroup() {
    if (perms == null) {
      perms = PermGroup.ofOrder(generators.stream().map(all::toPerm).toList(), order);
    }
    return perms;
  }

  @Override
  public BigInteger size() {
    return order;
  }

  @Override
  public boolean contains(Object value) {
    Homomorphism map = HomomorphismValue.homomorphism(value);
    return map != null
        && map.source().equals(base())
        && map.image().equals(base())
        && (order.equals(all.order()) || asPermGroup().contains(all.toPerm(map)));
  }

  @Override
  public Object representative() {
    return HomomorphismValue.of(all.inner(Perm.IDENTITY));
  }

  @Override
  public Object random(SplittableRandom random) {
    return HomomorphismValue.of(all.fromPerm(asPermGroup().random(random)));
  }

  @Override
  public double bytesPerElement() {
    return 5000 + 200.0 * base().degree();
  }

  @Override
  public Iterator<Object> iterator() {
    return Domain.mapped(
        asPermGroup().iterator(), perm -> HomomorphismValue.of(all.fromPerm(perm)));
  }

  @Override
  public @Nullable Object component(String number) {
    return GroupValue.of(asPermGroup()).component(number) instanceof Perm perm
        ? HomomorphismValue.of(all.fromPerm(perm))
        : null;
  }

  @Override
  public @Nullable Object operate(char operator, Object left, Object right) {
    return operator == '/'
            && left instanceof AutomorphismGroupValue first
            && right instanceof AutomorphismGroupValue second
        ? GroupValue.of(Homomorphisms.natural(first.asPermGroup(), second.asPermGroup()).image())
        : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AutomorphismGroupValue that
        && order.equals(that.order)
        && base().equals(that.base())
        && that.generators.stream().map(HomomorphismValue::of).allMatch(this::contains);
  }

  @Override
  public int hashCode() {
    return order.hashCode();
  }

  @Override
  public void print(Printer printer) {
    printer.text("<group of " + order + " automorphisms>");
  }
}
