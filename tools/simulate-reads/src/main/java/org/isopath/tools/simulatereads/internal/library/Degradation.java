package org.isopath.tools.simulatereads.internal.library;

import org.isopath.stats.Rng;
import org.isopath.stats.internal.FastMath;
import org.isopath.tools.simulatereads.internal.reference.Template;

/**
 * The loss of a transcript's 5' part, in a library that is selected by its poly(A) tail.
 *
 * @param distance coverage has fallen by a factor of e this far from the 3' end; 0 means no loss
 */
record Degradation(Shape shape, double distance) {
  private static final int SHORTEST = 100;

  /** The standard deviation of the log distance between genes, in {@link Shape#BY_GENE}. */
  private static final double GENE_SD = 0.6;

  enum Shape {
    /** Breaks fall at random, and a fragment survives if none lies between it and the tail. */
    EXPONENTIAL,
    /** The same, with a rate of breaks that differs between genes. */
    BY_GENE,
    /** Level up to about the distance and then nothing, as in 3' protocols. */
    TAG
  }

  /** The coverage of a transcript. All transcripts of a gene get equal generators. */
  Coverage coverage(Template transcript, Rng gene) {
    if (distance == 0) {
      return Coverage.EVEN;
    }
    double own =
        shape == Shape.BY_GENE
            ? Math.max(SHORTEST, distance * Math.exp(GENE_SD * gene.nextGaussian()))
            : distance;
    int length = transcript.length();
    return new Coverage(
        start -> {
          double x = (length - start) / own;
          return FastMath.exp(shape == Shape.TAG ? -x * x * x * x : -x);
        },
        1);
  }
}
