package org.isopath.tools.splicereport.internal.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isopath.model.Mixture;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Vectors;
import org.isopath.tools.splicereport.internal.input.Estimate;

/**
 * One sample's shares of the forms of a site, for the plots of modules and alleles, of which no
 * table has them. The prior is Dirichlet(1/2), as in estimate-psi, and the posterior is taken as
 * normal about its mode in the logarithms of the shares.
 */
final class Shares {
  private static final double PRIOR = 0.5;
  private static final int MAX_ROUNDS = 2000;
  private static final double TOLERANCE = 1e-7;

  private final Mixture mixture;
  private final double power;
  private final int forms;

  private Shares(Mixture mixture, double power) {
    this.mixture = mixture;
    this.power = power;
    this.forms = mixture.isoformCount();
  }

  /** The share of each form, when the likelihood of {@code mixture} is raised to {@code power}. */
  static List<Estimate> of(Mixture mixture, double power) {
    Shares shares = new Shares(mixture, power);
    double[] psi = shares.mode();
    Optional<Cholesky> information = Cholesky.of(shares.information(psi));
    return IntStream.range(0, psi.length)
        .mapToObj(
            form ->
                information
                    .map(factor -> estimate(psi, form, factor))
                    .orElseGet(() -> new Estimate(psi[form], 0, 1)))
        .toList();
  }

  /** Expectation and minorisation: each round raises the posterior. */
  private double[] mode() {
    double[] lengths = mixture.effectiveLengths();
    double[] fragments = new double[forms];
    double[] psi = new double[forms];
    Arrays.fill(psi, 1.0 / forms);
    double change = 1;
    for (int round = 0; round < MAX_ROUNDS && change > TOLERANCE; round++) {
      mixture.allocate(psi, fragments);
      double rate = power * mixture.total() / Vectors.dot(lengths, psi);
      double[] next = new double[forms];
      Arrays.setAll(
          next, k -> (power * fragments[k] + PRIOR) / (rate * lengths[k] + PRIOR * forms));
      next = Vectors.normalised(next);
      change = Vectors.max(Vectors.plus(next, -1, psi));
      psi = next;
    }
    return psi;
  }

  /**
   * Minus the Hessian in the log shares. Adding one number to all of them changes nothing, so that
   * direction is given a curvature, which no logit depends on.
   */
  private double[][] information(double[] psi) {
    double[][] information = new double[forms][forms];
    Arrays.stream(information).forEach(row -> Arrays.fill(row, 1));
    double[] weights = new double[forms];
    Arrays.fill(weights, 1);
    addCurvature(information, PRIOR * forms, weights, psi);
    addCurvature(information, power * mixture.total(), mixture.effectiveLengths(), psi);
    for (int c = 0; c < mixture.classCount(); c++) {
      Arrays.fill(weights, 0);
      for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
        weights[mixture.isoform(entry)] = mixture.weight(entry);
      }
      addCurvature(information, -power * mixture.count(c), weights, psi);
    }
    return information;
  }

  /** Adds {@code times} the Hessian of log(weights · psi). */
  private void addCurvature(double[][] matrix, double times, double[] weights, double[] psi) {
    double sum = Vectors.dot(weights, psi);
    for (int i = 0; i < forms; i++) {
      double part = weights[i] * psi[i] / sum;
      for (int j = 0; j < forms && part > 0; j++) {
        matrix[i][j] += times * part * ((i == j ? 1 : 0) - weights[j] * psi[j] / sum);
      }
    }
  }

  private static Estimate estimate(double[] psi, int form, Cholesky information) {
    double rest = 1 - psi[form];
    double[] gradient = new double[psi.length];
    Arrays.setAll(gradient, k -> k == form ? 1 : -psi[k] / rest);
    double[] whitened = information.solveLower(gradient);
    return Estimate.ofLogit(
        StrictMath.log(psi[form] / rest), Math.sqrt(Vectors.dot(whitened, whitened)));
  }
}
