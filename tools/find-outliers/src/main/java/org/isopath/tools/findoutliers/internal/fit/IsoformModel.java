package org.isopath.tools.findoutliers.internal.fit;

import java.util.Arrays;
import org.isopath.stats.Vectors;

/**
 * The fit of one isoform, without the samples that it was fitted to.
 *
 * @param coefficients the mean logit of its share, and then the effect of each hidden factor
 * @param variances the variance of each coefficient
 * @param scatter what a logit-normal needs of the fit
 * @param spreadLogWeights the log weight of each point of the grid of spreads, the highest being 0
 */
public record IsoformModel(
    double[] coefficients, double[] variances, Scatter scatter, double[] spreadLogWeights)
    implements FactorEffects {
  public static final int SPREADS = SpreadGrid.SIZE;

  private static final double LEAST_LOG_WEIGHT = -99;

  /** A cohort's table may have left out a junction with a share below this. */
  private static final double UNSEEN_SHARE = 0.001;

  /** It may also have left out one with up to four fragments, of which this is the middle. */
  private static final double UNSEEN_FRAGMENTS = 2;

  /** The variance of the logit of a share of which no fragment was seen. */
  private static final double UNSEEN_VARIANCE = 2;

  static IsoformModel of(
      double[] coefficients, double[] variances, Scatter scatter, double[] spreadWeights) {
    double highest = Vectors.max(spreadWeights);
    double[] logs = new double[spreadWeights.length];
    Arrays.setAll(logs, g -> Math.max(LEAST_LOG_WEIGHT, Math.log(spreadWeights[g] / highest)));
    return new IsoformModel(coefficients, variances, scatter, logs);
  }

  /** That of an isoform which the cohort never showed, in a module with so many fragments. */
  public static IsoformModel unseen(int factors, double cohortFragments) {
    double share =
        Math.max(UNSEEN_SHARE, UNSEEN_FRAGMENTS / (cohortFragments + 2 * UNSEEN_FRAGMENTS));
    double[] coefficients = new double[1 + factors];
    double[] variances = new double[1 + factors];
    coefficients[0] = Math.log(share / (1 - share));
    variances[0] = UNSEEN_VARIANCE;
    return of(
        coefficients, variances, Scatter.NONE, SpreadPrior.FALLBACK.of(coefficients[0]).weights());
  }

  /** Whether both the isoform and the rest of its module are common enough to tell of factors. */
  public boolean isCommon() {
    return CohortModel.isCommon(Prediction.logistic(coefficients[0]));
  }

  /** That of the other isoform of a module with two. */
  public IsoformModel complement() {
    return new IsoformModel(
        Arrays.stream(coefficients).map(c -> -c).toArray(), variances, scatter, spreadLogWeights);
  }

  /** What it expects of samples that were not in its cohort. */
  public Expectation expect(Counts counts, Background background) {
    return new Expectation() {
      @Override
      public double share(int sample) {
        return prediction(background, sample).share();
      }

      @Override
      public double tail(int sample) {
        Prediction prediction = prediction(background, sample);
        double[] weights = Vectors.softmax(spreadLogWeights);
        double share = counts.shares()[sample];
        return new SpreadGrid(scatter, prediction, share, counts.fragments()[sample])
            .meanTail(weights);
      }
    };
  }

  private Prediction prediction(Background background, int sample) {
    return Prediction.of(this, background.scoresOf(sample), background.noise()[sample]);
  }

  @Override
  public double spread() {
    double[] weights = Vectors.softmax(spreadLogWeights);
    double mean = 0;
    for (int g = 0; g < weights.length; g++) {
      mean += weights[g] * SpreadGrid.spread(g);
    }
    return mean;
  }
}
