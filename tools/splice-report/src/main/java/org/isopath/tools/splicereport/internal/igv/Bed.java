package org.isopath.tools.splicereport.internal.igv;

import java.util.Arrays;
import java.util.stream.Collectors;

/** What BED and bedGraph files share. Their positions start at 0, and an end is not included. */
final class Bed {
  private Bed() {}

  /** The first line of a file. */
  static String trackLine(String name, String settings) {
    return "track name=\"%s\" %s\n".formatted(name.replaceAll("[\"\\p{Cntrl}]", " "), settings);
  }

  static String line(Object... cells) {
    return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining("\t", "", "\n"));
  }

  /** A colour such as {@code #0072b2} as BED has it. */
  static String rgb(String colour) {
    int value = Integer.parseInt(colour.substring(1), 16);
    return "%s,%s,%s".formatted(value >> 16, (value >> 8) & 255, value & 255);
  }
}
