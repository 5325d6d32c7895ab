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

  /** The median logit of a sample's true share, if the isoform has the spread {@code assumed}. */
  double centre(Prediction prediction, double assumed) {
    double known = Math.min(assumed, spread);
    return prediction.logit()
        + (prediction.share() - 0.5) * (known + sparseness(assumed) * (assumed - known));
  }

  /** The variance about that centre. A wider spread leaves the centre less certain. */
  double variance(Prediction prediction, double assumed, double errors) {
    return errors * error(prediction) + assumed + Math.max(0, assumed - spread) / samples;
  }

  /**
   * A mean that rests on c fragments has the log variance 1 / c, but its upper tail is that of a
   * gamma distribution. Three standard deviations out, that is as a normal with the variance 1 / (c
   * + 1.3 √c).
   */
  private double error(Prediction prediction) {
    double count = Math.max(0.5, information * samples);
    double excess = 1 / count - 1 / (count + 1.3 * Math.sqrt(count));
    return Math.max(prediction.variance() - excess, prediction.variance() / 3);
  }

  private double sparseness(double assumed) {
    return 1 / (1 + information * assumed);
  }
}
