package org.isopath.cohort.internal.rows;

import org.isopath.graph.SpliceModule;

/** Whether a module, an isoform or an event was tested, and if not, why. */
public enum TestStatus {
  OK,
  TOO_MANY_ISOFORMS,
  NO_PAIRS,
  FEW_PAIRS,
  LOW_COVERAGE,
  ONE_ISOFORM,
  ONE_FORM,
  EXTREME_PSI,
  TOO_FEW_SAMPLES,
  RARE_ISOFORM;

  /** What a user could look into if rows have this status. */
  public String hint() {
    return switch (this) {
      case OK -> "";
      case TOO_MANY_ISOFORMS -> "a module may have " + SpliceModule.MAX_ISOFORMS + " isoforms";
      case NO_PAIRS -> "no pair has reads on both sides";
      case FEW_PAIRS -> "see --min-pairs";
      case LOW_COVERAGE -> "see --min-reads";
      case ONE_ISOFORM -> "a module needs two isoforms that reach --min-isoform-reads";
      case ONE_FORM -> "all reads are of one form";
      case EXTREME_PSI -> "see --min-psi";
      case TOO_FEW_SAMPLES -> "too few samples or whole pairs have fragments";
      case RARE_ISOFORM -> "see --min-isoform-reads and --max-isoforms";
    };
  }
}
