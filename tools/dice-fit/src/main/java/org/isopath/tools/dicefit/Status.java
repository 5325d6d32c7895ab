package org.isopath.tools.dicefit;

/** What became of a gene. */
enum Status {
  OK,
  /** No sample has a fragment of the gene, so its shares are unknown. */
  NO_FRAGMENTS,
  /** The gene has one transcript, whose share is 1. */
  ONE_ISOFORM,
  /** The gene is past a limit of {@link Analysis}. */
  TOO_MANY_ISOFORMS,
  /** The search for the mode or the chain reached its greatest length. */
  NOT_CONVERGED
}
