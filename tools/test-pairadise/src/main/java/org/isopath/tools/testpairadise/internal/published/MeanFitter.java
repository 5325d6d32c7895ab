package org.isopath.tools.testpairadise.internal.published;

import org.isopath.tools.testpairadise.internal.input.Pairs;
import org.isopath.tools.testpairadise.internal.published.PairLikelihood.Score;

/**
 * Finds the groups' mean logits for a given covariance, by Newton's method. Each search starts
 * where the last one ended, so an instance is not thread-safe.
 */
final class MeanFitter {
  private static final int MAX_STEPS = 60;

  /** Whether the two groups share one mean, which is the null hypothesis. */
  enum Means {
    SHARED,
    SEPARATE
  }

  /**
   * A maximum.
   *
   * @param value the log likelihood with the ridge's penalty
   * @param score the likelihood's derivatives there
   */
  record Maximum(double reference, double test, double value, Score score) {}

  private record Step(double reference, double test, double gain) {}

  private final PairLikelihood likelihood;
  private final Means means;
  private final double ridge;
  private final double tolerance;
  private double reference;
  private double test;

  /**
   * Makes a fitter.
   *
   * @param ridge the precision of a normal prior around 0 on each mean
   * @param tolerance the gain in log likelihood below which a search ends
   */
  MeanFitter(Pairs pairs, Means means, double ridge, double tolerance) {
    this.likelihood = new PairLikelihood(pairs);
    this.means = means;
    this.ridge = ridge;
    this.tolerance = tolerance;
  }

  Maximum maximise(Symmetric covariance) {
    Maximum best = evaluate(reference, test, covariance);
    Step step = newtonStep(best);
    double share = 1;
    for (int tried = 0; tried < MAX_STEPS && share * step.gain() > tolerance; tried++) {
      double length = Math.max(Math.abs(step.reference()), Math.abs(step.test()));
      double taken = share * PairLikelihood.damping(length);
      Maximum next =
          evaluate(
              best.reference() + taken * step.reference(),
              best.test() + taken * step.test(),
              covariance);
      if (next.value() > best.value()) {
        best = next;
        step = newtonStep(best);
        share = 1;
      } else {
        share /= 4;
      }
    }
    reference = best.reference();
    test = best.test();
    return best;
  }

  /**
   * Summarises {@code separate}, which must be the last maximum of this fitter.
   *
   * @param shared the value of the maximum under the null hypothesis
   */
  Fit describe(Maximum separate, double shared, Symmetric covariance) {
    PairLikelihood.Level first = likelihood.level(Pairs.REFERENCE);
    PairLikelihood.Level second = likelihood.level(Pairs.TEST);
    double delta = separate.test() - separate.reference();
    double root = Math.sqrt(2 * Math.max(0, separate.value() - shared));
    double variance = information(separate).inverse().form(-first.slope(), second.slope());
    return new Fit(
        Math.copySign(root, delta),
        delta,
        first.psi(),
        second.psi(),
        Math.sqrt(variance),
        covariance);
  }

  private Symmetric information(Maximum at) {
    return at.score().information().plusDiagonal(ridge);
  }

  private Maximum evaluate(double first, double second, Symmetric covariance) {
    Score score = likelihood.at(first, second, covariance);
    double penalty = ridge * (first * first + second * second) / 2;
    return new Maximum(first, second, score.value() - penalty, score);
  }

  private Step newtonStep(Maximum at) {
    double slope1 = at.score().referenceSlope() - ridge * at.reference();
    double slope2 = at.score().testSlope() - ridge * at.test();
    if (means == Means.SHARED) {
      double step = (slope1 + slope2) / information(at).form(1, 1);
      return new Step(step, step, step * (slope1 + slope2) / 2);
    }
    Symmetric inverse = information(at).inverse();
    return new Step(
        inverse.reference() * slope1 + inverse.cross() * slope2,
        inverse.cross() * slope1 + inverse.test() * slope2,
        inverse.form(slope1, slope2) / 2);
  }
}
