package org.isopath.core;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The spelling of names in options, columns and messages. */
public final class Words {
  private static final int MAX_LISTED = 5;
  private static final int MAX_QUOTED = 60;

  private Words() {}

  /** An enum constant as a table or a JSON file spells it: {@code low_mapq}. */
  public static String underscored(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** An enum constant as an option spells it: {@code rmats-paired}. */
  public static String hyphenated(Enum<?> constant) {
    return underscored(constant).replace('_', '-');
  }

  /** A Java name as a column: {@code psiLow} is {@code psi_low}. */
  public static String snakeCase(String name) {
    return name.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
  }

  /** A name without its case, outer blanks and choice of word separator, for comparing. */
  public static String normalised(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
  }

  /** A name with each accent joined to its letter, so that names that look equal are. */
  public static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** The constant of an enum that {@code text} spells, by its name or its {@code toString}. */
  public static <T> Optional<T> constant(Class<T> type, String text) {
    String wanted = normalised(text);
    for (T constant : type.getEnumConstants()) {
      if (underscored((Enum<?>) constant).equals(wanted)
          || constant.toString().equalsIgnoreCase(text)) {
        return Optional.of(constant);
      }
    }
    return Optional.empty();
  }

  /** Text from a user's file, quoted and cut to a length that suits a message. */
  public static String quoted(String text) {
    return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
  }

  /** The first few of {@code names}, for a message. */
  public static String some(Collection<?> names) {
    String first =
        names.stream().limit(MAX_LISTED).map(String::valueOf).collect(Collectors.joining(", "));
    int more = names.size() - MAX_LISTED;
    return more > 0 ? first + " and " + Numbers.grouped(more) + " more" : first;
  }
}
