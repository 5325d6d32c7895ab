package org.isopath.tools.splicereport.internal.text;

import java.util.Locale;
import org.isopath.core.Numbers;

/** Helpers for the sentences of the page. */
public final class Prose {
  private Prose() {}

  /** Such as "1 event" or "1,200 events". */
  public static String count(long number, String noun) {
    return Numbers.grouped(number) + " " + noun + (number == 1 ? "" : "s");
  }

  public static String capitalised(String text) {
    return text.isEmpty() ? "" : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
