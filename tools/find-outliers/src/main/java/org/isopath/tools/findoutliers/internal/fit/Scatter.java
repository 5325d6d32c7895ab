package org.isopath.tools.findoutliers.internal.fit;

/**
 * How one isoform's fit changes if its spread is not the fitted one. The regression gives the mean
 * share, and a logit-normal needs the median, which lies further out by half the variance. Where
 * samples have many fragments of the rarer form they fix the median, whatever the spread; where
 * they have few they fix only the mean.
 *
 * @param spread the fitted variance of the logit between samples
 * @param information the mean of n μ (1 − μ) over the samples: about their fragments of the rarer
 *     form
 * @param samples the number of samples in the fit
 */
public record Scatter(double spread, double information, double samples) {
  /** That of an isoform of which the cohort has no fragment. */
  static final Scatter NONE = new Scatter(0, 0, 1);

  /** About this part of a prediction's error comes from the other samples' scatter. */
  private static final double ERROR_FROM_SCATTER = 0.5;

  /** The median logit of a sample's true share, if the isoform has the spread {@code assumed}. */
  double centre(Prediction prediction, double assumed) {
    double known = Math.min(assumed, spread);
    return prediction.logit()
        + (prediction.share() - 0.5) * (known + sparseness(assumed) * (assumed - known));
  }

  /**
   * The variance of the logit of a sample's true share. A wider spread than the fitted one also
   * leaves the prediction less certain.
   *
   * @param errors how many times the prediction's own variance counts
   */
  double variance(Prediction prediction, double assumed, double errors) {
    double growth = Math.max(0, information * (assumed - spread) / (1 + information * spread));
    return assumed
        + errors * prediction.variance()
        + ERROR_FROM_SCATTER * growth * prediction.error();
  }

  /**
   * A mean that rests on c fragments has the log variance 1 / c, but its upper tail is that of a
   * gamma distribution. Three standard deviations out, that is as a normal with the variance 1 / (c
   * + 1.3 √c). This is the difference, which a logit-normal's variance goes without.
   */
  double excess(Prediction prediction) {
    double count = Math.max(0.5, information * samples);
    double excess = 1 / count - 1 / (count + 1.3 * Math.sqrt(count));
    return Math.min(excess, 2 * prediction.variance() / 3);
  }

  private double sparseness(double assumed) {
    return 1 / (1 + information * assumed);
  }
}
