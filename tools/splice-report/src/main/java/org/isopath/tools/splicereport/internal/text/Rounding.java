package org.isopath.tools.splicereport.internal.text;

import org.isopath.core.Numbers;

/** The precision of the numbers that the page works out itself. */
public final class Rounding {
  private Rounding() {}

  public static double share(double value) {
    return Math.rint(value * 1e4) / 1e4;
  }

  /** Fragments are not whole where they are shared with other transcripts. */
  public static double count(double value) {
    return Math.rint(value * 10) / 10;
  }

  /** A count as arcs and tables both show it. */
  public static String countText(double value) {
    return Numbers.format(count(value));
  }
}
