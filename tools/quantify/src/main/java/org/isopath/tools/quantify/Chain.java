package org.isopath.tools.quantify;

/** A Markov chain over the abundances of an island's isoforms. */
interface Chain {
  /**
   * Moves on, and returns the abundances in molecules, up to a factor, valid until the next step.
   */
  double[] step();
}
