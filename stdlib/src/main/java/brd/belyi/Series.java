package brd.belyi;

import org.jspecify.annotations.Nullable;

/**
 * A Laurent series t^valuation body, known up to but without t^precision. The body has a constant
 * term; or it is zero, and then the valuation is the precision.
 */
record Series(int valuation, Dense body, int precision) {
  /** The series t^shift body. */
  static Series of(int shift, Dense body, int precision) {
    Dense known = body.slice(0, Math.max(0, precision - shift));
    if (known.isZero()) {
      return new Series(precision, known, precision);
    }
    return new Series(
        shift + known.valuation(), known.slice(known.valuation(), Integer.MAX_VALUE), precision);
  }

  Series add(Series other) {
    int least = Math.min(valuation, other.valuation);
    int known = Math.min(precision, other.precision);
    return of(least, aligned(least, known).add(other.aligned(least, known)), known);
  }

  private Dense aligned(int least, int known) {
    return body.slice(0, Math.max(0, known - valuation)).shift(valuation - least);
  }

  Series multiply(Series other) {
    int length = Math.min(precision - valuation, other.precision - other.valuation);
    int lowest = valuation + other.valuation;
    return new Series(lowest, body.multiply(other.body, length), lowest + length);
  }

  Series negate() {
    return new Series(valuation, body.negate(), precision);
  }

  Series embed(FieldExtension extension) {
    return new Series(valuation, extension.embed(body), precision);
  }

  /** After t is replaced by c t^2. */
  Series ramify(Dense c) {
    Dense scaled = body;
    if (!c.isOne()) {
      scaled = body.compose(c.shift(1), Integer.MAX_VALUE);
      Dense factor = valuation < 0 ? c.ring.inverse(c) : c;
      for (int k = Math.abs(valuation); k > 0; k /= 2, factor = factor.multiply(factor)) {
        scaled = k % 2 == 1 ? scaled.multiply(factor) : scaled;
      }
    }
    return new Series(2 * valuation, scaled.rearrange(i -> 2 * i), 2 * precision);
  }

  /** For an even valuation; null if the leading coefficient is not a square. */
  @Nullable Series sqrt() {
    Dense first = body.ring.sqrt(body.coefficient(0));
    return first == null
        ? null
        : new Series(
            valuation / 2,
            body.seriesRoot(first, precision - valuation),
            precision - valuation / 2);
  }
}
