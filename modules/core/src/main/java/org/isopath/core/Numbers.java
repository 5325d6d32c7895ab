package org.isopath.core;

import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  /** How a missing value is written. */
  public static final String MISSING = "NA";

  private static final int DIGITS = 7;
  private static final int MIN_DECIMALS = 3;
  private static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10};

  private Numbers() {}

  /** The text of {@link #append}. */
  public static String format(double value) {
    return append(new StringBuilder(), value).toString();
  }

  /**
   * Appends seven significant digits (and three decimals at least) without trailing zeros. A value
   * that is not 0 never prints as 0, and NaN is {@code NA}.
   */
  public static StringBuilder append(StringBuilder out, double value) {
    if (Double.isNaN(value)) {
      return out.append(MISSING);
    }
    if (value < 0) {
      return append(out.append('-'), -value);
    }
    if (Double.isInfinite(value)) {
      return out.append("Inf");
    }
    if (value < 1e15 && value == Math.rint(value)) {
      return out.append((long) value);
    }
    if (value >= 1e-4 && value < 1e15) {
      int decimals = MIN_DECIMALS;
      while (decimals < POWERS.length - 1 && value * POWERS[decimals] < POWERS[DIGITS - 1]) {
        decimals++;
      }
      return appendFixed(out, value, decimals);
    }
    int exponent = (int) Math.floor(StrictMath.log10(value));
    // Two factors, since 10^324 is not a double.
    int half = exponent / 2;
    double mantissa = value * StrictMath.pow(10, -half) * StrictMath.pow(10, half - exponent);
    if (Math.round(mantissa * POWERS[DIGITS - 1]) >= (long) POWERS[DIGITS]) {
      mantissa = 1;
      exponent++;
    }
    return appendFixed(out, mantissa, DIGITS - 1).append('e').append(exponent);
  }

  /** A count with thousands separators, for messages. */
  public static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** A share as a percentage with one decimal, for messages. */
  public static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  /** A value with a fixed number of decimals, for messages. */
  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  private static StringBuilder appendFixed(StringBuilder out, double value, int decimals) {
    long unit = (long) POWERS[decimals];
    long scaled = Math.round(value * POWERS[decimals]);
    long fraction = scaled % unit;
    out.append(scaled / unit);
    if (fraction == 0) {
      return out;
    }
    // The leading 1 keeps the fraction's zeros, and gives way to the point.
    long digits = unit + fraction;
    while (digits % 10 == 0) {
      digits /= 10;
    }
    int point = out.length();
    out.append(digits).setCharAt(point, '.');
    return out;
  }
}
