package org.isopath.tools.plandepth;

/** Whether shares can be estimated. */
enum Status {
  OK,
  /** The gene has one transcript, whose share is 1. */
  ONE_ISOFORM,
  /** Other shares give the same paths, at any depth. */
  NOT_IDENTIFIABLE,
  /** A transcript is shorter than every fragment, so its molecules cannot be seen. */
  TOO_SHORT,
  /** The gene is past {@link GeneBound#MAX_ISOFORMS}. */
  TOO_MANY_ISOFORMS
}
