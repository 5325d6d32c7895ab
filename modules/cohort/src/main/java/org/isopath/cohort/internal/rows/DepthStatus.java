package org.isopath.cohort.internal.rows;

/** Whether shares can be estimated. */
public enum DepthStatus {
  OK,
  /** The gene has one transcript, whose share is 1. */
  ONE_ISOFORM,
  /** Other shares give the same paths, at any depth. */
  NOT_IDENTIFIABLE,
  /** A transcript is shorter than every fragment, so its molecules cannot be seen. */
  TOO_SHORT,
  /** The gene is past the limit on transcripts of plan-depth. */
  TOO_MANY_ISOFORMS
}
