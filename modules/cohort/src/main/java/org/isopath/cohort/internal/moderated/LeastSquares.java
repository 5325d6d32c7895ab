package org.isopath.cohort.internal.moderated;

import java.util.ArrayList;
import java.util.List;
import org.isopath.stats.Vectors;

/**
 * Generalised least squares for independent samples or samples that share the random effect of a
 * subject. Vectors are whitened subject by subject, so time is linear in the samples.
 */
final class LeastSquares {
  /** A column is aliased if those before it leave less than this part of its sum of squares. */
  static final double ALIASED = 1e-10;

  private final double[] roots;
  private final int[] subjectEnds;

  /** For each subject, the part of its weighted sum that whitening takes out. */
  private final double[] shrinkage;

  /**
   * What some columns explain of a whitened response.
   *
   * @param basis the whitened columns, made orthonormal; aliased ones are left out
   * @param residuals what they leave of the response
   * @param logInformation the log determinant of their information
   * @param last the response's part along the last of them, in standard errors
   */
  record Fit(List<double[]> basis, double[] residuals, double logInformation, double last) {
    double squares() {
      return Vectors.dot(residuals, residuals);
    }
  }

  /**
   * Prepares the whitening.
   *
   * @param variances each sample's own
   * @param subjectEnds where each subject's samples end; empty for independent samples
   */
  LeastSquares(double[] variances, int[] subjectEnds, double subjectVariance) {
    this.subjectEnds = subjectEnds;
    roots = new double[variances.length];
    shrinkage = new double[subjectEnds.length];

    double weight = 0;
    for (int k = 0, subject = 0; k < roots.length; k++) {
      roots[k] = 1 / Math.sqrt(variances[k]);
      weight += roots[k] * roots[k];

      if (subject < subjectEnds.length && k + 1 == subjectEnds[subject]) {
        double inflation = 1 + subjectVariance * weight;
        shrinkage[subject++] = (1 - 1 / Math.sqrt(inflation)) / weight;

        weight = 0;
      }
    }
  }

  double[] whitened(double[] values) {
    double[] white = new double[values.length];
    for (int k = 0; k < white.length; k++) {
      white[k] = values[k] * roots[k];
    }
    for (int subject = 0, from = 0; subject < subjectEnds.length; from = subjectEnds[subject++]) {
      double sum = 0;
      for (int k = from; k < subjectEnds[subject]; k++) {
        sum += roots[k] * white[k];
      }
      for (int k = from; k < subjectEnds[subject]; k++) {
        white[k] -= shrinkage[subject] * sum * roots[k];
      }
    }
    return white;
  }

  Fit fit(double[] response, double[][] columns) {
    return extend(new Fit(List.of(), whitened(response), 0, 0), columns);
  }

  /** The fit with further columns, by Gram-Schmidt. */
  Fit extend(Fit fit, double[][] columns) {
    List<double[]> basis = new ArrayList<>(fit.basis().size() + columns.length);
    basis.addAll(fit.basis());
    double[] residuals = fit.residuals();
    double logInformation = fit.logInformation();
    double last = 0;
    for (double[] column : columns) {
      double[] own = whitened(column);
      double whole = Vectors.dot(own, own);
      for (double[] direction : basis) {
        double along = Vectors.dot(own, direction);
        for (int k = 0; k < own.length; k++) {
          own[k] -= along * direction[k];
        }
      }
      double squares = Vectors.dot(own, own);
      if (squares > ALIASED * whole) {
        double scale = 1 / Math.sqrt(squares);
        for (int k = 0; k < own.length; k++) {
          own[k] *= scale;
        }
        basis.add(own);
        last = Vectors.dot(residuals, own);
        residuals = Vectors.plus(residuals, -last, own);
        logInformation += Math.log(squares);
      }
    }
    return new Fit(basis, residuals, logInformation, last);
  }
}
