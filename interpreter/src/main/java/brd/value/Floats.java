package brd.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Floats as text. */
final class Floats {
  private Floats() {}

  /** As C's %g, but always with a point. */
  static String format(double x, int digits) {
    if (!Double.isFinite(x)) {
      return Double.isNaN(x) ? "nan" : x > 0 ? "inf" : "-inf";
    }
    if (x == 0) {
      return 1 / x > 0 ? "0." : "-0.";
    }
    BigDecimal rounded =
        new BigDecimal(x)
            .round(new MathContext(digits, RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < digits) {
      return withPoint(rounded);
    }
    return withPoint(rounded.scaleByPowerOfTen(-exponent))
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  private static String withPoint(BigDecimal x) {
    return x.toPlainString() + (x.scale() > 0 ? "" : ".");
  }
}
