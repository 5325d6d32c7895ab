package org.isopath.tools.briefit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.isopath.model.CellEvidence;
import org.isopath.model.CellPosterior;
import org.isopath.model.LogitNormal;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Vectors;
import org.isopath.stats.internal.Maximiser;

/**
 * The marginal likelihood of one event when each cell's logit psi is normal around a linear model
 * of the cell's covariates. The parameters are the coefficients and, last, the log of the SD.
 */
final class MixedModel {
  /** A wide prior keeps a coefficient finite when a group of cells has only one form. */
  private static final double COEFFICIENT_PRECISION = 0.005;

  private static final double TOLERANCE = 1e-4;
  private static final double FIRST_DAMPING = 0.1;

  /** Cells with the same covariates and evidence. */
  record Group(double[] covariates, CellEvidence evidence, int cells) {}

  /** The penalised log-likelihood at a point, with the lower triangle of minus its Hessian. */
  record Point(double value, double[] gradient, double[][] information)
      implements Maximiser.Local {}

  private final List<Group> groups;

  MixedModel(List<Group> groups) {
    this.groups = groups;
  }

  Maximiser.Optimum<Point> fit() {
    double[] start = new double[groups.get(0).covariates().length + 1];
    return Maximiser.newton(this::at, MixedModel::step, start, TOLERANCE);
  }

  Point at(double[] parameters) {
    int last = parameters.length - 1;
    double sd = Math.exp(parameters[last]);
    double[] gradient = new double[parameters.length];
    double[][] information = new double[parameters.length][parameters.length];
    double value = 0;
    for (int i = 0; i <= last; i++) {
      // The log of the SD has a standard normal prior.
      information[i][i] = i == last ? 1 : COEFFICIENT_PRECISION;
      gradient[i] = -information[i][i] * parameters[i];
      value += gradient[i] * parameters[i] / 2;
    }
    for (Group group : groups) {
      double mean = Vectors.dot(group.covariates(), parameters);
      if (!LogitNormal.isInRange(mean, sd)) {
        return new Point(Double.NEGATIVE_INFINITY, gradient, information);
      }
      CellPosterior.Moments moments =
          CellPosterior.moments(group.evidence(), new LogitNormal(mean, sd));
      value += group.cells() * moments.logMarginal();
      addDerivatives(group, moments, sd, gradient, information);
    }
    return new Point(value, gradient, information);
  }

  /** The complete-data scores are u / sd for the mean and u² − 1 for the log of the SD. */
  private static void addDerivatives(
      Group group, CellPosterior.Moments u, double sd, double[] gradient, double[][] information) {
    double[] x = group.covariates();
    int last = x.length;
    double cells = group.cells();
    double cross = cells * (2 * u.first() - (u.third() - u.first() * u.second())) / sd;
    for (int i = 0; i < last; i++) {
      gradient[i] += cells * x[i] * u.first() / sd;
      information[last][i] += x[i] * cross;
      for (int j = 0; j <= i; j++) {
        information[i][j] += cells * x[i] * x[j] * u.information() / (sd * sd);
      }
    }
    gradient[last] += cells * (u.second() - 1);
    information[last][last] += cells * (2 * u.second() - (u.fourth() - u.second() * u.second()));
  }

  /** Newton's step, with the diagonal raised where the function does not curve downwards. */
  private static double[] step(Point point) {
    double[][] matrix =
        Arrays.stream(point.information()).map(double[]::clone).toArray(double[][]::new);
    for (double damping = FIRST_DAMPING; Double.isFinite(damping); damping *= 2) {
      Optional<Cholesky> factor = Cholesky.of(matrix);
      if (factor.isPresent()) {
        return factor.get().solve(point.gradient());
      }
      for (int i = 0; i < matrix.length; i++) {
        matrix[i][i] += damping;
      }
    }
    return point.gradient();
  }
}
