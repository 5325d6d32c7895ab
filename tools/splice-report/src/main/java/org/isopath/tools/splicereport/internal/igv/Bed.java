package org.isopath.tools.splicereport.internal.igv;

import java.util.StringJoiner;

/** What BED and bedGraph files share. Their positions start at 0, and an end is not included. */
final class Bed {
  private Bed() {}

  /** The first line of a file. */
  static String trackLine(String name, String settings) {
    return "track name=\"%s\" %s\n".formatted(name.replaceAll("[\"\\p{Cntrl}]", " "), settings);
  }

  static String line(Object... cells) {
    StringJoiner line = new StringJoiner("\t", "", "\n");
    for (Object cell : cells) {
      line.add(cell.toString());
    }
    return line.toString();
  }

  /** A colour such as {@code #0072b2} as BED has it. */
  static String rgb(String colour) {
    int value = Integer.parseInt(colour.substring(1), 16);
    return "%s,%s,%s".formatted(value >> 16, (value >> 8) & 255, value & 255);
  }
}
