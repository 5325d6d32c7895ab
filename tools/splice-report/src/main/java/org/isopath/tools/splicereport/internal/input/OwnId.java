package org.isopath.tools.splicereport.internal.input;

import java.util.List;
import java.util.Optional;

/**
 * The parts of the id of an event or a module, such as {@code G;SE:chr1:400-1001:1100-2001:+}.
 *
 * @param type that of an event, or {@code MOD}
 */
record OwnId(String geneId, String type) {
  private static final String MODULE = "MOD";
  private static final List<String> TYPES =
      List.of("SE", "A5", "A3", "MX", "RI", "AF", "AL", MODULE);

  /** Nothing if {@code id} has another form. This is called for every row, and so is no regex. */
  static Optional<OwnId> of(String id) {
    int strand = id.length() - 1;
    if (strand < 1 || id.charAt(strand - 1) != ':' || "+-.".indexOf(id.charAt(strand)) < 0) {
      return Optional.empty();
    }
    for (int end = id.lastIndexOf(';'); end > 0; end = id.lastIndexOf(';', end - 1)) {
      int colon = id.indexOf(':', end);
      String type = id.substring(end + 1, colon);
      if (colon < strand - 2 && TYPES.contains(type)) {
        return Optional.of(new OwnId(id.substring(0, end), type));
      }
    }
    return Optional.empty();
  }

  boolean isEvent() {
    return !type.equals(MODULE);
  }
}
