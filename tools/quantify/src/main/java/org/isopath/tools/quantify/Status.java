package org.isopath.tools.quantify;

/** How far a gene's estimates can be trusted. */
enum Status {
  OK,
  /** No fragment fits the gene, so its shares are unknown. */
  NO_FRAGMENTS,
  /** The chain reached its greatest length with too few effective draws. */
  NOT_CONVERGED,
  /** The island has too many isoforms for a Hessian, so there are no intervals. */
  TOO_MANY_ISOFORMS
}
