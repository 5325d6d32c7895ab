package org.isopath.counts.internal;

import org.isopath.graph.Island;

/**
 * The ends of the short-read fragments that a transcript explains, by bin of their island. A lone
 * read shows only one end of its fragment: the left one if it is on the plus strand.
 *
 * @param leftmost by bin, the fragments whose first base in the genome lies there; 0 in gaps
 * @param rightmost the same for their last base
 */
public record BinnedEnds(Bins bins, int[] leftmost, int[] rightmost) {
  /** The ends of one sample. They are made anew on each call. */
  @FunctionalInterface
  public interface Source {
    BinnedEnds in(Island island);
  }
}
