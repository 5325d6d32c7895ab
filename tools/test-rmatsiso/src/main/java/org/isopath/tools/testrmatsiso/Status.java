package org.isopath.tools.testrmatsiso;

import org.isopath.graph.SpliceModule;

/** Whether a module or an isoform was tested, and if not, why. */
enum Status {
  OK(""),
  TOO_MANY_ISOFORMS("a module may have " + SpliceModule.MAX_ISOFORMS + " isoforms"),
  LOW_COVERAGE("see --min-reads"),
  ONE_ISOFORM("a module needs two isoforms that reach --min-isoform-reads"),
  TOO_FEW_SAMPLES("too few samples or whole pairs have fragments"),
  RARE_ISOFORM("see --min-isoform-reads and --max-isoforms");

  private final String hint;

  Status(String hint) {
    this.hint = hint;
  }

  /** What a user could look into if nothing is tested for this reason. */
  String hint() {
    return hint;
  }
}
