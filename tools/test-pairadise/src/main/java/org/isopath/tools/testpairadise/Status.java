package org.isopath.tools.testpairadise;

import org.isopath.core.Words;

/** Whether an event was tested, and if not, why not. */
enum Status {
  OK("tested"),
  NO_PAIRS("without a pair that has reads on both sides"),
  FEW_PAIRS("below --min-pairs"),
  LOW_COVERAGE("below --min-reads or --min-mean-reads"),
  ONE_FORM("with reads of only one form"),
  EXTREME_PSI("beyond --min-psi");

  private final String meaning;

  Status(String meaning) {
    this.meaning = meaning;
  }

  /** The events of this status in words, for a message. */
  String description() {
    return this == OK ? meaning : meaning + " (" + Words.underscored(this) + ")";
  }
}
