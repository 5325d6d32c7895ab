package org.isopath.tools.splicereport;

import java.util.Locale;
import org.isopath.core.Numbers;

/** Small helps for the sentences of the page. */
final class Prose {
  private Prose() {}

  /** Such as "1 event" or "1,200 events". */
  static String count(long number, String noun) {
    return Numbers.grouped(number) + " " + noun + (number == 1 ? "" : "s");
  }

  static String capitalised(String text) {
    return text.isEmpty() ? "" : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
