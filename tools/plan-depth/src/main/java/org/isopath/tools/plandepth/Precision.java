package org.isopath.tools.plandepth;

/** The wanted half-width of the 95% interval of a share. */
record Precision(double halfWidth) {
  private static final double NORMAL_975 = 1.959964;

  /** The fragments at which a share with this bound per fragment reaches it. */
  double fragments(double bound) {
    return Math.ceil(bound * Math.pow(NORMAL_975 / halfWidth, 2));
  }
}
