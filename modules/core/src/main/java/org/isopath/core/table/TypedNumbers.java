package org.isopath.core.table;

import java.util.Locale;
import java.util.regex.Pattern;
import org.isopath.core.Numbers;

/** Reads numbers as people and spreadsheets type them. */
public final class TypedNumbers {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*,\\d+([eE][-+]?\\d+)?");
  private static final Pattern THOUSANDS_OR_DECIMALS =
      Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[,.]\\d{3}");

  /** A spreadsheet writes its exponents with a capital, and behind digits that it has rounded. */
  private static final Pattern WHOLE =
      Pattern.compile("\\d{1,15}\\.0|\\d(\\.\\d{1,9})?e\\+?\\d\\d?");

  private TypedNumbers() {}

  /**
   * The number in {@code text}, with a decimal point or comma; NaN for a missing value.
   *
   * @throws NumberFormatException whose message ends a sentence that starts with the text
   */
  public static double parse(String text) {
    double plain = plainDecimal(text);
    if (plain >= 0) {
      return plain;
    }
    if (isPlain(text)) {
      try {
        return Double.parseDouble(text);
      } catch (NumberFormatException e) {
        throw new NumberFormatException("is not a number");
      }
    }
    if (isMissing(text)) {
      return Double.NaN;
    }
    if (text.equals("Inf") || text.equals("-Inf")) {
      return text.equals("Inf") ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    String signed = text.replace('\u2212', '-');
    if (text.contains(",") && mayBeThousands(text)) {
      throw new NumberFormatException(ambiguity("comma"));
    }
    if (DECIMAL_COMMA.matcher(signed).matches() || isPlain(signed)) {
      return parse(signed.replace(',', '.'));
    }
    throw new NumberFormatException("is not a number");
  }

  /**
   * A position or a count, also as R and pandas write one: {@code 1e+05} or {@code 120.0}.
   *
   * @throws NumberFormatException whose message ends a sentence that starts with the text
   */
  public static long whole(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      double value = WHOLE.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
      if (value != (double) (long) value) {
        throw new NumberFormatException("is not a whole number in plain digits");
      }
      return (long) value;
    }
  }

  /** Whether {@code text} is one of the usual ways to write that a value is missing. */
  public static boolean isMissing(String text) {
    return text.equals(Numbers.MISSING)
        || switch (text.toLowerCase(Locale.ROOT)) {
          case "", "na", "nan", "n/a", "#n/a" -> true;
          default -> false;
        };
  }

  static boolean mayBeThousands(String text) {
    return THOUSANDS_OR_DECIMALS.matcher(text).matches();
  }

  static String ambiguity(String mark) {
    return "may have a decimal %s or a thousands separator; save the table with tabs, decimal points and no such separator"
        .formatted(mark);
  }

  /**
   * The value of up to 15 digits with or without a point, or -1. Tables have little else, and this
   * is fast. The digits and the power of ten are exact doubles, so their quotient is correctly
   * rounded.
   */
  private static double plainDecimal(String text) {
    if (text.isEmpty() || text.length() > 15 || text.equals(".")) {
      return -1;
    }
    long digits = 0;
    long unit = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
        unit *= 10;
      } else if (c == '.' && unit == 0) {
        unit = 1;
      } else {
        return -1;
      }
    }
    return unit == 0 ? (double) digits : (double) digits / unit;
  }

  /** Keeps out what only Java takes for a number, such as "1d" and "0x1p3". */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && ".-+eE".indexOf(c) < 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }
}
