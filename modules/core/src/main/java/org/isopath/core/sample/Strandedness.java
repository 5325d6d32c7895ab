package org.isopath.core.sample;

import java.util.Optional;
import org.isopath.core.Words;

/** Which strand of a transcript the first read of a fragment has. */
public enum Strandedness {
  /** Either, at random. */
  UNSTRANDED,
  /** The transcript's own. */
  FORWARD,
  /** The opposite one, as in dUTP libraries. */
  REVERSE,
  /** To be found from the data. */
  AUTO;

  /** Reads our own names, and those that other common tools use. */
  public static Optional<Strandedness> parse(String text) {
    return switch (Words.normalised(text)) {
      case "", "na" -> Optional.of(AUTO);
      case "none", "no", "fr_unstranded", "iu", "u" -> Optional.of(UNSTRANDED);
      case "fr", "fr_secondstrand", "isf", "sf" -> Optional.of(FORWARD);
      case "rf", "fr_firststrand", "isr", "sr" -> Optional.of(REVERSE);
      default -> Words.constant(Strandedness.class, text);
    };
  }
}
