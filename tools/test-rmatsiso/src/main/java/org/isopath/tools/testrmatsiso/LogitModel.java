package org.isopath.tools.testrmatsiso;

import org.isopath.core.sample.Design;
import org.isopath.stats.Vectors;

/**
 * A linear model for the logits of the mean shares. Each subject and each column of the design has
 * one coefficient per isoform; they lie in one vector, subjects first. Every coefficient has a
 * normal prior around 0, which keeps the fit finite when a group lacks an isoform, and makes it
 * independent of the order of isoforms.
 *
 * @param columns how many of the design's columns the model has
 * @param firstTested the first of the columns that the hypothesis is about
 */
record LogitModel(Design design, int columns, int firstTested, int isoforms) {
  /** The prior precision of a tested coefficient: a standard deviation of 2. */
  static final double TESTED_RIDGE = 0.25;

  /** The prior precision of other coefficients, too wide to leak into the tested ones: SD 5. */
  private static final double OTHER_RIDGE = 0.04;

  int size() {
    return offset(columns);
  }

  /** Where the coefficients of a column start. */
  int offset(int column) {
    return (design.subjects() + column) * isoforms;
  }

  /** The prior precision of the coefficient at {@code index}. */
  double ridge(int index) {
    return index >= offset(firstTested) ? TESTED_RIDGE : OTHER_RIDGE;
  }

  /** The sample's row of the design. */
  double[] row(int sample) {
    double[] row = new double[columns];
    for (int column = 0; column < columns; column++) {
      row[column] = design.value(sample, column);
    }
    return row;
  }

  /** The mean shares of the sample's subject at {@code row}. */
  double[] mean(double[] coefficients, int sample, double[] row) {
    double[] logits = new double[isoforms];
    if (design.subjects() > 0) {
      System.arraycopy(coefficients, design.subject(sample) * isoforms, logits, 0, isoforms);
    }
    for (int column = 0; column < columns; column++) {
      int offset = offset(column);
      for (int f = 0; f < isoforms; f++) {
        logits[f] += row[column] * coefficients[offset + f];
      }
    }
    return Vectors.softmax(logits);
  }

  /** Adds a gradient by the logits of {@link #mean} to a gradient by the coefficients. */
  void addGradient(double[] gradient, int sample, double[] row, double[] byLogits) {
    for (int f = 0; f < isoforms; f++) {
      if (design.subjects() > 0) {
        gradient[design.subject(sample) * isoforms + f] += byLogits[f];
      }
      for (int column = 0; column < columns; column++) {
        gradient[offset(column) + f] += row[column] * byLogits[f];
      }
    }
  }
}
