package org.isopath.tools.findoutliers.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.isopath.core.Parallel;
import org.isopath.stats.Vectors;

/**
 * Learns the background of a cohort from isoforms whose two forms are both common.
 *
 * @param independent how many of them can vary freely, since the shares of a module sum to 1
 */
record SharedVariation(List<Counts> isoforms, int independent, int samples, Parallel parallel) {
  /** Fewer isoforms than this cannot tell hidden factors from outliers. */
  private static final int LEAST_ISOFORMS = 50;

  private static final int SAMPLES_PER_FACTOR = 2;
  private static final int REFINEMENTS = 2;

  /** Residuals are clipped at this for the principal components. */
  private static final double LARGEST_Z = 3;

  /** An isoform's most extreme sample is left out if the others put it beyond this. */
  private static final double OUTLIER_Z = 4.5;

  /** A factor's effects keep this variance, even if no isoform shows any. */
  private static final double LEAST_VARIANCE = 1e-6;

  Background learn(int mostFactors) {
    Background background = Background.none(samples);
    if (isoforms.size() < LEAST_ISOFORMS) {
      return background;
    }
    int most = Math.min(mostFactors, (samples - 1) / SAMPLES_PER_FACTOR);
    if (most > 0) {
      background = principalComponents(background, most);
    }
    for (int round = 0; round < REFINEMENTS && background.factors() > 0; round++) {
      background = withBetterScores(background);
    }
    return withNoise(background);
  }

  private Background principalComponents(Background none, int most) {
    Components components =
        Components.of(
            parallel.map(isoforms, one -> residuals(one, none)), independent, most, parallel);
    double[][] scores = Arrays.copyOf(none.scores(), 1 + components.vectors().length);
    System.arraycopy(components.vectors(), 0, scores, 1, components.vectors().length);
    double[] variances = Vectors.normalised(components.variances());
    Arrays.setAll(variances, f -> Regression.USUAL_SPREAD * variances[f]);
    return new Background(standardised(scores), variances, none.noise());
  }

  /** The residuals about an isoform's mean, clipped so that one outlier makes no factor. */
  private double[] residuals(Counts counts, Background none) {
    Regression mean = new Regression(counts, none);
    double[] z = new double[samples];
    Arrays.setAll(z, i -> Math.max(-LARGEST_Z, Math.min(LARGEST_Z, mean.z(i))));
    return centred(z);
  }

  /**
   * Principal components take a shallow sample for an average one, and are linear in the shares.
   * This fits the scores to the counts themselves, and learns how large each factor's effects are.
   */
  private Background withBetterScores(Background background) {
    List<Regression> fits = fits(background);
    double[] variances = new double[background.factors()];
    for (int f = 0; f < variances.length; f++) {
      double squares = 0;
      double determined = 0;
      for (Regression fit : fits) {
        squares += fit.squaredEffect(f);
        determined += fit.determined(f);
      }
      variances[f] =
          determined > 0 ? Math.max(LEAST_VARIANCE, squares / determined) : LEAST_VARIANCE;
    }
    double[][] scores =
        new Placement(isoforms, fits, background.factors()).scores(samples, parallel);
    return new Background(standardised(scores), variances, background.noise());
  }

  private Background withNoise(Background background) {
    List<Regression> fits = fits(background);
    Placement placement = new Placement(isoforms, fits, background.factors());
    double[] noise = new double[samples];
    Arrays.setAll(noise, i -> placement.noise(i, j -> fits.get(j).prediction(i)));
    return background.withNoise(noise);
  }

  private List<Regression> fits(Background background) {
    return parallel.map(isoforms, counts -> withoutOutlier(new Regression(counts, background)));
  }

  private Regression withoutOutlier(Regression all) {
    double[] z = new double[samples];
    Arrays.setAll(z, i -> Math.abs(all.z(i)));
    int worst = 0;
    for (int i = 1; i < samples; i++) {
      worst = z[i] > z[worst] ? i : worst;
    }
    // In the fit of all samples, an outlier has widened its own spread.
    if (z[worst] < OUTLIER_Z / 2 || !IsoformFit.swaysFit(z[worst], all)) {
      return all;
    }
    Regression rest = all.without(worst);
    return Math.abs(rest.z(worst)) > OUTLIER_Z ? rest : all;
  }

  /** Gives each factor's scores the mean 0 and the variance 1. */
  private static double[][] standardised(double[][] scores) {
    for (int a = 1; a < scores.length; a++) {
      double[] centred = centred(scores[a]);
      double sd = Math.sqrt(Vectors.dot(centred, centred) / centred.length);
      Arrays.setAll(scores[a], i -> sd > 0 ? centred[i] / sd : 0);
    }
    return scores;
  }

  private static double[] centred(double[] values) {
    double mean = Vectors.sum(values) / values.length;
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }
}
