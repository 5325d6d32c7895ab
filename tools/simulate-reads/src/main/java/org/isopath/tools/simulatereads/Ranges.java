package org.isopath.tools.simulatereads;

import org.isopath.core.Numbers;
import org.isopath.core.UsageException;

/** Checks of numeric options. */
final class Ranges {
  private Ranges() {}

  static void require(String option, double value, double min, double max) {
    UsageException.require(
        value >= min && value <= max,
        option + " must be from " + Numbers.format(min) + " to " + Numbers.format(max));
  }
}
