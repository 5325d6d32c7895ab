package org.isopath.core.table;

import java.util.Locale;
import java.util.regex.Pattern;

/** Reads numbers as people and spreadsheets type them. */
public final class TypedNumbers {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*,\\d+([eE][-+]?\\d+)?");
  private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private TypedNumbers() {}

  /**
   * The number in {@code text}, with a decimal point or comma; NaN for a missing value.
   *
   * @throws NumberFormatException whose message ends a sentence that starts with the text
   */
  public static double parse(String text) {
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
    if (THOUSANDS_OR_DECIMALS.matcher(signed).matches()) {
      throw new NumberFormatException(
          "may have a decimal comma or a thousands separator; use a decimal point and no separator");
    }
    if (DECIMAL_COMMA.matcher(signed).matches() || isPlain(signed)) {
      return parse(signed.replace(',', '.'));
    }
    throw new NumberFormatException("is not a number");
  }

  /** Whether {@code text} is one of the usual ways to write that a value is missing. */
  public static boolean isMissing(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "", "na", "nan", "n/a", "#n/a" -> true;
      default -> false;
    };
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
