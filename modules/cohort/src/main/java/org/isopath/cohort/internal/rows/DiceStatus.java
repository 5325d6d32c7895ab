package org.isopath.cohort.internal.rows;

/** Whether dice-fit fitted a gene, and if not, why. */
public enum DiceStatus {
  OK,
  /** No sample has a fragment of the gene, so its shares are unknown. */
  NO_FRAGMENTS,
  /** The gene has one transcript, whose share is 1. */
  ONE_ISOFORM,
  /** The gene is past a limit of dice-fit. */
  TOO_MANY_ISOFORMS,
  /** The search for the mode or the chain reached its greatest length. */
  NOT_CONVERGED
}
