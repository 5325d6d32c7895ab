package org.isopath.tools.testpairadise.internal.analysis;

import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.isopath.counts.internal.Flag;
import org.isopath.stats.Tails;
import org.isopath.tools.testpairadise.internal.input.Pairs;
import org.isopath.tools.testpairadise.internal.published.Fit;
import org.isopath.tools.testpairadise.internal.published.Symmetric;

/**
 * What a method concludes about an event.
 *
 * @param delta the difference of the mean logits
 * @param pValue the two-sided p-value of no difference
 * @param rises whether the evidence is for a higher psi in the test group
 * @param tail the probability that the estimated difference in psi exceeds the true one by so much
 * @param margin half the width of its 95% interval
 */
public record Inference(
    double psiReference,
    double psiTest,
    double delta,
    Symmetric covariance,
    double pValue,
    boolean rises,
    DoubleUnaryOperator tail,
    double margin,
    Set<Flag> flags) {

  /** That of a published method, which takes its estimate of the covariance for the truth. */
  public static Inference of(Fit fit) {
    return new Inference(
        fit.psiReference(),
        fit.psiTest(),
        fit.delta(),
        fit.covariance(),
        2 * Tails.normal(Math.abs(fit.root())),
        fit.root() > 0,
        excess -> Tails.normal(excess / fit.error()),
        Tails.NORMAL_975 * fit.error(),
        Set.of());
  }

  /** Without a test there is only the psi that the counts give. */
  static Inference untested(Pairs pairs) {
    double none = Double.NaN;
    return new Inference(
        pairs.meanPsi(Pairs.REFERENCE),
        pairs.meanPsi(Pairs.TEST),
        none,
        new Symmetric(none, none, none),
        none,
        false,
        excess -> none,
        none,
        Set.of());
  }

  double deltaPsi() {
    return psiTest - psiReference;
  }
}
