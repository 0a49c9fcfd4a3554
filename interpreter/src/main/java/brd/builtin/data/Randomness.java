package brd.builtin.data;

import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.number.Integers;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.Domain;
import brd.value.ListValue;
import brd.value.Numbers;
import brd.value.Printer;
import brd.value.RandomSource;
import brd.value.Symbol;
import java.math.BigInteger;

/** Random choices. They are the same on every run with the same --seed, but are not GAP's. */
@Topic("Random values")
public final class Randomness {
  private Randomness() {}

  @Builtin(
      name = "Random PseudoRandom",
      doc = "A uniformly random element of a list or collection, or integer from low to high.",
      example = "brd> Random(1, 6) in [1 .. 6];\ntrue")
  public static Object random(Context context, Iterable<Object> collection) {
    return random(context, context.random, collection);
  }

  @Form("Random")
  public static BigInteger random(Context context, BigInteger low, BigInteger high) {
    return random(context, context.random, low, high);
  }

  @Form("Random")
  public static Object random(Context context, RandomSource source, Iterable<Object> collection) {
    if (collection instanceof Domain domain) {
      return domain.random(context.own(source).get());
    }
    ListValue list = (ListValue) collection;
    if (list.isEmpty()) {
      throw new BrdError("the list must not be empty", "");
    }
    Object entry = null;
    while (entry == null) {
      entry = list.peek(context.own(source).get().nextLong(list.length()));
    }
    return entry;
  }

  @Form("Random")
  public static BigInteger random(
      Context context, RandomSource source, BigInteger low, BigInteger high) {
    if (low.compareTo(high) > 0) {
      throw new BrdError(
          "`low` must be at most `high`, but they are "
              + Printer.brief(Numbers.of(low))
              + " and "
              + Printer.brief(Numbers.of(high)),
          "");
    }
    return low.add(
        Integers.random(high.subtract(low).add(BigInteger.ONE), context.own(source).get()));
  }

  @Builtin(
      name = "RandomSource",
      doc = "A source of its own for Random, with a seed that is 1 unless given.",
      example =
          "brd> Random(RandomSource(IsMersenneTwister, 5), 1, 10^9) = Random(RandomSource(IsMersenneTwister, 5), 1, 10^9);\ntrue")
  public static RandomSource source(Object kind) {
    return new RandomSource(1);
  }

  @Form("RandomSource")
  public static RandomSource source(Object kind, BigInteger seed) {
    return new RandomSource(seed.longValue());
  }

  @Builtin(
      name = "IsMersenneTwister IsGAPRandomSource",
      constant = true,
      doc =
          "The first argument of RandomSource, for GAP's sake. All sources use one generator, SplitMix64.",
      example = "brd> Random(RandomSource(IsMersenneTwister), [7]);\n7")
  public static Object sourceKind() {
    return new Symbol("IsMersenneTwister");
  }

  @Builtin(
      name = "GlobalMersenneTwister GlobalRandomSource",
      constant = true,
      doc = "For Reset and Random, the source that Random uses when given none.",
      example =
          "brd> Reset(GlobalMersenneTwister, 3);; a := Random(1, 10^9);; Reset(GlobalMersenneTwister, 3);; a = Random(1, 10^9);\ntrue")
  public static RandomSource global(Context context) {
    return context.random;
  }

  @Builtin(
      name = "Reset",
      doc = "Starts a random source again, from a seed that is 1 unless given. Returns the source.",
      example =
          "brd> s := RandomSource(IsMersenneTwister);; a := Random(s, 1, 10^9);; a = Random(Reset(s), 1, 10^9);\ntrue")
  public static RandomSource reset(Context context, RandomSource source) {
    return reset(context, source, BigInteger.ONE);
  }

  @Form("Reset")
  public static RandomSource reset(Context context, RandomSource source, BigInteger seed) {
    context.own(source).reset(seed.longValue());
    return source;
  }
}
