package org.isopath.tools.plandepth;

import org.isopath.stats.Tails;

/** The wanted half-width of the 95% interval of a share. */
record Precision(double halfWidth) {

  /** The fragments at which a share with this bound per fragment reaches it. */
  double fragments(double bound) {
    return Math.ceil(bound * Math.pow(Tails.NORMAL_975 / halfWidth, 2));
  }
}
