package org.isopath.graph.internal.annotation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The escapes of GFF3, such as {@code %2C} for a comma (RFC 3986). */
final class PercentEscapes {
  /** A run of escapes, other than those of control characters, which would break a table. */
  private static final Pattern ESCAPES = Pattern.compile("(?:%[2-9A-Fa-f]\\p{XDigit})++");

  private PercentEscapes() {}

  /** Decodes the escapes of UTF-8, and leaves any other percent sign as it is. */
  static String decode(String text) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    return ESCAPES
        .matcher(text)
        .replaceAll(
            run -> {
              String decoded = URLDecoder.decode(run.group(), UTF_8);
              return Matcher.quoteReplacement(decoded.contains("\ufffd") ? run.group() : decoded);
            });
  }
}
