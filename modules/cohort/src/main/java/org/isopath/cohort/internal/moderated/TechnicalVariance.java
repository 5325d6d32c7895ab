package org.isopath.cohort.internal.moderated;

import java.util.function.DoubleUnaryOperator;

/**
 * How much an isoform's tested coefficient varies because the groups' libraries differ in ways that
 * the library model misses.
 *
 * @param variance its expected value, on the scale of logits
 */
record TechnicalVariance(double variance) {
  static final TechnicalVariance NONE = new TechnicalVariance(0);

  private static final double NEGLIGIBLE = 1e-7;
  private static final double SLIGHT = 0.003;

  // A bias hits some modules far harder than others, so the shift is a mixture of normal ones.
  private static final double[] WEIGHTS = {0.6, 0.33, 0.07};
  private static final double[] FACTORS = {0.25, 1.3, 6};

  /** The mean of a probability over the variance that a module's coefficient may gain. */
  double average(DoubleUnaryOperator tail) {
    if (variance < NEGLIGIBLE) {
      return tail.applyAsDouble(0);
    }
    double sum = 0;
    for (int i = 0; i < WEIGHTS.length; i++) {
      sum += WEIGHTS[i] * tail.applyAsDouble(FACTORS[i] * variance);
    }
    return sum;
  }

  /** The same for a coefficient of this sampling variance, beside which it may hardly count. */
  double beside(double sampling, DoubleUnaryOperator tail) {
    return variance < SLIGHT * sampling ? tail.applyAsDouble(variance) : average(tail);
  }
}
