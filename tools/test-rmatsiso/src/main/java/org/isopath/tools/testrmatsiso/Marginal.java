package org.isopath.tools.testrmatsiso;

import java.util.Arrays;
import java.util.Optional;
import org.isopath.cohort.internal.input.Dirichlet;
import org.isopath.cohort.internal.input.Fragments;

/**
 * The log likelihood of one sample's fragments when its shares ψ are drawn from Dirichlet(α) and
 * integrated out (Demirdjian 2018, eq. 3.2 and 3.5), up to a constant. One instance serves one
 * thread.
 */
interface Marginal {
  /**
   * The log likelihood around one α.
   *
   * @param slopes its derivatives by each log α
   * @param curvature a matrix W for which P'WP is its negative Hessian by the logits of the mean μ
   *     = α / Σα at a fixed Σα, with P = I − 1μ'
   */
  record Expansion(double value, double[] slopes, double[][] curvature) {}

  Expansion at(Dirichlet prior);

  /** The exact form where there is one, and otherwise Laplace's approximation. */
  static Marginal of(Fragments fragments) {
    double[] lengths = fragments.lengths();
    boolean equalLengths = Arrays.stream(lengths).allMatch(length -> length == lengths[0]);
    Optional<double[]> counts = equalLengths ? fragments.unambiguous() : Optional.empty();
    return counts.isPresent() ? new ExactMarginal(counts.get()) : new LaplaceMarginal(fragments);
  }
}
