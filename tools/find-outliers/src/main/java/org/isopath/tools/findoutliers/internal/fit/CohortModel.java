package org.isopath.tools.findoutliers.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.isopath.core.Parallel;
import org.isopath.stats.Vectors;

/** What all isoforms of a cohort share: the background of its samples, and the prior of spreads. */
public final class CohortModel {
  /** Fewer variable isoforms than this cannot tell hidden factors from outliers. */
  private static final int LEAST_ISOFORMS = 50;

  /** An isoform helps to find the factors if its rarer form has this share. */
  private static final double LEAST_SHARE = 0.02;

  private static final int SAMPLES_PER_FACTOR = 3;
  private static final double LARGEST_Z = 3;
  private static final int REFINEMENTS = 2;

  private final Background background;
  private final SpreadPrior prior;

  private CohortModel(Background background, SpreadPrior prior) {
    this.background = background;
    this.prior = prior;
  }

  /** Learns from some thousand isoforms that stand for all. */
  public static CohortModel learn(
      List<Counts> isoforms, int samples, int mostFactors, Parallel parallel) {
    boolean[] nobody = new boolean[samples];
    List<Counts> variable =
        isoforms.stream().filter(one -> isCommon(one.pooledShare(nobody))).toList();
    int most = Math.min(mostFactors, (samples - 1) / SAMPLES_PER_FACTOR);
    Background background =
        variable.size() < LEAST_ISOFORMS || most == 0
            ? Background.none(samples)
            : principalComponents(variable, most, parallel);
    CohortModel model = new CohortModel(background, SpreadPrior.FALLBACK);
    for (int round = 0; round < REFINEMENTS && background.factors() > 0; round++) {
      model = model.withBetterScores(variable, parallel);
    }
    return model
        .withPrior(isoforms, parallel)
        .withNoise(variable, parallel)
        .withPrior(isoforms, parallel);
  }

  public IsoformFit fit(Counts counts) {
    return new IsoformFit(counts, background, prior);
  }

  public Background background() {
    return background;
  }

  static boolean isCommon(double share) {
    return Math.min(share, 1 - share) > LEAST_SHARE;
  }

  private static Background principalComponents(
      List<Counts> isoforms, int most, Parallel parallel) {
    int samples = isoforms.get(0).samples();
    Background none = Background.none(samples);
    Components components =
        Components.of(parallel.map(isoforms, one -> residuals(one, none)), most, parallel);
    double[][] scores = new double[samples][1 + components.vectors().length];
    for (int i = 0; i < samples; i++) {
      for (int f = 0; f < components.vectors().length; f++) {
        scores[i][1 + f] = components.vectors()[f][i];
      }
    }
    return new Background(
        standardised(scores), Vectors.normalised(components.variances()), none.noise());
  }

  /** The residuals about an isoform's mean, clipped so that one outlier makes no factor. */
  private static double[] residuals(Counts counts, Background none) {
    Regression mean = new Regression(counts, none);
    double[] z = new double[counts.samples()];
    Arrays.setAll(z, i -> Math.max(-LARGEST_Z, Math.min(LARGEST_Z, mean.z(i))));
    double centre = Vectors.sum(z) / z.length;
    return Arrays.stream(z).map(value -> value - centre).toArray();
  }

  /**
   * Principal components take a shallow sample for an average one, and are linear in the shares.
   * This fits the scores to the counts themselves, and learns how much each factor explains.
   */
  private CohortModel withBetterScores(List<Counts> isoforms, Parallel parallel) {
    List<IsoformFit> fits = parallel.map(isoforms, this::fit);
    double[] shares = new double[background.factors()];
    for (IsoformFit fit : fits) {
      Regression regression = fit.spread().regression();
      double[] variances = regression.variances();
      for (int f = 0; f < shares.length; f++) {
        double effect = regression.coefficients()[1 + f];
        shares[f] +=
            (effect * effect + variances[1 + f]) / regression.totalVariance() / fits.size();
      }
    }
    double[][] scores =
        parallel
            .map(background.noise().length, placement(isoforms, fits)::scores)
            .toArray(double[][]::new);
    return new CohortModel(new Background(standardised(scores), shares, background.noise()), prior);
  }

  private CohortModel withPrior(List<Counts> isoforms, Parallel parallel) {
    return new CohortModel(
        background, SpreadPrior.learn(parallel.map(isoforms, one -> fit(one).spreadForPrior())));
  }

  private CohortModel withNoise(List<Counts> isoforms, Parallel parallel) {
    List<IsoformFit> fits = parallel.map(isoforms, this::fit);
    Placement placement = placement(isoforms, fits);
    double[] noise = new double[background.noise().length];
    Arrays.setAll(
        noise, i -> placement.noise(i, j -> fits.get(j).spread().regression().prediction(i)));
    return new CohortModel(background.withNoise(noise), prior);
  }

  private Placement placement(List<Counts> isoforms, List<IsoformFit> fits) {
    return new Placement(
        isoforms, fits.stream().map(IsoformFit::model).toList(), background.factors());
  }

  /** Sets the first column to 1, and gives each other one the mean 0 and the variance 1. */
  private static double[][] standardised(double[][] scores) {
    for (int a = 1; a < scores[0].length; a++) {
      double sum = 0;
      double squares = 0;
      for (double[] sample : scores) {
        sum += sample[a];
        squares += sample[a] * sample[a];
      }
      double mean = sum / scores.length;
      double sd = Math.sqrt(squares / scores.length - mean * mean);
      for (double[] sample : scores) {
        sample[a] = sd > 0 ? (sample[a] - mean) / sd : 0;
      }
    }
    Arrays.stream(scores).forEach(sample -> sample[0] = 1);
    return scores;
  }
}
