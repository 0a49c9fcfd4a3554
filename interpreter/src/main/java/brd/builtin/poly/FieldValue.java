package brd.builtin.poly;

import brd.codegen.Accepts;
import brd.job.Job;
import brd.job.Memory;
import brd.number.Cyclotomic;
import brd.number.FiniteFieldElement;
import brd.number.GaloisField;
import brd.number.Integers;
import brd.number.Scalar;
import brd.value.BrdError;
import brd.value.Domain;
import brd.value.Printer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The rationals, a cyclotomic field or a finite field.
 *
 * @param generator a root of unity that generates it
 */
public record FieldValue(Scalar generator) implements Domain {
  @Accepts(value = "a field", generality = 6)
  public static @Nullable FieldValue field(Object value) {
    return value instanceof FieldValue field ? field : null;
  }

  public static FieldValue cyclotomic(int n) {
    return new FieldValue(Cyclotomic.rootOfUnity(n % 4 == 2 ? n / 2 : n));
  }

  /** The least of these fields that holds the other scalar too. */
  public FieldValue with(Scalar scalar) {
    if (generator.coerce(scalar) instanceof FiniteFieldElement element) {
      return new FieldValue(finite().join(element.field()).generator());
    }
    long mine = ((Cyclotomic) generator).conductor();
    long other = ((Cyclotomic) scalar).conductor();
    return new FieldValue(Cyclotomic.rootOfUnity(mine / Integers.gcd(mine, other) * other));
  }

  private GaloisField finite() {
    if (generator instanceof FiniteFieldElement z) {
      return z.field();
    }
    throw new BrdError(Printer.brief(this) + " is infinite", "");
  }

  @Override
  public void print(Printer printer) {
    if (generator instanceof Cyclotomic z) {
      int n = z.conductor();
      printer.text(n == 1 ? "Rationals" : n == 4 ? "GaussianRationals" : "CF(" + n + ")");
    } else {
      printer.text(finite().toString());
    }
  }

  @Override
  public BigInteger size() {
    return finite().size();
  }

  @Override
  public boolean contains(Object value) {
    Scalar scalar = FiniteFieldValue.scalar(value);
    return generator instanceof Cyclotomic root
        ? scalar instanceof Cyclotomic z && root.conductor() % z.conductor() == 0
        : scalar instanceof FiniteFieldElement element && finite().contains(element);
  }

  @Override
  public Object one() {
    return FiniteFieldValue.of(generator.valueOf(1));
  }

  @Override
  public Object representative() {
    return one();
  }

  @Override
  public Object random(SplittableRandom random) {
    return FiniteFieldValue.of(finite().elementAt(Integers.random(size(), random)));
  }

  @Override
  public double bytesPerElement() {
    return 80 + 60.0 * finite().degree();
  }

  @Override
  public Iterator<Object> iterator() {
    int count = Memory.require(size().doubleValue(), bytesPerElement(), "elements");
    List<Scalar> all = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Job.poll();
      all.add(finite().elementAt(BigInteger.valueOf(i)));
    }
    all.sort(Scalar::order);
    return Domain.mapped(all.iterator(), FiniteFieldValue::of);
  }
}
