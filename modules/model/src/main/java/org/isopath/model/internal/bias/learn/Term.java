package org.isopath.model.internal.bias.learn;

import java.util.Arrays;
import org.isopath.counts.internal.LogCurve;
import org.isopath.stats.Vectors;

/** A curve of {@link LibraryBias} as a part of the regression: its knots and their prior. */
enum Term {
  // In the order in which they are dropped for want of evidence.
  RELATIVE(60, 0.5, 0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1),
  FIVE_PRIME(25, 1, 0, 30, 70, 130, 220, 400),
  GC(25, 1, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8),
  THREE_PRIME(
      25, 3, 50, 100, 150, 200, 250, 300, 350, 400, 500, 650, 800, 1000, 1300, 1600, 2000, 2500,
      3200, 4000, 5000, 6500, 8000, 10_000, 14_000, 20_000);

  /** The parameters of all terms together. */
  static final int PARAMETERS = THREE_PRIME.to();

  /** The scale of the Cauchy prior on a bend, which keeps a curve smooth and yet allows a cliff. */
  private static final double BEND = 0.03;

  /** Adding a constant to a curve changes no fit; this settles that constant. */
  private static final double RIDGE = 1e-3;

  private final double threshold;
  private final double stepSd;

  @SuppressWarnings("ImmutableEnumChecker") // Never changed, and copied where it is handed out.
  private final double[] knots;

  /**
   * @param threshold the Wald statistic that keeps the term; without bias it is near the number of
   *     knots that the data can move, which is below 10
   * @param stepSd the prior SD of the difference between neighbouring knots
   */
  Term(double threshold, double stepSd, double... knots) {
    this.threshold = threshold;
    this.stepSd = stepSd;
    this.knots = knots;
  }

  double threshold() {
    return threshold;
  }

  /** The index of the term's first parameter. */
  int from() {
    int from = 0;
    for (Term earlier : values()) {
      from += earlier.compareTo(this) < 0 ? earlier.knots.length : 0;
    }
    return from;
  }

  int to() {
    return from() + knots.length;
  }

  /** The parameter at or below {@code x}, plus the part of the way to the next. */
  double place(double x) {
    return from() + LogCurve.place(knots, x);
  }

  LogCurve curve(double[] parameters) {
    return new LogCurve(knots.clone(), Arrays.copyOfRange(parameters, from(), to()));
  }

  /** Adds the precision of the prior, as a normal one that fits it at {@code parameters}. */
  void addPrior(double[][] precision, double[] parameters) {
    int from = from();
    for (int i = 0; i < knots.length; i++) {
      addSquare(precision, from + i, RIDGE, 1);
      if (i + 1 < knots.length) {
        addSquare(precision, from + i, 1 / (stepSd * stepSd), -1, 1);
      }
      if (i + 2 < knots.length) {
        double along = (knots[i + 1] - knots[i]) / (knots[i + 2] - knots[i]);
        double[] offChord = {1 - along, -1, along};
        double bend = Vectors.dot(offChord, Arrays.copyOfRange(parameters, from + i, from + i + 3));
        addSquare(precision, from + i, 2 / (BEND * BEND + bend * bend), offChord);
      }
    }
  }

  private static void addSquare(double[][] matrix, int first, double weight, double... contrast) {
    for (int i = 0; i < contrast.length; i++) {
      for (int j = 0; j < contrast.length; j++) {
        matrix[first + i][first + j] += weight * contrast[i] * contrast[j];
      }
    }
  }
}
