package org.isopath.tools.testrmatsiso;

import java.util.Arrays;
import org.isopath.cohort.internal.input.Dirichlet;
import org.isopath.stats.Ascent;
import org.isopath.stats.Matrices;
import org.isopath.stats.Vectors;
import org.jspecify.annotations.Nullable;

/** The log posterior of a {@link LogitModel} at one precision and one vector of coefficients. */
final class LogitFit implements Ascent.Local {
  /** A gain of log posterior below this changes no p-value that matters. */
  private static final double TOLERANCE = 1e-4;

  private final LogitModel model;
  private final int[] samples;
  private final double[] coefficients;
  private final double value;
  private final double[] gradient;
  private final double[][] scores;
  private final double[][][] sampleInformation;
  private @Nullable Information information;

  LogitFit(LogitModel model, Observations data, double precision, double[] coefficients) {
    this.model = model;
    this.samples = data.samples();
    this.coefficients = coefficients;
    gradient = new double[coefficients.length];
    scores = new double[samples.length][];
    sampleInformation = new double[samples.length][][];
    double sum = 0;
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] = -model.ridge(i) * coefficients[i];
      sum += gradient[i] * coefficients[i] / 2;
    }
    double[] mean = {};
    Dirichlet prior = null;
    for (int k = 0; k < samples.length; k++) {
      double[] row = model.row(samples[k]);
      double[] previous = mean;
      mean = model.mean(coefficients, samples[k], row);
      prior =
          prior != null && Arrays.equals(mean, previous) ? prior : new Dirichlet(mean, precision);
      Marginal.Expansion expansion = data.marginals().get(k).at(prior);
      sum += expansion.value();
      double[] slopes = expansion.slopes();
      scores[k] = Vectors.plus(slopes, -Vectors.sum(slopes), mean);
      model.addGradient(gradient, samples[k], row, scores[k]);
      sampleInformation[k] = projected(expansion.curvature(), mean);
    }
    value = sum;
  }

  /** The fit with the greatest posterior. */
  static LogitFit best(LogitModel model, Observations data, double precision, double[] start) {
    return Ascent.newton(
            coefficients -> new LogitFit(model, data, precision, coefficients),
            new NewtonSteps()::from,
            start,
            TOLERANCE)
        .local();
  }

  LogitModel model() {
    return model;
  }

  double[] coefficients() {
    return coefficients;
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double[] gradient() {
    return gradient;
  }

  /** For each observed sample, the gradient of its log likelihood by its own logits. */
  double[][] scores() {
    return scores;
  }

  /** The sum over the samples of their negative Hessians by their own logits. */
  double[][] pooledInformation() {
    double[][] sum = new double[model.isoforms()][model.isoforms()];
    for (double[][] sample : sampleInformation) {
      Matrices.addBlock(sum, 0, 0, 1, sample);
    }
    return sum;
  }

  Information information() {
    if (information == null) {
      information = Information.of(model, samples, sampleInformation);
    }
    return information;
  }

  /** Turns the symmetric W into P'WP in place, with P = I − 1μ'. */
  private static double[][] projected(double[][] matrix, double[] mean) {
    double[] rowSums = new double[mean.length];
    for (int f = 0; f < mean.length; f++) {
      rowSums[f] = Vectors.sum(matrix[f]);
    }
    double total = Vectors.sum(rowSums);
    for (int f = 0; f < mean.length; f++) {
      for (int g = 0; g < mean.length; g++) {
        matrix[f][g] += mean[f] * (total * mean[g] - rowSums[g]) - rowSums[f] * mean[g];
      }
    }
    return matrix;
  }
}
