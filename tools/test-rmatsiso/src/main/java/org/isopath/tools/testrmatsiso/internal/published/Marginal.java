package org.isopath.tools.testrmatsiso.internal.published;

import java.util.Optional;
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
   */
  record Expansion(double value, double[] slopes) {}

  Expansion at(Dirichlet prior);

  /** The exact form where there is one, and otherwise Laplace's approximation. */
  static Marginal of(Fragments fragments) {
    Optional<double[]> counts = fragments.multinomial();
    return counts.isPresent()
        ? new ExactMarginal(counts.get())
        : new LaplaceMarginal(fragments.mixture());
  }
}
