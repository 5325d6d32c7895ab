package org.isopath.tools.testrmatsiso;

import java.util.Arrays;
import java.util.List;
import org.isopath.stats.Vectors;

/**
 * The mean shares that a fit gives each group, averaged over the subjects and covariates of all
 * samples, and the standard errors of their differences by the delta method.
 */
final class GroupShares {
  private final LogitFit fit;
  private final int[] samples;
  private final double[][][] rows;
  private final double[][][] means;

  GroupShares(LogitFit fit, Question question) {
    this.fit = fit;
    LogitModel model = fit.model();
    List<Hypothesis.Group> groups = question.hypothesis().groups();
    int[] observed = question.data().samples();
    boolean alike =
        model.design().subjects() == 0 && model.columns() == 1 + groups.get(0).code().length;
    samples = alike ? Arrays.copyOf(observed, 1) : observed;
    rows = new double[groups.size()][samples.length][];
    means = new double[groups.size()][samples.length][];
    for (int group = 0; group < groups.size(); group++) {
      double[] code = groups.get(group).code();
      for (int k = 0; k < samples.length; k++) {
        double[] row = model.row(samples[k]);
        System.arraycopy(code, 0, row, row.length - code.length, code.length);
        rows[group][k] = row;
        means[group][k] = model.mean(fit.coefficients(), samples[k], row);
      }
    }
  }

  /** The shares of each group. */
  double[][] shares() {
    double[][] shares = new double[means.length][fit.model().isoforms()];
    for (int group = 0; group < shares.length; group++) {
      for (double[] mean : means[group]) {
        shares[group] = Vectors.plus(shares[group], 1.0 / samples.length, mean);
      }
    }
    return shares;
  }

  double standardError(Pair pair, int isoform) {
    double[] gradient = new double[fit.model().size()];
    addGradient(gradient, pair.test(), isoform, 1.0 / samples.length);
    addGradient(gradient, pair.reference(), isoform, -1.0 / samples.length);
    return Math.sqrt(Vectors.dot(gradient, fit.information().solve(gradient)));
  }

  private void addGradient(double[] gradient, int group, int isoform, double weight) {
    for (int k = 0; k < samples.length; k++) {
      double[] mean = means[group][k];
      double[] byLogits = new double[mean.length];
      for (int f = 0; f < mean.length; f++) {
        byLogits[f] = weight * mean[isoform] * ((f == isoform ? 1 : 0) - mean[f]);
      }
      fit.model().addGradient(gradient, samples[k], rows[group][k], byLogits);
    }
  }
}
