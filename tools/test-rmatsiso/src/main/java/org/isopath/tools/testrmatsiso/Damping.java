package org.isopath.tools.testrmatsiso;

import java.util.Optional;
import java.util.function.DoubleFunction;

/** Makes a matrix positive definite by raising its diagonal, as Levenberg did. */
final class Damping {
  private static final double FIRST = 0.1;
  private static final double GROWTH = 4;

  private Damping() {}

  /** The first result of {@code factor}, which is given 0 and then ever more to add. */
  static <T> T untilPositive(DoubleFunction<Optional<T>> factor) {
    Optional<T> factored = factor.apply(0);
    for (double damping = FIRST;
        factored.isEmpty() && Double.isFinite(damping);
        damping *= GROWTH) {
      factored = factor.apply(damping);
    }
    return factored.orElseThrow();
  }
}
