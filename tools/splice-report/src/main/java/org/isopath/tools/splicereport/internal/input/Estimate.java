package org.isopath.tools.splicereport.internal.input;

import java.util.Optional;
import org.isopath.stats.Tails;
import org.isopath.stats.internal.Logits;
import org.isopath.tools.splicereport.internal.text.Rounding;

/** A share of molecules, with its 95% interval. */
public record Estimate(double psi, double low, double high) {
  /** Nothing unless the three are numbers, and {@code psi} is a share. */
  public static Optional<Estimate> of(double psi, double low, double high) {
    return psi >= 0 && psi <= 1 && Double.isFinite(low + high)
        ? Optional.of(new Estimate(psi, low, high))
        : Optional.empty();
  }

  public static Estimate ofLogit(double mean, double sd) {
    double reach = Tails.NORMAL_975 * sd;
    return new Estimate(
        Logits.logistic(mean), Logits.logistic(mean - reach), Logits.logistic(mean + reach));
  }

  public double width() {
    return high - low;
  }

  /** As the page holds it. */
  public double[] rounded() {
    return new double[] {Rounding.share(psi), Rounding.share(low), Rounding.share(high)};
  }
}
